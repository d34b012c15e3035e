package org.copzero.search.run;

import static org.copzero.search.run.FrontierText.require;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.copzero.collect.IndexSetTable;
import org.copzero.linalg.Kernels;
import org.copzero.matrix.RingMatrix;
import org.copzero.runtime.StopSignal;
import org.copzero.search.node.Subtree;
import org.copzero.search.run.Frontier.Place;
import org.copzero.search.run.ProofStore.Segment;
import org.copzero.search.tree.Problem;
import org.copzero.search.tree.SubtreeValidator;

/**
 * Checks that a frontier from a file is one that a search could have reached: the zeros are
 * minimal, the nodes are nodes of the tree, and no index set is in two of them. It cannot tell that
 * nothing was left out; only a certificate can.
 */
final class FrontierValidator<E> {
  private final Problem<?, E> problem;
  private final SubtreeValidator<E> subtrees;
  private final Map<Integer, OpenNodes> byBlock = new HashMap<>();

  private FrontierValidator(Problem<?, E> problem) {
    this.problem = problem;
    subtrees = new SubtreeValidator<>(problem);
  }

  /** Throws {@link IllegalArgumentException} with the kind of line, its number and the cause. */
  static <E> void validate(Problem<?, E> problem, Frontier<E> frontier) {
    FrontierValidator<E> validator = new FrontierValidator<>(problem);
    List<Segment> segments = new ArrayList<>(frontier.proofAtEnd());
    List<Place> places = frontier.places();
    for (int at = 0; at < places.size(); at++) {
      Subtree subtree = places.get(at).subtree();
      check("open node", at, () -> validator.addNode(subtree));
      segments.addAll(places.get(at).proofBefore);
    }
    IndexSetTable supports = new IndexSetTable(problem.views.order);
    for (int j = 0; j < frontier.zeros.size(); j++) {
      int[] support = frontier.zeros.support(j);
      check("zero", j, () -> validator.addZero(support, supports));
    }
    require(
        segments.isEmpty() || problem.prover != null, "it names parts of a proof, and has none");
    segments.removeIf(segment -> segment.length() == 0);
    segments.sort(Comparator.comparingLong(Segment::offset));
    for (int at = 1; at < segments.size(); at++) {
      Segment before = segments.get(at - 1);
      require(
          segments.get(at).offset() - before.offset() >= before.length(),
          "two parts of the proof overlap");
    }
  }

  private static void check(String kind, int number, Runnable check) {
    StopSignal.poll();
    try {
      check.run();
    } catch (IllegalArgumentException wrong) {
      throw new IllegalArgumentException(
          kind + " " + (number + 1) + ": " + wrong.getMessage(), wrong);
    }
  }

  private void addNode(Subtree subtree) {
    subtrees.validate(subtree);
    int[] all =
        IntStream.concat(IntStream.of(subtree.fixed()), IntStream.of(subtree.candidates()))
            .toArray();
    if (all.length > 0) {
      OpenNodes open = byBlock.computeIfAbsent(subtrees.blockOf(all[0]), block -> new OpenNodes());
      require(open.overlapping(subtree.fixed(), all) < 0, "it overlaps an earlier one");
      open.add(subtree, all);
    }
  }

  private void addZero(int[] support, IndexSetTable supports) {
    require(supports.add(support), "it is listed twice");
    require(isMinimal(support), "it is not minimal");
    OpenNodes open = byBlock.get(subtrees.blockOf(support[0]));
    int node = open == null ? -1 : open.overlapping(support, support);
    require(
        open == null || node < 0 || open.nodes.get(node).bookmark().length > 0,
        "it lies in an open node");
  }

  /** Whether the positive vector that is known to be in the kernel on the support spans it. */
  private boolean isMinimal(int[] support) {
    RingMatrix<E> x = problem.views.matrix;
    // By Perron's theorem it does if all other entries are negative, as on a graph's cliques.
    boolean negative = true;
    for (int a = 0; a < support.length && negative; a++) {
      for (int b = 0; b < a && negative; b++) {
        negative = x.ring().signum(x.get(support[a], support[b])) < 0;
      }
    }
    return negative
        || Kernels.kernel(x.ring(), x.rows(Arrays.copyOf(support, support.length - 1))).isEmpty();
  }

  /** The open nodes of one block, indexed so that a million zeros can be held against them. */
  private static final class OpenNodes {
    private final List<Subtree> nodes = new ArrayList<>();

    /** For each index, the nodes that have it in F or C. */
    private final Map<Integer, BitSet> holders = new HashMap<>();

    private final BitSet members = new BitSet();
    private final BitSet rivals = new BitSet();

    void add(Subtree node, int[] all) {
      for (int index : all) {
        holders.computeIfAbsent(index, absent -> new BitSet()).set(nodes.size());
      }
      nodes.add(node);
    }

    /**
     * A node with a nonempty set that holds all of {@code fixed} and lies in {@code all}, or -1.
     */
    int overlapping(int[] fixed, int[] all) {
      rivals.clear();
      members.clear();
      for (int index : all) {
        members.set(index);
        if (fixed.length == 0 && holders.containsKey(index)) {
          rivals.or(holders.get(index));
        }
      }
      if (fixed.length > 0) {
        rivals.set(0, nodes.size());
      }
      for (int index : fixed) {
        BitSet holding = holders.get(index);
        if (holding == null) {
          return -1;
        }
        rivals.and(holding);
      }
      for (int at = rivals.nextSetBit(0); at >= 0; at = rivals.nextSetBit(at + 1)) {
        if (IntStream.of(nodes.get(at).fixed()).allMatch(members::get)) {
          return at;
        }
      }
      return -1;
    }
  }
}
