package org.copzero.certificate;

import java.math.BigInteger;
import java.util.Arrays;
import org.copzero.number.Ring;
import org.copzero.runtime.StopSignal;

/** Numbers held as integer multiples of 2^-bits. */
record FixedPoint(int bits) implements ApproximateArithmetic<BigInteger> {
  @Override
  public BigInteger[] zeros(int size) {
    BigInteger[] zeros = new BigInteger[size];
    Arrays.fill(zeros, BigInteger.ZERO);
    return zeros;
  }

  @Override
  public <E> BigInteger of(Ring<E> ring, E a, int shift) {
    return ring.approximate(a, shift + bits);
  }

  @Override
  public BigInteger power(int exponent) {
    return BigInteger.ONE.shiftLeft(exponent + bits);
  }

  @Override
  public BigInteger add(BigInteger a, BigInteger b) {
    return a.add(b);
  }

  @Override
  public BigInteger subtract(BigInteger a, BigInteger b) {
    return a.subtract(b);
  }

  @Override
  public BigInteger multiply(BigInteger a, BigInteger b) {
    return a.multiply(b).shiftRight(bits);
  }

  @Override
  public BigInteger divide(BigInteger a, BigInteger b) {
    return a.shiftLeft(bits).divide(b);
  }

  /** Newton's method with doubling precision; Java 17's own takes every step at full length. */
  @Override
  public BigInteger sqrt(BigInteger a) {
    BigInteger square = a.shiftLeft(bits);
    int dropped = Math.max(0, square.bitLength() / 2 - 30);
    BigInteger root = square.shiftRight(2 * dropped).sqrt();
    while (dropped > 0) {
      int gained = Math.min(dropped, root.bitLength() - 4);
      dropped -= gained;
      root = root.shiftLeft(gained);
      root = root.add(square.shiftRight(2 * dropped).divide(root)).shiftRight(1);
    }
    return root;
  }

  @Override
  public BigInteger dot(BigInteger[] a, BigInteger[] b, int size) {
    StopSignal.poll();
    BigInteger sum = BigInteger.ZERO;
    for (int k = 0; k < size; k++) {
      sum = sum.add(a[k].multiply(b[k]));
    }
    return sum.shiftRight(bits);
  }

  @Override
  public int sign(BigInteger a) {
    return a.signum();
  }

  @Override
  public int exponent(BigInteger a) {
    return a.signum() == 0 ? NO_EXPONENT : a.abs().bitLength() - bits;
  }

  @Override
  public BigInteger round(BigInteger a, int shift) {
    return a.shiftLeft(shift - bits + 1).add(BigInteger.ONE).shiftRight(1);
  }
}
