package org.copzero.search.clique;

import java.io.IOException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.copzero.collect.Bits;
import org.copzero.graph.GreedyColouring;
import org.copzero.proof.ProofSteps;
import org.copzero.search.node.MatrixViews;
import org.copzero.search.node.PausePolicy;
import org.copzero.search.node.Subtree;
import org.copzero.search.node.VectorVerifier;
import org.copzero.zeros.ZeroBuffer.Small;
import org.jspecify.annotations.Nullable;

/**
 * Walks one subtree of a {@link GraphBlock} under rules 2 and 4, on bit sets. C is coloured
 * greedily into classes that clash; a clique takes one vertex from each at most, so only the
 * vertices past the first k - |F| - 1 classes are split on, last first. Removing the last one
 * leaves the colouring as it was, so a paused node goes on exactly as it would have.
 */
public final class GraphWalk<E> {
  private static final int WORK_PER_STEP = 64;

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

  private final MatrixViews<E> views;
  private final GraphBlock graph;
  private final VectorVerifier<E> verifier;
  private final @Nullable ProofSteps proof;
  private final List<Frame> frames = new ArrayList<>();
  private final int[] fixed;
  private final int[] support;
  private final Small<E> ones;
  private final GreedyColouring colouring;
  private final BigInteger[] weights;

  public GraphWalk(
      MatrixViews<E> views,
      GraphBlock graph,
      VectorVerifier<E> verifier,
      @Nullable ProofSteps proof) {
    this.views = views;
    this.graph = graph;
    this.verifier = verifier;
    this.proof = proof;
    fixed = new int[graph.cliqueSize];
    support = new int[graph.cliqueSize];
    ones = new Small<>(new long[graph.cliqueSize]);
    Arrays.fill(ones.values(), 1);
    colouring = new GreedyColouring(graph.graph);
    weights = proof != null && graph.isScaled() ? graph.weights(views) : new BigInteger[0];
  }

  public void walk(Subtree subtree, PausePolicy policy) throws IOException {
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
    for (int work = 0; level >= 0 && !verifier.isRefuted(); work += WORK_PER_STEP) {
      level += step(level, base + level);
      if (work >= policy.interval()) {
        work = 0;
        if (policy.shouldPause(verifier.result)) {
          break;
        }
      }
    }
    for (; level >= 0; level--) {
      Frame open = frame(level);
      int[] candidates = graph.indicesOf(open.candidates);
      verifier.result.leaveOpen(
          new Subtree(Arrays.copyOf(fixed, base + level), candidates, subtree.bits(), open.share));
    }
  }

  /** Closes the node or splits it, and gives the change in depth. */
  private int step(int level, int depth) throws IOException {
    Frame node = frames.get(level);
    if (node.branchCount == 0) {
      verifier.result.closedShare += node.share;
      if (proof != null) {
        proveClosed(proof, node, depth);
      }
      return -1;
    }
    int v = node.branches[--node.branchCount];
    Bits.remove(node.candidates, 0, v);
    fixed[depth] = graph.indices[v];
    verifier.result.nodes++;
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
    Bits.intersect(node.candidates, graph.graph.neighbours(v), child.candidates);
    child.share = node.share / (node.branchCount + 1);
    node.share -= child.share;
    colour(child, depth + 1);
    return 1;
  }

  /** Lists the vertices to split on. */
  private void colour(Frame node, int depth) {
    // Once a zero is known, the verdict hangs on a clique that is larger by one.
    int needed = graph.cliqueSize - depth + (verifier.hasEnoughZeros() ? 1 : 0);
    int left = colouring.start(node.candidates);
    int count = 0;
    for (int classes = 1; left > 0 && classes + left > needed; classes++) {
      int end = colouring.takeClass(node.branches, count);
      left -= end - count;
      count = classes < needed ? 0 : end;
    }
    node.branchCount = count;
  }

  private void takeClique() throws IOException {
    System.arraycopy(fixed, 0, support, 0, support.length);
    Arrays.sort(support);
    if (!graph.cliquesAreZeros) {
      verifier.witness(graph.vectorOn(support, views));
      return;
    }
    if (graph.isScaled()) {
      verifier.zero(graph.vectorOn(support, views));
    } else {
      verifier.zero(support, ones);
    }
    if (proof != null) {
      proof.closeZero();
    }
  }

  private void proveClosed(ProofSteps steps, Frame node, int depth) throws IOException {
    int[][] classes = colouring.classes(node.candidates, graph.indices);
    if (depth == 0 && classes.length == 0) {
      steps.closeEmpty();
    } else if (graph.isScaled()) {
      steps.closeByWeights(Arrays.copyOf(fixed, depth), classes, index -> weights[index]);
    } else {
      steps.closeByCount(classes);
    }
  }

  private Frame frame(int level) {
    if (level == frames.size()) {
      frames.add(new Frame(graph));
    }
    return frames.get(level);
  }
}
