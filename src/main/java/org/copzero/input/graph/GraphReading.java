package org.copzero.input.graph;

import java.util.List;
import org.copzero.graph.BitGraph;

/** What became of one graph of the input. */
public sealed interface GraphReading {
  /**
   * A graph with at least one vertex.
   *
   * @param source the input's name, with {@code :line} added where each line is a graph
   * @param labels the vertices' names, or none if the file numbers them
   * @param warnings what was ignored or assumed, a line each, without the source
   */
  record Read(String source, BitGraph graph, List<String> labels, List<String> warnings)
      implements GraphReading {}

  /**
   * Input that is no graph.
   *
   * @param message whole in itself: the file, the line and column, and the cause
   */
  record Refused(String message) implements GraphReading {}
}
