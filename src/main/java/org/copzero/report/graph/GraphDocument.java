package org.copzero.report.graph;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.copzero.analysis.Findings;
import org.copzero.number.Domain;
import org.copzero.report.common.Renderer;
import org.copzero.report.common.ReportOptions;
import org.copzero.report.common.ReportSize;
import org.copzero.report.common.Scalars;
import org.copzero.report.common.Scalars.Spelled;
import org.copzero.report.common.Symbols;
import org.copzero.report.common.UserText;
import org.copzero.report.common.Wording;
import org.copzero.runtime.StopSignal;
import org.copzero.structure.ZeroSet;
import org.copzero.zeros.OutcomeKind;
import org.copzero.zeros.ZeroList;
import org.jgrapht.Graph;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleGraph;

/**
 * The graphs G(X) of a run, one for each matrix, for a JGraphT exporter. A matrix without such a
 * graph gets an empty one whose attributes say why.
 */
abstract class GraphDocument implements Renderer {
  /** Every attribute that a graph may have. */
  static final List<String> GRAPH_ATTRIBUTES =
      List.of("source", "verdict", "complete", "note", "definitions", "error");

  /** Every attribute that a vertex may have. */
  static final List<String> VERTEX_ATTRIBUTES =
      List.of("label", "support", "values", "decimals", "extendedSupport", "supportLabels");

  private final OutputStream out;
  private final ReportOptions options;

  GraphDocument(OutputStream out, ReportOptions options) {
    this.out = out;
    this.options = options;
  }

  /**
   * Writes one graph. Its own attributes are asked for after its last edge, when it is known
   * whether a stop has cut it. All values are harmless text.
   */
  abstract <E> void export(
      Graph<Integer, E> graph,
      IntFunction<Map<String, String>> vertexAttributes,
      Supplier<Map<String, String>> graphAttributes);

  @Override
  public final boolean isStoppable(Findings<?> findings) {
    return new ReportSize(findings, new ReportOptions(options.digits(), true, false, true))
        .isLong();
  }

  @Override
  public final boolean add(Findings<?> findings) {
    return addGraph(findings);
  }

  private <T> boolean addGraph(Findings<T> findings) {
    ZeroSet<T> zeroSet = findings.zeroSet();
    ZeroList<T> zeros = findings.minimalZeros();
    if (zeroSet == null || zeros == null) {
      exportEmpty(attributes(findings, true));
      return true;
    }
    Scalars<T> scalars = new Scalars<>(findings.matrix().domain(), options.digits());
    StoppableGraph<?> graph = new StoppableGraph<>(zeroSet.graph(), StopSignal.current());
    return StopSignal.NEVER.govern(
        () -> {
          export(
              graph,
              j -> attributes(j, scalars.spell(zeros, j), zeros, findings.origin().labels()),
              () -> attributes(findings, graph.isWhole()));
          return graph.isWhole();
        });
  }

  @Override
  public final void addError(String source, String message) throws IOException {
    Map<String, String> attributes = new LinkedHashMap<>();
    attributes.put("source", UserText.harmless(source));
    attributes.put("error", UserText.harmless(message));
    try {
      exportEmpty(attributes);
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  private void exportEmpty(Map<String, String> attributes) {
    export(new SimpleGraph<>(DefaultEdge.class), j -> Map.of(), () -> attributes);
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
      int j, Spelled zero, ZeroList<?> zeros, List<String> labels) {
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

  /** Throws unchecked, since the exporters' PrintWriter would swallow a full disk. */
  final void emit(String text) {
    try {
      out.write(text.getBytes(UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A writer that emits what the edit makes of each line, which it gets and gives with its end. */
  final Writer editing(UnaryOperator<String> edit) {
    return new Writer() {
      private final StringBuilder line = new StringBuilder();

      @Override
      public void write(char[] characters, int offset, int length) {
        for (int at = offset; at < offset + length; at++) {
          if (characters[at] == '\n') {
            emit(edit.apply(line.append('\n').toString()));
            line.setLength(0);
          } else if (characters[at] != '\r') {
            line.append(characters[at]);
          }
        }
      }

      @Override
      public void flush() {}

      @Override
      public void close() {}
    };
  }
}
