package org.copzero.certificate;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.copzero.matrix.RingMatrix;
import org.copzero.runtime.StopSignal;
import org.jspecify.annotations.Nullable;

/**
 * The approximate matrix A_ij = 2^(e_i + e_j) X_ij, whose diagonal is near 1 however X is scaled.
 * Rows are converted on demand.
 */
final class ScaledMatrix<R> {
  private final RingMatrix<?> x;
  private final ApproximateArithmetic<R> arithmetic;
  private final int[] exponents;
  private final List<R @Nullable []> rows;

  ScaledMatrix(RingMatrix<?> x, ApproximateArithmetic<R> arithmetic) {
    this.x = x;
    this.arithmetic = arithmetic;
    this.exponents = new int[x.order()];
    this.rows = new ArrayList<>(Collections.nCopies(x.order(), null));
    for (int i = 0; i < exponents.length; i++) {
      exponents[i] = -halfMagnitude(x, i);
    }
  }

  RingMatrix<?> exact() {
    return x;
  }

  ApproximateArithmetic<R> arithmetic() {
    return arithmetic;
  }

  /** The exponent e_i. */
  int exponent(int i) {
    return exponents[i];
  }

  /** A fresh copy of row i, at the first so many of the indices. */
  R[] row(int i, int[] indices, int count) {
    R[] whole = rows.get(i);
    if (whole == null) {
      whole = convert(x, i);
      rows.set(i, whole);
    }
    R[] row = arithmetic.zeros(count);
    for (int at = 0; at < count; at++) {
      row[at] = whole[indices[at]];
    }
    return row;
  }

  private <E> R[] convert(RingMatrix<E> matrix, int i) {
    StopSignal.poll();
    R[] row = arithmetic.zeros(exponents.length);
    for (int j = 0; j < row.length; j++) {
      row[j] = arithmetic.of(matrix.ring(), matrix.get(i, j), exponents[i] + exponents[j]);
    }
    return row;
  }

  /** Of the diagonal entry, or of the next in its row that is not 0. */
  private static <E> int halfMagnitude(RingMatrix<E> x, int i) {
    for (int step = 0; step < x.order(); step++) {
      E entry = x.get(i, (i + step) % x.order());
      if (!x.ring().isZero(entry)) {
        return x.ring().halfMagnitude(entry);
      }
    }
    return 0;
  }
}
