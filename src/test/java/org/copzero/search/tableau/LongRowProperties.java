package org.copzero.search.tableau;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.math.BigInteger;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.copzero.collect.IndexList;
import org.copzero.number.Integers;
import org.copzero.search.Search;
import org.copzero.search.node.MatrixViews;
import org.copzero.search.node.Precision;
import org.copzero.search.run.SearchSettings;
import org.copzero.search.tree.Shortcuts;
import org.copzero.testing.Matrices;
import org.copzero.testing.Outcomes;
import org.copzero.zeros.ZeroBuffer;

/** Orders at which a set of indices takes several words. */
class LongRowProperties {
  @Property(tries = 5)
  void theTreeFindsTheCliquesThatBitSetsFind(
      @ForAll long seed, @ForAll @IntRange(min = 70, max = 140) int order) throws IOException {
    // Two colours allow no triangle, so the edges are the minimal zeros.
    Random random = new Random(seed);
    var x =
        Matrices.ofIntegers(order, (i, j) -> (i + j) % 2 == 1 && random.nextInt(9) == 0 ? -1 : 1);
    var expected = Outcomes.describe(x.domain(), Search.branch(x, SearchSettings.plain()));
    var tree = Search.branch(x, SearchSettings.plain(), Shortcuts.none(Precision.LONG));
    assertTrue(Outcomes.zeros(tree).size() > order / 2);
    assertEquals(expected, Outcomes.describe(x.domain(), tree));
  }

  @Property(tries = 10)
  void aSplitFromARowTakesOneOfItsNegativeEntries(@ForAll long seed) {
    Random random = new Random(seed);
    int order = 150;
    int fixed = 4;
    var x =
        Matrices.ofIntegers(
            order,
            (i, j) -> i == j ? 99 : j < fixed ? 0 : j % 40 == 10 + i ? -1 : random.nextInt(5));
    var pool = new TableauPool<>(new MatrixViews<>(x.cleared(Integers.RING)));
    int[] candidates = IntStream.range(fixed, order).toArray();
    var node = pool.build(IndexList.range(fixed), candidates, Precision.LONG);
    for (int row = 0; row < fixed; row++) {
      assertEquals(10 + row, node.columns[new Branching().fromRow(node, row)] % 40);
    }
  }

  @Example
  void zerosThatComeAgainAreListedOnceWithTheirExtendedSupports() {
    ZeroBuffer<BigInteger> all = zeros(3, 70);
    all.addUnlisted(zeros(70, 130, 3, 5));
    int[] expected = {3, 70, 130, 5};
    assertEquals(expected.length, all.size());
    for (int j = 0; j < expected.length; j++) {
      assertArrayEquals(new int[] {expected[j]}, all.support(j));
      assertArrayEquals(new int[] {expected[j]}, all.extendedSupport(j));
    }
  }

  private static ZeroBuffer<BigInteger> zeros(int... units) {
    ZeroBuffer<BigInteger> zeros = new ZeroBuffer<>(150);
    for (int unit : units) {
      long[] extended = new long[3];
      extended[unit / Long.SIZE] = 1L << unit;
      zeros.add(new int[] {unit}, new ZeroBuffer.Small<>(new long[] {1}), extended);
    }
    return zeros;
  }
}
