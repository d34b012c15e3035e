package org.copzero.search.tableau;

import java.util.Arrays;
import org.copzero.proof.NonnegativePart;
import org.copzero.runtime.StopSignal;
import org.jspecify.annotations.Nullable;

/**
 * Proposes the nonnegative matrix of rule 3. For a matrix A with unit diagonal, it looks for
 * vectors whose Gram matrix G lies below A - margin I in every entry. Then A less a nonnegative
 * matrix is positive definite, and it may be so long before the fit is perfect.
 *
 * <p>It descends on the sum of squares of the excess R = max(0, G - A + margin I), with the steps
 * of Barzilai and Borwein (1988). At a minimum R is semidefinite, so no margin above R.A / trace R
 * can be reached. That steers the margin, and tells when to give up.
 */
public final class SemidefiniteSplit {
  /** A step costs the cube of the order, and no checkpoint is saved during a fit. */
  public static final int MOST_ORDER = 500;

  private static final double FIRST_MARGIN = 0.1;
  private static final int STEPS_PER_ROUND = 8;
  private static final int MOST_ROUNDS = 60;

  /** G, of which the lower triangle is filled. */
  private final double[][] gram;

  private final double[][] target;
  private final int n;
  private final double[][] vectors;
  private final double[][] transposed;
  private double[][] slope;
  private double[][] lastSlope;
  private double margin = FIRST_MARGIN;
  private double stepLength;
  private int rounds;

  /** Sums over R: of its products with A, of its diagonal, and of its squares. */
  private double overlap;

  private double trace;
  private double misfit;
  private double lastMisfit = Double.POSITIVE_INFINITY;

  /** Takes the lower triangle of A. */
  private SemidefiniteSplit(double[][] target) {
    this.target = target;
    n = target.length;
    gram = new double[n][n];
    vectors = new double[n][n];
    transposed = new double[n][n];
    slope = new double[n][n];
    lastSlope = new double[n][n];
    for (int i = 0; i < n; i++) {
      vectors[i][i] = 1;
    }
    stepLength = 1.0 / n;
    measure();
  }

  /** A ceiling under which a block's root is proved definite. Null if none is found or needed. */
  public static <E> @Nullable NonnegativePart ceilingOf(
      Tableau<E> root, SchurDefiniteness<E> definiteness) {
    if (!definiteness.appearsIndefinite(root) || definiteness.under(NonnegativePart.ZERO, root)) {
      return null;
    }
    double[] shadow = root.shadow();
    double[][] cosines = new double[root.size][];
    for (int j = 0; j < root.size; j++) {
      cosines[j] = new double[j];
      for (int k = 0; k < j; k++) {
        double square = shadow[j * root.size + j] * shadow[k * root.size + k];
        cosines[j][k] = shadow[j * root.size + k] / Math.sqrt(square);
      }
    }
    SemidefiniteSplit fit = new SemidefiniteSplit(cosines);
    NonnegativePart ceiling = new NonnegativePart(fit.gram);
    while (fit.improve()) {
      if (definiteness.under(ceiling, root)) {
        return ceiling;
      }
    }
    return null;
  }

  /** Improves {@link #gram}. False if there is no hope that it will serve. */
  private boolean improve() {
    if (rounds++ == MOST_ROUNDS) {
      return false;
    }
    double least = Double.POSITIVE_INFINITY;
    double reachable = 0;
    for (int step = 0; step < STEPS_PER_ROUND; step++) {
      StopSignal.poll();
      step();
      if (misfit < least) {
        least = misfit;
        reachable = overlap / trace;
      }
    }
    boolean stalled = !(least < lastMisfit / 2);
    lastMisfit = least;
    if (stalled && reachable > 0 && reachable < margin) {
      margin = (reachable + Math.min(margin, 2 * reachable)) / 2;
      lastMisfit = Double.POSITIVE_INFINITY;
    }
    return !stalled || reachable > 0;
  }

  private void step() {
    double[][] used = slope;
    for (int i = 0; i < n; i++) {
      addMultiple(vectors[i], -stepLength, used[i], n);
    }
    slope = lastSlope;
    lastSlope = used;
    measure();
    double along = 0;
    double change = 0;
    for (int i = 0; i < n; i++) {
      for (int k = 0; k < n; k++) {
        double difference = used[i][k] - slope[i][k];
        along += difference * used[i][k];
        change += difference * difference;
      }
    }
    stepLength = along > 0 ? stepLength * along / change : stepLength;
  }

  /** Computes G, the sums over R, and the slope R V. */
  private void measure() {
    for (int i = 0; i < n; i++) {
      Arrays.fill(gram[i], 0);
      Arrays.fill(slope[i], 0);
      for (int k = 0; k < n; k++) {
        transposed[k][i] = vectors[i][k];
      }
    }
    overlap = 0;
    trace = 0;
    misfit = 0;
    for (int i = 0; i < n; i++) {
      for (int k = 0; k < n; k++) {
        addMultiple(gram[i], vectors[i][k], transposed[k], i + 1);
      }
      for (int j = 0; j < i; j++) {
        double excess = gram[i][j] - target[i][j];
        if (excess > 0) {
          addMultiple(slope[i], excess, vectors[j], n);
          addMultiple(slope[j], excess, vectors[i], n);
          overlap += 2 * excess * target[i][j];
          misfit += 2 * excess * excess;
        }
      }
      double excess = Math.max(0, gram[i][i] - 1 + margin);
      addMultiple(slope[i], excess, vectors[i], n);
      overlap += excess;
      trace += excess;
      misfit += excess * excess;
    }
  }

  private static void addMultiple(double[] sum, double factor, double[] row, int length) {
    for (int k = 0; k < length; k++) {
      sum[k] += factor * row[k];
    }
  }
}
