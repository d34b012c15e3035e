package org.copzero.certificate;

import java.math.BigInteger;
import org.copzero.number.Ring;

/** Approximate arithmetic. It only proposes, so it promises no error bound and never throws. */
interface ApproximateArithmetic<R> {
  /** The exponent of 0. */
  int NO_EXPONENT = Integer.MIN_VALUE / 4;

  /** The number of bits that can be trusted in a number of size 1. */
  int bits();

  /** An array of zeros. */
  R[] zeros(int size);

  /** The number a * 2^shift. */
  <E> R of(Ring<E> ring, E a, int shift);

  /** The number 2^exponent. */
  R power(int exponent);

  R add(R a, R b);

  R subtract(R a, R b);

  R multiply(R a, R b);

  /** The quotient by a positive number. */
  R divide(R a, R b);

  /** The root of a positive number; it is positive. */
  R sqrt(R a);

  /** The sum of a[k] * b[k] for k below the size. */
  R dot(R[] a, R[] b, int size);

  int sign(R a);

  /** The least e with |a| &lt; 2^e. */
  int exponent(R a);

  /** The integer nearest to a * 2^shift. */
  BigInteger round(R a, int shift);

  /** The largest exponent of the entries. */
  default int exponent(R[] vector) {
    int largest = NO_EXPONENT;
    for (R entry : vector) {
      largest = Math.max(largest, exponent(entry));
    }
    return largest;
  }
}
