package org.copzero.number;

import java.math.BigInteger;
import org.hipparchus.fraction.BigFraction;

/**
 * Arithmetic for fractions of thousands of digits. {@link BigFraction} reduces each result by the
 * JDK's gcd, which goes bit by bit. Here the gcds are Lehmer's, and of the operands' parts (Knuth,
 * Seminumerical Algorithms, 4.5.1), which costs little if one operand is short.
 */
final class LongFractions {
  /** Up to this length the JDK's gcd is as fast. */
  private static final int SHORT_BITS = 512;

  /**
   * Twice a numerator in lowest terms. BigFraction has no constructor that skips the gcd, but it
   * asks the numerator for it. Dividing by the answer leaves a plain BigInteger.
   */
  private static final class Doubled extends BigInteger {
    private static final long serialVersionUID = 1;

    Doubled(BigInteger numerator) {
      super(numerator.shiftLeft(1).toByteArray());
    }

    @Override
    public BigInteger gcd(BigInteger doubledDenominator) {
      return TWO;
    }
  }

  private LongFractions() {}

  static boolean isLong(BigFraction a) {
    return isLong(a.getNumerator(), a.getDenominator());
  }

  static boolean isLong(BigInteger a, BigInteger b) {
    return Math.min(a.bitLength(), b.bitLength()) > SHORT_BITS;
  }

  static BigFraction quotient(BigInteger numerator, BigInteger denominator) {
    BigInteger common = Integers.gcd(numerator, denominator);
    return ofCoprime(numerator.divide(common), denominator.divide(common));
  }

  /** The sum of a and a fraction in lowest terms. */
  static BigFraction add(BigFraction a, BigInteger numerator, BigInteger denominator) {
    BigInteger common = Integers.gcd(a.getDenominator(), denominator);
    BigInteger own = a.getDenominator().divide(common);
    BigInteger sum =
        a.getNumerator().multiply(denominator.divide(common)).add(numerator.multiply(own));
    BigInteger cancelled = Integers.gcd(sum, common);
    return ofCoprime(sum.divide(cancelled), own.multiply(denominator.divide(cancelled)));
  }

  /** The product of a and a fraction in lowest terms. */
  static BigFraction multiply(BigFraction a, BigInteger numerator, BigInteger denominator) {
    BigInteger first = Integers.gcd(a.getNumerator(), denominator);
    BigInteger second = Integers.gcd(numerator, a.getDenominator());
    return ofCoprime(
        a.getNumerator().divide(first).multiply(numerator.divide(second)),
        a.getDenominator().divide(second).multiply(denominator.divide(first)));
  }

  static BigFraction ofCoprime(BigInteger numerator, BigInteger denominator) {
    return new BigFraction(new Doubled(numerator), denominator.shiftLeft(1));
  }
}
