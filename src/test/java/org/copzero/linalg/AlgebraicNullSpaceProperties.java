package org.copzero.linalg;

import static org.copzero.number.field.Expressions.cos;
import static org.copzero.number.field.Expressions.evaluate;
import static org.copzero.number.field.Expressions.integer;
import static org.copzero.number.field.Expressions.sqrt;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.copzero.matrix.SparseVector;
import org.copzero.number.algebraic.AlgebraicNumber;
import org.copzero.number.field.NumberField;
import org.copzero.number.field.NumberFields.Evaluated;

class AlgebraicNullSpaceProperties {
  private static final Evaluated POOL =
      evaluate(integer(0), integer(0), integer(-1), cos(1, 12), sqrt(2), sqrt(3));
  private static final NumberField FIELD = POOL.domain();
  private static final int COLUMNS = 7;

  @Property(seed = "831", tries = 200)
  void theSolutionsAreThoseOfExactElimination(@ForAll Random random) {
    List<List<AlgebraicNumber>> rows = new ArrayList<>();
    for (int count = 1 + random.nextInt(9); rows.size() < count; ) {
      AlgebraicNumber factor = draw(random);
      rows.add(
          rows.isEmpty() || random.nextInt(5) > 0
              ? Stream.generate(() -> draw(random)).limit(COLUMNS).toList()
              : rows.get(0).stream().map(factor::multiply).toList());
    }
    int dimension = COLUMNS - Elimination.rank(FIELD, rows);
    var sparse = rows.stream().map(row -> SparseVector.of(FIELD, row)).toList();
    var solutions = Kernels.nullSpace(FIELD, COLUMNS, sparse, random.nextInt(dimension + 1));
    assertEquals(dimension, solutions.dimension());
    for (int number = 0; number < dimension; number++) {
      var solution = solutions.vector(number);
      assertTrue(sparse.stream().allMatch(row -> row.dot(FIELD, solution).isZero()));
    }
  }

  @Example
  void entriesThatThePrimeDividesOrUndoesChangeNoRank() {
    AlgebraicNumber prime = FIELD.of(FIELD.reduction().prime());
    for (AlgebraicNumber entry : List.of(prime, prime.reciprocal())) {
      var diagonal =
          IntStream.range(0, COLUMNS)
              .mapToObj(at -> new SparseVector<>(new int[] {at}, List.of(entry)))
              .toList();
      assertEquals(0, Kernels.nullSpace(FIELD, COLUMNS, diagonal, 0).dimension());
    }
  }

  private static AlgebraicNumber draw(Random random) {
    return POOL.values().get(random.nextInt(POOL.values().size()));
  }
}
