package org.copzero.search.run;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.Random;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.copzero.matrix.ExactMatrix;
import org.copzero.number.Integers;
import org.copzero.number.Rationals;
import org.copzero.search.Search;
import org.copzero.search.tree.ShortcutProperties;
import org.copzero.testing.Matrices;
import org.copzero.testing.Outcomes;
import org.copzero.zeros.Outcome;
import org.hipparchus.fraction.BigFraction;

/** A matrix whose common denominator is too long is searched in fractions, to the same result. */
class UnlikeDenominatorProperties {
  private static final Random DIGITS = new Random(1);
  private static final ExactMatrix<BigFraction> POSITIVE =
      Matrices.of(
          120, (i, j) -> new BigFraction(1 + DIGITS.nextInt(9), 1 + DIGITS.nextInt(1 << 30)));

  @Property(tries = 45)
  void aPositiveBorderChangesNeitherVerdictNorZeros(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    var core =
        random.nextInt(4) == 0
            ? ShortcutProperties.gram(random, 11, 4, 2)
            : SharingProperties.branchy(random);
    var x =
        Matrices.of(
            POSITIVE.order(),
            (i, j) -> j < core.order() ? core.get(i, j).divide(7) : POSITIVE.get(i, j));
    assertSame(Rationals.DOMAIN, x.subring());
    Outcome<BigFraction> expected = Search.branch(core, SearchSettings.plain());
    Outcome<BigFraction> found = Search.branch(x, SearchSettings.plain());
    assertEquals(expected.kind(), found.kind());
    assertEquals(Outcomes.lines(expected.zeros()), Outcomes.lines(found.zeros()));
    if (found instanceof Outcome.Refuted<BigFraction> refuted) {
      assertTrue(refuted.value().signum() < 0);
      assertEquals(refuted.value(), x.form(refuted.witness()));
    }
    Outcomes.requireAllVerdictsCommon(expected);
  }

  @Example
  void fewOrLikeDenominatorsAreCleared() {
    assertSame(Integers.RING, POSITIVE.principal(new int[] {0, 1, 2, 3, 4, 5, 6, 7}).subring());
    assertSame(
        Integers.RING, Matrices.of(300, (i, j) -> new BigFraction(i, 1 << j % 30)).subring());
  }
}
