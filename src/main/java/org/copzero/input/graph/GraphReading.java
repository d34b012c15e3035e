package org.copzero.input.graph;

import java.util.List;
import java.util.Map;
import org.copzero.graph.BitGraph;
import org.hipparchus.fraction.BigFraction;

/** What became of one graph of the input. */
public sealed interface GraphReading {
  /**
   * A graph with at least one vertex.
   *
   * @param source the input's name, with {@code :line} added where each line is a graph
   * @param labels the vertices' names, or none if the file numbers them
   * @param warnings what was ignored or assumed, a line each, without the source
   * @param weights those of the vertices that have one, if weights were asked for
   */
  record Read(
      String source,
      BitGraph graph,
      List<String> labels,
      List<String> warnings,
      Map<Integer, BigFraction> weights)
      implements GraphReading {
    Read(String source, BitGraph graph, List<String> labels, List<String> warnings) {
      this(source, graph, labels, warnings, Map.of());
    }

    Read withWeights(Map<Integer, BigFraction> given) {
      return new Read(source, graph, labels, warnings, Map.copyOf(given));
    }
  }

  /**
   * Input that is no graph.
   *
   * @param message whole in itself: the file, the line and column, and the cause
   */
  record Refused(String message) implements GraphReading {}
}
