package org.copzero.input.graph;

import java.util.ArrayList;
import java.util.List;
import org.copzero.graph.BitGraph;
import org.copzero.input.text.Limits;
import org.copzero.input.text.SyntaxException;

/** A graph while it is read, with the warnings that all forms share. */
final class GraphBuilder {
  private final BitGraph graph;
  private final List<String> warnings = new ArrayList<>();
  private long edges;
  private long loops;
  private int firstLoopLine;

  /** Refuses an order that gives no matrix or too large a one, at the place that states it. */
  GraphBuilder(long order, int line, int column) throws SyntaxException {
    if (order < 1) {
      throw new SyntaxException(line, column, "the graph has no vertex, and so no matrix");
    }
    if (order > Limits.ORDER) {
      throw new SyntaxException(
          line, column, order + " vertices are more than the limit of " + Limits.ORDER);
    }
    graph = new BitGraph((int) order);
  }

  int order() {
    return graph.order();
  }

  /** The number of distinct edges so far. */
  long edges() {
    return edges;
  }

  /** Adds an edge, once however often and in whichever direction it comes. Line 0 is unknown. */
  void add(int u, int v, int line) {
    if (u == v && loops++ == 0) {
      firstLoopLine = line;
    }
    edges += graph.join(u, v) ? 1 : 0;
  }

  /** Notes a warning, unless the same was noted before. */
  void warn(String warning) {
    if (!warnings.contains(warning)) {
      warnings.add(warning);
    }
  }

  GraphReading.Read finish(String source, List<String> labels) {
    if (loops > 0) {
      String place = firstLoopLine == 0 ? "" : "line " + firstLoopLine + ": ";
      warn(
          place
              + (loops == 1
                  ? "a loop is ignored"
                  : "a loop and " + (loops - 1) + " more are ignored"));
    }
    return new GraphReading.Read(source, graph, labels, List.copyOf(warnings));
  }
}
