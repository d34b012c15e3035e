package org.copzero.search.bound;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Minimises b'Pb + 2a'b over b &gt;= 0 for a positive definite P, in doubles, by the block
 * principal pivoting of Judice and Pires (1994). From a good guess at the support it takes one
 * factorization.
 *
 * <p>That costs the cube of the support's size. So for a large support it factors the inverse of P
 * on the other indices instead, and keeps that inverse as the rows of P change.
 */
final class NonnegativeLeastSquares {
  private static final int MOST_ROUNDS = 30;

  /** After this many rounds without fewer violations, one index is exchanged at a time. */
  private static final int PATIENCE = 3;

  private static final double NOISE = 1e-13;

  /** The share of the indices from which the inverse pays for its upkeep. */
  private static final double LARGE = 0.6;

  private final double[][] p;
  private final DenseRows dense;
  private final boolean[] inSupport;
  private final int[] support;
  private final int[] others;
  private int size;
  private final double[] b;
  private final double[] negatedImage;
  private final double[] scratch;
  private final int[] violations;
  private double minimum;
  private boolean mayInvert;
  private double @Nullable [][] inverse;

  /** P may change between calls, in the row of the last solution. */
  NonnegativeLeastSquares(double[][] p) {
    this.p = p;
    int n = p.length;
    dense = new DenseRows(n);
    inSupport = new boolean[n];
    support = new int[n];
    others = new int[n];
    b = new double[n];
    negatedImage = new double[n];
    scratch = new double[n];
    violations = new int[n];
  }

  /** Drops the inverse with the errors that it has gathered, and allows or forbids a new one. */
  void reset(boolean wellConditioned) {
    mayInvert = wellConditioned;
    inverse = null;
  }

  /** Notes that the row of P for which the last call solved has become -P b. */
  void rowReplaced(int j) {
    if (inverse != null) {
      System.arraycopy(inverse[j], 0, scratch, 0, p.length);
      DenseRows.subtractSquare(inverse, scratch, 1 / scratch[j], p.length);
      Arrays.fill(scratch, 0);
      for (int at = 0; at < size; at++) {
        scratch[support[at]] = b[at];
      }
      scratch[j] = 1;
      DenseRows.subtractSquare(inverse, scratch, -1 / (p[j][j] + minimum), p.length);
    }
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

  /** Whether P seems positive definite. The last solution is lost. */
  boolean isDefinite() {
    Arrays.setAll(others, j -> j);
    return dense.solve(p, others, p.length, scratch, b);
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
      others[j - size] = j;
      size += inSupport[j] ? 1 : 0;
    }
    boolean byInverse = mayInvert && size > LARGE * p.length;
    boolean solved = byInverse ? solveByInverse(a) : solveDirectly(a);
    minimum = 0;
    for (int at = 0; at < size; at++) {
      minimum += b[at] * a[support[at]];
    }
    return solved;
  }

  private boolean solveDirectly(double[] a) {
    boolean solved = dense.solve(p, support, size, a, b);
    Arrays.fill(negatedImage, 0);
    dense.subtractProduct(negatedImage, p, support, size, b);
    return solved;
  }

  /** With r = P b, which is -a on the support, finds the rest of r from b = 0 there. */
  private boolean solveByInverse(double[] a) {
    inverse = inverse == null ? DenseRows.inverse(p) : inverse;
    int count = p.length - size;
    for (int at = 0; at < size; at++) {
      b[at] = a[support[at]];
    }
    Arrays.fill(scratch, 0);
    dense.subtractProduct(scratch, inverse, support, size, b);
    boolean solved = dense.solve(inverse, others, count, scratch, b);
    System.arraycopy(a, 0, negatedImage, 0, p.length);
    for (int at = 0; at < count; at++) {
      b[at] = -b[at];
      negatedImage[others[at]] = b[at];
    }
    dense.subtractProduct(scratch, inverse, others, count, b);
    for (int at = 0; at < size; at++) {
      b[at] = scratch[support[at]];
    }
    return solved;
  }
}
