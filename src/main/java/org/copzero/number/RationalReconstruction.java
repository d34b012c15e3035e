package org.copzero.number;

import java.math.BigInteger;
import org.copzero.runtime.StopSignal;

/**
 * The short fraction behind a residue, by the extended Euclidean algorithm stopped halfway (Wang
 * 1981), with Lehmer's steps on the leading words. It only proposes: the caller confirms.
 */
public final class RationalReconstruction {
  private static final int LEADING_BITS = 62;

  private BigInteger larger;
  private BigInteger remainder;
  private BigInteger largerCofactor = BigInteger.ZERO;
  private BigInteger cofactor;

  /** Stops at the first remainder of at most so many bits. The residue is not negative. */
  public RationalReconstruction(BigInteger residue, BigInteger modulus, int bits) {
    this(modulus, residue, BigInteger.ONE);
    while (remainder.bitLength() > bits) {
      StopSignal.poll();
      if (remainder.bitLength() <= bits + Long.SIZE || !lehmerStep()) {
        step();
      }
    }
  }

  private RationalReconstruction(BigInteger larger, BigInteger remainder, BigInteger cofactor) {
    this.larger = larger;
    this.remainder = remainder;
    this.cofactor = cofactor;
  }

  /** The exact gcd of positive numbers, by the same steps. Cofactors of 0 cost nothing. */
  static BigInteger gcd(BigInteger a, BigInteger b) {
    var euclid = new RationalReconstruction(a.max(b), a.min(b), BigInteger.ZERO);
    while (LongFractions.isLong(euclid.larger, euclid.remainder)) {
      if (!euclid.lehmerStep()) {
        euclid.step();
      }
    }
    return euclid.larger.gcd(euclid.remainder);
  }

  /** Congruent to the residue times the denominator. */
  public BigInteger numerator() {
    return cofactor.signum() < 0 ? remainder.negate() : remainder;
  }

  /** Positive. What it has in common with the numerator divides the modulus. */
  public BigInteger denominator() {
    return cofactor.abs();
  }

  private void step() {
    BigInteger[] division = larger.divideAndRemainder(remainder);
    BigInteger nextCofactor = largerCofactor.subtract(division[0].multiply(cofactor));
    larger = remainder;
    remainder = division[1];
    largerCofactor = cofactor;
    cofactor = nextCofactor;
  }

  /** Takes at once all the steps whose quotients the leading bits determine, if there are any. */
  private boolean lehmerStep() {
    int shift = larger.bitLength() - LEADING_BITS;
    long[] upper = {larger.shiftRight(shift).longValue(), 1, 0};
    long[] lower = {remainder.shiftRight(shift).longValue(), 0, 1};
    while (lower[0] + lower[1] > 0 && lower[0] + lower[2] > 0) {
      long quotient = (upper[0] + upper[1]) / (lower[0] + lower[1]);
      if (quotient != (upper[0] + upper[2]) / (lower[0] + lower[2])) {
        break;
      }
      for (int at = 0; at < upper.length; at++) {
        long rest = upper[at] - quotient * lower[at];
        upper[at] = lower[at];
        lower[at] = rest;
      }
    }
    if (upper[2] == 0) {
      return false;
    }
    BigInteger nextLarger = combine(upper, larger, remainder);
    BigInteger nextLargerCofactor = combine(upper, largerCofactor, cofactor);
    remainder = combine(lower, larger, remainder);
    cofactor = combine(lower, largerCofactor, cofactor);
    larger = nextLarger;
    largerCofactor = nextLargerCofactor;
    return true;
  }

  private static BigInteger combine(long[] row, BigInteger a, BigInteger b) {
    return a.multiply(BigInteger.valueOf(row[1])).add(b.multiply(BigInteger.valueOf(row[2])));
  }
}
