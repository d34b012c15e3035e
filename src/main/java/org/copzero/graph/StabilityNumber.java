package org.copzero.graph;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import org.copzero.runtime.StopSignal;

/**
 * The size of a largest stable set, by Tomita and Seki's branch and bound on bit sets: a stable set
 * takes at most one vertex from each clique of a greedy cover. Exponential at worst. The tree would
 * need one search for each k that is tried, which is too slow for streams of small graphs.
 */
public final class StabilityNumber {
  /** The candidates of a node, in the order of the cover, with the count of cliques up to each. */
  private static final class Node {
    private final long[] candidates;
    private final int[] vertices;
    private final int[] cliques;
    private int open;

    Node(long[] candidates) {
      this.candidates = candidates;
      int size = 0;
      for (long word : candidates) {
        size += Long.bitCount(word);
      }
      vertices = new int[size];
      cliques = new int[size];
    }
  }

  private final int words;
  private final long[][] neighbours;

  /** Vertices of low degree come first, so that they are covered first and branched on last. */
  private StabilityNumber(BitGraph graph) {
    int order = graph.order();
    long[] byDegree = new long[order];
    for (int v = 0; v < order; v++) {
      byDegree[v] = (long) graph.degree(v) << Integer.SIZE | v;
    }
    Arrays.sort(byDegree);
    words = (order + Long.SIZE - 1) / Long.SIZE;
    neighbours = new long[order][words];
    for (int u = 0; u < order; u++) {
      for (int v = 0; v < order; v++) {
        if (graph.adjacent((int) byDegree[u], (int) byDegree[v])) {
          neighbours[u][v / Long.SIZE] |= 1L << v;
        }
      }
    }
  }

  /** The graph's stability number, alpha. */
  public static int of(BitGraph graph) {
    return new StabilityNumber(graph).search();
  }

  private int search() {
    long[] all = new long[words];
    for (int v = 0; v < neighbours.length; v++) {
      all[v / Long.SIZE] |= 1L << v;
    }
    int best = greedySize(all.clone());
    Deque<Node> path = new ArrayDeque<>();
    path.push(cover(all));
    while (!path.isEmpty()) {
      Node node = path.getFirst();
      int chosen = path.size() - 1;
      best = Math.max(best, chosen);
      if (node.open == 0 || chosen + node.cliques[node.open - 1] <= best) {
        path.pop();
        continue;
      }
      StopSignal.poll();
      int vertex = node.vertices[--node.open];
      node.candidates[vertex / Long.SIZE] &= ~(1L << vertex);
      path.push(cover(withoutNeighbours(node.candidates.clone(), vertex)));
    }
    return best;
  }

  private int greedySize(long[] candidates) {
    int size = 0;
    for (int v = next(candidates, 0); v >= 0; v = next(candidates, v)) {
      candidates[v / Long.SIZE] &= ~(1L << v);
      withoutNeighbours(candidates, v);
      size++;
    }
    return size;
  }

  private long[] withoutNeighbours(long[] set, int vertex) {
    for (int word = 0; word < words; word++) {
      set[word] &= ~neighbours[vertex][word];
    }
    return set;
  }

  private Node cover(long[] candidates) {
    Node node = new Node(candidates);
    long[] uncovered = candidates.clone();
    long[] fitting = new long[words];
    for (int clique = 1; node.open < node.vertices.length; clique++) {
      System.arraycopy(uncovered, 0, fitting, 0, words);
      for (int v = next(fitting, 0); v >= 0; v = next(fitting, v)) {
        uncovered[v / Long.SIZE] &= ~(1L << v);
        for (int word = v / Long.SIZE; word < words; word++) {
          fitting[word] &= neighbours[v][word];
        }
        node.vertices[node.open] = v;
        node.cliques[node.open++] = clique;
      }
    }
    return node;
  }

  /** The lowest element of a set that has none below the given one, or -1. */
  private int next(long[] set, int from) {
    for (int word = from / Long.SIZE; word < words; word++) {
      if (set[word] != 0) {
        return word * Long.SIZE + Long.numberOfTrailingZeros(set[word]);
      }
    }
    return -1;
  }
}
