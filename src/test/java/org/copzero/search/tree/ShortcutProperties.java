package org.copzero.search.tree;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.copzero.matrix.ExactMatrix;
import org.copzero.search.Search;
import org.copzero.search.node.Precision;
import org.copzero.search.run.SearchSettings;
import org.copzero.testing.DegenerateMatrices;
import org.copzero.testing.Matrices;
import org.copzero.testing.Outcomes;
import org.copzero.zeros.Outcome;
import org.hipparchus.fraction.BigFraction;

/** Each arithmetic and each special path, forced, gives what the exact tree gives. */
public class ShortcutProperties {
  private static final int NEVER = Integer.MAX_VALUE;

  @Property(tries = 250)
  void eachArithmeticEqualsTheExactTree(@ForAll("nearBoundary") ExactMatrix<BigFraction> x)
      throws IOException {
    for (int bits : new int[] {0, 53, 54, 192, 3072}) {
      assertEqualsExactTree(x, Shortcuts.none(new Precision(bits)));
    }
    Outcomes.requireAllVerdictsCommon(Search.branch(x, SearchSettings.plain()));
  }

  @Property(tries = 300)
  void bitSetsEqualTheExactTree(@ForAll("graphMatrices") ExactMatrix<BigFraction> x)
      throws IOException {
    assertEqualsExactTree(x, new Shortcuts(Precision.LONG, true, NEVER, NEVER, NEVER));
    Outcomes.requireAllVerdictsCommon(Search.branch(x, SearchSettings.plain()));
  }

  @Property(tries = 300)
  void raysEqualTheExactTree(@ForAll("nearSemidefinite") ExactMatrix<BigFraction> x)
      throws IOException {
    assertEqualsExactTree(x, new Shortcuts(Precision.LONG, false, 1, NEVER, NEVER));
  }

  @Property(tries = 300)
  void descentEqualsTheExactTree(@ForAll("nearBoundary") ExactMatrix<BigFraction> x)
      throws IOException {
    assertEqualsExactTree(x, new Shortcuts(Precision.LONG, false, NEVER, 1, NEVER));
  }

  @Property(tries = 300)
  void theVerdictAloneIsTheSameVerdict(@ForAll("anyKind") ExactMatrix<BigFraction> x)
      throws IOException {
    var whole = Search.branch(x, SearchSettings.plain());
    var alone = Search.branch(x, new SearchSettings<>(1, true, null, null, null));
    assertEquals(Outcomes.verdict(whole), Outcomes.verdict(alone));
    if (whole instanceof Outcome.Refuted) {
      assertEquals(Outcomes.describe(x.domain(), whole), Outcomes.describe(x.domain(), alone));
    } else {
      var all = Outcomes.lines(Outcomes.zeros(whole));
      assertTrue(all.containsAll(Outcomes.lines(Outcomes.zeros(alone))));
    }
  }

  private static void assertEqualsExactTree(ExactMatrix<BigFraction> x, Shortcuts shortcuts)
      throws IOException {
    var exact = Search.branch(x, SearchSettings.plain(), Shortcuts.none(Precision.EXACT));
    var fast = Search.branch(x, SearchSettings.plain(), shortcuts);
    assertEquals(
        Outcomes.describe(x.domain(), exact),
        Outcomes.describe(x.domain(), fast),
        shortcuts::toString);
  }

  @Provide
  Arbitrary<ExactMatrix<BigFraction>> nearBoundary() {
    return DegenerateMatrices.drawn(
        (random, order) -> disturbed(DegenerateMatrices.drawSmall(random, order + 2), random));
  }

  @Provide
  Arbitrary<ExactMatrix<BigFraction>> graphMatrices() {
    return DegenerateMatrices.drawn((random, order) -> graphMatrix(random, order + 4));
  }

  @Provide
  Arbitrary<ExactMatrix<BigFraction>> nearSemidefinite() {
    return DegenerateMatrices.drawn(
        (random, order) -> {
          var x = gram(random, order + 3, 1 + random.nextInt(order), 1 + random.nextInt(2));
          return random.nextBoolean() ? x : disturbed(x, random);
        });
  }

  @Provide
  Arbitrary<ExactMatrix<BigFraction>> anyKind() {
    return Arbitraries.oneOf(
        List.of(
            nearBoundary(),
            nearSemidefinite(),
            DegenerateMatrices.drawn((random, order) -> graphMatrix(random, order + 20))));
  }

  /** A Gram matrix of vectors with entries up to the bound. */
  public static ExactMatrix<BigFraction> gram(Random random, int order, int rank, int bound) {
    int[][] vectors = new int[order][];
    for (int i = 0; i < order; i++) {
      vectors[i] = random.ints(rank, -bound, bound + 1).toArray();
    }
    return Matrices.ofIntegers(
        order,
        (i, j) -> {
          int sum = 0;
          for (int k = 0; k < rank; k++) {
            sum += vectors[i][k] * vectors[j][k];
          }
          return sum;
        });
  }

  /** A Gram matrix of the given rank, with about half the entries off the diagonal raised. */
  public static ExactMatrix<BigFraction> sum(Random random, int order, int rank) {
    var gram = gram(random, order, rank, 9);
    return Matrices.of(
        order,
        (i, j) -> gram.get(i, j).add(i == j || random.nextBoolean() ? 0 : random.nextInt(100)));
  }

  /** Entries d, -2 and at least d, with cliques of a size near the critical one. */
  public static ExactMatrix<BigFraction> graphMatrix(Random random, int order) {
    int critical = 1 + random.nextInt(2 + order / 4);
    int diagonal = 2 * critical + (random.nextInt(4) == 0 ? 1 : 0);
    return Matrices.ofIntegers(
        order,
        (i, j) -> i == j ? diagonal : random.nextBoolean() ? -2 : diagonal + random.nextInt(2));
  }

  /** Moves entries by 1e-17 or 1e-400, and scales rows and columns past the range of double. */
  public static ExactMatrix<BigFraction> disturbed(ExactMatrix<BigFraction> x, Random random) {
    var step = new BigFraction(BigInteger.ONE, BigInteger.TEN.pow(random.nextBoolean() ? 17 : 400));
    int oneIn = new int[] {1, x.order() * x.order() / 2, NEVER}[random.nextInt(3)];
    int least = random.nextInt(3) == 0 ? -1 : 0;
    var moved =
        Matrices.of(
            x.order(),
            (i, j) ->
                random.nextInt(oneIn) == 0
                    ? x.get(i, j).add(step.multiply(least + random.nextInt(3)))
                    : x.get(i, j));
    int widest = new int[] {1, 1, 12, 40, 700}[random.nextInt(5)];
    List<BigFraction> diagonal = new ArrayList<>();
    for (int i = 0; i < x.order(); i++) {
      diagonal.add(new BigFraction(new BigInteger(random.nextInt(widest), random).setBit(0)));
    }
    return Matrices.scaled(moved, diagonal);
  }
}
