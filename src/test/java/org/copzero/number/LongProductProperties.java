package org.copzero.number;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigInteger;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class LongProductProperties {
  @Property(tries = 200)
  void factorsOfUnlikeLengthsMultiplyAsInTheJdk(@ForAll long seed) {
    Random random = new Random(seed);
    int bits = 2496 * random.nextInt(1, 7) + random.nextInt(-2, 3) * (1 + random.nextInt(2) * 500);
    BigInteger shorter = signed(random, bits);
    BigInteger longer = signed(random, 4 * bits);
    assertEquals(shorter.multiply(longer), Integers.RING.multiply(shorter, longer));
    assertEquals(shorter.multiply(longer), Integers.RING.multiply(longer, shorter));
  }

  private static BigInteger signed(Random random, int bits) {
    BigInteger size = new BigInteger(random.nextInt(4) == 0 ? 0 : bits, random).setBit(bits);
    return random.nextBoolean() ? size : size.negate();
  }
}
