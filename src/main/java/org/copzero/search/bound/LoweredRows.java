package org.copzero.search.bound;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.copzero.collect.IndexList;
import org.copzero.runtime.StopSignal;

/**
 * Proposes the matrix of rule 3. For A with a unit diagonal it keeps a positive definite P that
 * lies below A off the diagonal, and sweeps over the rows to raise det P. The best row p &lt;= a is
 * -P b, where b &gt;= 0 minimises b'Pb + 2a'b. A diagonal entry is raised above 1 wherever its
 * pivot would fall below a floor, and the floor falls from sweep to sweep. The indices that stay
 * raised are the obstacles: without them, A is P plus a nonnegative matrix.
 */
public final class LoweredRows {
  private static final double FIRST_FLOOR = 0.5;
  private static final double LAST_FLOOR = 1e-8;

  /** If the floor falls faster, P nears the boundary of the cone far from its best, and stays. */
  private static final double FALL = 0.7;

  private static final int SWEEPS_PER_CHECK = 4;

  /** The raises must fall at least this much from check to check. */
  private static final double PROGRESS = 0.8;

  /** Above this floor, the raises say more of the floor than of A. */
  private static final double TELLING_FLOOR = 0.02;

  /** Below this floor, P is too near a singular matrix to be solved through its inverse. */
  private static final double LEAST_FLOOR_FOR_INVERSE = 1e-4;

  private static final double MARGIN = 1e-3;
  private static final double NEGLIGIBLE = 1e-12;

  private final double[][] a;
  private final double[][] p;
  private final NonnegativeLeastSquares solver;

  /** For each row, the indices where its last b was positive. */
  private final int[][] supports;

  private LoweredRows(double[][] a) {
    this.a = a;
    int n = a.length;
    p = new double[n][n];
    supports = new int[n][0];
    solver = new NonnegativeLeastSquares(p);
    for (int j = 0; j < n; j++) {
      double dominant = FIRST_FLOOR;
      for (int k = 0; k < n; k++) {
        p[j][k] = Math.min(0, a[j][k]);
        dominant -= p[j][k];
      }
      p[j][j] = Math.max(1, dominant);
    }
  }

  /** Sweeps until no entry is raised, or the raises stop falling. The same on every run. */
  public static LoweredRows fit(double[][] a) {
    LoweredRows fit = new LoweredRows(a);
    double checked = Double.POSITIVE_INFINITY;
    int sweeps = 0;
    for (double floor = FIRST_FLOOR; floor > LAST_FLOOR; floor *= FALL) {
      double raises = fit.sweep(floor);
      // A lone raise that equals the floor makes up for a pivot of 0, and so for a zero of A.
      if (!(raises > 0) || Math.abs(raises - floor) < NEGLIGIBLE || fit.dropsRaises(floor)) {
        break;
      }
      if (++sweeps % SWEEPS_PER_CHECK == 0) {
        if (floor < TELLING_FLOOR && raises > PROGRESS * checked) {
          break;
        }
        checked = raises;
      }
    }
    return fit;
  }

  /** P, which callers do not change. */
  public double[][] matrix() {
    return p;
  }

  /** The positions whose diagonal entry is raised, the most raised first. */
  public int[] obstacles() {
    int[] raised = IntStream.range(0, p.length).filter(j -> !(p[j][j] <= 1)).toArray();
    return IndexList.largestFirst(raised, j -> p[j][j]);
  }

  /** The support of an obstacle's b, the largest entry first. With it, b keeps the pivot down. */
  public int[] support(int obstacle) {
    if (!solver.solve(a[obstacle], obstacle, supports[obstacle])) {
      return new int[0];
    }
    int[] support = solver.support();
    return IndexList.largestFirst(support, j -> solver.solution()[Arrays.binarySearch(support, j)]);
  }

  /** Takes the raises back if P stays well within the cone without them. */
  private boolean dropsRaises(double floor) {
    double[] diagonal = new double[p.length];
    Arrays.setAll(diagonal, j -> p[j][j]);
    if (!Arrays.stream(diagonal).allMatch(entry -> entry < 1 + floor)) {
      return false;
    }
    for (int j = 0; j < p.length; j++) {
      p[j][j] = 1 - MARGIN * floor;
    }
    boolean definite = solver.isDefinite();
    for (int j = 0; j < p.length; j++) {
      p[j][j] = definite ? 1 : diagonal[j];
    }
    return definite;
  }

  /** Gives the sum of the raises. */
  private double sweep(double floor) {
    solver.reset(floor > LEAST_FLOOR_FOR_INVERSE);
    double raises = 0;
    for (int j = 0; j < p.length; j++) {
      StopSignal.poll();
      if (solver.solve(a[j], j, supports[j])) {
        supports[j] = solver.support();
        double[] row = solver.negatedImage();
        for (int k = 0; k < p.length; k++) {
          p[j][k] = Math.min(row[k], a[j][k]);
          p[k][j] = p[j][k];
        }
        p[j][j] = Math.max(1, floor - solver.minimum());
        solver.rowReplaced(j);
      }
      raises += p[j][j] - 1;
    }
    return raises;
  }
}
