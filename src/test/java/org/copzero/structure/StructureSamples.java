package org.copzero.structure;

import static org.copzero.number.field.Expressions.cos;
import static org.copzero.number.field.Expressions.integer;
import static org.copzero.number.field.Expressions.times;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import org.copzero.matrix.ExactMatrix;
import org.copzero.matrix.ExpressionMatrices;
import org.copzero.matrix.SparseVector;
import org.copzero.number.Expression;
import org.copzero.number.field.FieldException;
import org.copzero.search.Search;
import org.copzero.search.run.SearchSettings;
import org.copzero.testing.DegenerateMatrices;
import org.copzero.testing.Matrices;
import org.copzero.testing.Outcomes;
import org.copzero.zeros.Outcome;
import org.copzero.zeros.ZeroList;
import org.hipparchus.fraction.BigFraction;

/** Copositive matrices with zeros, and the search that finds them. */
public final class StructureSamples {
  /** The paper's second example, whose zero set is two disjoint segments. */
  static final ExactMatrix<BigFraction> TWO_SEGMENTS =
      Matrices.parse("1 -1 1 1 -1; -1 1 -1 1 3/2; 1 -1 1 -1/2 3/2; 1 1 -1/2 1 -1; -1 3/2 3/2 -1 1");

  private StructureSamples() {}

  /** Degenerate matrices, and ones whose polytopes overlap and are not simplices. */
  public static Arbitrary<ExactMatrix<BigFraction>> boundary() {
    return Arbitraries.oneOf(
        DegenerateMatrices.boundary(),
        DegenerateMatrices.drawn((random, order) -> overlapping(random, order + 2)));
  }

  private static ExactMatrix<BigFraction> overlapping(Random random, int order) {
    int rank = 1 + random.nextInt(3);
    int[][] v =
        IntStream.range(0, order)
            .mapToObj(i -> random.ints(rank, -1, 2).toArray())
            .toArray(int[][]::new);
    return Matrices.ofIntegers(
        order,
        (i, j) ->
            IntStream.range(0, rank).map(k -> v[i][k] * v[j][k]).sum()
                + (i != j && random.nextInt(9) == 0 ? 1 : 0));
  }

  /** Hildebrand's matrix of order 5 with all angles pi / n. */
  public static ExactMatrix<?> hildebrand(int n) throws FieldException {
    Expression[] byDistance = {integer(1), times(integer(-1), cos(1, n)), cos(2, n)};
    List<Expression> entries = new ArrayList<>();
    for (int i = 0; i < 5; i++) {
      for (int j = i; j < 5; j++) {
        entries.add(byDistance[Math.min(j - i, 5 - j + i)]);
      }
    }
    return ExpressionMatrices.of(5, entries);
  }

  public static <T> Outcome<T> search(ExactMatrix<T> x) {
    try {
      return Search.branch(x, SearchSettings.plain());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static <T> ZeroSet<T> zeroSet(ExactMatrix<T> x) {
    return ZeroSet.of(x, Outcomes.zeros(search(x)));
  }

  public static <T> SparseVector<T> vector(ZeroList<T> zeros, int j) {
    return new SparseVector<>(zeros.support(j), zeros.values(j));
  }

  /** All entries of a minimal zero. */
  public static <T> List<T> entries(ZeroSet<T> set, int j) {
    return vector(set.zeros(), j).dense(set.matrix().domain(), set.matrix().order());
  }

  static List<Integer> boxed(int[] indices) {
    return Arrays.stream(indices).boxed().toList();
  }
}
