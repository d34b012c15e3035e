package org.copzero.number.field;

import static org.copzero.number.field.Expressions.cos;
import static org.copzero.number.field.Expressions.reference;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.math.BigDecimal;
import java.math.BigInteger;
import org.apfloat.ApfloatContext;
import org.junit.jupiter.api.Test;

class EnclosuresTest {
  private static final int SCALE = 256;

  @Test
  void aWrongSquareRootIsNotConfirmed() {
    BigInteger root = BigInteger.TWO.shiftLeft(2 * SCALE).sqrt();
    assertEquals(root, Enclosures.confirmRoot(BigInteger.TWO, root, SCALE).center());
    for (BigInteger wrong :
        new BigInteger[] {root.negate(), root.add(BigInteger.TEN), root.subtract(BigInteger.TEN)}) {
      assertThrows(
          IllegalStateException.class, () -> Enclosures.confirmRoot(BigInteger.TWO, wrong, SCALE));
    }
  }

  @Test
  void onlyTheRootThatIsMeantIsConfirmed() {
    BigInteger meant = twiceCosine(1, 14);
    BigInteger slip = BigInteger.TWO.shiftLeft(Enclosures.SLACK_BITS);
    assertEquals(meant, Enclosures.confirmCosine(7, meant, SCALE).center());
    // The polynomial rises through 2 cos(5 pi/14) as well, so the signs alone would accept that.
    for (BigInteger wrong :
        new BigInteger[] {twiceCosine(5, 14), meant.add(slip), meant.subtract(slip)}) {
      assertThrows(IllegalStateException.class, () -> Enclosures.confirmCosine(7, wrong, SCALE));
    }
  }

  @Test
  void apfloatIsKeptFromTheDiskWhateverItsSettings() {
    ApfloatContext host = (ApfloatContext) ApfloatContext.getContext().clone();
    host.setMemoryThreshold(128);
    host.setProperty(ApfloatContext.FILE_PATH, "no/such/directory/");
    ApfloatContext.setThreadContext(host);
    try {
      assertEquals(1, new Enclosures(8192).of(Monomial.twiceCosine(new Angle(1, 7))).signum());
      assertEquals(host, ApfloatContext.getThreadContext());
    } finally {
      ApfloatContext.removeThreadContext();
    }
    ApfloatApproximations.squareRoot(BigInteger.TWO, SCALE);
    assertNull(ApfloatContext.getThreadContext());
  }

  private static BigInteger twiceCosine(int numerator, int denominator) {
    return reference(cos(numerator, denominator))
        .multiply(new BigDecimal(BigInteger.TWO.shiftLeft(SCALE)))
        .toBigInteger();
  }
}
