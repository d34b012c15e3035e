package org.copzero.search.bound;

import java.util.Arrays;

/**
 * Minimises b'Pb + 2a'b over b &gt;= 0 for a positive definite P, in doubles, by the block
 * principal pivoting of Judice and Pires (1994). From a good guess at the support it takes one
 * factorization.
 *
 * <p>All long loops subtract multiples of rows from a row, which the JIT vectorises. It does not
 * vectorise a dot product, as that would change the order of the sum.
 */
final class NonnegativeLeastSquares {
  private static final int MOST_ROUNDS = 30;

  /** After this many rounds without fewer violations, one index is exchanged at a time. */
  private static final int PATIENCE = 3;

  private static final double NOISE = 1e-13;

  private final double[][] p;
  private final boolean[] inSupport;
  private final int[] support;
  private int size;

  /** The rows of U in P = U' D^-1 U on the support, each followed by the right-hand side. */
  private final double[][] factor;

  private final double[] multipliers;
  private final double[] b;
  private final double[] negatedImage;
  private final double[][] rows;
  private final int[] violations;
  private double minimum;

  /** P may change between calls. */
  NonnegativeLeastSquares(double[][] p) {
    this.p = p;
    int n = p.length;
    inSupport = new boolean[n];
    support = new int[n];
    factor = new double[n][n + 1];
    multipliers = new double[n];
    b = new double[n];
    negatedImage = new double[n];
    rows = new double[n][];
    violations = new int[n];
  }

  /** Solves with b = 0 at one position. False if rounding is in the way. */
  boolean solve(double[] a, int without, int[] guess) {
    Arrays.fill(inSupport, false);
    for (int j : guess) {
      inSupport[j] = true;
    }
    int fewest = Integer.MAX_VALUE;
    for (int round = 0, improved = 0; round < MOST_ROUNDS && solveOnSupport(a); round++) {
      int count = 0;
      for (int j = 0, at = 0; j < p.length; j++) {
        if (inSupport[j] ? b[at++] < 0 : j != without && negatedImage[j] > a[j] + NOISE) {
          violations[count++] = j;
        }
      }
      if (count == 0) {
        return true;
      }
      improved = count < fewest ? round : improved;
      fewest = Math.min(fewest, count);
      for (int at = round - improved < PATIENCE ? 0 : count - 1; at < count; at++) {
        inSupport[violations[at]] ^= true;
      }
    }
    return false;
  }

  int[] support() {
    return Arrays.copyOf(support, size);
  }

  /** The entries of b on the support, until the next call. */
  double[] solution() {
    return b;
  }

  /** The vector -P b, until the next call. */
  double[] negatedImage() {
    return negatedImage;
  }

  double minimum() {
    return minimum;
  }

  /** Solves P b = -a on the support. */
  private boolean solveOnSupport(double[] a) {
    size = 0;
    for (int j = 0; j < p.length; j++) {
      support[size] = j;
      size += inSupport[j] ? 1 : 0;
    }
    for (int i = 0; i < size; i++) {
      double[] row = factor[i];
      rows[i] = p[support[i]];
      for (int k = i; k < size; k++) {
        row[k] = rows[i][support[k]];
      }
      row[size] = -a[support[i]];
      for (int k = 0; k < i; k++) {
        multipliers[k] = factor[k][i] * b[k];
      }
      subtractRows(row, factor, multipliers, i, i, size + 1);
      if (!(row[i] > 0)) {
        return false;
      }
      b[i] = 1 / row[i];
    }
    minimum = 0;
    for (int i = size - 1; i >= 0; i--) {
      double sum = factor[i][size];
      for (int k = i + 1; k < size; k++) {
        sum -= factor[i][k] * b[k];
      }
      b[i] *= sum;
      minimum += b[i] * a[support[i]];
    }
    Arrays.fill(negatedImage, 0);
    subtractRows(negatedImage, rows, b, size, 0, p.length);
    return true;
  }

  /** Subtracts the first rows, each times its factor, in the columns from one to another. */
  private static void subtractRows(
      double[] sum, double[][] rows, double[] factors, int count, int from, int to) {
    int i = 0;
    for (; i + 4 <= count; i += 4) {
      subtractFour(sum, rows, factors, i, from, to);
    }
    for (; i < count; i++) {
      double[] row = rows[i];
      double factor = factors[i];
      for (int k = from; k < to; k++) {
        sum[k] -= factor * row[k];
      }
    }
  }

  private static void subtractFour(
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
