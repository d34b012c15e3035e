package org.copzero.number;

import static org.copzero.number.field.Expressions.evaluate;
import static org.copzero.number.field.Expressions.sqrt;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.hipparchus.fraction.BigFraction;

class DecimalsProperties {
  @Property(seed = "811")
  void rationalsRoundAsBigDecimalDoes(
      @ForAll @IntRange(min = -20_000, max = 20_000) int numerator,
      @ForAll @IntRange(min = 1, max = 16) int denominator,
      @ForAll @IntRange(min = -400, max = 400) int exponent,
      @ForAll @IntRange(min = 1, max = 8) int digits) {
    BigFraction value =
        new BigFraction(numerator, denominator).multiply(new BigFraction(10).pow(exponent));
    BigDecimal expected =
        BigDecimal.valueOf(numerator, -exponent)
            .divide(new BigDecimal(denominator), new MathContext(digits, RoundingMode.HALF_EVEN));
    BigDecimal rounded = new BigDecimal(Decimals.round(Rationals.DOMAIN, value, digits));
    assertEquals(0, expected.compareTo(rounded), rounded + " is not " + expected);
    assertEquals(numerator == 0 ? 1 : digits, rounded.precision());
  }

  @Example
  void tiesGoToTheEvenDigitAndNearTiesDoNot() {
    assertEquals("0.12", round("1/8", 2));
    assertEquals("-0.38", round("-3/8", 2));
    assertEquals("10", round("199/20", 2));
    assertEquals("0.13", round("125" + "0".repeat(300) + "1/1" + "0".repeat(304), 2));
  }

  @Example
  void tinyAndHugeValuesTakeAnExponent() {
    assertEquals("0", round("0", 3));
    assertEquals("0.500", round("1/2", 3));
    assertEquals("123", round("123", 3));
    assertEquals("1.23e3", round("1234", 3));
    assertEquals("1e3", round("999", 1));
    assertEquals("0.0000333", round("1/30000", 3));
    assertEquals("-3.33e-6", round("-1/300000", 3));
  }

  @Example
  void theLongestDecimalIsRight() {
    var two = evaluate(sqrt(2));
    String text = Decimals.round(two.domain(), two.values().get(0), Decimals.MAX_DIGITS);
    BigInteger doubled = new BigDecimal(text).unscaledValue().shiftLeft(1);
    BigInteger square = BigInteger.TEN.pow(2 * Decimals.MAX_DIGITS - 2).shiftLeft(3);
    assertTrue(doubled.subtract(BigInteger.ONE).pow(2).compareTo(square) < 0);
    assertTrue(doubled.add(BigInteger.ONE).pow(2).compareTo(square) > 0);
    assertThrows(IllegalArgumentException.class, () -> round("1", Decimals.MAX_DIGITS + 1));
  }

  private static String round(String rational, int digits) {
    return Decimals.round(Rationals.DOMAIN, Rationals.DOMAIN.parse(rational), digits);
  }
}
