package org.copzero.report.graph;

import java.io.IOException;
import java.io.OutputStream;
import java.util.LinkedHashMap;
import java.util.Map;
import org.copzero.report.common.ReportOptions;

/** G(X) in Graphviz's language, which allows several graphs in a file. */
public final class DotDocument extends GraphDocument {
  /** Graphviz refuses a run of 16,384 bytes in a string, and a character may take four. */
  private static final int LONGEST_RUN = 4_000;

  private static final int LONGEST_DRAWN = 40;

  public DotDocument(OutputStream out, ReportOptions options) {
    super(out, options);
  }

  @Override
  void startGraph() throws IOException {
    emit("strict graph G {\n");
  }

  @Override
  void vertex(int number, Map<String, String> values) throws IOException {
    Map<String, String> all = new LinkedHashMap<>(values);
    String support = "{" + values.getOrDefault("supportLabels", values.get("support")) + "}";
    String entries = "(" + values.get("values") + ")";
    all.put("label", drawn(values.get("label") + fitting(support) + fitting(entries)));
    StringBuilder text = new StringBuilder("  " + number + " [");
    all.forEach((name, value) -> text.append(" " + name + "=" + quoted(value)));
    emit(text + " ];\n");
  }

  @Override
  void edge(int source, int target) throws IOException {
    emit("  " + source + " -- " + target + ";\n");
  }

  private static String fitting(String line) {
    return line.length() <= LONGEST_DRAWN ? "\n" + line : "";
  }

  @Override
  void endGraph(Map<String, String> values) throws IOException {
    Map<String, String> all = new LinkedHashMap<>(values);
    String title = values.get("source") + ": " + values.getOrDefault("verdict", "error");
    for (String name : new String[] {"error", "note", "definitions"}) {
      title += values.containsKey(name) ? "\n" + values.get(name) : "";
    }
    all.put("label", drawn(title));
    // Without this, neato sets the large vertices on top of each other.
    all.put("overlap", "scale");
    StringBuilder text = new StringBuilder();
    all.forEach((name, value) -> text.append("  " + name + "=" + quoted(value) + ";\n"));
    emit(text + "}\n");
  }

  /** Graphviz reads entities in the text that it draws. */
  private static String drawn(String text) {
    return text.replace("&", "&amp;");
  }

  private static String quoted(String value) {
    StringBuilder text = new StringBuilder("\"");
    for (int at = 0, run = 0; at < value.length(); at++) {
      char c = value.charAt(at);
      if (++run > LONGEST_RUN && !Character.isLowSurrogate(c)) {
        text.append("\\\n");
        run = 0;
      }
      switch (c) {
        case '\n' -> text.append("\\n");
        case '"', '\\' -> text.append('\\').append(c);
        default -> text.append(c);
      }
    }
    return text.append('"').toString();
  }

  @Override
  public void finish() {}
}
