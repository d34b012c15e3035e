package org.copzero.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import org.copzero.analysis.Findings;
import org.copzero.analysis.Findings.Scope;
import org.copzero.face.MinimalFace;
import org.copzero.matrix.ExactMatrix;
import org.copzero.matrix.Origin;
import org.copzero.report.common.ReportOptions;
import org.copzero.runtime.StopSignal;
import org.copzero.search.Search;
import org.copzero.search.run.SearchSettings;
import org.copzero.structure.PointLocation;
import org.copzero.structure.ZeroSet;
import org.copzero.testing.Matrices;
import org.copzero.testing.Outcomes;
import org.copzero.zeros.Outcome;
import org.copzero.zeros.ZeroList;
import org.hipparchus.fraction.BigFraction;

/** Real findings, and their reports as strings. */
final class Reports {
  static final ExactMatrix<BigFraction> X_BAR =
      Matrices.parse("1 -1 1 1 -1; -1 1 -1 1 3/2; 1 -1 1 -1/2 3/2; 1 1 -1/2 1 -1; -1 3/2 3/2 -1 1");
  static final ExactMatrix<BigFraction> REFUTED = Matrices.parse("1 -2 0; -2 1 0; 0 0 1");
  static final ExactMatrix<BigFraction> STRICT = Matrices.parse("1 0; 0 1");

  /** Labels that a careless writer of some format would obey. */
  static final List<String> AWKWARD_LABELS =
      List.of(
          "<img src=x onerror=f()>",
          "a\"b\\",
          "\u001b[2J\n\u009b",
          "α_1 & 中😀",
          "{{title}} %$#\ud800");

  private Reports() {}

  static <T> Findings<T> analyzed(ExactMatrix<T> x) {
    return findings(Origin.named("x.txt"), x, Scope.ANALYZE, false);
  }

  static Findings<BigFraction> awkward() {
    Origin origin = new Origin("<b>\"x\\\u0007.txt", AWKWARD_LABELS, "rows", List.of(), List.of());
    return findings(origin, X_BAR, Scope.ANALYZE, true);
  }

  static <T> Findings<T> findings(Origin origin, ExactMatrix<T> x, Scope scope, boolean withFace) {
    Outcome<T> outcome;
    try {
      outcome = Search.branch(x, SearchSettings.plain());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    if (!(outcome instanceof Outcome.Copositive<T> copositive)) {
      return new Findings<>(origin, x, scope, outcome, null, null, null, null, true);
    }
    boolean structure = scope == Scope.ANALYZE || scope == Scope.LOCATE;
    ZeroSet<T> zeroSet = structure ? ZeroSet.of(x, copositive.zeros()) : null;
    MinimalFace<T> face = withFace ? MinimalFace.of(x, copositive.zeros()) : null;
    return new Findings<>(origin, x, scope, outcome, zeroSet, face, null, null, true);
  }

  static Findings<BigFraction> located(ExactMatrix<BigFraction> x, int... point) {
    Findings<BigFraction> known = analyzed(x);
    PointLocation<BigFraction> location =
        PointLocation.of(known.zeroSet(), Arrays.stream(point).mapToObj(BigFraction::new).toList());
    return new Findings<>(
        known.origin(),
        x,
        Scope.LOCATE,
        known.outcome(),
        known.zeroSet(),
        null,
        location,
        null,
        true);
  }

  /** As if the search had been stopped just after its last zero. */
  static Findings<BigFraction> undecided(ExactMatrix<BigFraction> x) {
    ZeroList<BigFraction> zeros = Outcomes.zeros(analyzed(x).outcome());
    Outcome<BigFraction> stopped = new Outcome.Stopped<>(zeros);
    return new Findings<>(
        Origin.named("x.txt"), x, Scope.ANALYZE, stopped, null, null, null, null, true);
  }

  /** The paper's Y for the Moon-Moser graph, whose zero set has 3^parts polytopes. */
  static ExactMatrix<BigFraction> moonMoser(int parts) {
    return Matrices.ofIntegers(3 * parts, (i, j) -> i != j && i / 3 == j / 3 ? 1 : 0);
  }

  static String write(OutputKind format, Findings<?>... batch) {
    return write(format, ReportOptions.DEFAULT, batch);
  }

  /** A null among the findings stands for a matrix that could not be read. */
  static String write(OutputKind format, ReportOptions options, Findings<?>... batch) {
    return written(format, options, batch).text();
  }

  /** A report, and whether the writer called all of it whole. */
  record Written(String text, boolean whole) {}

  /** Writes under a signal that is raised once it has been tested so often. */
  static Written stoppedAfter(
      int polls, OutputKind format, ReportOptions options, Findings<?> findings) {
    int[] seen = {0};
    return new StopSignal(() -> ++seen[0] > polls).govern(() -> written(format, options, findings));
  }

  private static Written written(OutputKind format, ReportOptions options, Findings<?>... batch) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    boolean whole = true;
    try (ReportWriter writer = new ReportWriter(bytes, format, options)) {
      for (Findings<?> findings : batch) {
        if (findings == null) {
          writer.writeError("bad.txt", "bad.txt:2:3: <x> is no number");
        } else {
          whole &= writer.write(findings);
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return new Written(bytes.toString(UTF_8), whole);
  }

  static int count(String text, String part) {
    return (text.length() - text.replace(part, "").length()) / part.length();
  }
}
