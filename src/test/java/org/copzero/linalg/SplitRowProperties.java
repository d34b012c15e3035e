package org.copzero.linalg;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.copzero.matrix.SparseVector;
import org.copzero.number.Integers;

class SplitRowProperties {
  @Property(tries = 300)
  void theProductIsExactAtTheEdgesOfItsWords(@ForAll long seed) {
    Random random = new Random(seed);
    int bits = new int[] {1, 47, 48, 49, 64, 96, 200}[random.nextInt(7)];
    boolean extreme = random.nextBoolean();
    long[] vector = new long[1 + random.nextInt(60)];
    List<BigInteger> row = new ArrayList<>();
    BigInteger expected = BigInteger.ZERO;
    for (int at = 0; at < vector.length; at++) {
      BigInteger size =
          extreme
              ? BigInteger.ONE.shiftLeft(bits).subtract(BigInteger.valueOf(random.nextInt(2)))
              : new BigInteger(bits, random);
      row.add(random.nextBoolean() ? size : size.negate());
      vector[at] = extreme ? (1L << 62) - 1 : random.nextLong() >>> 2;
      expected = expected.add(row.get(at).multiply(BigInteger.valueOf(vector[at])));
    }
    assertEquals(expected, new SplitRow(SparseVector.of(Integers.RING, row)).times(vector));
  }
}
