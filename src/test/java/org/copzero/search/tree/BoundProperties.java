package org.copzero.search.tree;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;
import org.copzero.certificate.Proofs;
import org.copzero.matrix.ExactMatrix;
import org.copzero.search.Search;
import org.copzero.search.node.Precision;
import org.copzero.search.run.SearchSettings;
import org.copzero.testing.DegenerateMatrices;
import org.copzero.testing.DenseMatrices;
import org.copzero.testing.Matrices;
import org.copzero.testing.Outcomes;
import org.hipparchus.fraction.BigFraction;

/** Each bound, forced at small orders, gives what the exact tree gives, and a certificate. */
public class BoundProperties {
  private static final int NEVER = Integer.MAX_VALUE;
  public static final Shortcuts BOUNDS = new Shortcuts(Precision.LONG, false, NEVER, NEVER, 1);

  @Property(tries = 150)
  void weightsEqualTheExactTree(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    var x = nearGraph(random, 6 + random.nextInt(6));
    requireCommon("weighted", assertEqualsExactTree(x, BOUNDS).contains("\nweighted"));
  }

  @Property(tries = 150)
  void aScaledGraphOnBitSetsEqualsTheExactTree(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    var graph = ShortcutProperties.graphMatrix(random, 4 + random.nextInt(10));
    var step =
        new BigFraction(
            List.of(-1, 0, 0, 0, 1).get(random.nextInt(5)), 1L << random.nextInt(1, 60));
    var moved = Matrices.of(graph.order(), (i, j) -> graph.get(i, j).add(step));
    var diagonal =
        Stream.generate(() -> new BigFraction(random.nextLong(1, 1L << (1 + random.nextInt(40)))));
    var x = Matrices.scaled(moved, diagonal.limit(graph.order()).toList());
    String proof = assertEqualsExactTree(x, new Shortcuts(Precision.LONG, true, NEVER, NEVER, 1));
    requireCommon("weighted", proof.contains("\nweighted"));
  }

  @Property(tries = 100)
  void fitsEqualTheExactTree(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    var x = nearSum(random, 8 + random.nextInt(5));
    String proof = assertEqualsExactTree(x, BOUNDS);
    requireCommon("fitted", !proof.equals(Proofs.certify(x, Shortcuts.none(Precision.LONG))));
  }

  /** A graph's matrix, weighted or plain, and mostly disturbed and scaled. */
  public static ExactMatrix<BigFraction> nearGraph(Random random, int order) {
    var x =
        random.nextBoolean()
            ? DenseMatrices.weightedGraph(random, order, 0.6, 3, 5 + order / 3 + random.nextInt(3))
            : ShortcutProperties.graphMatrix(random, order);
    int oneIn = List.of(2, 10, NEVER).get(random.nextInt(3));
    var raised =
        Matrices.of(
            order,
            (i, j) ->
                x.get(i, j)
                    .add(new BigFraction(i != j && random.nextInt(oneIn) == 0 ? 1 : 0, 500)));
    return random.nextBoolean() ? raised : ShortcutProperties.disturbed(raised, random);
  }

  /** Semidefinite plus nonnegative, or nearly so. */
  public static ExactMatrix<BigFraction> nearSum(Random random, int order) {
    var x =
        switch (random.nextInt(4)) {
          case 0 -> DegenerateMatrices.drawSmall(random, order - 2);
          case 1 -> ShortcutProperties.sum(random, order, order / 2);
          default ->
              DenseMatrices.withOneZero(
                  random, order, random.nextInt(2, order - 4), random.nextBoolean());
        };
    return random.nextBoolean() ? x : ShortcutProperties.disturbed(x, random);
  }

  /** Gives the certificate. */
  private static String assertEqualsExactTree(ExactMatrix<BigFraction> x, Shortcuts shortcuts)
      throws IOException {
    var exact = Search.branch(x, SearchSettings.plain(), Shortcuts.none(Precision.EXACT));
    var fast = Search.branch(x, SearchSettings.plain(), shortcuts);
    assertEquals(Outcomes.describe(x.domain(), exact), Outcomes.describe(x.domain(), fast));
    Statistics.label("verdict")
        .collect(Outcomes.verdict(exact))
        .coverage(coverage -> coverage.check("boundary").count(count -> count >= 5));
    String proof = Proofs.certify(x, shortcuts);
    assertEquals(Proofs.expected(x.order(), exact), Proofs.check(proof, x));
    assertEquals(proof.contains("\nweighted"), proof.startsWith("copzero-certificate 2"));
    return proof;
  }

  private static void requireCommon(String label, boolean used) {
    Statistics.label(label)
        .collect(used)
        .coverage(coverage -> coverage.check(true).percentage(percent -> percent > 15));
  }
}
