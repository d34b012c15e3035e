package org.copzero.family;

import java.util.Random;
import org.copzero.matrix.ExactMatrix;
import org.copzero.number.Rationals;
import org.copzero.runtime.StopSignal;
import org.hipparchus.fraction.BigFraction;

/**
 * Random standard quadratic programs after Nowak. They are hard in so far as the form is convex on
 * many edges of the simplex, since a minimal minimizer lies on a clique of such edges.
 */
public final class Nowak {
  private static final int LARGEST_DIAGONAL = 2_000;
  private static final int LARGEST_CURVATURE = 10_000;

  private Nowak() {}

  /** X_ij = (X_ii + X_jj)/2 - F_ij, where F_ij is positive with the given probability. */
  public static ExactMatrix<BigFraction> of(int order, double density, long seed) {
    Parameters.requireOrder(order);
    Parameters.require(density >= 0 && density <= 1, "the density must be from 0 to 1");
    Random random = new Random(seed);
    // The diagonal is even, so that all entries are integers.
    int[] halves = new int[order];
    for (int i = 0; i < order; i++) {
      halves[i] = random.nextInt(LARGEST_DIAGONAL / 2 + 1);
    }
    return ExactMatrix.of(
        Rationals.DOMAIN,
        order,
        (i, j) -> {
          if (i == j) {
            StopSignal.poll();
            return new BigFraction(2 * halves[i]);
          }
          int size = 1 + random.nextInt(LARGEST_CURVATURE);
          int curvature = random.nextDouble() < density ? size : -size;
          return new BigFraction(halves[i] + halves[j] - curvature);
        });
  }
}
