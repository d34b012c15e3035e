package org.copzero.search;

import static org.copzero.number.field.Expressions.cos;
import static org.copzero.number.field.Expressions.evaluate;
import static org.copzero.number.field.Expressions.integer;
import static org.copzero.number.field.Expressions.minus;
import static org.copzero.number.field.Expressions.power;
import static org.copzero.number.field.Expressions.sin;
import static org.copzero.number.field.Expressions.sqrt;
import static org.copzero.number.field.Expressions.sum;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.copzero.matrix.ExactMatrix;
import org.copzero.number.algebraic.AlgebraicNumber;
import org.copzero.number.field.NumberField;
import org.copzero.number.field.NumberFields.Evaluated;
import org.copzero.search.run.SearchSettings;
import org.copzero.structure.ZeroSet;
import org.copzero.testing.DegenerateMatrices;
import org.copzero.testing.Matrices;
import org.copzero.testing.Outcomes;
import org.copzero.zeros.Outcome;
import org.hipparchus.fraction.BigFraction;

class AlgebraicSearchProperties {
  /** Positive numbers, by field. The powers are tiny, with coordinates that nearly cancel. */
  private static final List<Evaluated> SCALES =
      List.of(
          evaluate(integer(1), sqrt(2), power(minus(sqrt(2), integer(1)), 60)),
          evaluate(sqrt(2), sqrt(3), sum(sqrt(2), sqrt(3)), cos(5, 12)),
          evaluate(cos(1, 7), cos(3, 7), power(cos(3, 7), 25)),
          evaluate(sin(1, 5), cos(1, 5), integer(3)));

  @Provide
  Arbitrary<ExactMatrix<BigFraction>> matrices() {
    return DegenerateMatrices.small();
  }

  @Property(seed = "821")
  void anIrrationalPositiveDiagonalKeepsTheSupportsAndTheGraph(
      @ForAll("matrices") ExactMatrix<BigFraction> x, @ForAll Random random) throws IOException {
    Evaluated scales = SCALES.get(random.nextInt(SCALES.size()));
    NumberField field = scales.domain();
    List<AlgebraicNumber> diagonal =
        Stream.generate(() -> scales.values().get(random.nextInt(scales.values().size())))
            .limit(x.order())
            .toList();
    var scaled =
        Matrices.scaled(
            ExactMatrix.of(field, x.order(), (i, j) -> field.of(x.get(i, j))), diagonal);
    var before = Search.branch(x, SearchSettings.plain());
    var after = Search.branch(scaled, SearchSettings.plain());
    Outcomes.requireAllVerdictsCommon(before);
    assertEquals(Outcomes.verdict(before), Outcomes.verdict(after));
    if (after instanceof Outcome.Refuted<AlgebraicNumber> refuted) {
      assertEquals(refuted.value(), scaled.form(refuted.witness()));
      assertEquals(-1, refuted.value().signum());
      return;
    }
    var zeros = Outcomes.zeros(before);
    var scaledZeros = Outcomes.zeros(after);
    assertEquals(zeros.size(), scaledZeros.size());
    for (int j = 0; j < zeros.size(); j++) {
      assertArrayEquals(zeros.support(j), scaledZeros.support(j));
      assertArrayEquals(zeros.extendedSupport(j), scaledZeros.extendedSupport(j));
      List<AlgebraicNumber> unscaled = new ArrayList<>();
      for (int at = 0; at < zeros.support(j).length; at++) {
        unscaled.add(scaledZeros.values(j).get(at).multiply(diagonal.get(zeros.support(j)[at])));
      }
      assertEquals(
          field.primitive(zeros.values(j).stream().map(field::of).toList()),
          field.primitive(unscaled));
    }
    assertEquals(edges(ZeroSet.of(x, zeros)), edges(ZeroSet.of(scaled, scaledZeros)));
  }

  @Example
  void theZerosOfHildebrandsMatrixAtPiSixthsAreMultiplesOfOneRootThreeOne() throws IOException {
    Evaluated numbers = evaluate(integer(1), cos(5, 6), cos(2, 6), sqrt(3));
    NumberField field = numbers.domain();
    var x = ExactMatrix.of(field, 5, (i, j) -> numbers.values().get(Math.min(j - i, 5 - j + i)));
    var zeros = Outcomes.zeros(Search.branch(x, SearchSettings.plain()));
    List<String> scaledToOne = new ArrayList<>();
    for (int j = 0; j < zeros.size(); j++) {
      AlgebraicNumber least =
          zeros.values(j).stream().min(AlgebraicNumber::compareTo).orElseThrow();
      scaledToOne.add(
          Arrays.toString(zeros.support(j))
              + zeros.values(j).stream().map(value -> value.divide(least)).toList());
    }
    assertEquals(
        List.of(
            "[0, 1, 2][1, sqrt(3), 1]",
            "[0, 1, 4][sqrt(3), 1, 1]",
            "[0, 3, 4][1, 1, sqrt(3)]",
            "[1, 2, 3][1, sqrt(3), 1]",
            "[2, 3, 4][1, sqrt(3), 1]"),
        scaledToOne);
    assertEquals(List.of("2 - sqrt(3)", "2*sqrt(3) - 3", "2 - sqrt(3)"), zeros.formattedValues(0));
  }

  private static List<List<Integer>> edges(ZeroSet<?> zeroSet) {
    List<List<Integer>> edges = new ArrayList<>();
    zeroSet.forEachEdge((i, j) -> edges.add(List.of(i, j)));
    return edges;
  }
}
