package org.copzero;

import static org.copzero.Samples.fractions;
import static org.copzero.Samples.rational;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.hipparchus.fraction.BigFraction;
import org.junit.jupiter.api.Test;

class SymmetricMatrixTest {
  @Test
  void aTypedDecimalIsExact() {
    assertEquals(new BigFraction(1, 10), rational("[1 0.1; 0.1 1]").get(1, 0));
  }

  @Test
  void rankDeterminantAndKernelUndoTheClearingOfDenominators() {
    SymmetricMatrix<BigFraction> hilbert = rational("[1 1/2 1/3; 1/2 1/3 1/4; 1/3 1/4 1/5]");
    assertEquals(new BigFraction(1, 2160), hilbert.determinant());
    assertEquals(3, hilbert.rank());
    assertEquals(List.of(), hilbert.kernel());

    SymmetricMatrix<BigFraction> singular = rational("[1/4 -1/6; -1/6 1/9]");
    assertEquals(BigFraction.ZERO, singular.determinant());
    assertEquals(1, singular.rank());
    assertEquals(List.of(fractions("2 3")), singular.kernel());
  }

  @Test
  void anIrrationalMatrixHasTheOtherView() {
    SymmetricMatrix<?> read = SymmetricMatrix.parse("[1, sqrt(2); sqrt(2), 1/2]");
    assertTrue(read.asRational().isEmpty());
    assertEquals(
        new BigFraction(-3, 2),
        read.asAlgebraic().orElseThrow().determinant().toRational().orElseThrow());
    assertTrue(rational("[cos(pi/3)]").asAlgebraic().isEmpty());
  }

  @Test
  void equalityGoesByTheEntriesAlone() {
    SymmetricMatrix<BigFraction> typed = rational("[0 1; 1 2]").withLabels(List.of("a", "b"));
    BigFraction[][] rows = {
      {new BigFraction(0.0), BigFraction.ONE}, {new BigFraction(1.0), new BigFraction(2.0)}
    };
    assertEquals(typed, SymmetricMatrix.of(rows));
    assertEquals(typed.hashCode(), SymmetricMatrix.of(rows).hashCode());
    assertNotEquals(typed, rational("[2 1; 1 0]"));
    assertEquals(typed, SymmetricMatrix.parse(typed.toString()));
  }

  @Test
  void theRowsAreCopied() {
    long[][] rows = {{1}};
    SymmetricMatrix<BigFraction> matrix = SymmetricMatrix.of(rows);
    rows[0][0] = 2;
    assertEquals(BigFraction.ONE, matrix.get(0, 0));
  }

  @Test
  void badArgumentsAreNamed() {
    assertEquals(
        "not symmetric: rows[0][1] is 2, and rows[1][0] is 3",
        assertThrows(
                IllegalArgumentException.class,
                () -> SymmetricMatrix.of(new long[][] {{1, 2}, {3, 1}}))
            .getMessage());
    assertThrows(IllegalArgumentException.class, () -> SymmetricMatrix.of(new long[][] {{1, 2}}));
    assertThrows(IllegalArgumentException.class, () -> SymmetricMatrix.of(new long[0][]));
    assertThrows(IllegalArgumentException.class, () -> SymmetricMatrix.parse("1#1\n1#2"));
    SymmetricMatrix<BigFraction> two = rational("[1 2; 2 3]");
    assertThrows(IndexOutOfBoundsException.class, () -> two.get(0, 2));
    assertThrows(IllegalArgumentException.class, () -> two.withLabels(List.of("a")));
  }

  @Test
  void aFileGivesItsNameOrARefusal() throws IOException {
    assertEquals(Samples.HORN, SymmetricMatrix.read(Path.of(Samples.HORN)).name());
    InputException refusal =
        assertThrows(InputException.class, () -> SymmetricMatrix.read(Path.of("missing.txt")));
    assertEquals("missing.txt", refusal.source());
  }
}
