package org.copzero.minimum;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.statistics.Statistics;
import org.copzero.Algorithm;
import org.copzero.Analysis;
import org.copzero.Certificates;
import org.copzero.Copzero;
import org.copzero.Format;
import org.copzero.Minimum;
import org.copzero.Options;
import org.copzero.Report;
import org.copzero.ReportStyle;
import org.copzero.Result;
import org.copzero.Samples;
import org.copzero.SymmetricMatrix;
import org.copzero.Verdict;
import org.copzero.Verification;
import org.copzero.family.Nowak;
import org.copzero.matrix.ExactMatrix;
import org.copzero.matrix.SparseVector;
import org.copzero.number.Integers;
import org.copzero.search.run.SearchSettings;
import org.copzero.search.tree.ShortcutProperties;
import org.copzero.testing.BruteForce;
import org.copzero.testing.DegenerateMatrices;
import org.copzero.testing.Matrices;
import org.copzero.testing.Outcomes;
import org.copzero.testing.RandomGraphs;
import org.hipparchus.fraction.BigFraction;
import org.jgrapht.alg.clique.BronKerboschCliqueFinder;

/** The minimum, the minimizers and the near-minimizers, against methods that share no code. */
class MinimumProperties {
  @Property(tries = 150)
  void allEqualBruteForce(
      @ForAll("degenerate") ExactMatrix<BigFraction> x, @ForAll @IntRange(max = 7) int halvings)
      throws IOException {
    var within = halvings == 7 ? BigFraction.ZERO : new BigFraction(1, 1 << halvings);
    var result = Copzero.minimize(api(x), Options.defaults().withNearMinimizers(within));
    Minimum<BigFraction> minimum = result.minimum().orElseThrow();
    BigFraction least = BruteForce.minimum(x);
    assertEquals(least, minimum.value());
    assertEquals(
        List.of(Verdict.NOT_COPOSITIVE, Verdict.BOUNDARY, Verdict.STRICTLY_COPOSITIVE)
            .get(least.signum() + 1),
        result.verdict());
    assertEquals(
        BruteForce.criticalSets(x, least).stream().map(p -> dense(x, p.vector())).toList(),
        minimum.minimizers().stream().map(t -> t.vector()).toList());
    assertEquals(
        BruteForce.criticalSets(x, least.add(within)).stream()
            .map(p -> List.of(dense(x, p.vector()), p.value()))
            .toList(),
        minimum.nearMinimizers().stream().map(t -> List.of(t.vector(), t.value())).toList());
    assertIsZeroSetOfShifted(x, minimum);
  }

  @Property(tries = 100)
  void theProgramOfAGraphGivesItsLargestStableSets(@ForAll long seed) {
    Random random = new Random(seed);
    int order = 1 + random.nextInt(32);
    var complement = RandomGraphs.draw(random, order);
    List<Integer> vertices = List.copyOf(complement.vertexSet());
    var x =
        Matrices.ofIntegers(
            order, (i, j) -> complement.containsEdge(vertices.get(i), vertices.get(j)) ? 0 : 1);
    List<Set<Integer>> largest = new ArrayList<>();
    new BronKerboschCliqueFinder<>(complement).maximumIterator().forEachRemaining(largest::add);
    var minimum = Copzero.minimize(api(x)).minimum().orElseThrow();
    assertEquals(new BigFraction(1, largest.get(0).size()), minimum.value());
    assertEquals(
        Set.copyOf(largest),
        minimum.minimizers().stream()
            .map(t -> t.support().stream().map(vertices::get).collect(Collectors.toSet()))
            .collect(Collectors.toSet()));
  }

  @Property(tries = 60)
  void neitherThreadsNorTheAlgorithmMatterAndTheCertificateHolds(
      @ForAll("degenerate") ExactMatrix<BigFraction> x) throws IOException {
    var matrix = api(x);
    Path file = Files.createTempFile("minimum", ".cert");
    try {
      var paper = Copzero.minimize(matrix, Options.defaults().withAlgorithm(Algorithm.PAPER));
      var tree = Copzero.minimize(matrix, Options.defaults().withThreads(3).withCertificate(file));
      assertEquals(json(paper), json(tree));
      var proved = assertInstanceOf(Verification.Proved.class, Certificates.verify(file, matrix));
      assertEquals(tree.verdict(), proved.verdict());
    } finally {
      Files.delete(file);
    }
  }

  /** Doubles see nothing of X beside so large a multiple of J, so witnesses must lead the way. */
  @Property(tries = 60)
  void aBlindLocalSearchChangesNothing(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    int order = 6 + random.nextInt(10);
    var x = Matrices.ofIntegers(order, (i, j) -> i == j ? 20 : random.nextInt(40) - 20);
    var offset = new BigFraction(BigInteger.TEN.pow(40));
    var raised = Matrices.of(order, (i, j) -> x.get(i, j).add(offset));
    List<BigFraction> values = new ArrayList<>();
    var solution =
        new Minimization<>(raised, SearchSettings.plain(), false, null)
            .solve(null, best -> values.add(best.value()));
    var plain = new Minimization<>(x, SearchSettings.plain(), false, null).solve(null, best -> {});
    assertEquals(plain.best().value().add(offset), solution.best().value());
    assertEquals(Outcomes.lines(plain.minimizers()), Outcomes.lines(solution.minimizers()));
    for (int at = 1; at < values.size(); at++) {
      assertTrue(values.get(at).compareTo(values.get(at - 1)) <= 0);
    }
    Statistics.label("share")
        .collect(values.size() > 2)
        .coverage(c -> c.check(true).percentage(p -> p > 20));
  }

