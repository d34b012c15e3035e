package org.copzero.certificate;

import java.util.ArrayList;
import java.util.List;
import org.copzero.runtime.StopSignal;

/** An approximate factor L of a matrix LL', which grows and shrinks by its last row. */
final class Cholesky<R> {
  private final ApproximateArithmetic<R> precision;
  private final List<R[]> rows = new ArrayList<>();

  Cholesky(ApproximateArithmetic<R> precision) {
    this.precision = precision;
  }

  int size() {
    return rows.size();
  }

  /** Row i of L, up to the diagonal. */
  R[] row(int i) {
    return rows.get(i);
  }

  void truncate(int size) {
    rows.subList(size, rows.size()).clear();
  }

  /** Takes over the matrix's next row, up to the diagonal. False if it seems not to be definite. */
  boolean append(R[] row) {
    StopSignal.poll();
    R pivot = pivot(row);
    if (precision.sign(pivot) <= 0) {
      return false;
    }
    row[size()] = precision.sqrt(pivot);
    rows.add(row);
    return true;
  }

  /** The Schur complement that the next row would have. Applies {@link #forward} to the row. */
  R pivot(R[] row) {
    forward(row);
    return precision.subtract(row[size()], precision.dot(row, row, size()));
  }

  /** Multiplies the vector's first entries by L^-1, in place. */
  R[] forward(R[] b) {
    for (int i = 0; i < size(); i++) {
      R[] row = rows.get(i);
      b[i] = precision.divide(precision.subtract(b[i], precision.dot(row, b, i)), row[i]);
    }
    return b;
  }

  /** Multiplies the vector's first entries by L'^-1, in place. */
  R[] backward(R[] b) {
    for (int i = size() - 1; i >= 0; i--) {
      StopSignal.poll();
      R[] row = rows.get(i);
      b[i] = precision.divide(b[i], row[i]);
      for (int k = 0; k < i; k++) {
        b[k] = precision.subtract(b[k], precision.multiply(row[k], b[i]));
      }
    }
    return b;
  }

  R[] solve(R[] b) {
    return backward(forward(b));
  }
}
