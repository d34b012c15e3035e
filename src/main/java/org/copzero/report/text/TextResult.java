package org.copzero.report.text;

import java.util.ArrayList;
import java.util.List;
import org.copzero.analysis.Findings;
import org.copzero.analysis.MinimumFindings;
import org.copzero.matrix.SparseVector;
import org.copzero.number.Domain;
import org.copzero.report.common.ReportOptions;
import org.copzero.report.common.Scalars;
import org.copzero.report.common.Symbols;
import org.copzero.report.common.Wording;
import org.copzero.report.text.TextVectors.Row;
import org.copzero.runtime.StoppedException;
import org.copzero.structure.PointLocation;
import org.copzero.structure.ZeroSet;
import org.copzero.zeros.Outcome;
import org.copzero.zeros.OutcomeKind;
import org.copzero.zeros.ZeroList;

/** The text report of one matrix: the verdict first, then as much as the command asked for. */
final class TextResult<T> {
  private final TextLines lines;
  private final Symbols symbols;
  private final Findings<T> findings;
  private final ReportOptions options;
  private final Scalars<T> scalars;
  private final int order;
  private final List<String> labels = new ArrayList<>();

  TextResult(TextLines lines, Findings<T> findings, ReportOptions options) {
    this.lines = lines;
    this.symbols = lines.symbols();
    this.findings = findings;
    this.options = options;
    this.order = findings.matrix().order();
    this.scalars = Scalars.forReading(findings, options.digits());
    for (String label : findings.origin().labels()) {
      labels.add(symbols.userText(label));
    }
  }

  /** Returns false if a stop cut the report short. */
  boolean write() {
    head();
    try {
      answers();
      return true;
    } catch (StoppedException stopped) {
      lines.endOpenLine();
      lines.heading("INCOMPLETE. The run was stopped here, and the report above is cut short.");
      return false;
    }
  }

  private void head() {
    lines.add(symbols.userText(findings.origin().source())).add(": ");
    lines.line(findings.verdict().phrase());
    if (!findings.complete()) {
      lines.add("INCOMPLETE. ").line(Wording.incompleteness(findings));
    }
    for (String sentence : Wording.reading(findings)) {
      lines.line(symbols.userText(sentence));
    }
    if (!labels.isEmpty()) {
      lines.add("Labels:");
      for (int k = 0; k < labels.size(); k++) {
        lines.addFolding(k == 0 ? " " : ", ", (k + 1) + " = " + labels.get(k));
      }
      lines.end();
    }
    for (Domain.Definition definition : findings.matrix().domain().definitions()) {
      lines.line(Wording.defining(definition));
    }
  }

  private void answers() {
    if (findings.minimum() != null) {
      minimum(findings.minimum());
      return;
    }
    if (findings.outcome() instanceof Outcome.Refuted<T> refuted) {
      witness(refuted);
    }
    ZeroList<T> zeros = findings.listedZeros();
    if (zeros != null && findings.location() != null) {
      location(findings.location(), zeros);
    } else if (zeros != null) {
      zeros(zeros);
    }
    ZeroSet<T> zeroSet = findings.describedZeroSet();
    if (zeroSet != null && zeroSet.zeros().size() > 0) {
      TextPolytopes polytopes = new TextPolytopes(lines, zeroSet);
      polytopes.graph("X", options.edges());
      polytopes.union("Zero set");
      polytopes.components("minimal zeros");
    }
    if (findings.face() != null) {
      new TextFace<>(lines, scalars, order, labels).write(findings.face());
    }
  }

  private void minimum(MinimumFindings<T> minimum) {
    TextMinimum<T> text = new TextMinimum<>(lines, scalars, findings.matrix(), labels);
    text.value(minimum);
    if (minimum.minimizers() != null) {
      zeros(minimum.minimizers());
    }
    ZeroSet<T> minimizers = findings.zeroSet();
    if (minimizers != null && minimizers.zeros().size() > 1) {
      TextPolytopes polytopes = new TextPolytopes(lines, minimizers);
      if (options.edges()) {
        polytopes.graph("Y", true);
      }
      polytopes.union("All minimizers");
      polytopes.components("minimal minimizers");
    }
    text.nearMinimizers(minimum);
  }

  private void witness(Outcome.Refuted<T> refuted) {
    lines.heading("Witness: t " + symbols.atLeast() + " 0 with " + symbols.form() + " < 0");
    vector("t", refuted.witness());
    lines.line("  " + symbols.form() + " = " + value(refuted.value()));
  }

  private void zeros(ZeroList<T> zeros) {
    lines.heading(
        findings.verdict() == OutcomeKind.STRICT && zeros.size() == 0
            ? "No zeros: " + symbols.zeroSet() + " is empty."
            : Wording.zerosTitle(findings, zeros));
    if (zeros.size() > 0) {
      TextVectors.write(lines, order, labels, zeros.size(), j -> row(zeros, j));
    }
  }

  private Row row(ZeroList<T> zeros, int j) {
    String setName = "M(" + (j + 1) + ")";
    return new Row(symbols.zero(j), scalars.format(zeros, j), setName, zeros.extendedSupport(j));
  }

  private void location(PointLocation<T> location, ZeroList<T> zeros) {
    lines.heading("The point is " + Wording.answer(location));
    vector("t", location.point());
    lines.line("  " + symbols.form() + " = " + value(location.value()));
    if (!location.isZero()) {
      return;
    }
    weights(location, zeros);
    lines.heading(Wording.holders(location));
    ZeroSet<T> zeroSet = findings.zeroSet();
    if (zeroSet != null) {
      new TextPolytopes(lines, zeroSet).selection(location.polytopes());
    }
  }

  private void weights(PointLocation<T> location, ZeroList<T> zeros) {
    String scale = scalars.exact(location.scale());
    String point = scale.equals("1") ? "t" : "t/" + Wording.factor(scale);
    Scalars.FormattedVector weights = scalars.format(location.weights());
    int[] used = weights.support();
    lines.heading("As a convex combination of minimal zeros");
    for (int at = 0; at < used.length; at++) {
      lines.add(at == 0 ? "  " + point + " = " : " ".repeat(point.length() + 3) + "+ ");
      lines.add(Wording.factor(weights.exact().get(at))).add(" ").add(symbols.zero(used[at]));
      if (scalars.hasDecimals()) {
        lines.add("   (weight " + symbols.approximately() + " " + weights.at(at).decimal() + ")");
      }
      lines.end();
    }
    lines.line("where");
    TextVectors.write(lines, order, labels, used.length, at -> row(zeros, used[at]));
  }

  private void vector(String name, SparseVector<T> vector) {
    Row row = new Row(name, scalars.format(vector));
    TextVectors.write(lines, order, labels, 1, j -> row);
  }

  private String value(T value) {
    return scalars.format(value).joined(" " + symbols.approximately() + " ");
  }
}
