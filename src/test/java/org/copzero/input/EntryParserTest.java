package org.copzero.input;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.List;
import org.copzero.input.entry.EntryCache;
import org.copzero.input.text.SyntaxException;
import org.copzero.number.Expression;
import org.copzero.number.Rationals;
import org.copzero.number.field.NumberFields;
import org.hipparchus.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EntryParserTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '@',
      textBlock =
          """
          0.1 | 1/10
          +.5 | 1/2
          −1.50e−2 | -3/200
          1.0D+02 | 100
          2f0 | 2
          3L | 3
          1_000 | 1000
          1.5`20.*^3 | 1500
          -0.0 | 0
          1 - 1/100 | 99/100
          1 - -1 | 2
          1/2/4 | 1/8
          1/2.5 | 2/5
          -2^2 | -4
          2^-2 * 3 | 3/4
          (1 + 2)**2 | 9
          3//4 | 3/4
          2×10⁻³ | 1/500
          2 \\times 10^{-3} | 1/500
          -¾ | -3/4
          {1 \\over 4} | 1/4
          -\\tfrac 1 2 | -1/2
          Fraction('3/4') | 3/4
          sp.Rational(3, -4) | -3/4
          """)
  void rationalSpellings(String text, String value) throws SyntaxException {
    assertEquals(value, Rationals.DOMAIN.format(VectorReader.rational(text)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          np.sqrt(3)/2 | cos(pi/6)
          1/2 Sqrt[3] | cos(pi/6)
          Sin[60 Degree] | cos(pi/6)
          3^(1/2)/2 | cos(pi/6)
          √3/2 | cos(pi/6)
          \\frac{\\sqrt3}{2} | cos(pi/6)
          \\cos 30^\\circ | cos(pi/6)
          cosd(30) | cos(pi/6)
          tan(pi/3)/2 | cos(pi/6)
          Cos[(2 Pi)/5] | (sqrt(5) - 1)/4
          cos(2π/5) | (sqrt(5) - 1)/4
          sqrt(sqrt(2)/4 + 1/2) | cos(pi/8)
          Sqrt[5/8 - Sqrt[5]/8] | sin(pi/5)
          \\frac{\\sqrt{2+\\sqrt{2+\\sqrt2}}}{2} | cos(pi/16)
          (3 + 2*2^(1/2))^(-1/2) | sqrt(2) - 1
          sqrt(1/2 - sqrt(2)/4)/2 + sqrt(3)*sqrt(sqrt(2)/4 + 1/2)/2 | cos(pi/24)
          cospi(2//5) | (sqrt(5) - 1)/4
          math.cos(math.pi - 3*math.pi/5) | (sqrt(5) - 1)/4
          \\cos\\left(\\frac{2\\pi}{5}\\right) | (sqrt(5) - 1)/4
          \\cos\\frac{2}{5}\\pi | (sqrt(5) - 1)/4
          2\\cos^2\\frac{\\pi}{8} - 1 | 1/sqrt(2)
          """)
  void irrationalSpellings(String text, String same) throws Exception {
    var both = NumberFields.evaluate(List.of(VectorReader.number(text), VectorReader.number(same)));
    assertEquals(both.values().get(1), both.values().get(0));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1/0 | division by zero
          1/(2 - 2) | division by zero
          pi/2 | transcendental
          cos(1) | transcendental
          cos(pi + 1) | transcendental
          exp(1) | transcendental
          \\cos^{-1}(0) | transcendental
          sqrt(-2) | not real
          1 + 2i | must be real
          sqrt(1 + sqrt(2)) | nested square root
          sqrt(1 - sqrt(2)) | not real
          sqrt(pi) | transcendental
          2^(1/3) | integer or half
          \\sqrt[3]{2} | only square roots
          1/2sqrt(3) | may mean
          2^3^2 | may mean
          1\\frac12 | added or multiplied
          0.1(6) | a period
          \\cos\\pi/5 | inside or outside
          1 1/2 | missing between two numbers
          --1 | unexpected
          1.2.3 | unexpected
          0x10 | unknown
          (1 | is missing
          np.int64(1.5) | would round
          1e10001 | limit of 10000
          (9^9999)^9999 | limit of 100000 digits
          """)
  void refusals(String text, String cause) {
    String message =
        assertThrows(SyntaxException.class, () -> VectorReader.number(text)).getMessage();
    assertTrue(message.contains(cause), message);
  }

  @Test
  void longNumeralsAreExact() throws SyntaxException {
    BigInteger power = BigInteger.valueOf(7).pow(9000);
    assertEquals(new BigFraction(power), VectorReader.rational(power.toString()));
  }

  @Test
  void anglesAreMultiplesOfPi() throws SyntaxException {
    assertEquals(new BigFraction(2, 7), VectorReader.multipleOfPi("2pi/7"));
    assertThrows(SyntaxException.class, () -> VectorReader.multipleOfPi("0.5"));
    assertThrows(SyntaxException.class, () -> VectorReader.rational("sqrt(2)"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1/2,-1,0
          1/2 -1 0
          (0.5, -1, 0)
          [1/2; -1; 0]
          {1/2, -1, 0}
          c(1/2, -1, 0)
          np.array([1 - 1/2, -1, 0])
          (1)/(2) -1 (0)
          """)
  void vectors(String text) throws SyntaxException {
    List<Expression> expected =
        List.of(
            new Expression.Rational(BigFraction.ONE_HALF), EntryCache.integer(-1), EntryCache.ZERO);
    assertEquals(expected, VectorReader.vector(text));
  }

  @Test
  void vectorsHaveNoGaps() {
    for (String text : List.of("", "[]", "1,,2", "1,2,", "1 2; 3 4", "*\0 1")) {
      assertThrows(SyntaxException.class, () -> VectorReader.vector(text), text);
    }
  }
}
