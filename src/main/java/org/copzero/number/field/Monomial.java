package org.copzero.number.field;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * The algebraic integer sqrt(radicand) times the product of 2 cos(angle) over the sorted angles.
 */
record Monomial(BigInteger radicand, List<Angle> angles) {
  static final Monomial ONE = root(BigInteger.ONE);

  static Monomial root(BigInteger radicand) {
    return new Monomial(radicand, List.of());
  }

  static Monomial twiceCosine(Angle angle) {
    return new Monomial(BigInteger.ONE, List.of(angle));
  }

  /** The product, less the integer {@link #commonFactor}. */
  Monomial times(Monomial other) {
    List<Angle> both = new ArrayList<>(angles);
    both.addAll(other.angles);
    Collections.sort(both);
    return new Monomial(SquareClasses.product(radicand, other.radicand), both);
  }

  /** The integer that leaves the square root in a product. */
  BigInteger commonFactor(Monomial other) {
    return radicand.gcd(other.radicand);
  }

  /** An exponent e such that this number and its conjugates are at most 2^e in size. */
  int conjugateBits() {
    return (radicand.bitLength() + 1) / 2 + angles.size();
  }
}
