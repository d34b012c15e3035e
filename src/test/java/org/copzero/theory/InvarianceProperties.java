package org.copzero.theory;

import static java.util.stream.Collectors.toSet;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.Provide;
import org.copzero.matrix.ExactMatrix;
import org.copzero.testing.DegenerateMatrices;
import org.copzero.testing.Matrices;
import org.copzero.testing.Outcomes;
import org.hipparchus.fraction.BigFraction;

/** The answer follows a matrix through the maps that keep the copositive cone. */
@PropertyDefaults(tries = 300)
class InvarianceProperties {
  /** A polytope, with no regard to how zeros are numbered. */
  private record Shape(Set<List<BigFraction>> vertices, int dimension) {}

  @Provide
  Arbitrary<ExactMatrix<BigFraction>> matrices() {
    return Arbitraries.oneOf(
        DegenerateMatrices.small(),
        DegenerateMatrices.small(),
        OverlapStatementProperties.overlapping());
  }

  @Property
  void aPermutationPermutesTheZeroSet(
      @ForAll("matrices") ExactMatrix<BigFraction> x, @ForAll Random random) {
    List<Integer> order = new ArrayList<>(IntStream.range(0, x.order()).boxed().toList());
    Collections.shuffle(order, random);
    var permuted = x.principal(order.stream().mapToInt(i -> i).toArray());
    assertFollows(x, permuted, t -> order.stream().map(t::get).toList());
  }

  @Property
  void aPositiveDiagonalScalingScalesTheZeroSet(
      @ForAll("matrices") ExactMatrix<BigFraction> x, @ForAll Random random) {
    List<BigFraction> d =
        Stream.generate(() -> new BigFraction(1 + random.nextInt(1 << 20), 1 + random.nextInt(9)))
            .limit(x.order())
            .toList();
    assertFollows(
        x,
        Matrices.scaled(x, d),
        t ->
            Definitions.normalized(
                IntStream.range(0, t.size()).mapToObj(k -> t.get(k).divide(d.get(k))).toList()));
  }

  private static void assertFollows(
      ExactMatrix<BigFraction> x,
      ExactMatrix<BigFraction> image,
      UnaryOperator<List<BigFraction>> map) {
    Outcomes.requireAllVerdictsCommon(Solved.branch(x));
    assertEquals(verdict(x), verdict(image));
    if (!verdict(x).equals(Outcomes.NOT_COPOSITIVE)) {
      assertEquals(shapes(x, map), shapes(image, t -> t));
      assertEquals(new Solved(x).zeroSet.edgeCount(), new Solved(image).zeroSet.edgeCount());
    }
  }

  @Property
  void aDirectSumJoinsTheZeroSets(
      @ForAll("matrices") ExactMatrix<BigFraction> a,
      @ForAll("matrices") ExactMatrix<BigFraction> b) {
    var sum = Matrices.directSum(a, b);
    var worst = List.of(Outcomes.STRICT, Outcomes.BOUNDARY, Outcomes.NOT_COPOSITIVE);
    int rank = Math.max(worst.indexOf(verdict(a)), worst.indexOf(verdict(b)));
    assertEquals(worst.get(rank), verdict(sum));
    if (verdict(sum).equals(Outcomes.BOUNDARY)) {
      Set<Shape> joins = new HashSet<>();
      for (Shape left : orEmpty(shapes(a, t -> padded(0, t, b.order())))) {
        for (Shape right : orEmpty(shapes(b, t -> padded(a.order(), t, 0)))) {
          var vertices = Stream.concat(left.vertices().stream(), right.vertices().stream());
          joins.add(new Shape(vertices.collect(toSet()), left.dimension() + right.dimension() + 1));
        }
      }
      assertEquals(joins, shapes(sum, t -> t));
    }
  }

  private static Set<Shape> orEmpty(Set<Shape> shapes) {
    return shapes.isEmpty() ? Set.of(new Shape(Set.of(), -1)) : shapes;
  }

  private static List<BigFraction> padded(int before, List<BigFraction> t, int after) {
    List<BigFraction> padded =
        new ArrayList<>(Collections.nCopies(before + after, BigFraction.ZERO));
    padded.addAll(before, t);
    return padded;
  }

  private static String verdict(ExactMatrix<BigFraction> x) {
    return Outcomes.verdict(Solved.branch(x));
  }

  private static Set<Shape> shapes(
      ExactMatrix<BigFraction> x, UnaryOperator<List<BigFraction>> map) {
    var solved = new Solved(x);
    return solved.polytopes.stream()
        .map(s -> new Shape(solved.vertices(s).stream().map(map).collect(toSet()), s.dimension()))
        .collect(toSet());
  }
}
