package org.copzero.linalg;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.copzero.collect.IndexList;
import org.copzero.matrix.SparseVector;
import org.copzero.runtime.StopSignal;
import org.jspecify.annotations.Nullable;

/**
 * The short fraction behind a residue, by the extended Euclidean algorithm stopped halfway (Wang
 * 1981), with Lehmer's steps on the leading words. It only proposes: the caller confirms.
 */
final class RationalReconstruction {
  private static final int LEADING_BITS = 62;

  /** Bits left unused by numerator and denominator, so that chance fractions are rare. */
  private static final int SPARE_BITS = 5;

  private BigInteger larger;
  private BigInteger remainder;
  private BigInteger largerCofactor = BigInteger.ZERO;
  private BigInteger cofactor = BigInteger.ONE;

  /** Stops at the first remainder of at most so many bits. The residue is not negative. */
  RationalReconstruction(BigInteger residue, BigInteger modulus, int bits) {
    larger = modulus;
    remainder = residue;
    while (remainder.bitLength() > bits) {
      StopSignal.poll();
      if (remainder.bitLength() <= bits + Long.SIZE || !leap()) {
        step();
      }
    }
  }

  /**
   * The integer vector that is a positive multiple of the fractions behind the residues, or null if
   * the modulus is too short. Each entry adds to the common denominator only what it needs, so with
   * a residue 1 among them the result is primitive with no gcd of its entries taken.
   */
  static @Nullable SparseVector<BigInteger> vector(BigInteger[] residues, BigInteger modulus) {
    int bits = modulus.bitLength() / 2 - SPARE_BITS;
    BigInteger common = BigInteger.ONE;
    IndexList support = new IndexList();
    List<BigInteger> values = new ArrayList<>();
    for (int column = 0; column < residues.length; column++) {
      if (residues[column].signum() == 0) {
        continue;
      }
      BigInteger residue = residues[column].multiply(common).mod(modulus);
      RationalReconstruction fraction = new RationalReconstruction(residue, modulus, bits);
      BigInteger more = fraction.denominator();
      if (!more.equals(BigInteger.ONE)) {
        common = common.multiply(more);
        if (common.bitLength() > bits) {
          return null;
        }
        for (int at = 0; at < values.size(); at++) {
          values.set(at, values.get(at).multiply(more));
        }
      }
      support.add(column);
      values.add(fraction.numerator());
    }
    boolean invertible =
        common.equals(BigInteger.ONE) || common.gcd(modulus).equals(BigInteger.ONE);
    return invertible ? new SparseVector<>(support.toArray(), values) : null;
  }

  /** Congruent to the residue times the denominator. */
  BigInteger numerator() {
    return cofactor.signum() < 0 ? remainder.negate() : remainder;
  }

  /** Positive. What it has in common with the numerator divides the modulus. */
  BigInteger denominator() {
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
  private boolean leap() {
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
