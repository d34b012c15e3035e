package org.copzero.search.rays;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.copzero.collect.IndexList;

class PatternTreeProperties {
  private static final int SETS = 20;

  @Property(tries = 60)
  void searchesFindWhatAScanFinds(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 3) int words) {
    Random random = new Random(seed);
    int[] pool = random.ints(24, 0, Long.SIZE * words).toArray();
    List<long[]> sets = Stream.generate(() -> subset(pool, words, random)).limit(SETS).toList();
    PatternTree tree = new PatternTree(sets, IndexList.range(SETS));
    IndexList found = new IndexList();
    for (int at = 1; at < SETS; at++) {
      int a = at;
      int b = random.nextInt(a);
      tree.findNear(sets.get(a), 2, found);
      assertArrayEquals(
          IntStream.range(0, SETS).filter(c -> outside(sets, c, a, a) <= 2).toArray(),
          Arrays.stream(found.toArray()).sorted().toArray());
      assertEquals(
          IntStream.range(0, SETS).anyMatch(c -> c != a && c != b && outside(sets, c, a, b) == 0),
          tree.unionHoldsAnother(a, b));
    }
  }

  private static long[] subset(int[] pool, int words, Random random) {
    BitSet set = new BitSet();
    IntStream.of(pool).filter(bit -> random.nextInt(5) < 2).forEach(set::set);
    return Arrays.copyOf(set.toLongArray(), words);
  }

  /** How many bits of set c are in neither a nor b. */
  private static int outside(List<long[]> sets, int c, int a, int b) {
    BitSet rest = BitSet.valueOf(sets.get(c));
    rest.andNot(BitSet.valueOf(sets.get(a)));
    rest.andNot(BitSet.valueOf(sets.get(b)));
    return rest.cardinality();
  }
}
