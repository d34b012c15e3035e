package org.copzero.theory;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.copzero.Families;
import org.copzero.GraphFormat;
import org.copzero.GraphMatrices;
import org.copzero.MatrixSource;
import org.copzero.SymmetricMatrix;
import org.copzero.input.MatrixReader;
import org.copzero.input.build.Adjustments;
import org.copzero.input.build.Reading;
import org.copzero.matrix.ExactMatrix;
import org.copzero.search.Search;
import org.copzero.search.run.SearchSettings;
import org.copzero.structure.ZeroSet;
import org.copzero.testing.Outcomes;
import org.copzero.zeros.Outcome;
import org.copzero.zeros.ZeroList;
import org.hipparchus.fraction.BigFraction;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;

/** The files of test-matrices, with results from the paper or worked out from their formulas. */
class TestMatricesTest {
  @Test
  void thePapersXHasTwoDisjointEdges() throws IOException {
    assertAnalysis(
        read("paper-x.txt"),
        """
        [1] [1] M [1, 2]
        [2] [1] M [1, 2]
        [3] [1] M [3, 4]
        [4] [1] M [3, 4]
        2 edges
        [1, 2] on [1, 2] of dimension 1
        [3, 4] on [3, 4] of dimension 1
        """);
  }

  /** The paper's zeros 1, 2, 3, 4 are the sorted list's 1, 3, 4, 2. */
  @Test
  void thePapersXBarHasTwoDisjointEdges() throws IOException {
    assertAnalysis(
        read("paper-x-bar.txt"),
        """
        [1, 2] [1/2, 1/2] M [1, 2, 3]
        [1, 5] [1/2, 1/2] M [1, 4, 5]
        [2, 3] [1/2, 1/2] M [1, 2, 3]
        [4, 5] [1/2, 1/2] M [1, 4, 5]
        2 edges
        [1, 3] on [1, 2, 3] of dimension 1
        [2, 4] on [1, 4, 5] of dimension 1
        """);
  }

  /** Columns i and i + 1 add up to 0 but at the index opposite to them. */
  @Test
  void hornHasACycleOfFiveSegments() throws IOException {
    assertAnalysis(
        read("horn.txt"),
        """
        [1, 2] [1/2, 1/2] M [1, 2, 3, 5]
        [1, 5] [1/2, 1/2] M [1, 2, 4, 5]
        [2, 3] [1/2, 1/2] M [1, 2, 3, 4]
        [3, 4] [1/2, 1/2] M [2, 3, 4, 5]
        [4, 5] [1/2, 1/2] M [1, 3, 4, 5]
        5 edges
        [1, 2] on [1, 2, 5] of dimension 1
        [1, 3] on [1, 2, 3] of dimension 1
        [2, 5] on [1, 4, 5] of dimension 1
        [3, 4] on [2, 3, 4] of dimension 1
        [4, 5] on [3, 4, 5] of dimension 1
        """);
    assertSameEntries(Families.horn(5), read("horn.txt"));
  }

  /** Columns 1 and 2 add up to (0, 0, 0, 1, 0, 1, 0), and the rest follows by rotation. */
  @Test
  void hoffmanPereiraHasACycleOfSevenSegments() throws IOException {
    assertAnalysis(
        read("hoffman-pereira.txt"),
        """
        [1, 2] [1/2, 1/2] M [1, 2, 3, 5, 7]
        [1, 7] [1/2, 1/2] M [1, 2, 4, 6, 7]
        [2, 3] [1/2, 1/2] M [1, 2, 3, 4, 6]
        [3, 4] [1/2, 1/2] M [2, 3, 4, 5, 7]
        [4, 5] [1/2, 1/2] M [1, 3, 4, 5, 6]
        [5, 6] [1/2, 1/2] M [2, 4, 5, 6, 7]
        [6, 7] [1/2, 1/2] M [1, 3, 5, 6, 7]
        7 edges
        [1, 2] on [1, 2, 7] of dimension 1
        [1, 3] on [1, 2, 3] of dimension 1
        [2, 7] on [1, 6, 7] of dimension 1
        [3, 4] on [2, 3, 4] of dimension 1
        [4, 5] on [3, 4, 5] of dimension 1
        [5, 6] on [4, 5, 6] of dimension 1
        [6, 7] on [5, 6, 7] of dimension 1
        """);
    assertSameEntries(Families.hoffmanPereira(), read("hoffman-pereira.txt"));
  }

  /** On i, i + 1, i + 2 the zero is (sin psi_(i+1), sin(psi_i + psi_(i+1)), sin psi_i). */
  @Test
  void theRationalHildebrandMatrixHasFiveIsolatedZeros() throws IOException {
    assertAnalysis(
        read("hildebrand-rational.txt"),
        """
        [1, 2, 3] [5/21, 11/24, 17/56] M [1, 2, 3]
        [1, 2, 5] [10/21, 1/6, 5/14] M [1, 2, 5]
        [1, 4, 5] [25/84, 13/60, 17/35] M [1, 4, 5]
        [2, 3, 4] [17/56, 11/24, 5/21] M [2, 3, 4]
        [3, 4, 5] [5/24, 7/15, 13/40] M [3, 4, 5]
        0 edges
        [1] on [1, 2, 3] of dimension 0
        [2] on [1, 2, 5] of dimension 0
        [3] on [1, 4, 5] of dimension 0
        [4] on [2, 3, 4] of dimension 0
        [5] on [3, 4, 5] of dimension 0
        """);
    var tangents = IntStream.of(3, 4, 3, 5, 7).mapToObj(n -> new BigFraction(1, n)).toList();
    assertSameEntries(Families.hildebrand(tangents), read("hildebrand-rational.txt"));
  }

