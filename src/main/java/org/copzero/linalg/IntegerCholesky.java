package org.copzero.linalg;

import java.math.BigInteger;
import org.copzero.collect.IndexList;
import org.copzero.matrix.RingMatrix;
import org.copzero.number.Ring;
import org.copzero.runtime.StopSignal;

/**
 * Decides definiteness by Cholesky's method on integers of a chosen length. Its only errors are the
 * remainders of divisions and square roots, and a margin on the diagonal outweighs them all, as
 * proofs/faces.md shows. So the cost follows the condition number, not the length of the entries.
 */
public final class IntegerCholesky {
  private static final int FIRST_BITS = 48;

  private IntegerCholesky() {}

  /**
   * Whether a factorization at the lowest precision proves that X on the indices has a negative
   * eigenvalue.
   */
  public static <E> boolean isIndefiniteAtLowPrecision(RingMatrix<E> x, int[] indices) {
    return !factors(x, indices, FIRST_BITS, margin(indices, FIRST_BITS));
  }

  /** Whether X on the indices, where it must be nonsingular, is positive definite. */
  public static <E> boolean isPositiveDefinite(RingMatrix<E> x, int[] indices) {
    for (int bits = FIRST_BITS; ; bits *= 2) {
      BigInteger margin = margin(indices, bits);
      if (factors(x, indices, bits, margin.negate())) {
        return true;
      }
      if (!factors(x, indices, bits, margin)) {
        return false;
      }
    }
  }

  private static BigInteger margin(int[] indices, int bits) {
    return BigInteger.valueOf(indices.length + 2L).shiftLeft(bits + 1);
  }

  /** Whether all pivots stay positive, with the shift added to the scaled diagonal. */
  private static <E> boolean factors(RingMatrix<E> x, int[] indices, int bits, BigInteger shift) {
    BigInteger[][] lower = scaled(x, indices, bits);
    IndexList touched = new IndexList();
    BigInteger[] column = new BigInteger[lower.length];
    for (int j = 0; j < lower.length; j++) {
      BigInteger pivot = lower[j][j].add(shift);
      if (pivot.signum() <= 0) {
        return false;
      }
      BigInteger root = pivot.sqrt();
      touched.truncate(0);
      for (int i = j + 1; i < lower.length; i++) {
        if (lower[i][j].signum() != 0) {
          StopSignal.poll();
          column[i] = lower[i][j].divide(root);
          touched.add(i);
          for (int at = 0; at < touched.size(); at++) {
            int k = touched.get(at);
            lower[i][k] = lower[i][k].subtract(column[i].multiply(column[k]));
          }
        }
      }
    }
    return true;
  }

  /** The lower triangle, scaled by powers of 2 to a diagonal a little below 4^bits, and rounded. */
  private static <E> BigInteger[][] scaled(RingMatrix<E> x, int[] indices, int bits) {
    Ring<E> ring = x.ring();
    int[] exponents = new int[indices.length];
    BigInteger[][] lower = new BigInteger[indices.length][];
    for (int i = 0; i < indices.length; i++) {
      StopSignal.poll();
      exponents[i] = bits - ring.halfMagnitude(x.get(indices[i], indices[i]));
      lower[i] = new BigInteger[i + 1];
      for (int j = 0; j <= i; j++) {
        E entry = x.get(indices[i], indices[j]);
        lower[i][j] =
            ring.isZero(entry)
                ? BigInteger.ZERO
                : ring.approximate(entry, exponents[i] + exponents[j]);
      }
    }
    return lower;
  }
}
