package org.copzero.testing;

import java.util.Random;
import org.copzero.matrix.ExactMatrix;
import org.hipparchus.fraction.BigFraction;

/** Dense matrices on or near the boundary, on which the plain tree is slow at large orders. */
public final class DenseMatrices {
  private DenseMatrices() {}

  /**
   * After Bomze, Peng, Qiu and Yildirim: a strictly copositive matrix, projected so that it
   * vanishes at a vector on the first indices, plus a nonnegative one. Without the Horn block on
   * the last five indices, it is semidefinite plus nonnegative.
   */
  public static ExactMatrix<BigFraction> withOneZero(
      Random random, int order, int support, boolean horn) {
    int plain = horn ? order - 5 : order;
    long[][] k = new long[order][order];
    for (int term = 0; term < order + 2; term++) {
      int[] v = random.ints(plain, -9, 10).toArray();
      for (int i = 0; i < plain; i++) {
        for (int j = 0; j < plain; j++) {
          k[i][j] += (long) v[i] * v[j];
        }
      }
    }
    for (int i = plain; i < order; i++) {
      for (int j = plain; j < order; j++) {
        k[i][j] = 240L * order * (Math.abs(i - j) % 3 == 1 ? -1 : 1) + (i == j ? order : 0);
      }
    }
    long[] zero = random.longs(support, 1, 20).toArray();
    long[] image = new long[order];
    long sum = 0;
    long form = 0;
    for (int j = 0; j < support; j++) {
      for (int i = 0; i < order; i++) {
        image[i] += k[i][j] * zero[j];
      }
      sum += zero[j];
    }
    for (int j = 0; j < support; j++) {
      form += image[j] * zero[j];
    }
    long total = sum;
    long value = form;
    return Matrices.of(
        order,
        (i, j) -> {
          boolean raised = i != j && Math.max(i, j) >= support && Math.min(i, j) < plain;
          long entry = k[i][j] + (raised ? random.nextInt(5 * order) : 0);
          return new BigFraction(total * (total * entry - image[i] - image[j]) + value);
        });
  }

  /**
   * The matrix of Gibbons, Hearn, Pardalos and Ramana, whose zeros are the cliques of the given
   * weight if none is heavier. Vertices weigh from 1 to the heaviest.
   */
  public static ExactMatrix<BigFraction> weightedGraph(
      Random random, int order, double density, int heaviest, int weight) {
    int[] w = random.ints(order, 1, heaviest + 1).toArray();
    return Matrices.of(
        order,
        (i, j) ->
            (i != j && random.nextDouble() < density
                    ? BigFraction.ZERO
                    : new BigFraction(w[i] + w[j], 2 * w[i] * w[j]))
                .subtract(new BigFraction(1, weight)));
  }
}
