package org.copzero.checker;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** What is computed in long equals the exact answer, also at and beside a tie. */
class ShortArithmeticProperties {
  private static final int[] BITS = {2, 12, 22, 23, 24, 26, 32, 54, 55, 56, 63, 64, 200};

  /** Of any length up to a random one, and often all ones, which rounds worst. */
  private static List<BigInteger> draw(Random random, int count, boolean signed) {
    int bits = BITS[random.nextInt(BITS.length)];
    return Stream.generate(() -> random.nextBoolean() ? bits : 1 + random.nextInt(bits))
        .map(b -> random.nextBoolean() ? ONE.shiftLeft(b) : new BigInteger(b, random).add(ONE))
        .map(n -> n.subtract(random.nextBoolean() ? ONE : ZERO).max(ONE))
        .map(n -> signed && random.nextBoolean() ? n.negate() : n)
        .limit(count)
        .toList();
  }

  private static BigInteger dot(List<BigInteger> a, List<BigInteger> b) {
    return IntStream.range(0, b.size())
        .mapToObj(k -> a.get(k).multiply(b.get(k)))
        .reduce(ZERO, BigInteger::add);
  }

  private static List<List<BigInteger>> symmetric(Random random, int order) {
    List<BigInteger> entries = draw(random, order * order, true);
    List<List<BigInteger>> x = new ArrayList<>();
    for (int i = 0; i < order; i++) {
      x.add(new ArrayList<>());
      for (int j = 0; j < order; j++) {
        x.get(i).add(entries.get(order * Math.min(i, j) + Math.max(i, j)));
      }
    }
    return x;
  }

  private static Matrix<BigInteger> matrix(List<List<BigInteger>> x) {
    var triangle =
        IntStream.range(0, x.size())
            .mapToObj(i -> x.get(i).stream().skip(i).map(entry -> List.of(entry)).toList())
            .toList();
    return new Matrix<>(new Arithmetic.Integers(), triangle, entry -> entry);
  }

  @Property(tries = 2000)
  void signsAreExact(@ForAll long seed) {
    Random random = new Random(seed);
    int order = 2 + random.nextInt(3);
    int[] all = IntStream.range(0, order).toArray();
    var x = symmetric(random, order);
    var v = draw(random, order, true);
    // The first diagonal entry brings the first product, or the form, as near to 0 as it can.
    x.get(0).set(0, ZERO);
    BigInteger form = dot(v, x.stream().map(row -> dot(row, v)).toList());
    BigInteger rest = random.nextBoolean() ? dot(x.get(0), v) : form.divide(v.get(0));
    x.get(0).set(0, BigInteger.valueOf(random.nextInt(3) - 1).subtract(rest.divide(v.get(0))));
    List<BigInteger> image = x.stream().map(row -> dot(row, v)).toList();
    assertEquals(
        image.stream().map(BigInteger::signum).toList(),
        IntStream.of(matrix(x).productSigns(all, v, all)).boxed().toList());
    assertEquals(dot(v, image).signum(), matrix(x).formSign(all, v));
  }

  @Property(tries = 1000)
  void theWeightedRuleHoldsFromTheLeastDiagonalOn(@ForAll long seed) {
    Random random = new Random(seed);
    int order = 2 + random.nextInt(3);
    int[] all = IntStream.range(0, order).toArray();
    var x = symmetric(random, order);
    var w = draw(random, order, false);
    for (int i = 0; i < order; i++) {
      x.get(i).set(i, ZERO);
      BigInteger others = dot(x.get(i).stream().map(ZERO::min).toList(), w);
      x.get(i).set(i, others.negate().divide(w.get(i)).add(ONE));
    }
    new Rules<>(matrix(x)).weighted(all, w, new int[0]);
    x.get(0).set(0, x.get(0).get(0).subtract(ONE));
    assertThrows(Flaw.class, () -> new Rules<>(matrix(x)).weighted(all, w, new int[0]));
  }

  @Property(tries = 300)
  void theFactorsProductsAreExact(@ForAll long seed) {
    Random random = new Random(seed);
    var rows = IntStream.rangeClosed(1, 8).mapToObj(size -> draw(random, size, true)).toList();
    for (int j = 0; j < rows.size(); j++) {
      assertEquals(dot(rows.get(7), rows.get(j)), new Factor(rows).gram(7, j));
    }
  }
}
