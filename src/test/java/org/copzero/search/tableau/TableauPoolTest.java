package org.copzero.search.tableau;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.copzero.number.Integers;
import org.copzero.search.node.MatrixViews;
import org.copzero.search.node.Precision;
import org.copzero.search.node.Subtree;
import org.copzero.testing.Matrices;
import org.hipparchus.fraction.BigFraction;
import org.junit.jupiter.api.Test;

class TableauPoolTest {
  /** Released checkpoints hold such nodes, and another arithmetic could find another witness. */
  @Test
  void aNodeThatARowClosesResumesInItsArithmeticThoughItsComplementOverflows() {
    assertEquals(Precision.LONG, resumed(1));
    assertEquals(Precision.DOUBLE, resumed(-1));
  }

  private static Precision resumed(int offDiagonal) {
    var x = Matrices.of(3, (i, j) -> new BigFraction(i == j ? 1L << 40 : offDiagonal));
    var pool = new TableauPool<>(new MatrixViews<>(x.cleared(Integers.RING)));
    return pool.resume(new Subtree(new int[] {0}, new int[] {1, 2}, 0, 1)).precision;
  }
}
