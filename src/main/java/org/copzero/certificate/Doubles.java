package org.copzero.certificate;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import org.copzero.number.Ring;

/** Hardware floating point. An overflow spoils a proposal, which is then not confirmed. */
final class Doubles implements ApproximateArithmetic<Double> {
  private static final int BITS = 53;

  @Override
  public int bits() {
    return BITS;
  }

  @Override
  public Double[] zeros(int size) {
    Double[] zeros = new Double[size];
    Arrays.fill(zeros, 0.0);
    return zeros;
  }

  @Override
  public <E> Double of(Ring<E> ring, E a, int shift) {
    return ring.toDouble(a, shift);
  }

  @Override
  public Double power(int exponent) {
    return Math.scalb(1.0, exponent);
  }

  @Override
  public Double add(Double a, Double b) {
    return a + b;
  }

  @Override
  public Double subtract(Double a, Double b) {
    return a - b;
  }

  @Override
  public Double multiply(Double a, Double b) {
    return a * b;
  }

  @Override
  public Double divide(Double a, Double b) {
    return a / b;
  }

  @Override
  public Double sqrt(Double a) {
    return Math.sqrt(a);
  }

  @Override
  public Double dot(Double[] a, Double[] b, int size) {
    double sum = 0;
    for (int k = 0; k < size; k++) {
      sum += a[k] * b[k];
    }
    return sum;
  }

  @Override
  public int sign(Double a) {
    return (int) Math.signum(a);
  }

  @Override
  public int exponent(Double a) {
    return a == 0 ? NO_EXPONENT : Math.getExponent(a) + 1;
  }

  @Override
  public BigInteger round(Double a, int shift) {
    double scaled = Math.rint(Math.scalb(a, shift));
    if (Math.abs(scaled) < 0x1p62) {
      return BigInteger.valueOf((long) scaled);
    }
    return Double.isFinite(scaled) ? new BigDecimal(scaled).toBigInteger() : BigInteger.ZERO;
  }
}
