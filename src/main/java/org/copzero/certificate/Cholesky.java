package org.copzero.certificate;

import java.util.ArrayList;
import java.util.List;
import org.copzero.runtime.StopSignal;

/** An approximate factor L of a matrix LL', which grows and shrinks by its last row. */
final class Cholesky<R> {
  private final ApproximateArithmetic<R> arithmetic;
  private final List<R[]> rows = new ArrayList<>();

  Cholesky(ApproximateArithmetic<R> arithmetic) {
    this.arithmetic = arithmetic;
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
    if (arithmetic.sign(pivot) <= 0) {
      return false;
    }
    row[size()] = arithmetic.sqrt(pivot);
    rows.add(row);
    return true;
  }

  /** The Schur complement that the next row would have. Applies {@link #forward} to the row. */
  R pivot(R[] row) {
    forward(row);
    return arithmetic.subtract(row[size()], arithmetic.dot(row, row, size()));
  }

  /** Multiplies the vector's first entries by L^-1, in place. */
  R[] forward(R[] b) {
    for (int i = 0; i < size(); i++) {
      R[] row = rows.get(i);
      b[i] = arithmetic.divide(arithmetic.subtract(b[i], arithmetic.dot(row, b, i)), row[i]);
    }
    return b;
  }

  /** Multiplies the vector's first entries by L'^-1, in place. */
  R[] backward(R[] b) {
    for (int i = size() - 1; i >= 0; i--) {
      StopSignal.poll();
      R[] row = rows.get(i);
      b[i] = arithmetic.divide(b[i], row[i]);
      for (int k = 0; k < i; k++) {
        b[k] = arithmetic.subtract(b[k], arithmetic.multiply(row[k], b[i]));
      }
    }
    return b;
  }

  R[] solve(R[] b) {
    return backward(forward(b));
  }
}
