package org.copzero.theory;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.copzero.analysis.Findings;
import org.copzero.matrix.ExactMatrix;
import org.copzero.matrix.Origin;
import org.copzero.matrix.SparseVector;
import org.copzero.report.OutputKind;
import org.copzero.report.ReportWriter;
import org.copzero.report.common.ReportOptions;
import org.copzero.search.Search;
import org.copzero.search.run.SearchSettings;
import org.copzero.structure.ZeroSet;
import org.copzero.testing.BruteForce;
import org.copzero.testing.DegenerateMatrices;
import org.copzero.testing.Outcomes;
import org.copzero.zeros.Outcome;
import org.hipparchus.fraction.BigFraction;

/** The tree against the paper's algorithm, and against the definition that it rests on. */
class AlgorithmProperties {
  @Provide
  Arbitrary<ExactMatrix<BigFraction>> degenerate() {
    return DegenerateMatrices.all();
  }

  @Provide
  Arbitrary<ExactMatrix<BigFraction>> small() {
    return DegenerateMatrices.small();
  }

  @Property
  void branchAndPaperPrintTheSameBytes(@ForAll("degenerate") ExactMatrix<BigFraction> x)
      throws IOException {
    var paper = Search.paper(x);
    Outcomes.requireAllVerdictsCommon(paper);
    assertEquals(
        json(x, Findings.Scope.ANALYZE, paper), json(x, Findings.Scope.ANALYZE, Solved.branch(x)));
    var verdictOnly = Search.branch(x, new SearchSettings<>(1, true, null, null, null));
    assertEquals(json(x, Findings.Scope.CHECK, paper), json(x, Findings.Scope.CHECK, verdictOnly));
    if (paper instanceof Outcome.Refuted<BigFraction> refuted) {
      assertTrue(refuted.witness().values().stream().allMatch(value -> value.signum() > 0));
      assertTrue(refuted.value().signum() < 0);
      assertEquals(x.form(refuted.witness()), refuted.value());
    }
  }

  /** Theorem 2 of proofs/search.md, with the critical sets found from their definition. */
  @Property(tries = 150)
  void theCriticalSetsDecideAndAreTheSupports(@ForAll("small") ExactMatrix<BigFraction> x) {
    List<Integer> critical = new ArrayList<>();
    boolean allAreZerosWithNonnegativeImage = true;
    for (int set = 1; set < 1 << x.order(); set++) {
      int candidate = set;
      if (critical.stream().anyMatch(smaller -> Definitions.isSubset(smaller, candidate))) {
        continue;
      }
      int[] indices = Definitions.members(set);
      var block = BruteForce.solve(x.principal(indices));
      if (!Outcomes.verdict(block).equals(Outcomes.STRICT)) {
        critical.add(set);
        allAreZerosWithNonnegativeImage &=
            block instanceof Outcome.Copositive<BigFraction> found
                && hasNonnegativeImage(x, indices, found.zeros().values(0));
      }
    }
    var outcome = Solved.branch(x);
    Outcomes.requireAllVerdictsCommon(outcome);
    assertEquals(allAreZerosWithNonnegativeImage, outcome instanceof Outcome.Copositive);
    if (allAreZerosWithNonnegativeImage) {
      assertEquals(critical, new Solved(x).supports().stream().sorted().toList());
    }
  }

  private static boolean hasNonnegativeImage(
      ExactMatrix<BigFraction> x, int[] support, List<BigFraction> values) {
    var zero = new SparseVector<>(support, values);
    return IntStream.range(0, x.order()).allMatch(k -> x.rowTimes(k, zero).signum() >= 0);
  }

  private static String json(
      ExactMatrix<BigFraction> x, Findings.Scope scope, Outcome<BigFraction> outcome)
      throws IOException {
    ZeroSet<BigFraction> zeroSet =
        scope == Findings.Scope.ANALYZE && outcome instanceof Outcome.Copositive<BigFraction> found
            ? ZeroSet.of(x, found.zeros())
            : null;
    var bytes = new ByteArrayOutputStream();
    try (var writer =
        new ReportWriter(bytes, OutputKind.JSON, new ReportOptions(0, true, false, true))) {
      writer.write(
          new Findings<>(Origin.named("x"), x, scope, outcome, zeroSet, null, null, null, true));
    }
    return bytes.toString(StandardCharsets.UTF_8);
  }
}
