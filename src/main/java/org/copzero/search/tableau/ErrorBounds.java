package org.copzero.search.tableau;

import org.copzero.search.node.MatrixViews;

/**
 * Proved bounds on the errors of an approximate tableau, in units of its roundoff u. With a size
 * m_j for each column, the computed S_jk is off by at most epsilon m_j m_k, and the computed W_ij
 * by at most r_i m_j. A pivot updates them in linear time, where a radius for each entry would
 * double the tableau's cost. The proof and every constant are in proofs/arithmetic.md.
 */
final class ErrorBounds {
  /** A pivot must exceed its own error bound by this factor. */
  static final double PIVOT_MARGIN = 1024;

  /** Covers the second-order terms, which the margin keeps small, and the bounds' own rounding. */
  private static final double GROWTH = 1.003;

  private static final double SIZE_ROUNDING = 1 + 0x1p-20;
  private static final double LARGEST_SIZE = 0x1p200;
  private static final double LARGEST_ROW_ERROR = 0x1p500;

  private double epsilon;
  double[] sizes = new double[0];
  double[] rowErrors = new double[0];

  /** The bounds for rounded entries of Z. False if they leave the range of the proof. */
  boolean startAt(Tableau<?> root, MatrixViews<?> views) {
    epsilon = 2;
    sizes = Tableau.reserve(sizes, root.size);
    boolean inRange = true;
    for (int j = 0; j < root.size; j++) {
      double largest = 4;
      for (double entry : views.scaledRow(root.columns[j])) {
        largest = Math.max(largest, Math.abs(entry));
      }
      sizes[j] = Math.sqrt(largest) * SIZE_ROUNDING;
      inRange &= sizes[j] <= LARGEST_SIZE;
    }
    return inRange;
  }

  double epsilon() {
    return epsilon;
  }

  double ofDiagonal(int j) {
    return epsilon * sizes[j] * sizes[j];
  }

  /** The size of column c after a pivot on p, given its multiplier S_pc / S_pp. */
  double sizeAfter(int p, int c, double multiplier) {
    return (sizes[c] + Math.abs(multiplier) * sizes[p]) * SIZE_ROUNDING;
  }

  double epsilonAfter() {
    return GROWTH * epsilon + 4;
  }

  /** The r of the row of W that a pivot on p adds. */
  double pivotRowError(int p, double pivot) {
    return GROWTH * (1 + epsilon) * sizes[p] / pivot;
  }

  /** The r of row i after a pivot, given W_ip and {@link #pivotRowError}. */
  double rowErrorAfter(int i, double entryAtPivot, double pivotRowError) {
    return GROWTH * (rowErrors[i] + Math.abs(entryAtPivot) * pivotRowError) + 3;
  }

  /** Whether a size and a row error are small enough that no product of the proof overflows. */
  static boolean inRange(double size, double rowError) {
    return size <= LARGEST_SIZE && rowError <= LARGEST_ROW_ERROR;
  }

  /** Takes over epsilon after a pivot, and makes room for the child's sizes and row errors. */
  void follow(ErrorBounds parent, Tableau<?> child) {
    epsilon = parent.epsilonAfter();
    sizes = Tableau.reserve(sizes, child.size);
    rowErrors = Tableau.reserve(rowErrors, child.depth);
  }
}
