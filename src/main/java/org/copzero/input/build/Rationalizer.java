package org.copzero.input.build;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;
import org.copzero.runtime.StopSignal;
import org.hipparchus.fraction.BigFraction;

/** Replaces numbers by the simplest fractions within a tolerance. */
public final class Rationalizer {
  private static final int REMEMBERED = 1 << 16;

  private final BigFraction tolerance;
  private final Map<BigFraction, BigFraction> known = new HashMap<>();

  public Rationalizer(BigFraction tolerance) {
    this.tolerance = tolerance;
  }

  /** The fraction of least denominator within the tolerance; among integers, the nearest. */
  public BigFraction simplest(BigFraction x) {
    if (x.getDenominator().equals(BigInteger.ONE)) {
      return x;
    }
    BigFraction simplest = known.get(x);
    if (simplest == null) {
      simplest = x.signum() < 0 ? near(x.negate()).negate() : near(x);
      if (known.size() < REMEMBERED) {
        known.put(x, simplest);
      }
    }
    return simplest;
  }

  private BigFraction near(BigFraction positive) {
    BigFraction raised = positive.add(BigFraction.ONE_HALF);
    BigFraction nearest = new BigFraction(raised.getNumerator().divide(raised.getDenominator()));
    return nearest.subtract(positive).abs().compareTo(tolerance) <= 0
        ? nearest
        : between(positive.subtract(tolerance), positive.add(tolerance));
  }

  /** Follows the continued fractions of both ends until an integer fits between them. */
  private static BigFraction between(BigFraction low, BigFraction high) {
    BigInteger[] lower = {low.getNumerator(), low.getDenominator()};
    BigInteger[] upper = {high.getNumerator(), high.getDenominator()};
    BigInteger[] previous = {BigInteger.ZERO, BigInteger.ONE};
    BigInteger[] current = {BigInteger.ONE, BigInteger.ZERO};
    while (true) {
      StopSignal.poll();
      BigInteger[] division = lower[0].divideAndRemainder(lower[1]);
      BigInteger floor = division[0];
      BigInteger ceiling = division[1].signum() == 0 ? floor : floor.add(BigInteger.ONE);
      boolean fits = ceiling.multiply(upper[1]).compareTo(upper[0]) <= 0;
      BigInteger term = fits ? ceiling : floor;
      BigInteger[] next = {
        term.multiply(current[0]).add(previous[0]), term.multiply(current[1]).add(previous[1])
      };
      if (fits) {
        return new BigFraction(next[0], next[1]);
      }
      previous = current;
      current = next;
      BigInteger[] inverseOfUpper = {upper[1], upper[0].subtract(floor.multiply(upper[1]))};
      upper = new BigInteger[] {lower[1], division[1]};
      lower = inverseOfUpper;
    }
  }
}
