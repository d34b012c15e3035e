package org.copzero.search.clique;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.copzero.collect.Bits;
import org.copzero.matrix.SparseVector;
import org.copzero.proof.ProofSteps;
import org.copzero.search.node.MatrixViews;
import org.copzero.search.node.PausePolicy;
import org.copzero.search.node.Subtree;
import org.copzero.search.node.VectorVerifier;
import org.copzero.zeros.ZeroBuffer;
import org.copzero.zeros.ZeroBuffer.Small;
import org.jspecify.annotations.Nullable;

/**
 * Walks one subtree of a {@link GraphBlock} under rules 2 and 4, on bit sets. C is coloured
 * greedily into classes that clash; a clique takes one vertex from each at most, so only the
 * vertices past the first k - |F| - 1 classes are split on, last first. Removing the last one
 * leaves the colouring as it was, so a paused node goes on exactly as it would have.
 */
public final class GraphWalk<E> {
  private static final int STEPS_PER_ASKING = 64;

  /** An open node. */
  private static final class Frame {
    final long[] candidates;
    final int[] branches;
    int branchCount;
    double share;

    Frame(GraphBlock graph) {
      candidates = new long[graph.words];
      branches = new int[graph.indices.length];
    }
  }

  private final MatrixViews<E> entries;
  private final GraphBlock graph;
  private final VectorVerifier<E> collector;
  private final @Nullable ProofSteps proof;
  private final List<Frame> frames = new ArrayList<>();
  private final int[] fixed;
  private final int[] support;
  private final Small<E> ones;
  private final long[] uncoloured;
  private final long[] free;

  public GraphWalk(
      MatrixViews<E> entries,
      GraphBlock graph,
      VectorVerifier<E> collector,
      @Nullable ProofSteps proof) {
    this.entries = entries;
    this.graph = graph;
    this.collector = collector;
    this.proof = proof;
    fixed = new int[graph.cliqueSize];
    support = new int[graph.cliqueSize];
    ones = new Small<>(new long[graph.cliqueSize]);
    Arrays.fill(ones.values(), 1);
    uncoloured = new long[graph.words];
    free = new long[graph.words];
  }

  public void walk(Subtree subtree, PausePolicy pace) throws IOException {
    int base = subtree.fixed().length;
    System.arraycopy(subtree.fixed(), 0, fixed, 0, base);
    Frame start = frame(0);
    for (int v = 0; v < graph.indices.length; v++) {
      if (Arrays.binarySearch(subtree.candidates(), graph.indices[v]) >= 0) {
        Bits.add(start.candidates, 0, v);
      }
    }
    start.share = subtree.share();
    colour(start, base);
    int level = 0;
    for (int steps = 1; level >= 0 && !collector.isRefuted(); steps++) {
      level += step(level, base + level);
      if (steps % STEPS_PER_ASKING == 0 && pace.shouldPause(collector.harvest)) {
        break;
      }
    }
    for (; level >= 0; level--) {
      Frame open = frame(level);
      int[] candidates = graph.indicesOf(open.candidates);
      collector.harvest.rest.add(
          new Subtree(Arrays.copyOf(fixed, base + level), candidates, subtree.bits(), open.share));
    }
  }

  /** Closes the node or splits it, and gives the change in depth. */
  private int step(int level, int depth) throws IOException {
    Frame node = frames.get(level);
    if (node.branchCount == 0) {
      collector.harvest.closedShare += node.share;
      if (proof != null) {
        proveClosed(proof, node, depth);
      }
      return -1;
    }
    int v = node.branches[--node.branchCount];
    node.candidates[v >> 6] &= ~(1L << v);
    fixed[depth] = graph.indices[v];
    collector.harvest.nodes++;
    if (proof != null) {
      proof.split(fixed[depth]);
    }
    if (depth + 1 == graph.cliqueSize) {
      takeClique();
      return 0;
    }
    if (proof != null) {
      proof.dropClashes();
    }
    Frame child = frame(level + 1);
    long[] neighbours = graph.neighbours[v];
    for (int w = 0; w < neighbours.length; w++) {
      child.candidates[w] = node.candidates[w] & neighbours[w];
    }
    child.share = node.share / (node.branchCount + 1);
    node.share -= child.share;
    colour(child, depth + 1);
    return 1;
  }

  /** Lists the vertices to split on. */
  private void colour(Frame node, int depth) {
    // Once a zero is known, the verdict hangs on a clique that is larger by one.
    int needed = graph.cliqueSize - depth + (collector.hasEnoughZeros() ? 1 : 0);
    int left = Bits.count(node.candidates, 0, graph.words);
    System.arraycopy(node.candidates, 0, uncoloured, 0, graph.words);
    int count = 0;
    for (int classes = 1; left > 0 && classes + left > needed; classes++) {
      int end = takeClass(node.branches, count);
      left -= end - count;
      count = classes < needed ? 0 : end;
    }
    node.branchCount = count;
  }

  /** Moves one greedy class from {@link #uncoloured} to the list, and gives the list's new end. */
  private int takeClass(int[] list, int from) {
    int end = from;
    int words = free.length;
    for (int w = 0; w < words; w++) {
      free[w] = uncoloured[w];
    }
    for (int w = 0; w < words; w++) {
      long open = free[w];
      long taken = 0;
      while (open != 0) {
        long bit = open & -open;
        int v = w << 6 | Long.numberOfTrailingZeros(open);
        long[] neighbours = graph.neighbours[v];
        list[end++] = v;
        taken |= bit;
        open &= ~(bit | neighbours[w]);
        for (int later = w + 1; later < words; later++) {
          free[later] &= ~neighbours[later];
        }
      }
      uncoloured[w] &= ~taken;
    }
    return end;
  }

  private void takeClique() throws IOException {
    System.arraycopy(fixed, 0, support, 0, support.length);
    Arrays.sort(support);
    if (!graph.cliquesAreZeros) {
      collector.witness(new SparseVector<>(support, ZeroBuffer.values(ones, entries.ring)));
      return;
    }
    collector.zero(support, ones);
    if (proof != null) {
      proof.closeZero();
    }
  }

  private void proveClosed(ProofSteps steps, Frame node, int depth) throws IOException {
    System.arraycopy(node.candidates, 0, uncoloured, 0, graph.words);
    List<int[]> classes = new ArrayList<>();
    for (int size = takeClass(node.branches, 0); size > 0; size = takeClass(node.branches, 0)) {
      int[] members = new int[size];
      for (int at = 0; at < size; at++) {
        members[at] = graph.indices[node.branches[at]];
      }
      classes.add(members);
    }
    if (depth == 0 && classes.isEmpty()) {
      steps.closeEmpty();
    } else {
      steps.closeByCount(classes.toArray(new int[0][]));
    }
  }

  private Frame frame(int level) {
    if (level == frames.size()) {
      frames.add(new Frame(graph));
    }
    return frames.get(level);
  }
}
