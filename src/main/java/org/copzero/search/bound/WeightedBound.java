package org.copzero.search.bound;

import java.io.IOException;
import java.util.Arrays;
import org.copzero.collect.Bits;
import org.copzero.graph.GreedyColouring;
import org.copzero.proof.ProofSteps;

/**
 * Rule 4 with weights, for one thread. C is coloured greedily, heaviest vertex first. A class costs
 * its heaviest member, and F and the classes together must stay below the capacity. The indices
 * that find no room are the obstacles: without them the node is closed.
 */
public final class WeightedBound {
  private final WeightedGraph weighted;
  private final GreedyColouring colouring;
  private final long[] candidates;
  private final long[] ofChild;
  private final int[] obstacles;
  private final int[] members;

  /** The capacity less the weight of F. */
  private double room;

  /** Has no node yet. */
  public WeightedBound(WeightedGraph weighted) {
    this.weighted = weighted;
    colouring = new GreedyColouring(weighted.graph);
    candidates = new long[Bits.words(weighted.indices.length)];
    ofChild = new long[candidates.length];
    obstacles = new int[weighted.indices.length];
    members = new int[weighted.indices.length];
  }

  /** Turns to the node whose F is the start of the list, and whose C is still empty. */
  public void start(int[] fixed, int depth) {
    room = weighted.capacity;
    for (int at = 0; at < depth; at++) {
      room -= weighted.vertexWeights[weighted.vertices[fixed[at]]];
    }
    Arrays.fill(candidates, 0);
  }

  /** Puts an index in C. */
  public void add(int index) {
    Bits.add(candidates, 0, weighted.vertices[index]);
  }

  /** Finds the obstacles and gives their number, or the largest int if F alone is too heavy. */
  public int countObstacles() {
    if (!(room > 0)) {
      return Integer.MAX_VALUE;
    }
    int count = 0;
    double left = room;
    colouring.start(candidates);
    for (int v = colouring.next(); v >= 0; v = colouring.next()) {
      if (weighted.vertexWeights[v] < left) {
        left -= weighted.vertexWeights[v];
        colouring.takeClass(members, 0);
      } else {
        obstacles[count++] = v;
        colouring.skip(v);
      }
    }
    return count;
  }

  /** The index of an obstacle. */
  public int obstacle(int at) {
    return weighted.indices[obstacles[at]];
  }

  /** Takes an index from C, and tells whether the child on it is closed once its clashes go. */
  public boolean closesChild(int index) {
    int pivot = weighted.vertices[index];
    Bits.remove(candidates, 0, pivot);
    Bits.intersect(candidates, weighted.graph.neighbours(pivot), ofChild);
    double left = room - weighted.vertexWeights[pivot];
    colouring.start(ofChild);
    for (int v = colouring.next(); v >= 0 && left > 0; v = colouring.next()) {
      left -= weighted.vertexWeights[v];
      colouring.takeClass(members, 0);
    }
    return left > 0;
  }

  /** Closes the node, which has no obstacles. */
  public void proveNode(int[] fixed, ProofSteps proof) throws IOException {
    prove(fixed, candidates, proof);
  }

  /** Closes the child for which {@link #closesChild} has just said so. */
  public void proveChild(int[] fixed, ProofSteps proof) throws IOException {
    proof.split(fixed[fixed.length - 1]);
    proof.dropClashes();
    prove(fixed, ofChild, proof);
  }

  private void prove(int[] fixed, long[] set, ProofSteps proof) throws IOException {
    int[][] classes = colouring.classes(set, weighted.indices);
    proof.closeByWeights(fixed, classes, index -> weighted.ruleWeights[weighted.vertices[index]]);
  }
}
