package org.copzero.number;

import org.hipparchus.fraction.BigFraction;

/**
 * A real algebraic number as a user wrote it, before it is placed in a number field. Whoever builds
 * one folds its rational parts, so a rational number is always a {@link Rational}.
 */
public sealed interface Expression {
  /** A rational number. */
  record Rational(BigFraction value) implements Expression {}

  /** The nonnegative square root of a nonnegative rational. */
  record SquareRoot(BigFraction radicand) implements Expression {}

  /** The number cos(multipleOfPi * pi). */
  record Cosine(BigFraction multipleOfPi) implements Expression {}

  /** The number sin(multipleOfPi * pi). */
  record Sine(BigFraction multipleOfPi) implements Expression {}

  /** A sum. A difference is a sum with a product by -1. */
  record Sum(Expression left, Expression right) implements Expression {}

  /** A product. A quotient is a product with a power -1. */
  record Product(Expression left, Expression right) implements Expression {}

  /** An integer power, perhaps a negative one. */
  record Power(Expression base, int exponent) implements Expression {}
}
