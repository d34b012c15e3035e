package org.copzero.graph;

/** A simple undirected graph as a matrix of bits. Vertices count from 0. */
public final class BitGraph {
  private final int order;
  private final int words;
  private final long[] bits;

  /** The graph with this many vertices and no edge. */
  public BitGraph(int order) {
    this.order = order;
    this.words = (order + Long.SIZE - 1) / Long.SIZE;
    this.bits = new long[Math.multiplyExact(order, words)];
  }

  /** The number of vertices. */
  public int order() {
    return order;
  }

  /** Whether two vertices are joined. No vertex is joined to itself. */
  public boolean adjacent(int u, int v) {
    return (bits[u * words + v / Long.SIZE] >>> v & 1) != 0;
  }

  /** Joins two vertices, and tells whether the edge is new. A loop is left out. */
  public boolean join(int u, int v) {
    if (u == v || adjacent(u, v)) {
      return false;
    }
    bits[u * words + v / Long.SIZE] |= 1L << v;
    bits[v * words + u / Long.SIZE] |= 1L << u;
    return true;
  }

  /** The number of a vertex's neighbours. */
  public int degree(int v) {
    int degree = 0;
    for (int word = 0; word < words; word++) {
      degree += Long.bitCount(bits[v * words + word]);
    }
    return degree;
  }

  /** The graph with exactly the edges that this one lacks. */
  public BitGraph complement() {
    BitGraph complement = new BitGraph(order);
    for (int u = 0; u < order; u++) {
      for (int v = u + 1; v < order; v++) {
        if (!adjacent(u, v)) {
          complement.join(u, v);
        }
      }
    }
    return complement;
  }
}
