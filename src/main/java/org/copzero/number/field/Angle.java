package org.copzero.number.field;

import org.hipparchus.fraction.BigFraction;
import org.hipparchus.util.ArithmeticUtils;

/** The angle numerator * pi / denominator, in lowest terms and between 0 and pi. */
record Angle(int numerator, int denominator) implements Comparable<Angle> {
  /** The angle with the same cosine as turns * pi / denominator. */
  static Angle of(long turns, int denominator) {
    int reduced = Math.floorMod(turns, 2 * denominator);
    int numerator = Math.min(reduced, 2 * denominator - reduced);
    int common = ArithmeticUtils.gcd(numerator, denominator);
    return new Angle(numerator / common, denominator / common);
  }

  /** Whether cosines with this denominator are sums of rational multiples of square roots. */
  static boolean isRadical(int denominator) {
    return denominator == 5 || 12 % denominator == 0;
  }

  /** The acute angle whose sine is this acute angle's cosine. */
  Angle complement() {
    return of(denominator - 2L * numerator, 2 * denominator);
  }

  BigFraction multipleOfPi() {
    return new BigFraction(numerator, denominator);
  }

  /** Short denominators come first. */
  @Override
  public int compareTo(Angle other) {
    return denominator != other.denominator
        ? Integer.compare(denominator, other.denominator)
        : Integer.compare(numerator, other.numerator);
  }
}
