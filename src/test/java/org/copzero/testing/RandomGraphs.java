package org.copzero.testing;

import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import org.jgrapht.Graph;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleGraph;

/** Random simple graphs on the vertices 0, 1, and so on, from sparse to dense. */
public final class RandomGraphs {
  private RandomGraphs() {}

  /** Graphs with an order in the given range, ends included. */
  public static Arbitrary<Graph<Integer, DefaultEdge>> ofOrders(int least, int most) {
    return Combinators.combine(
            Arbitraries.integers().between(least, most), Arbitraries.randomValue(Random::nextLong))
        .as((order, seed) -> draw(new Random(seed), order));
  }

  /** One graph. */
  public static Graph<Integer, DefaultEdge> draw(Random random, int order) {
    Graph<Integer, DefaultEdge> graph = new SimpleGraph<>(DefaultEdge.class);
    int tenths = 1 + random.nextInt(9);
    for (int v = 0; v < order; v++) {
      graph.addVertex(v);
      for (int u = 0; u < v; u++) {
        if (random.nextInt(10) < tenths) {
          graph.addEdge(u, v);
        }
      }
    }
    return graph;
  }
}
