package org.copzero.structure;

import org.copzero.collect.IndexList;
import org.copzero.runtime.StopSignal;
import org.jspecify.annotations.Nullable;

/**
 * The maximal cliques of the quotient graph, one at a time in a fixed order. A small graph is
 * searched whole. A large one is searched one neighbourhood at a time, so that a sparse graph with
 * millions of vertices needs no quadratic bit matrix.
 */
final class MaximalCliques {
  /** The most vertices that are searched whole. */
  static final int WHOLE_LIMIT = 4096;

  private final QuotientGraph graph;
  private final IndexList clique = new IndexList();
  private final IndexList neighbours = new IndexList();
  private @Nullable CliqueSearch search;
  private int nextVertex;

  MaximalCliques(QuotientGraph graph, int wholeLimit) {
    this.graph = graph;
    if (graph.size() > 1 && graph.size() <= wholeLimit) {
      search = new CliqueSearch(graph, IndexList.range(graph.size()), clique);
      nextVertex = graph.size();
    }
  }

  /** Moves to the next clique, and tells whether there was one. */
  boolean advance() {
    while (search == null || !search.advance()) {
      search = null;
      while (nextVertex < graph.size() && !isBranch(nextVertex)) {
        nextVertex++;
      }
      if (nextVertex == graph.size()) {
        return false;
      }
      StopSignal.poll();
      int vertex = nextVertex++;
      clique.truncate(0);
      clique.add(vertex);
      graph.neighbours(vertex, neighbours);
      if (neighbours.size() == 0) {
        return true;
      }
      search = searchAround(vertex);
    }
    return true;
  }

  /** The classes of the present clique, in no order. Valid until the next advance. */
  IndexList clique() {
    return clique;
  }

  /**
   * The root's pivot is a vertex of greatest degree: every maximal clique holds a non-neighbour of
   * it.
   */
  private boolean isBranch(int vertex) {
    return !graph.adjacent(graph.ofGreatestDegree(), vertex);
  }

  private CliqueSearch searchAround(int vertex) {
    CliqueSearch around = new CliqueSearch(graph, neighbours.toArray(), clique);
    for (int at = 0; at < neighbours.size() && neighbours.get(at) < vertex; at++) {
      if (isBranch(neighbours.get(at))) {
        around.exclude(at);
      }
    }
    return around;
  }
}
