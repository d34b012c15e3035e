package org.copzero.family;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.copzero.cli.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NowakTest {
  @ParameterizedTest
  @ValueSource(doubles = {0, 0.25, 0.9, 1})
  void theDensityIsTheShareOfConvexEdges(double density) {
    var x = Nowak.of(80, density, 1);
    int convex = 0;
    for (int i = 0; i < 80; i++) {
      for (int j = 0; j < i; j++) {
        int curvature = x.get(i, i).add(x.get(j, j)).subtract(x.get(i, j).multiply(2)).intValue();
        assertTrue(curvature != 0 && Math.abs(curvature) <= 20_000);
        convex += curvature > 0 ? 1 : 0;
      }
    }
    assertEquals(density, convex / (80 * 79 / 2.0), density % 1 == 0 ? 0 : 0.03);
  }

  @Test
  void theCommandTakesAShareOrAPercentage() {
    Run share = Run.of("generate", "nowak", 3, "--density", "0.75", "--format", "line");
    assertEquals(new Run(0, "3#8,-271,-4346,78,-1625,170\n", ""), share);
    assertEquals(share, Run.of("generate", "nowak", 3, "--density", 75, "--format", "line"));
    assertEquals(2, Run.of("generate", "nowak", 3).exitCode());
    assertEquals(2, Run.of("generate", "nowak", 3, "--density", 101).exitCode());
  }
}
