package org.copzero.search.bound;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** A wrong solution would only cost time, which no other test would notice. */
class NonnegativeLeastSquaresProperties {
  @Property(tries = 100)
  void theConditionsOfOptimalityHoldWhileRowsChange(@ForAll long seed, @ForAll boolean inverse) {
    Random random = new Random(seed);
    int n = 2 + random.nextInt(20);
    double[][] p = new double[n][n];
    for (int j = 0; j < n; j++) {
      p[j][j] = 1;
    }
    var solver = new NonnegativeLeastSquares(p);
    solver.reset(inverse);
    for (int step = 0; step < 2 * n; step++) {
      int j = step % n;
      double[] a = random.doubles(n, -1.0 / n, 0.2 / n).toArray();
      assertTrue(solver.solve(a, j, new int[0]));
      int[] support = solver.support();
      double minimum = 0;
      for (int k = 0; k < n; k++) {
        double image = 0;
        for (int at = 0; at < support.length; at++) {
          image += p[k][support[at]] * solver.solution()[at];
        }
        assertEquals(-image, solver.negatedImage()[k], 1e-9);
        assertTrue(k == j || image + a[k] > -1e-9);
      }
      for (int at = 0; at < support.length; at++) {
        assertTrue(solver.solution()[at] >= 0 && support[at] != j);
        assertEquals(a[support[at]], solver.negatedImage()[support[at]], 1e-9);
        minimum += solver.solution()[at] * a[support[at]];
      }
      assertEquals(minimum, solver.minimum(), 1e-9);
      for (int k = 0; k < n; k++) {
        p[j][k] = solver.negatedImage()[k];
        p[k][j] = p[j][k];
      }
      p[j][j] = 0.5 - minimum;
      solver.rowReplaced(j);
    }
  }
}
