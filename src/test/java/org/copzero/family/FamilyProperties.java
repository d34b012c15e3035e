package org.copzero.family;

import static java.util.stream.Collectors.toSet;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import net.jqwik.api.statistics.Statistics;
import org.copzero.graph.BitGraph;
import org.copzero.graph.StabilityNumber;
import org.copzero.input.MatrixReader;
import org.copzero.input.build.Adjustments;
import org.copzero.input.build.Reading;
import org.copzero.linalg.Kernels;
import org.copzero.matrix.ExactMatrix;
import org.copzero.matrix.MatrixWriter;
import org.copzero.number.Rationals;
import org.copzero.search.paper.PaperAlgorithm;
import org.copzero.testing.DegenerateMatrices;
import org.copzero.testing.Matrices;
import org.copzero.testing.Outcomes;
import org.copzero.testing.RandomGraphs;
import org.copzero.zeros.ZeroList;
import org.hipparchus.fraction.BigFraction;
import org.jgrapht.Graph;
import org.jgrapht.alg.clique.DegeneracyBronKerboschCliqueFinder;
import org.jgrapht.graph.DefaultEdge;
import org.junit.jupiter.api.function.Executable;

/** Each family has the zeros that its theorem gives it, as the paper's algorithm finds them. */
class FamilyProperties {
  @Example
  void aHornMatrixHasAZeroOnEachPairOfNeighbours() {
    for (int order = 5; order <= 11; order += 2) {
      assertCyclicSupports(Classics.horn(order), 2);
    }
    assertCyclicSupports(Classics.hoffmanPereira(), 2);
    assertRefused("odd order of at least 5, not 3", () -> Classics.horn(3));
    assertRefused("odd order of at least 5, not 6", () -> Classics.horn(6));
    assertRefused("from 1 to 10000", () -> Classics.horn(10_001));
  }

  @Property(tries = 150)
  void hildebrandsTangentsAreTakenExactlyWhenTheAnglesSumIsBelowPi(
      @ForAll @Size(5) List<@IntRange(min = 1, max = 14) Integer> denominators) {
    // An eleventh in each tangent keeps the sum away from pi, where doubles could not tell.
    var tangents = denominators.stream().map(n -> new BigFraction(11, 7 * n + 1)).toList();
    double sum = tangents.stream().mapToDouble(t -> 2 * Math.atan(t.doubleValue())).sum();
    Statistics.label("in range")
        .collect(sum < Math.PI)
        .coverage(c -> c.check(true).percentage(p -> p > 10));
    if (sum < Math.PI) {
      assertCyclicSupports(Hildebrand.ofTangents(tangents), 3);
    } else {
      assertRefused("a sum below pi", () -> Hildebrand.ofTangents(tangents));
    }
  }

  @Example
  void hildebrandsAnglesGiveTheirCosines() {
    var x = Hildebrand.ofAngles(fractions("1/12 1/6 1/4 1/3 1/12"));
    assertCyclicSupports(x, 3);
    double[] psi = {1 / 12.0, 1 / 6.0, 1 / 4.0, 1 / 3.0, 1 / 12.0, 1 / 12.0};
    for (int i = 0; i < 5; i++) {
      assertEquals(-Math.cos(psi[i] * Math.PI), entry(x, i, (i + 1) % 5), 1e-12);
      assertEquals(Math.cos((psi[i] + psi[i + 1]) * Math.PI), entry(x, i, (i + 2) % 5), 1e-12);
    }
    assertRefused("theirs is 1 times pi", () -> Hildebrand.ofAngles(fractions("1/5")));
    assertRefused("must be positive", () -> Hildebrand.ofAngles(fractions("0")));
    assertRefused("not 2", () -> Hildebrand.ofTangents(fractions("1/9 1/9")));
    assertRefused("degree", () -> Hildebrand.ofAngles(fractions("1/1009")));
  }

  @Example
  void theSimplestCirculantOfEachOrderHasItsZeros() {
    for (int order = 5; order <= 10; order++) {
      assertCyclicSupports(Circulants.simplest(order), order - 3 + order % 2);
    }
  }

