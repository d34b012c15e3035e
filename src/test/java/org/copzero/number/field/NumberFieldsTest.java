package org.copzero.number.field;

import static org.copzero.number.field.Expressions.cos;
import static org.copzero.number.field.Expressions.evaluate;
import static org.copzero.number.field.Expressions.integer;
import static org.copzero.number.field.Expressions.minus;
import static org.copzero.number.field.Expressions.power;
import static org.copzero.number.field.Expressions.rational;
import static org.copzero.number.field.Expressions.reference;
import static org.copzero.number.field.Expressions.sin;
import static org.copzero.number.field.Expressions.sqrt;
import static org.copzero.number.field.Expressions.sum;
import static org.copzero.number.field.Expressions.times;
import static org.copzero.number.field.Expressions.value;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.copzero.number.Expression;
import org.copzero.number.Rationals;
import org.copzero.number.algebraic.AlgebraicNumber;
import org.hipparchus.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NumberFieldsTest {
  private static final BigInteger LONG_PRIME = BigInteger.TEN.pow(29).nextProbablePrime();

  @Test
  void expressionsOfOneNumberAreEqual() {
    assertSameNumber(times(integer(4), cos(1, 5)), sum(integer(1), sqrt(5)));
    assertSameNumber(times(integer(4), cos(1, 12)), sum(sqrt(6), sqrt(2)));
    assertSameNumber(times(integer(8), sin(1, 7), sin(2, 7), sin(3, 7)), sqrt(7));
    assertSameNumber(
        new Expression.SquareRoot(new BigFraction(2, 3)), times(sqrt(6), rational(1, 3)));
    assertSameNumber(cos(-2_000_000_000_001L, 1), integer(-1));
    assertSameNumber(power(sum(integer(1), sqrt(2)), -1), minus(sqrt(2), integer(1)));
    assertSameNumber(
        sqrt(LONG_PRIME.pow(2).multiply(BigInteger.valueOf(1009))),
        times(sqrt(1009), new Expression.Rational(new BigFraction(LONG_PRIME))));
  }

  @Test
  void theDegreeCountsEachOverlapOnce() {
    assertEquals(2, degree(cos(1, 5), sqrt(5), sqrt(20)));
    assertEquals(6, degree(cos(1, 7), sin(1, 7), sqrt(7)));
    assertEquals(6, degree(cos(1, 7), sqrt(7)));
    assertEquals(4, degree(cos(1, 12), sqrt(6)));
    assertEquals(4, degree(sqrt(6), sqrt(10), sqrt(15)));
    assertEquals(6, degree(cos(1, 7), cos(1, 5)));
    assertEquals(32, degree(sqrt(2), sqrt(3), sqrt(5), sqrt(7), sqrt(1009)));
    assertEquals(64, degree(cos(1, 128)));
  }

  @Test
  void whatCancelsLeavesTheField() {
    assertEquals(1, degree(cos(1, 3), times(sqrt(2), sqrt(2)), sqrt(0), sin(1, 1)));
    assertEquals(1, degree(sum(power(cos(1, 7), 2), power(sin(1, 7), 2))));
    assertEquals(
        2, degree(times(sqrt(2), sqrt(3), sqrt(5), sqrt(7), sqrt(11), sqrt(13), sqrt(17))));
    assertEquals(3, degree(power(sin(1, 7), 2)));
  }

  @Test
  void everyCosineAndSineOfAShortDenominatorHasItsValue() {
    for (int n = 1; n <= 24; n++) {
      for (Expression leaf : List.of(cos(1, n), sin(1, n), cos(2 * n - 3, n), sin(-5, n))) {
        BigDecimal error = reference(leaf).subtract(new BigDecimal(value(leaf).getReal()));
        assertTrue(error.abs().doubleValue() < 1e-16, leaf.toString());
      }
    }
  }

  @Test
  void theOrderOfEntriesDoesNotChangeTheField() {
    assertEquals(
        "Q(sqrt(2),sqrt(3),cos(pi/7))",
        evaluate(sqrt(6), cos(2, 7), sqrt(8)).domain().descriptor());
    assertEquals(
        "Q(sqrt(2),sqrt(3),cos(pi/7))",
        evaluate(sqrt(8), sqrt(6), cos(2, 7)).domain().descriptor());
  }

  @Test
  void aRefusalNamesTheEntryAndTheCause() {
    assertRefused(1, "far above the limit of 64", sqrt(2), cos(1, 1_000_003));
    assertRefused(0, "degree 65 or more, above the limit of 64", cos(1, 131));
    assertRefused(2, "degree 90 or more,", cos(1, 7), cos(1, 11), cos(1, 13), sqrt(2));
    assertRefused(
        6, "degree 128 or more,", sqrt(2), sqrt(3), sqrt(5), sqrt(7), sqrt(11), sqrt(13), sqrt(17));
    Expression zero = minus(times(integer(4), cos(1, 5)), sum(integer(1), sqrt(5)));
    assertRefused(1, "division by zero", integer(1), power(zero, -1));
    assertRefused(0, "division by zero", power(sqrt(0), -3));
    assertRefused(0, "negative", sqrt(-2));
    assertRefused(0, "too large", power(sum(integer(1), sqrt(2)), Integer.MAX_VALUE));
    assertRefused(0, "too large", power(sqrt(2), Integer.MIN_VALUE));
    assertRefused(0, "too large", power(power(power(cos(1, 127), 1000), 1000), 1000));
  }

  @Test
  void aHugeExponentIsHarmlessWhereTheValueIsShort() {
    assertSameNumber(power(times(integer(-2), cos(1, 3)), Integer.MAX_VALUE), integer(-1));
    assertSameNumber(power(cos(1, 2), Integer.MAX_VALUE), integer(0));
  }

  @Test
  void aLongSumNeedsNoStack() {
    Expression[] terms = Collections.nCopies(50_000, sqrt(2)).toArray(Expression[]::new);
    assertEquals("50000*sqrt(2)", value(sum(terms)).toString());
  }

  @Test
  void aSignSurvivesCancellationOfThousandsOfDigits() {
    assertEquals(1, value(power(minus(integer(1), sqrt(2)), 10_000)).signum());
    assertEquals(-1, value(power(minus(integer(1), sqrt(2)), 10_001)).signum());
  }

  @Test
  void numbersOfFieldsTooLargeToJoinStillCompare() {
    AlgebraicNumber a = evaluate(sqrt(2), cos(1, 23)).values().get(0);
    AlgebraicNumber b = evaluate(cos(1, 4), cos(1, 29)).values().get(0);
    assertEquals(a, b.multiply(2));
    assertNotEquals(a, b);
    assertThrows(ArithmeticException.class, () -> a.add(b));
  }

  @Test
  void aDoubleIsTheNearestOneAndATieGoesToTheEven() {
    NumberField field = evaluate(sqrt(2)).domain();
    for (long integer :
        new long[] {(1L << 53) + 1, (1L << 53) + 3, -(1L << 53) - 1, -(1L << 53) - 3}) {
      assertEquals((double) integer, field.of(BigInteger.valueOf(integer)).getReal());
    }
    assertEquals(Double.MIN_VALUE, value(power(sqrt(2), -2147)).getReal());
    assertEquals(0.0, value(power(sqrt(2), -2151)).getReal());
    assertEquals(Double.POSITIVE_INFINITY, value(power(sqrt(2), 2049)).getReal());
  }

  @Test
  void threadsThatShareAFieldAgree() {
    AlgebraicNumber a = value(sum(cos(1, 19), sqrt(1013)));
    NumberField field = FieldNumber.cast(a).getField();
    List<BigInteger> racing =
        IntStream.range(0, 64)
            .parallel()
            .mapToObj(k -> field.approximate(a.reciprocal(), 50 * k))
            .toList();
    for (int k = 0; k < 64; k++) {
      assertEquals(racing.get(63).shiftRight(50 * (63 - k)), racing.get(k));
    }
  }

  @Test
  void storedTextKeepsItsMeaning() {
    assertSame(Rationals.DOMAIN, NumberFields.domain("Q"));
    assertEquals(
        value(
            sum(rational(1, 2), sqrt(2), times(integer(3), cos(1, 7)), times(sqrt(2), cos(2, 7)))),
        NumberFields.domain("Q(sqrt(2),cos(pi/7))").parse("1:2:3:0:0:1/2"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "R", "Q(sqrt(4))", "Q(sqrt(-2))", "Q(cos(pi/0))", "Q(cos(pi/131))"})
  void otherTextIsNoField(String descriptor) {
    assertThrows(IllegalArgumentException.class, () -> NumberFields.domain(descriptor));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "1", "1/2", "1:2", "1:2/0", "1:2:3/1", "1:x/1"})
  void otherTextIsNoNumber(String text) {
    assertThrows(IllegalArgumentException.class, () -> evaluate(sqrt(2)).domain().parse(text));
  }

  private static void assertSameNumber(Expression left, Expression right) {
    List<AlgebraicNumber> values = evaluate(left, right).values();
    assertEquals(values.get(0), values.get(1));
  }

  private static int degree(Expression... expressions) {
    return evaluate(expressions).domain().degree();
  }

  private static void assertRefused(int index, String cause, Expression... expressions) {
    FieldException refusal =
        assertThrows(FieldException.class, () -> NumberFields.evaluate(List.of(expressions)));
    assertEquals(index, refusal.index());
    assertTrue(refusal.getMessage().contains(cause), refusal.getMessage());
  }
}
