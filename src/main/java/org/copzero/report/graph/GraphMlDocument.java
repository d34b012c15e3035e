package org.copzero.report.graph;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.copzero.report.common.ReportOptions;
import org.copzero.report.common.UserText;
import org.jgrapht.Graph;
import org.jgrapht.nio.Attribute;
import org.jgrapht.nio.AttributeType;
import org.jgrapht.nio.DefaultAttribute;
import org.jgrapht.nio.ExportException;
import org.jgrapht.nio.graphml.GraphMLExporter;
import org.jgrapht.nio.graphml.GraphMLExporter.AttributeCategory;

/**
 * G(X) as GraphML. JGraphT writes a whole document for each graph and no attributes of the graph
 * itself, so its lines are edited into one document that has them.
 */
public final class GraphMlDocument extends GraphDocument {
  private int graphs;
  private boolean skipping;

  public GraphMlDocument(OutputStream out, ReportOptions options) {
    super(out, options);
  }

  @Override
  <E> void export(
      Graph<Integer, E> graph,
      IntFunction<Map<String, String>> vertexAttributes,
      Supplier<Map<String, String>> graphAttributes) {
    // The ids of vertices must differ throughout the document.
    String prefix = ++graphs == 1 ? "" : "g" + graphs + ".";
    GraphMLExporter<Integer, E> exporter = new GraphMLExporter<>(j -> prefix + (j + 1));
    for (String name : GRAPH_ATTRIBUTES) {
      exporter.registerAttribute(name, AttributeCategory.GRAPH, AttributeType.STRING);
    }
    for (String name : VERTEX_ATTRIBUTES) {
      exporter.registerAttribute(name, AttributeCategory.NODE, AttributeType.STRING);
    }
    exporter.setVertexAttributeProvider(j -> typed(vertexAttributes.apply(j)));
    try {
      exporter.exportGraph(graph, editing(line -> edited(line, graphAttributes)));
    } catch (ExportException e) {
      throw e.getCause() instanceof UncheckedIOException failure ? failure : e;
    }
  }

  private static Map<String, Attribute> typed(Map<String, String> values) {
    Map<String, Attribute> attributes = new HashMap<>();
    values.forEach((name, value) -> attributes.put(name, DefaultAttribute.createAttribute(value)));
    return attributes;
  }

  private String edited(String line, Supplier<Map<String, String>> graphAttributes) {
    String tag = line.strip();
    if (tag.startsWith("<graph ")) {
      skipping = false;
      return tag.endsWith("/>") ? line.replace("/>", ">") + ending(graphAttributes.get()) : line;
    }
    if (tag.equals("</graph>")) {
      return ending(graphAttributes.get());
    }
    return skipping ? "" : line;
  }

  /** Ends a graph, and skips from here to the next one. */
  private String ending(Map<String, String> values) {
    skipping = true;
    StringBuilder text = new StringBuilder();
    // The exporter numbers its keys in the order of their registration.
    values.forEach(
        (name, value) ->
            text.append("        <data key=\"key" + GRAPH_ATTRIBUTES.indexOf(name) + "\">")
                .append(UserText.markup(value))
                .append("</data>\n"));
    return text + "    </graph>\n";
  }

  @Override
  public void finish() throws IOException {
    try {
      emit(
          graphs > 0
              ? "</graphml>\n"
              : "<graphml xmlns=\"http://graphml.graphdrawing.org/xmlns\"/>\n");
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }
}
