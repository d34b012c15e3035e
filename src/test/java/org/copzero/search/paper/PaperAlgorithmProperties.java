package org.copzero.search.paper;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.copzero.matrix.ExactMatrix;
import org.copzero.runtime.StopSignal;
import org.copzero.testing.BruteForce;
import org.copzero.testing.DegenerateMatrices;
import org.copzero.testing.Matrices;
import org.copzero.testing.Outcomes;
import org.hipparchus.fraction.BigFraction;

class PaperAlgorithmProperties {
  /** The oracle's fractions take seconds on entries of 400 digits, where the tree is the peer. */
  @Provide
  Arbitrary<ExactMatrix<BigFraction>> degenerate() {
    return DegenerateMatrices.small();
  }

  @Property(tries = 400)
  void agreesWithLagrangesConditions(@ForAll("degenerate") ExactMatrix<BigFraction> x) {
    var outcome = PaperAlgorithm.run(x);
    Outcomes.requireAllVerdictsCommon(outcome);
    assertEquals(
        Outcomes.describe(x.domain(), BruteForce.solve(x)), Outcomes.describe(x.domain(), outcome));
  }

  @Example
  void takesItsLargestOrderAndRefusesTheNext() {
    var largest = Matrices.ofIntegers(PaperAlgorithm.MAX_ORDER, (i, j) -> -1);
    assertEquals(Outcomes.NOT_COPOSITIVE, Outcomes.verdict(PaperAlgorithm.run(largest)));
    var refusal =
        assertThrows(IllegalArgumentException.class, () -> PaperAlgorithm.run(Matrices.horn(21)));
    assertTrue(refusal.getMessage().contains("up to 20, not 21"), refusal.getMessage());
  }

  @Example
  void aStoppedRunIsUndecided() {
    var outcome = new StopSignal(() -> true).govern(() -> PaperAlgorithm.run(Matrices.horn(5)));
    assertEquals("undecided", Outcomes.verdict(outcome));
  }
}
