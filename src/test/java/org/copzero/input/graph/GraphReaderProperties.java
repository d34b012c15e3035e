package org.copzero.input.graph;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.StringWriter;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.copzero.graph.BitGraph;
import org.copzero.testing.RandomGraphs;
import org.jgrapht.Graph;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.nio.GraphExporter;
import org.jgrapht.nio.dimacs.DIMACSExporter;
import org.jgrapht.nio.dimacs.DIMACSFormat;
import org.jgrapht.nio.graph6.Graph6Sparse6Exporter;

class GraphReaderProperties {
  @Provide
  Arbitrary<Graph<Integer, DefaultEdge>> graphs() {
    return RandomGraphs.ofOrders(2, 70);
  }

  @Property(tries = 40)
  void readsWhatJGraphTWrites(@ForAll("graphs") Graph<Integer, DefaultEdge> graph) {
    List<GraphExporter<Integer, DefaultEdge>> exporters =
        List.of(
            new DIMACSExporter<>(v -> Integer.toString(v + 1), DIMACSFormat.MAX_CLIQUE),
            new DIMACSExporter<>(v -> Integer.toString(v + 1), DIMACSFormat.COLORING),
            new Graph6Sparse6Exporter<>(Graph6Sparse6Exporter.Format.GRAPH6),
            new Graph6Sparse6Exporter<>(Graph6Sparse6Exporter.Format.SPARSE6));
    for (var exporter : exporters) {
      var text = new StringWriter();
      exporter.exportGraph(graph, text);
      BitGraph read = GraphReaderTest.onlyGraph(text.toString(), null).graph();
      assertEquals(graph.vertexSet().size(), read.order());
      for (int u : graph.vertexSet()) {
        assertEquals(graph.degreeOf(u), read.degree(u));
        graph.vertexSet().forEach(v -> assertEquals(graph.containsEdge(u, v), read.adjacent(u, v)));
      }
    }
  }

  @Provide
  Arbitrary<String> jumbles() {
    return Arbitraries.of(
            "0",
            "1",
            "2",
            "11",
            "1e99",
            "-",
            ".",
            " ",
            " ",
            "/",
            "/",
            ",",
            ";",
            "[",
            "]",
            "{",
            "\"",
            "#",
            "p edge ",
            "e ",
            "c",
            ":",
            "~",
            "?",
            "@",
            "A",
            "Bw",
            "\u00e9",
            ">>graph6<<")
        .list()
        .ofMaxSize(14)
        .map(pieces -> String.join("", pieces));
  }

  @Property(tries = 1000)
  void anyTextIsReadOrRefusedByName(@ForAll("jumbles") String text) {
    for (GraphReading reading : GraphReaderTest.readAll(text, null)) {
      assertTrue(
          reading instanceof GraphReading.Read read
              ? read.graph().order() > 0
              : ((GraphReading.Refused) reading).message().startsWith("g:"));
    }
  }
}
