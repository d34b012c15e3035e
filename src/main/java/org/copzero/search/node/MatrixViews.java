package org.copzero.search.node;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.copzero.matrix.CompactEntries;
import org.copzero.matrix.RingMatrix;
import org.copzero.number.Ring;
import org.hipparchus.fraction.BigFraction;

/**
 * The matrix in each arithmetic, with rows converted on demand and shared between threads.
 *
 * <p>The approximations are those of Z = D X D, where D holds the powers of two that bring a
 * positive diagonal into [1/4, 2). Z has X's critical sets and the same signs in every tableau, and
 * fits a double even where X does not.
 */
public final class MatrixViews<E> {
  /** Irrational entries grow faster under elimination than their magnitude tells. */
  private static final int BITS_OF_AN_IRRATIONAL = 64;

  private static final int GROWTH_OF_FRACTIONS = 16;
  private static final int LEADING_BITS = 62;

  public final RingMatrix<E> matrix;
  public final Ring<E> ring;
  public final int order;

  /** The length of the longest integer entry, or what other entries are as costly as. */
  public final int bits;

  private final int[] scale;
  private final AtomicReferenceArray<long[]> longRows;
  private final AtomicReferenceArray<double[]> scaledRows;

  public MatrixViews(RingMatrix<E> matrix) {
    this.matrix = matrix;
    ring = matrix.ring();
    order = matrix.order();
    int longest = 0;
    for (E entry : CompactEntries.stored(matrix.upperTriangle())) {
      longest = Math.max(longest, lengthOf(entry));
    }
    bits = longest;
    scale = new int[order];
    for (int i = 0; i < order; i++) {
      scale[i] = halfMagnitude(ring, matrix.get(i, i));
    }
    longRows = new AtomicReferenceArray<>(order);
    scaledRows = new AtomicReferenceArray<>(order);
  }

  private static int lengthOf(Object entry) {
    if (entry instanceof BigFraction fraction) {
      // The minors of fractions gather the denominators of whole rows.
      int length = fraction.getNumerator().bitLength() + fraction.getDenominator().bitLength();
      return Math.max(BITS_OF_AN_IRRATIONAL, GROWTH_OF_FRACTIONS * length);
    }
    return entry instanceof BigInteger n ? n.bitLength() : BITS_OF_AN_IRRATIONAL;
  }

  /** The e that brings a positive value into [1/4, 2) when it is divided by 4^e. */
  public static <E> int halfMagnitude(Ring<E> ring, E value) {
    return ring.isZero(value) ? 0 : ring.magnitude(value) >> 1;
  }

  /** Whether the entries are integers that {@link #longRow} can hold. */
  public boolean fitLong() {
    return bits <= LEADING_BITS;
  }

  public long[] longRow(int i) {
    long[] row = longRows.get(i);
    if (row == null) {
      row = new long[order];
      for (int j = 0; j < order; j++) {
        row[j] = ((BigInteger) matrix.get(i, j)).longValue();
      }
      longRows.set(i, row);
    }
    return row;
  }

  /** Row i of Z, as {@link Ring#toDouble} gives it. */
  public double[] scaledRow(int i) {
    double[] row = scaledRows.get(i);
    if (row == null) {
      row = new double[order];
      for (int j = 0; j < order; j++) {
        double[] mirror = scaledRows.get(j);
        row[j] = mirror != null ? mirror[i] : ring.toDouble(matrix.get(i, j), -scale[i] - scale[j]);
      }
      scaledRows.set(i, row);
    }
    return row;
  }

  /** Frees the rows of a block that is finished, as those of many small blocks add up. */
  public void forgetRows(int[] indices) {
    for (int index : indices) {
      longRows.set(index, null);
      scaledRows.set(index, null);
    }
  }

  /** An entry of Z in units of 2^-fractionBits, off by at most 1. It is 0 only for 0. */
  public BigInteger scaledFixedPoint(int i, int j, int fractionBits) {
    E entry = matrix.get(i, j);
    if (ring.isZero(entry)) {
      return BigInteger.ZERO;
    }
    BigInteger value = ring.approximate(entry, fractionBits - scale[i] - scale[j]);
    return value.signum() == 0 ? BigInteger.valueOf(ring.signum(entry)) : value;
  }

  /** A vector on which X's form has the sign that Z's has on the given one. */
  public List<E> unscale(int[] indices, BigInteger[] weights) {
    return Arrays.stream(unscaleIntegers(indices, weights)).map(ring::of).toList();
  }

  /** The same in integers: a multiple of D times the vector. */
  public BigInteger[] unscaleIntegers(int[] indices, BigInteger[] weights) {
    int largest = Integer.MIN_VALUE;
    for (int index : indices) {
      largest = Math.max(largest, scale[index]);
    }
    BigInteger[] vector = new BigInteger[indices.length];
    for (int at = 0; at < indices.length; at++) {
      vector[at] = weights[at].shiftLeft(largest - scale[indices[at]]);
    }
    return vector;
  }
}
