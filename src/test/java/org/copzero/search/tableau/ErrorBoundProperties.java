package org.copzero.search.tableau;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.statistics.Statistics;
import org.copzero.linalg.Elimination;
import org.copzero.linalg.LongDivisor;
import org.copzero.matrix.ExactMatrix;
import org.copzero.number.Integers;
import org.copzero.search.node.MatrixViews;
import org.copzero.search.node.Precision;
import org.copzero.search.tree.ShortcutProperties;
import org.copzero.testing.Matrices;
import org.hipparchus.fraction.BigFraction;

/** What a tableau claims to know about a sign is true of the exact number. */
class ErrorBoundProperties {
  @Property(tries = 400)
  void reportedSignsAreExact(@ForAll long seed, @ForAll @IntRange(min = 3, max = 12) int order) {
    Random random = new Random(seed);
    var entries = new MatrixViews<>(cancelling(random, order).cleared(Integers.RING));
    var pool = new TableauPool<>(entries);
    int depth = random.nextInt(order - 1);
    int[] fixed = IntStream.range(0, depth).toArray();
    int[] candidates = IntStream.range(depth, order).toArray();
    var exact = pool.build(fixed, candidates, Precision.EXACT);
    for (int bits : new int[] {0, 53, 60, 192}) {
      var node = pool.tryBuild(fixed, candidates, new Precision(bits));
      if (node != null) {
        compareMasks(exact, node);
        compareNextPivot(exact, node);
      }
    }
    Statistics.label("diagonal")
        .coverage(
            coverage -> {
              coverage.check(Sign.UNKNOWN).count(count -> count > 20);
              coverage.check(Sign.POSITIVE).count(count -> count > 20);
            });
  }

  @Example
  void aWellConditionedNodeStaysInDouble() {
    var x = Matrices.ofIntegers(8, (i, j) -> i == j ? 31 : 1 + (i + j) % 3);
    var pool = new TableauPool<>(new MatrixViews<>(x.cleared(Integers.RING)));
    var node = pool.build(new int[] {0, 1, 2, 3}, new int[] {4, 5, 6, 7}, Precision.DOUBLE);
    assertEquals(Precision.DOUBLE, node.precision);
  }

  @Property(tries = 400)
  void onlyDefiniteMatricesAreCalledSo(
      @ForAll long seed, @ForAll @IntRange(min = 2, max = 10) int order) {
    Random random = new Random(seed);
    var gram = ShortcutProperties.gram(random, order, order - random.nextInt(2), 9);
    var x = ShortcutProperties.disturbed(gram, random).cleared(Integers.RING);
    int[] all = IntStream.range(0, order).toArray();
    if (IntStream.of(all).anyMatch(i -> x.get(i, i).signum() <= 0)) {
      return;
    }
    boolean definite =
        IntStream.rangeClosed(1, order)
            .mapToObj(k -> x.rows(IntStream.range(0, k).toArray()))
            .allMatch(rows -> Elimination.determinant(Integers.RING, rows).signum() > 0);
    var pool = new TableauPool<>(new MatrixViews<>(x));
    for (Precision precision : List.of(Precision.LONG, Precision.DOUBLE, Precision.WIDE)) {
      Sign sign = new SchurDefiniteness<>(pool).ofComplement(root(pool, all, precision), 0);
      assertTrue(definite || sign != Sign.POSITIVE, precision::toString);
    }
    Sign sign = new SchurDefiniteness<>(pool).ofComplement(root(pool, all, Precision.EXACT), 0);
    assertEquals(definite, sign == Sign.POSITIVE);
    Statistics.label("definite")
        .collect(definite)
        .coverage(coverage -> coverage.check(false).percentage(percent -> percent > 15));
  }

  @Property
  void longDivisionIsExactOrSaysSo(@ForAll long a, @ForAll long b, @ForAll long c, @ForAll int d) {
    BigInteger minor = big(a).multiply(big(b)).subtract(big(c).multiply(big(d)));
    assertEquals(minor.signum(), LongDivisor.signOfMinor(a, b, c, d));
    long shared = 1L + (d & 0xfff) << (d >>> 28);
    var divisor = new LongDivisor();
    divisor.set(shared);
    long b1 = b / shared * shared;
    long c1 = c / shared * shared;
    long quotient = divisor.eliminate(a >> (d & 63), b1, c1, d);
    BigInteger expected =
        big(a >> (d & 63)).multiply(big(b1)).subtract(big(c1).multiply(big(d))).divide(big(shared));
    assertEquals(expected.bitLength() > 63, divisor.overflowed());
    assertTrue(divisor.overflowed() || expected.longValueExact() == quotient);
  }

  private static BigInteger big(long value) {
    return BigInteger.valueOf(value);
  }

  private static <E> Tableau<E> root(TableauPool<E> pool, int[] all, Precision precision) {
    return pool.build(new int[0], all, precision);
  }

  private static void compareMasks(Tableau<?> exact, Tableau<?> node) {
    for (int i = 0; i < exact.depth; i++) {
      assertEquals(0, exact.negativeInW[i] & ~node.negativeInW[i], "a negative entry of W");
    }
    for (int j = 0; j < exact.size; j++) {
      for (int k = 0; k < j; k++) {
        assertTrue(node.mayBeNegative(j, k) || !exact.mayBeNegative(j, k), "a negative entry of S");
      }
    }
  }

  private static void compareNextPivot(Tableau<?> exact, Tableau<?> node) {
    for (int c = 1; c < node.size && node.canPivot(0); c++) {
      Statistics.label("diagonal").collect(node.diagonalAfter(0, c));
      assertAgree(exact.diagonalAfter(0, c), node.diagonalAfter(0, c));
      for (int i = 0; i <= node.depth; i++) {
        assertAgree(exact.rowAfter(0, i, c), node.rowAfter(0, i, c));
      }
    }
  }

  private static void assertAgree(Sign exact, Sign reported) {
    assertFalse(reported != Sign.UNKNOWN && reported != exact, reported + " for " + exact);
  }

  /**
   * L D L' for a unit triangular L with many zeros, so that many entries of its tableaux cancel to
   * 0, and a D with a positive start. Odd scalings keep the rounding from being exact.
   */
  private static ExactMatrix<BigFraction> cancelling(Random random, int order) {
    int spread = 1 + random.nextInt(6);
    long[][] l = new long[order][order];
    for (int i = 0; i < order; i++) {
      for (int k = 0; k < i; k++) {
        l[i][k] = random.nextBoolean() ? 0 : random.nextInt(2 * spread + 1) - spread;
      }
      l[i][i] = i == order - 1 ? random.nextInt(2) : 1;
    }
    List<BigFraction> d = new ArrayList<>();
    List<BigFraction> scaling = new ArrayList<>();
    int widest = 1 + random.nextInt(30);
    for (int i = 0; i < order; i++) {
      d.add(new BigFraction(1 + random.nextInt(5), random.nextInt(8) == 0 ? 1_000_003 : 1));
      scaling.add(new BigFraction(new BigInteger(widest, random).setBit(0)));
    }
    var x =
        Matrices.of(
            order,
            (i, j) ->
                IntStream.range(0, order)
                    .mapToObj(k -> d.get(k).multiply(l[i][k] * l[j][k]))
                    .reduce(BigFraction.ZERO, BigFraction::add));
    return Matrices.scaled(x, scaling);
  }
}