  @Property(tries = 200)
  void aDescentNeverRisesAndEndsWhereNoVertexDescends(
      @ForAll("small") ExactMatrix<BigFraction> x, @ForAll long seed) {
    var start = randomPoint(x.order(), new Random(seed));
    var end = new QuadraticProgram<>(x, Integers.RING).descend(start);
    assertTrue(end.value().compareTo(x.form(start)) <= 0);
    assertEquals(x.form(end.point()), end.value());
    assertEquals(BigFraction.ONE, x.domain().sum(end.point().values()));
    assertTrue(end.point().values().stream().allMatch(value -> value.signum() > 0));
    for (int k = 0; k < x.order(); k++) {
      assertTrue(x.rowTimes(k, end.point()).compareTo(end.value()) >= 0);
    }
  }

  @Property(tries = 300)
  void convexityProvesOnlyWhatIsSo(@ForAll long seed) {
    Random random = new Random(seed);
    int order = 2 + random.nextInt(5);
    var gram = ShortcutProperties.gram(random, order, 1 + random.nextInt(order), 4);
    int noise = random.nextInt(6);
    var x = Matrices.of(order, (i, j) -> gram.get(i, j).add(random.nextInt(2 * noise + 1) - noise));
    var program = new QuadraticProgram<>(x, Integers.RING);
    var start = randomPoint(order, random);
    var point = random.nextInt(8) == 0 ? start : program.descend(start).point();
    var only = program.minimizersByConvexity(point);
    if (only != null) {
      var shifted = x.minus(BruteForce.minimum(x));
      assertEquals(Outcomes.lines(Outcomes.zeros(BruteForce.solve(shifted))), Outcomes.lines(only));
    }
    Statistics.label("share")
        .collect(only == null)
        .coverage(c -> List.of(true, false).forEach(side -> c.check(side).percentage(p -> p > 15)));
  }

  @Property(tries = 10)
  void aConvexProgramWithALargeSupportEqualsTheTree(@ForAll long seed) {
    var x = ShortcutProperties.gram(new Random(seed), 16, 24, 1000);
    var minimum = Copzero.minimize(api(x)).minimum().orElseThrow();
    assertTrue(minimum.minimizers().get(0).support().size() >= 6);
    assertIsZeroSetOfShifted(x, minimum);
  }

  @Example
  void denominatorsThatAreTooManyToClearAreKept() throws IOException {
    var plain = Nowak.of(90, 0.3, 1);
    Random random = new Random(1);
    var x =
        Matrices.of(
            90, (i, j) -> plain.get(i, j).add(new BigFraction(1L, 1 + (random.nextLong() >>> 24))));
    assertEquals(x.domain(), x.subring());
    var best =
        new Minimization<>(x, SearchSettings.plain(), false, null).solve(null, b -> {}).best();
    var expected = Copzero.minimize(api(plain)).minimum().orElseThrow().minimizers().get(0);
    assertEquals(expected.support().toString(), Arrays.toString(best.point().support()));
    for (int index : best.point().support()) {
      assertEquals(best.value(), x.rowTimes(index, best.point()));
    }
  }

  @Provide
  Arbitrary<ExactMatrix<BigFraction>> small() {
    return DegenerateMatrices.small();
  }

  /** Brute force on long entries takes long, so only the smaller matrices have them. */
  @Provide
  Arbitrary<ExactMatrix<BigFraction>> degenerate() {
    return DegenerateMatrices.drawn(
        (random, order) -> {
          var x =
              order > 4
                  ? DegenerateMatrices.drawSmall(random, Math.min(order, 7))
                  : DegenerateMatrices.draw(random, order);
          return x.minus(new BigFraction(random.nextInt(3) - 1, 3));
        });
  }

  private static void assertIsZeroSetOfShifted(
      ExactMatrix<BigFraction> x, Minimum<BigFraction> minimum) {
    var shifted = (Analysis<BigFraction>) Copzero.analyze(api(x.minus(minimum.value())));
    assertEquals(shifted.minimalZeros(), minimum.minimizers());
    assertEquals(shifted.polytopes().toList(), minimum.polytopes().toList());
    assertEquals(shifted.polytopeCount(), minimum.polytopeCount());
    assertEquals(shifted.dimension(), minimum.dimension());
    assertEquals(shifted.components(), minimum.components());
  }

  private static SparseVector<BigFraction> randomPoint(int order, Random random) {
    int[] weights = random.ints(order, 1, 9).toArray();
    int sum = Arrays.stream(weights).sum();
    return new SparseVector<>(
        IntStream.range(0, order).toArray(),
        Arrays.stream(weights).mapToObj(weight -> new BigFraction(weight, sum)).toList());
  }

  private static List<BigFraction> dense(ExactMatrix<BigFraction> x, SparseVector<BigFraction> t) {
    return t.dense(x.domain(), x.order());
  }

  private static SymmetricMatrix<BigFraction> api(ExactMatrix<BigFraction> x) {
    return Samples.rational(Matrices.text(x));
  }

  private static String json(Result<?> result) {
    return Report.render(result, ReportStyle.of(Format.JSON));
  }
}
