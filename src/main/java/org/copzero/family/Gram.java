package org.copzero.family;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.copzero.linalg.Kernels;
import org.copzero.matrix.ExactMatrix;
import org.copzero.number.Integers;
import org.copzero.number.Rationals;
import org.copzero.runtime.StopSignal;
import org.hipparchus.fraction.BigFraction;

/** Seeded Gram matrices. Java specifies {@link Random}, so a seed gives one matrix everywhere. */
public final class Gram {
  private static final int LARGEST_ENTRY = 3;

  private Gram() {}

  /** A^T A, for a rank by order matrix A of full rank with random entries from -3 to 3. */
  public static ExactMatrix<BigFraction> of(int order, int rank, long seed) {
    Parameters.requireOrder(order);
    Parameters.require(
        rank >= 1 && rank <= order,
        "the rank must be from 1 to the order, " + order + ", not " + rank);
    Random random = new Random(seed);
    while (true) {
      int[][] columns = vectors(order, rank, LARGEST_ENTRY, random);
      if (span(columns)) {
        return ExactMatrix.of(
            Rationals.DOMAIN, order, (i, j) -> new BigFraction(dot(columns[i], columns[j])));
      }
    }
  }

  static int[][] vectors(int count, int length, int largestEntry, Random random) {
    int[][] vectors = new int[count][length];
    for (int[] vector : vectors) {
      for (int k = 0; k < length; k++) {
        vector[k] = random.nextInt(2 * largestEntry + 1) - largestEntry;
      }
    }
    return vectors;
  }

  static long dot(int[] a, int[] b) {
    StopSignal.poll();
    long sum = 0;
    for (int k = 0; k < a.length; k++) {
      sum += (long) a[k] * b[k];
    }
    return sum;
  }

  private static boolean span(int[][] vectors) {
    List<List<BigInteger>> rows = new ArrayList<>();
    for (int[] vector : vectors) {
      List<BigInteger> row = new ArrayList<>(vector.length);
      for (int entry : vector) {
        row.add(BigInteger.valueOf(entry));
      }
      rows.add(row);
    }
    return Kernels.kernel(Integers.RING, rows).isEmpty();
  }
}