  @Property(tries = 60)
  void aCirculantThatIsNotRefusedHasItsZeros(
      @ForAll @IntRange(min = 5, max = 8) int order, @ForAll Random random) {
    // Near the family's range, where each of its conditions cuts.
    var theta =
        new BigFraction((int) (60 * Math.tan(Math.PI / order)) + random.nextInt(20) - 2, 60);
    var alpha =
        new BigFraction((int) (60 * Math.tan(Math.PI / order / 2)) + random.nextInt(13) - 8, 60);
    ExactMatrix<BigFraction> x;
    try {
      x = Circulants.ofTangents(order, theta, alpha);
    } catch (IllegalArgumentException refusal) {
      x = null;
    }
    Statistics.label("in range")
        .collect(x != null)
        .coverage(c -> c.check(true).percentage(p -> p > 20));
    if (x != null) {
      assertCyclicSupports(x, order - 3 + order % 2);
    }
  }

  @Example
  void aCirculantIsRefusedWithTheConditionThatItBreaks() {
    assertRefused("below pi", () -> circulant(15, "1/2 1/9"));
    assertRefused("must be positive", () -> circulant(15, "3/14 -1/9"));
    assertRefused("fail at j = 0", () -> circulant(15, "1/5 1/9"));
    assertRefused("positive coefficients", () -> circulant(5, "1/10 1/10"));
    assertRefused("from 5 to 50, not 4", () -> Circulants.simplest(4));
  }

  @Example
  void aCirculantAtMultiplesOfPiHasItsZeros() {
    assertCyclicSupports(Circulants.ofAngles(7, new BigFraction(3, 5), new BigFraction(3, 10)), 5);
    assertCyclicSupports(Circulants.ofAngles(6, new BigFraction(3, 4), new BigFraction(1, 997)), 3);
    assertRefused(
        "below pi", () -> Circulants.ofAngles(7, new BigFraction(23, 5), new BigFraction(3, 10)));
  }

  @Property(tries = 200)
  void aGramMatrixIsCopositiveWithItsRank(
      @ForAll @IntRange(min = 1, max = 7) int order, @ForAll Random random) {
    int rank = 1 + random.nextInt(order);
    var x = Gram.of(order, rank, random.nextLong());
    assertEquals(order - rank, Kernels.kernel(x).size());
    assertNotEquals(Outcomes.NOT_COPOSITIVE, Outcomes.verdict(PaperAlgorithm.run(x)));
    assertRefused("from 1 to the order", () -> Gram.of(order, order + 1, 0));
  }

  @Property(tries = 200)
  void thePlantedZerosAreAllMinimalZeros(
      @ForAll @IntRange(min = 1, max = 8) int order, @ForAll Random random) {
    int count = 1 + random.nextInt(order);
    int support = 1 + random.nextInt(order - count + 1);
    var planted = new PlantedZeros(order, count, support, random.nextLong());
    var zeros = Outcomes.zeros(PaperAlgorithm.run(planted.matrix()));
    assertEquals(count, zeros.size());
    assertTrue(planted.zeros().stream().allMatch(zero -> zero.size() == support));
    assertEquals(
        planted.zeros().stream()
            .map(z -> Arrays.toString(z.support()) + Rationals.DOMAIN.primitive(z.values()))
            .collect(toSet()),
        IntStream.range(0, count)
            .mapToObj(
                j ->
                    Arrays.toString(zeros.support(j)) + Rationals.DOMAIN.primitive(zeros.values(j)))
            .collect(toSet()));
    assertRefused("at most the order", () -> new PlantedZeros(order, count, order - count + 2, 0));
  }

  /**
   * Users cite a seed or an order, so the matrices may never change. These are pins, not checks.
   */
  @Example
  void aSeedKeepsItsMatrix() {
    assertEquals("2 -5 6\n-5 13 -15\n6 -15 18\n", Matrices.text(Gram.of(3, 2, 1)));
    assertEquals(
        "3 -1 1 -3\n-1 7 -7 39\n1 -7 7 -21\n-3 39 -21 63\n",
        Matrices.text(new PlantedZeros(4, 2, 2, 1).matrix()));
    assertEquals(circulant(9, "1/2 1/7").upperTriangle(), Circulants.simplest(9).upperTriangle());
  }

