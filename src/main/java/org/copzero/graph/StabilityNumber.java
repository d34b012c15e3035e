package org.copzero.graph;

import java.util.ArrayDeque;
import java.util.Deque;
import org.copzero.collect.Bits;
import org.copzero.runtime.StopSignal;

/**
 * The size of a largest stable set, by Tomita and Seki's branch and bound for cliques, on the
 * complement. Exponential at worst. The tree would need one search for each k that is tried, which
 * is too slow for streams of small graphs.
 */
public final class StabilityNumber {
  /** The candidates of a node, in the order of their classes, and the classes up to each. */
  private static final class Node {
    private final long[] candidates;
    private final int[] vertices;
    private final int[] classes;
    private int open;

    Node(long[] candidates, GreedyColouring colouring) {
      this.candidates = candidates;
      vertices = new int[colouring.start(candidates)];
      classes = new int[vertices.length];
      for (int count = 1; open < vertices.length; count++) {
        for (int end = colouring.takeClass(vertices, open); open < end; open++) {
          classes[open] = count;
        }
      }
    }
  }

  private StabilityNumber() {}

  /** The graph's stability number, alpha. */
  public static int of(BitGraph graph) {
    BitGraph complement = graph.complement();
    BitGraph sorted = complement.renumbered(complement.smallestLast());
    GreedyColouring colouring = new GreedyColouring(sorted);
    long[] all = new long[Bits.words(graph.order())];
    for (int v = 0; v < graph.order(); v++) {
      Bits.add(all, 0, v);
    }
    int best = 0;
    Deque<Node> path = new ArrayDeque<>();
    path.push(new Node(all, colouring));
    while (!path.isEmpty()) {
      Node node = path.getFirst();
      int chosen = path.size() - 1;
      best = Math.max(best, chosen);
      if (node.open == 0 || chosen + node.classes[node.open - 1] <= best) {
        path.pop();
        continue;
      }
      StopSignal.poll();
      int vertex = node.vertices[--node.open];
      Bits.remove(node.candidates, 0, vertex);
      long[] joined = new long[all.length];
      Bits.intersect(node.candidates, sorted.neighbours(vertex), joined);
      path.push(new Node(joined, colouring));
    }
    return best;
  }
}
