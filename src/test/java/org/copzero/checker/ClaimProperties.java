package org.copzero.checker;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class ClaimProperties {
  private static final int ORDER = 10;

  /** Every positive vector is a zero of the zero matrix, so the supports alone decide. */
  @Property(tries = 300)
  void aSupportIsRefusedExactlyWhenItHoldsAnEarlierOne(@ForAll long seed) {
    Random random = new Random(seed);
    var zeros = Collections.nCopies(ORDER, Collections.nCopies(ORDER, List.of(BigInteger.ZERO)));
    var claim = new Claim<>(new Matrix<>(new Arithmetic.Integers(), zeros, x -> x));
    List<Integer> masks =
        random
            .ints(5 + random.nextInt(100), 1, 1 << ORDER)
            .distinct()
            .boxed()
            .sorted(
                Comparator.comparing(Integer::bitCount)
                    .thenComparing(ClaimProperties::indices, Arrays::compare))
            .toList();
    List<Integer> listed = new ArrayList<>();
    for (int mask : masks) {
      var ones = Collections.nCopies(Integer.bitCount(mask), BigInteger.ONE);
      if (listed.stream().anyMatch(earlier -> (earlier & ~mask) == 0)) {
        assertThrows(Flaw.class, () -> claim.zero(indices(mask), ones));
      } else {
        claim.zero(indices(mask), ones);
        listed.add(mask);
      }
    }
    for (int mask : masks) {
      assertEquals(listed.contains(mask), claim.lists(indices(mask)));
    }
  }

  private static int[] indices(int mask) {
    return IntStream.range(0, ORDER).filter(i -> (mask >> i & 1) == 1).toArray();
  }
}