  @Provide
  Arbitrary<Graph<Integer, DefaultEdge>> graphs() {
    return RandomGraphs.ofOrders(1, 24);
  }

  /** The graph is spread over more than one word of bits, among vertices joined to all. */
  @Property(tries = 200)
  void theStabilityNumberOfTheComplementIsJGraphTsCliqueNumber(
      @ForAll("graphs") Graph<Integer, DefaultEdge> graph,
      @ForAll @IntRange(min = 1, max = 6) int stride) {
    var spread = new BitGraph(stride * graph.vertexSet().size());
    graph
        .edgeSet()
        .forEach(
            e -> spread.join(stride * graph.getEdgeSource(e), stride * graph.getEdgeTarget(e)));
    assertEquals(
        new DegeneracyBronKerboschCliqueFinder<>(graph).maximumIterator().next().size(),
        StabilityNumber.of(spread.complement()));
  }

  @Example
  void theStabilityNumberOfALongCycleNeedsNoDeepStack() {
    var cycle = new BitGraph(2001);
    IntStream.range(0, 2001).forEach(v -> cycle.join(v, (v + 1) % 2001));
    assertEquals(1000, StabilityNumber.of(cycle));
  }

  @Provide
  Arbitrary<ExactMatrix<BigFraction>> matrices() {
    return DegenerateMatrices.all();
  }

  @Property(tries = 200)
  void whatIsWrittenIsReadBack(@ForAll("matrices") ExactMatrix<BigFraction> x) throws IOException {
    assertReadBack(x);
  }

  @Example
  void irrationalEntriesAreReadBack() throws IOException {
    assertReadBack(Hildebrand.ofAngles(fractions("1/7")));
    assertReadBack(Hildebrand.ofAngles(fractions("1/12 1/6 1/4 1/3 1/12")));
    assertReadBack(Circulants.ofAngles(7, new BigFraction(3, 5), new BigFraction(3, 10)));
  }

  private static void assertReadBack(ExactMatrix<?> x) throws IOException {
    var rows = new StringBuilder();
    var line = new StringBuilder();
    new MatrixWriter<>(x).writeRows(rows);
    new MatrixWriter<>(x).writeLine(line);
    assertEquals(1, line.toString().lines().count());
    for (var text : List.of(rows, line)) {
      try (var reader = MatrixReader.inline(text.toString(), "text", Adjustments.EXACT)) {
        Reading reading = reader.next();
        var read = assertInstanceOf(Reading.Read.class, reading, reading.toString());
        assertEquals(x.upperTriangle(), read.matrix().upperTriangle());
        assertNull(reader.next());
      }
    }
  }

  /** The supports are the n runs of so many indices around the cycle. */
  private static void assertCyclicSupports(ExactMatrix<?> x, int size) {
    int order = x.order();
    ZeroList<?> zeros = Outcomes.zeros(PaperAlgorithm.run(x));
    assertEquals(
        IntStream.range(0, order)
            .mapToObj(i -> IntStream.range(i, i + size).map(k -> k % order).sorted().toArray())
            .map(Arrays::toString)
            .collect(toSet()),
        IntStream.range(0, zeros.size())
            .mapToObj(zeros::support)
            .map(Arrays::toString)
            .collect(toSet()));
  }

  private static void assertRefused(String condition, Executable call) {
    String message = assertThrows(IllegalArgumentException.class, call).getMessage();
    assertTrue(message.contains(condition), message);
  }

  private static ExactMatrix<BigFraction> circulant(int order, String tangents) {
    return Circulants.ofTangents(order, fractions(tangents).get(0), fractions(tangents).get(1));
  }

  private static List<BigFraction> fractions(String text) {
    return Arrays.stream(text.split(" ")).map(Rationals.DOMAIN::parse).toList();
  }

  private static <T> double entry(ExactMatrix<T> x, int i, int j) {
    return Math.scalb(x.domain().approximate(x.get(i, j), 60).doubleValue(), -60);
  }
}
