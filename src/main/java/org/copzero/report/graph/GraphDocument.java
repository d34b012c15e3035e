package org.copzero.report.graph;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.IntFunction;
import org.copzero.analysis.Findings;
import org.copzero.number.Domain;
import org.copzero.report.common.Renderer;
import org.copzero.report.common.ReportOptions;
import org.copzero.report.common.ReportSize;
import org.copzero.report.common.Scalars;
import org.copzero.report.common.Scalars.FormattedVector;
import org.copzero.report.common.Symbols;
import org.copzero.report.common.Wording;
import org.copzero.runtime.StopSignal;
import org.copzero.runtime.StoppedException;
import org.copzero.runtime.UserText;
import org.copzero.structure.ZeroSet;
import org.copzero.zeros.OutcomeKind;
import org.copzero.zeros.ZeroList;

/**
 * The graphs G(X) of a run, one for each matrix, streamed vertex by vertex and edge by edge. A
 * matrix without such a graph gets an empty one whose attributes say why.
 */
abstract class GraphDocument implements Renderer {
  private final OutputStream out;
  private final ReportOptions options;

  GraphDocument(OutputStream out, ReportOptions options) {
    this.out = out;
    this.options = options;
  }

  abstract void startGraph() throws IOException;

  /** Writes the vertex with this number, from 1. Here and below, all values are harmless text. */
  abstract void vertex(int number, Map<String, String> attributes) throws IOException;

  abstract void edge(int source, int target) throws IOException;

  /** A graph's attributes come last, when it is known whether a stop has cut it. */
  abstract void endGraph(Map<String, String> attributes) throws IOException;

  @Override
  public final boolean isStoppable(Findings<?> findings) {
    return new ReportSize(findings, new ReportOptions(options.digits(), true, false, true))
        .isLong();
  }

  @Override
  public final boolean add(Findings<?> findings) throws IOException {
    boolean whole = true;
    startGraph();
    try {
      verticesAndEdges(findings);
    } catch (StoppedException stopped) {
      whole = false;
    }
    endGraph(attributes(findings, whole));
    return whole;
  }

  private <T> void verticesAndEdges(Findings<T> findings) throws IOException {
    ZeroSet<T> zeroSet = findings.zeroSet();
    ZeroList<T> zeros = findings.minimalZeros();
    if (zeroSet == null || zeros == null) {
      return;
    }
    Scalars<T> scalars = new Scalars<>(findings.matrix().domain(), options.digits());
    for (int j = 0; j < zeros.size(); j++) {
      StopSignal.poll();
      vertex(j + 1, attributes(j, scalars.format(zeros, j), zeros, findings.origin().labels()));
    }
    zeroSet.forEachEdge(
        (i, j) -> {
          StopSignal.poll();
          edge(i + 1, j + 1);
        });
  }

  @Override
  public final void addError(String source, String message) throws IOException {
    Map<String, String> attributes = new LinkedHashMap<>();
    attributes.put("source", UserText.harmless(source));
    attributes.put("error", UserText.harmless(message));
    startGraph();
    endGraph(attributes);
  }

  private static Map<String, String> attributes(Findings<?> findings, boolean whole) {
    Map<String, String> attributes = new LinkedHashMap<>();
    attributes.put("source", UserText.harmless(findings.origin().source()));
    attributes.put("verdict", findings.verdict().key());
    attributes.put("complete", Boolean.toString(whole && findings.complete()));
    List<String> notes = new ArrayList<>();
    if (!whole) {
      notes.add("INCOMPLETE. The run was stopped, and vertices or edges are missing.");
    } else if (!findings.complete()) {
      notes.add("INCOMPLETE. " + Wording.incompleteness(findings));
    } else if (findings.verdict() == OutcomeKind.BOUNDARY && findings.zeroSet() == null) {
      notes.add("G(X) was not computed: use the command analyze.");
    }
    if (findings.minimum() != null) {
      notes.add("The vertices are the minimal minimizers of the form over the simplex.");
    }
    notes.addAll(Wording.remarks(findings.origin()));
    if (!notes.isEmpty()) {
      attributes.put("note", UserText.harmless(String.join(" ", notes)));
    }
    for (Domain.Definition definition : findings.matrix().domain().definitions()) {
      attributes.merge("definitions", definition.text(), (a, b) -> a + "; " + b);
    }
    return attributes;
  }

  private static Map<String, String> attributes(
      int j, FormattedVector zero, ZeroList<?> zeros, List<String> labels) {
    Map<String, String> attributes = new LinkedHashMap<>();
    attributes.put("label", Symbols.UNICODE.zero(j));
    attributes.put("support", joined(zero.support(), k -> Integer.toString(k + 1)));
    attributes.put("values", String.join(", ", zero.exact()));
    if (!zero.decimals().isEmpty()) {
      attributes.put("decimals", String.join(", ", zero.decimals()));
    }
    attributes.put(
        "extendedSupport", joined(zeros.extendedSupport(j), k -> Integer.toString(k + 1)));
    if (!labels.isEmpty()) {
      attributes.put("supportLabels", UserText.harmless(joined(zero.support(), labels::get)));
    }
    return attributes;
  }

  private static String joined(int[] indices, IntFunction<String> name) {
    StringJoiner names = new StringJoiner(", ");
    for (int index : indices) {
      names.add(name.apply(index));
    }
    return names.toString();
  }

  final void emit(String text) throws IOException {
    out.write(text.getBytes(UTF_8));
  }
}
