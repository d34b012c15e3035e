package org.copzero.number.field;

import static org.copzero.number.field.Expressions.cos;
import static org.copzero.number.field.Expressions.rational;
import static org.copzero.number.field.Expressions.sin;
import static org.copzero.number.field.Expressions.sqrt;
import static org.copzero.number.field.Expressions.sum;
import static org.copzero.number.field.Expressions.times;

import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import org.copzero.number.Expression;

/** Random expressions that share a field, in which roots and cosines often overlap. */
final class RandomExpressions {
  private static final BigInteger LONG_PRIME = BigInteger.TEN.pow(29).nextProbablePrime();

  private static final List<List<Expression>> SMALL_FIELDS =
      List.of(
          List.of(sqrt(2), cos(1, 4)),
          List.of(sqrt(6), sqrt(10), sqrt(15), cos(5, 12)),
          List.of(sqrt(LONG_PRIME), sqrt(LONG_PRIME.pow(3).multiply(BigInteger.TWO)), sqrt(1009)),
          List.of(cos(1, 5), sin(1, 5), sqrt(5), sin(3, 10)),
          List.of(cos(1, 7), cos(4, 7), sin(2, 7), sqrt(7)),
          List.of(cos(1, 7), cos(2, 9), sin(1, 14)),
          List.of(sin(1, 7), sqrt(21), sqrt(3)),
          List.of(cos(3, 16), sin(1, 8), sqrt(6)),
          List.of(cos(-7, 15), sin(11, 15), sqrt(15)),
          List.of(cos(1, 13), sqrt(26), sqrt(2)),
          List.of(cos(1, 21), sqrt(21), cos(20, 7)));

  private static final List<List<Expression>> LARGE_FIELDS =
      List.of(
          List.of(sqrt(2), sqrt(3), sqrt(5), sqrt(7), sqrt(11), sqrt(13)),
          List.of(cos(12, 35), cos(1, 8), cos(1, 7), sqrt(5)),
          List.of(cos(1, 11), sin(1, 7), sqrt(11)),
          List.of(cos(1, 127), cos(63, 127)));

  private RandomExpressions() {}

  /** Lists of three expressions. One list in 200 has a field near the limit. */
  static Arbitrary<List<Expression>> triples() {
    return Arbitraries.randomValue(
        random -> {
          var fields = random.nextInt(200) == 0 ? LARGE_FIELDS : SMALL_FIELDS;
          List<Expression> leaves = fields.get(random.nextInt(fields.size()));
          return Stream.generate(() -> draw(random, leaves, 3)).limit(3).toList();
        });
  }

  private static Expression draw(Random random, List<Expression> leaves, int depth) {
    if (depth == 0) {
      return random.nextInt(3) == 0
          ? rational(random.nextInt(19) - 9, 1 + random.nextInt(4))
          : leaves.get(random.nextInt(leaves.size()));
    }
    Expression left = draw(random, leaves, depth - 1);
    Expression right = draw(random, leaves, random.nextInt(depth));
    return random.nextInt(3) == 0 ? times(left, right) : sum(left, right);
  }
}
