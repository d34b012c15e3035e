package org.copzero.number;

import java.math.BigInteger;
import java.util.List;

/**
 * Exact arithmetic in an ordered ring of real numbers. Algorithms take it as a value, so one copy
 * of each serves rational and algebraic matrices. Implementations are safe for many threads, and
 * equal elements are {@code equals}.
 *
 * @param <E> the elements
 */
public interface Ring<E> {
  /** The element 0. */
  E zero();

  /** The element 1. */
  E one();

  /** An integer as an element. */
  E of(BigInteger integer);

  /** The sum. */
  E add(E a, E b);

  /** The difference. */
  E subtract(E a, E b);

  /** The product. */
  E multiply(E a, E b);

  /** The additive inverse. */
  E negate(E a);

  /** The quotient. Throws {@link ArithmeticException} if it is not in the ring. */
  E divide(E a, E b);

  /** The sign of the real number: -1, 0 or 1. */
  int signum(E a);

  /** Whether the element is 0. Never refines an approximation, as {@link #signum} may. */
  boolean isZero(E a);

  /** An integer that differs from a * 2^shift by less than 1. The shift may be negative. */
  BigInteger approximate(E a, int shift);

  /** For a nonzero element, an exponent e with 2^(e-2) &lt;= |a| &lt; 2^e. */
  int magnitude(E a);

  /**
   * The double next to a * 2^shift, off by less than 2^-52 times the larger of its size and
   * 2^-1000. It is 0 only for 0, and infinite past the range.
   */
  default double toDouble(E a, int shift) {
    if (isZero(a)) {
      return 0;
    }
    // Nine bits more than a double holds make the first rounding negligible.
    int toLeading = 62 - magnitude(a);
    double leading = approximate(a, toLeading).doubleValue();
    double result = Math.scalb(leading, shift - toLeading);
    return result == 0 ? Math.copySign(Double.MIN_VALUE, leading) : result;
  }

  /** An e that brings a nonzero |a| / 4^e into [1/8, 1), to scale a diagonal by; 0 for 0. */
  default int halfMagnitude(E a) {
    return isZero(a) ? 0 : (magnitude(a) + 1) >> 1;
  }

  /**
   * The one short representative of a vector's positive multiples: coprime integers, or the like.
   * The zero vector stays as it is.
   */
  List<E> primitive(List<E> vector);

  /** The exact value as ASCII text that {@link #parse} reads back, without white space. */
  String encode(E a);

  /** The inverse of {@link #encode}. Throws {@link IllegalArgumentException} for other text. */
  E parse(String text);

  /** The fraction-free elimination step (a * b - c * d) / divisor. */
  default E eliminate(E a, E b, E c, E d, E divisor) {
    E product = multiply(a, b);
    E difference = isZero(c) || isZero(d) ? product : subtract(product, multiply(c, d));
    return isZero(difference) ? difference : divide(difference, divisor);
  }

  /** The sum of the terms. */
  default E sum(List<E> terms) {
    E total = zero();
    for (E term : terms) {
      total = add(total, term);
    }
    return total;
  }
}
