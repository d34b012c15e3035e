package org.copzero;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.copzero.number.Rationals;
import org.hipparchus.fraction.BigFraction;

/** Matrices for the tests of the API and the commands. */
public final class Samples {
  public static final String HORN = "test-matrices/horn.txt";

  private Samples() {}

  public static SymmetricMatrix<BigFraction> rational(String text) {
    return SymmetricMatrix.parse(text).asRational().orElseThrow();
  }

  public static List<BigFraction> fractions(String text) {
    return Arrays.stream(text.split(" ")).map(Rationals.DOMAIN::parse).toList();
  }

  /** Asks whether a sparse random graph on 400 vertices has a stable set of 70: years of search. */
  public static SymmetricMatrix<BigFraction> endless() {
    return stableSets(400, 0.1, 70);
  }

  /** The matrix k(I + A) - J of a seeded random graph. */
  public static SymmetricMatrix<BigFraction> stableSets(int order, double density, int k) {
    Random random = new Random(order);
    long[][] rows = new long[order][order];
    for (int i = 0; i < order; i++) {
      for (int j = i; j < order; j++) {
        rows[i][j] = i == j || random.nextDouble() < density ? k - 1 : -1;
        rows[j][i] = rows[i][j];
      }
    }
    return SymmetricMatrix.of(rows);
  }
}
