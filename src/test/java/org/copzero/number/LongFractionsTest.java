package org.copzero.number;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import org.hipparchus.fraction.BigFraction;
import org.junit.jupiter.api.Test;

class LongFractionsTest {
  private static final Rationals Q = Rationals.DOMAIN;

  private final Random random = new Random(1);

  @Test
  void givesWhatBigFractionGives() {
    for (int round = 0; round < 400; round++) {
      BigInteger shared = integer();
      BigInteger numerator = integer().multiply(shared);
      BigInteger denominator = integer().multiply(shared);
      BigFraction a = new BigFraction(numerator, denominator);
      assertEquals(numerator.gcd(denominator), Integers.gcd(numerator, denominator));
      assertSameParts(a, Integers.RING.quotient(numerator, denominator));
      assertSameParts(a.negate(), Q.negate(a));
      assertSameParts(BigFraction.ZERO, Q.multiply(a, BigFraction.ZERO));
      BigFraction other = new BigFraction(integer(), integer());
      for (BigFraction b : List.of(a, a.reciprocal(), other, other.subtract(a), other.divide(a))) {
        assertSameParts(a.add(b), Q.add(a, b));
        assertSameParts(a.subtract(b), Q.subtract(a, b));
        assertSameParts(a.multiply(b), Q.multiply(a, b));
        assertSameParts(b.divide(a), Q.divide(b, a));
      }
    }
  }

  /** Short or long, and often next to a power of two, where leading words decide least. */
  private BigInteger integer() {
    int bits = 1 + random.nextInt(random.nextInt(4) == 0 ? 8 : 1200);
    BigInteger size =
        random.nextInt(4) == 0
            ? BigInteger.ONE.shiftLeft(bits).add(BigInteger.valueOf(random.nextInt(3) - 1))
            : new BigInteger(bits, random).add(BigInteger.ONE);
    return random.nextBoolean() ? size : size.negate();
  }

  private static void assertSameParts(BigFraction expected, BigFraction actual) {
    assertEquals(expected.getNumerator(), actual.getNumerator());
    assertEquals(expected.getDenominator(), actual.getDenominator());
    assertEquals(BigInteger.class, actual.getNumerator().getClass());
  }
}
