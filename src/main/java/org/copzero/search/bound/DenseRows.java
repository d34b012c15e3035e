package org.copzero.search.bound;

import java.util.Arrays;

/**
 * Dense linear algebra in doubles, by subtracting multiples of rows from a row, which the JIT
 * vectorises. It does not vectorise a dot product, as that would change the order of the sum.
 */
final class DenseRows {
  /** The rows of U in M = U' D^-1 U, each followed by the right-hand side. */
  private final double[][] factor;

  private final double[][] rows;
  private final double[] multipliers;

  /** For matrices of this order. */
  DenseRows(int order) {
    factor = new double[order][order + 1];
    rows = new double[order][];
    multipliers = new double[order];
  }

  /**
   * Solves M x = -a on the first indices of a list. False if M seems not to be definite there.
   *
   * @param x takes the solution, by the positions in the list
   */
  boolean solve(double[][] m, int[] list, int size, double[] a, double[] x) {
    for (int i = 0; i < size; i++) {
      double[] row = factor[i];
      double[] whole = m[list[i]];
      for (int k = i; k < size; k++) {
        row[k] = whole[list[k]];
      }
      row[size] = -a[list[i]];
      for (int k = 0; k < i; k++) {
        multipliers[k] = factor[k][i] * x[k];
      }
      subtractRows(row, factor, multipliers, i, i, size + 1);
      if (!(row[i] > 0)) {
        return false;
      }
      x[i] = 1 / row[i];
    }
    for (int i = size - 1; i >= 0; i--) {
      double sum = factor[i][size];
      for (int k = i + 1; k < size; k++) {
        sum -= factor[i][k] * x[k];
      }
      x[i] *= sum;
    }
    return true;
  }

  /** Subtracts M x from a vector, where x is given on the first indices of a list. */
  void subtractProduct(double[] vector, double[][] m, int[] list, int size, double[] x) {
    for (int i = 0; i < size; i++) {
      rows[i] = m[list[i]];
    }
    subtractRows(vector, rows, x, size, 0, vector.length);
  }

  /** The inverse of a positive definite matrix, bordered by one row at a time. */
  static double[][] inverse(double[][] m) {
    double[][] inverse = new double[m.length][m.length];
    double[] y = new double[m.length];
    for (int j = 0; j < m.length; j++) {
      Arrays.fill(y, 0);
      subtractRows(y, inverse, m[j], j, 0, j);
      y[j] = 1;
      double pivot = 0;
      for (int k = 0; k <= j; k++) {
        pivot += m[j][k] * y[k];
      }
      subtractSquare(inverse, y, -1 / pivot, j + 1);
    }
    return inverse;
  }

  /** Subtracts a multiple of y y' from the leading block of that order. */
  static void subtractSquare(double[][] m, double[] y, double multiple, int order) {
    for (int i = 0; i < order; i++) {
      subtractRow(m[i], y, multiple * y[i], 0, order);
    }
  }

  private static void subtractRows(
      double[] sum, double[][] rows, double[] factors, int count, int from, int to) {
    int i = 0;
    for (; i + 4 <= count; i += 4) {
      subtractFourRows(sum, rows, factors, i, from, to);
    }
    for (; i < count; i++) {
      subtractRow(sum, rows[i], factors[i], from, to);
    }
  }

  private static void subtractRow(double[] sum, double[] row, double factor, int from, int to) {
    for (int k = from; k < to; k++) {
      sum[k] -= factor * row[k];
    }
  }

  private static void subtractFourRows(
      double[] sum, double[][] rows, double[] factors, int i, int from, int to) {
    double[] r0 = rows[i];
    double[] r1 = rows[i + 1];
    double[] r2 = rows[i + 2];
    double[] r3 = rows[i + 3];
    double f0 = factors[i];
    double f1 = factors[i + 1];
    double f2 = factors[i + 2];
    double f3 = factors[i + 3];
    for (int k = from; k < to; k++) {
      sum[k] -= (f0 * r0[k] + f1 * r1[k]) + (f2 * r2[k] + f3 * r3[k]);
    }
  }
}
