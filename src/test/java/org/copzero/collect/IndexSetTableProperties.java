package org.copzero.collect;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class IndexSetTableProperties {
  @Property(tries = 50)
  void setsAreNumberedByFirstAppearance(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 300) int bound) {
    Random random = new Random(seed);
    int[] pool = random.ints(8, 0, bound).distinct().sorted().toArray();
    IndexSetTable sets = new IndexSetTable(bound);
    Map<List<Integer>, Integer> numbers = new HashMap<>();
    for (int draw = 0; draw < 300; draw++) {
      int[] set = IntStream.of(pool).filter(index -> random.nextBoolean()).toArray();
      List<Integer> key = IntStream.of(set).boxed().toList();
      numbers.putIfAbsent(key, numbers.size());
      assertEquals(numbers.get(key), sets.number(set));
    }
    assertEquals(numbers.size(), sets.size());
  }
}
