package org.copzero;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.Pseudograph;
import org.jgrapht.graph.SimpleDirectedGraph;
import org.junit.jupiter.api.Test;

class GraphMatricesTest {
  @Test
  void verticesGiveTheOrderAndTheLabelsAndLoopsDoNotCount() {
    Graph<String, DefaultEdge> graph = new Pseudograph<>(DefaultEdge.class);
    Graphs.addEdgeWithVertices(graph, "z", "a");
    Graphs.addEdgeWithVertices(graph, "a", "z");
    Graphs.addEdgeWithVertices(graph, "m", "m");
    var x = GraphMatrices.stable().of(graph);
    assertEquals(SymmetricMatrix.of(new long[][] {{1, 1, -1}, {1, 1, -1}, {-1, -1, 1}}), x);
    assertEquals(List.of("z", "a", "m"), x.labels());
  }

  @Test
  void aDirectedOrEmptyGraphIsRefused() {
    Graph<String, DefaultEdge> directed = new SimpleDirectedGraph<>(DefaultEdge.class);
    Graphs.addEdgeWithVertices(directed, "a", "b");
    Graph<String, DefaultEdge> empty = new Pseudograph<>(DefaultEdge.class);
    assertThrows(IllegalArgumentException.class, () -> GraphMatrices.y().of(directed));
    assertThrows(IllegalArgumentException.class, () -> GraphMatrices.y().of(empty));
  }
}
