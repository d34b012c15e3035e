package org.copzero.graph;

import java.util.Arrays;
import org.copzero.collect.Bits;

/**
 * Splits a set of vertices into stable classes, one class at a time and lowest vertex first, as in
 * San Segundo's clique search on bit sets. A clique takes at most one vertex from each class.
 */
public final class GreedyColouring {
  private final BitGraph graph;
  private final long[] uncoloured;
  private final long[] free;

  /** For one thread. */
  public GreedyColouring(BitGraph graph) {
    this.graph = graph;
    uncoloured = new long[Bits.words(graph.order())];
    free = new long[uncoloured.length];
  }

  /** Starts on a set of {@link Bits}, and gives its size. */
  public int start(long[] vertices) {
    System.arraycopy(vertices, 0, uncoloured, 0, uncoloured.length);
    return Bits.count(uncoloured, 0, uncoloured.length);
  }

  /** The first vertex of the next class, or -1. */
  public int next() {
    return Bits.next(uncoloured, uncoloured.length, 0);
  }

  /** Leaves a vertex out of all classes. */
  public void skip(int v) {
    Bits.remove(uncoloured, 0, v);
  }

  /** Writes the next class to the list, and gives the list's new end. The last class is empty. */
  public int takeClass(int[] list, int from) {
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
        long[] neighbours = graph.neighbours(v);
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

  /** All classes of a set, with each vertex v replaced by {@code names[v]}. */
  public int[][] classes(long[] vertices, int[] names) {
    int[] members = new int[start(vertices)];
    int[][] classes = new int[members.length][];
    int count = 0;
    for (int size = takeClass(members, 0); size > 0; size = takeClass(members, 0)) {
      classes[count] = new int[size];
      for (int at = 0; at < size; at++) {
        classes[count][at] = names[members[at]];
      }
      count++;
    }
    return Arrays.copyOf(classes, count);
  }
}