  @Test
  void theZerosAtASixthOfPiAreMultiplesOfOneRootThreeOne() throws IOException {
    assertRootThreeZeros(read("hildebrand-pi-6.txt"));
  }

  private static <T> void assertRootThreeZeros(ExactMatrix<T> x) throws IOException {
    var field = x.domain();
    ZeroList<T> zeros = Outcomes.zeros(solve(x));
    assertEquals(5, zeros.size());
    int[] middles = {1, 0, 2, 1, 1};
    for (int j = 0; j < zeros.size(); j++) {
      List<T> ends = new ArrayList<>(zeros.values(j));
      T middle = ends.remove(middles[j]);
      assertEquals(List.of(ends.get(0), ends.get(0)), ends);
      assertEquals("sqrt(3)", field.format(field.divide(middle, ends.get(0))));
    }
  }

  /** The zeros are the solutions of a + 2b = c + d. */
  @Test
  void theSemidefiniteMatrixHasOneQuadrilateral() throws IOException {
    assertAnalysis(
        read("semidefinite.txt"),
        """
        [1, 3] [1/2, 1/2] M [1, 2, 3, 4]
        [1, 4] [1/2, 1/2] M [1, 2, 3, 4]
        [2, 3] [1/3, 2/3] M [1, 2, 3, 4]
        [2, 4] [1/3, 2/3] M [1, 2, 3, 4]
        6 edges
        [1, 2, 3, 4] on [1, 2, 3, 4] of dimension 2
        """);
  }

  @Test
  void theStrictMatrixHasNoZeros() throws IOException {
    assertAnalysis(read("strict.txt"), "0 edges\n");
  }

  /** At the centre the form is (3 - 6 * 0.6)/9. */
  @Test
  void theCentreRefutesTheLastMatrix() throws IOException {
    assertEquals(
        "not-copositive\n[0, 1, 2] [1/3, 1/3, 1/3] -1/15", describe(read("not-copositive.txt")));
  }

  /**
   * A stable set of four takes two outer vertices, and the two inner ones that then remain apart.
   */
  @Test
  void thePetersenGraphHasFiveLargestStableSets() throws IOException {
    var in = Files.newInputStream(Path.of("test-matrices", "petersen.dimacs"));
    try (MatrixSource source =
        GraphMatrices.stable().open(in, "petersen", GraphFormat.AUTO, Assertions::fail)) {
      var x =
          GraphStatementProperties.exact(source.next().orElseThrow().asRational().orElseThrow());
      var solved = new Solved(x);
      assertEquals(
          List.of("[1, 3, 9, 10]", "[1, 4, 7, 8]", "[2, 4, 6, 10]", "[2, 5, 8, 9]", "[3, 5, 6, 7]"),
          solved.polytopes.stream().map(polytope -> fromOne(polytope.support())).toList());
      assertTrue(source.next().isEmpty());
    }
  }

  private static ExactMatrix<?> read(String name) throws IOException {
    try (var reader = MatrixReader.open(Path.of("test-matrices", name), Adjustments.EXACT)) {
      return assertInstanceOf(Reading.Read.class, reader.next()).matrix();
    }
  }

  private static <T> Outcome<T> solve(ExactMatrix<T> x) throws IOException {
    var outcome = Search.branch(x, SearchSettings.<T>plain());
    assertEquals(
        Outcomes.describe(x.domain(), Search.paper(x)), Outcomes.describe(x.domain(), outcome));
    return outcome;
  }

  private static <T> String describe(ExactMatrix<T> x) throws IOException {
    return Outcomes.describe(x.domain(), solve(x));
  }

  private static <T> void assertAnalysis(ExactMatrix<T> x, String expected) throws IOException {
    ZeroList<T> zeros = Outcomes.zeros(solve(x));
    var text = new StringBuilder();
    for (int j = 0; j < zeros.size(); j++) {
      text.append(
          "%s %s M %s\n"
              .formatted(
                  fromOne(zeros.support(j)),
                  zeros.formattedValues(j),
                  fromOne(zeros.extendedSupport(j))));
    }
    var zeroSet = ZeroSet.of(x, zeros);
    text.append(zeroSet.edgeCount()).append(" edges\n");
    for (var s : zeroSet.polytopes()) {
      text.append(
          "%s on %s of dimension %s\n"
              .formatted(fromOne(s.zeros()), fromOne(s.support()), s.dimension()));
    }
    assertEquals(expected, text.toString());
  }

  private static void assertSameEntries(SymmetricMatrix<BigFraction> made, ExactMatrix<?> typed) {
    assertEquals(typed.upperTriangle(), GraphStatementProperties.exact(made).upperTriangle());
  }

  private static String fromOne(int[] indices) {
    return Arrays.toString(Arrays.stream(indices).map(index -> index + 1).toArray());
  }
}
