package org.copzero.graph;

import org.copzero.collect.Bits;
import org.copzero.runtime.StopSignal;

/** A simple undirected graph as a matrix of bits. Vertices count from 0. */
public final class BitGraph {
  private final long[][] neighbours;

  /** The graph with this many vertices and no edge. */
  public BitGraph(int order) {
    neighbours = new long[order][Bits.words(order)];
  }

  /** The number of vertices. */
  public int order() {
    return neighbours.length;
  }

  /** The neighbours of a vertex, as a set of {@link Bits}. Callers do not change it. */
  public long[] neighbours(int v) {
    return neighbours[v];
  }

  /** Whether two vertices are joined. No vertex is joined to itself. */
  public boolean adjacent(int u, int v) {
    return Bits.contains(neighbours[u], 0, v);
  }

  /** Joins two vertices, and tells whether the edge is new. A loop is left out. */
  public boolean join(int u, int v) {
    if (u == v || adjacent(u, v)) {
      return false;
    }
    Bits.add(neighbours[u], 0, v);
    Bits.add(neighbours[v], 0, u);
    return true;
  }

  /** The number of a vertex's neighbours. */
  public int degree(int v) {
    return Bits.count(neighbours[v], 0, neighbours[v].length);
  }

  /** The graph with exactly the edges that this one lacks. */
  public BitGraph complement() {
    BitGraph complement = new BitGraph(order());
    for (int u = 0; u < order(); u++) {
      for (int v = u + 1; v < order(); v++) {
        if (!adjacent(u, v)) {
          complement.join(u, v);
        }
      }
    }
    return complement;
  }

  /** The vertices in degeneracy order. Greedy colourings that follow it need few classes. */
  public int[] smallestLast() {
    int[] degrees = new int[order()];
    for (int v = 0; v < degrees.length; v++) {
      degrees[v] = degree(v);
    }
    int[] vertices = new int[degrees.length];
    for (int place = degrees.length - 1; place >= 0; place--) {
      StopSignal.poll();
      int least = 0;
      for (int v = 1; v < degrees.length; v++) {
        least = degrees[v] <= degrees[least] ? v : least;
      }
      vertices[place] = least;
      degrees[least] = Integer.MAX_VALUE;
      for (int other : Bits.members(neighbours[least], 0, neighbours[least].length)) {
        degrees[other]--;
      }
    }
    return vertices;
  }

  /** The same graph, in which vertex v is this one's {@code vertices[v]}. */
  public BitGraph renumbered(int[] vertices) {
    int[] numbers = new int[vertices.length];
    for (int v = 0; v < vertices.length; v++) {
      numbers[vertices[v]] = v;
    }
    BitGraph renumbered = new BitGraph(vertices.length);
    for (int v = 0; v < vertices.length; v++) {
      long[] old = neighbours[vertices[v]];
      for (int other : Bits.members(old, 0, old.length)) {
        Bits.add(renumbered.neighbours[v], 0, numbers[other]);
      }
    }
    return renumbered;
  }
}
