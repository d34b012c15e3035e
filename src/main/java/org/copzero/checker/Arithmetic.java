package org.copzero.checker;

import java.math.BigInteger;
import java.util.List;

/** Exact sums, products and signs of real numbers: all the arithmetic that the rules use. */
interface Arithmetic<E> {
  /** The most coefficients that a number has. */
  int degree();

  E of(List<BigInteger> coefficients);

  E add(E a, E b);

  E multiply(E a, E b);

  int sign(E a);

  default E of(BigInteger integer) {
    return of(List.of(integer));
  }

  default int compare(E a, E b) {
    return sign(add(a, multiply(of(BigInteger.valueOf(-1)), b)));
  }

  /** The integers, which serve a rational matrix. */
  final class Integers implements Arithmetic<BigInteger> {
    @Override
    public int degree() {
      return 1;
    }

    @Override
    public BigInteger of(List<BigInteger> coefficients) {
      return coefficients.get(0);
    }

    @Override
    public BigInteger add(BigInteger a, BigInteger b) {
      return a.add(b);
    }

    @Override
    public BigInteger multiply(BigInteger a, BigInteger b) {
      return a.multiply(b);
    }

    @Override
    public int sign(BigInteger a) {
      return a.signum();
    }

    @Override
    public int compare(BigInteger a, BigInteger b) {
      return a.compareTo(b);
    }
  }
}
