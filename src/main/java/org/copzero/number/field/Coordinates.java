package org.copzero.number.field;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import org.copzero.number.Integers;
import org.copzero.runtime.StopSignal;
import org.hipparchus.fraction.BigFraction;

/**
 * A rational vector as integers over one positive denominator, in lowest terms. Nobody changes the
 * array after construction.
 */
record Coordinates(BigInteger[] numerators, BigInteger denominator) {
  /** Takes over the array, and cancels what it shares with the nonzero denominator. */
  static Coordinates reduced(BigInteger[] numerators, BigInteger denominator) {
    BigInteger common = denominator.abs();
    for (int at = 0; at < numerators.length && !common.equals(BigInteger.ONE); at++) {
      // After an exact division the remainders are 0, and no gcd is taken.
      BigInteger rest = numerators[at].remainder(common);
      if (rest.signum() != 0) {
        StopSignal.poll();
        common = common.gcd(rest);
      }
    }
    BigInteger divisor = denominator.signum() < 0 ? common.negate() : common;
    if (divisor.equals(BigInteger.ONE)) {
      return new Coordinates(numerators, denominator);
    }
    for (int at = 0; at < numerators.length; at++) {
      numerators[at] = numerators[at].divide(divisor);
    }
    return new Coordinates(numerators, denominator.divide(divisor));
  }

  static Coordinates of(List<BigFraction> entries) {
    BigFraction[] withOne = entries.toArray(new BigFraction[entries.size() + 1]);
    withOne[entries.size()] = BigFraction.ONE;
    List<BigInteger> cleared = Integers.RING.clear(Arrays.asList(withOne));
    BigInteger[] numerators = cleared.subList(0, entries.size()).toArray(new BigInteger[0]);
    return new Coordinates(numerators, cleared.get(entries.size()));
  }

  /** The vector with one entry that may differ from 0. */
  static Coordinates single(int size, int at, BigFraction entry) {
    BigInteger[] numerators = zeros(size);
    numerators[at] = entry.getNumerator();
    return new Coordinates(
        numerators, entry.signum() == 0 ? BigInteger.ONE : entry.getDenominator());
  }

  static BigInteger[] zeros(int size) {
    BigInteger[] zeros = new BigInteger[size];
    Arrays.fill(zeros, BigInteger.ZERO);
    return zeros;
  }

  int size() {
    return numerators.length;
  }

  BigFraction get(int at) {
    return new BigFraction(numerators[at], denominator);
  }

  /** Whether every entry from the position on is 0. */
  boolean isZeroFrom(int start) {
    for (int at = start; at < numerators.length; at++) {
      if (numerators[at].signum() != 0) {
        return false;
      }
    }
    return true;
  }

  /** The length of the longest numerator. */
  int numeratorBits() {
    int bits = 0;
    for (BigInteger numerator : numerators) {
      bits = Math.max(bits, numerator.bitLength());
    }
    return bits;
  }

  Coordinates add(Coordinates other) {
    BigInteger[] sum = new BigInteger[size()];
    if (denominator.equals(other.denominator)) {
      for (int at = 0; at < sum.length; at++) {
        sum[at] = numerators[at].add(other.numerators[at]);
      }
      return reduced(sum, denominator);
    }
    BigInteger common = denominator.gcd(other.denominator);
    BigInteger mine = other.denominator.divide(common);
    BigInteger theirs = denominator.divide(common);
    for (int at = 0; at < sum.length; at++) {
      sum[at] = numerators[at].multiply(mine).add(other.numerators[at].multiply(theirs));
    }
    return reduced(sum, denominator.multiply(mine));
  }

  Coordinates negate() {
    BigInteger[] negated = new BigInteger[size()];
    for (int at = 0; at < negated.length; at++) {
      negated[at] = numerators[at].negate();
    }
    return new Coordinates(negated, denominator);
  }

  /** The vector times factor / divisor. */
  Coordinates scale(BigInteger factor, BigInteger divisor) {
    BigInteger[] scaled = new BigInteger[size()];
    for (int at = 0; at < scaled.length; at++) {
      scaled[at] = numerators[at].multiply(factor);
    }
    return reduced(scaled, denominator.multiply(divisor));
  }

  Coordinates scale(BigFraction factor) {
    return scale(factor.getNumerator(), factor.getDenominator());
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Coordinates that
        && denominator.equals(that.denominator)
        && Arrays.equals(numerators, that.numerators);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(numerators) + denominator.hashCode();
  }
}
