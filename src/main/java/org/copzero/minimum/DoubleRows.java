package org.copzero.minimum;

import java.math.BigInteger;
import org.copzero.matrix.CompactEntries;
import org.copzero.matrix.RingMatrix;
import org.copzero.number.Ring;
import org.jspecify.annotations.Nullable;

/**
 * A positive multiple of a matrix in doubles, with rows converted on demand. The minimum lies
 * between the least entry and the least diagonal entry, and the scale makes those about 1 at most.
 */
final class DoubleRows<E> {
  /** A larger entry only keeps its indices apart, and is cut off against overflow. */
  private static final double LARGEST_ENTRY = 0x1p60;

  private final RingMatrix<E> matrix;
  private final int shift;
  private final double[] @Nullable [] rows;
  private long converted;

  DoubleRows(RingMatrix<E> matrix) {
    this.matrix = matrix;
    Ring<E> ring = matrix.ring();
    int bits = Integer.MIN_VALUE;
    for (E entry : CompactEntries.stored(matrix.upperTriangle())) {
      if (ring.signum(entry) < 0) {
        bits = Math.max(bits, magnitude(entry));
      }
    }
    int diagonalBits = Integer.MAX_VALUE;
    for (int i = 0; i < matrix.order(); i++) {
      diagonalBits = Math.min(diagonalBits, magnitude(matrix.get(i, i)));
    }
    bits = Math.max(bits, diagonalBits);
    shift = bits == Integer.MIN_VALUE ? 0 : -bits;
    rows = new double[matrix.order()][];
  }

  int order() {
    return rows.length;
  }

  /** The number of entries that have been converted. */
  long converted() {
    return converted;
  }

  double[] get(int i) {
    double[] row = rows[i];
    return row == null ? convert(i) : row;
  }

  private double[] convert(int i) {
    double[] row = new double[rows.length];
    for (int j = 0; j < row.length; j++) {
      double[] mirror = rows[j];
      row[j] = mirror == null ? toDouble(matrix.get(i, j)) : mirror[i];
    }
    rows[i] = row;
    converted += row.length;
    return row;
  }

  private double toDouble(E entry) {
    return Math.min(LARGEST_ENTRY, matrix.ring().toDouble(entry, shift));
  }

  private int magnitude(E entry) {
    if (matrix.ring().isZero(entry)) {
      return Integer.MIN_VALUE;
    }
    return entry instanceof BigInteger n ? n.bitLength() : matrix.ring().magnitude(entry);
  }
}
