package org.copzero.input.entry;

import java.math.BigInteger;
import org.copzero.input.text.Characters;
import org.copzero.input.text.Limits;
import org.copzero.input.text.Span;
import org.copzero.input.text.SyntaxException;
import org.hipparchus.fraction.BigFraction;

/**
 * An unsigned decimal numeral, exactly as typed: 12, 1.5, .5, 1., 1_000, 1e-3, 1.0D+00 (Fortran),
 * 1f0 (Julia), 1L (R), 1.5`20*^-3 (Mathematica), 1.0 E-20 (PARI).
 *
 * @param end the offset after it
 * @param looksRounded whether it has the length of a printed floating-point number
 */
public record Numeral(BigFraction value, int end, boolean looksRounded) {
  private static final int SPLIT_DIGITS = 1000;
  private static final BigInteger BINARY_STEPS = BigInteger.valueOf(1 << 12);

  public static boolean startsAt(Span span, int at) {
    return Characters.isDigit(span.at(at))
        || (span.at(at) == '.' && Characters.isDigit(span.at(at + 1)));
  }

  /** Reads the numeral that {@link #startsAt} the offset. */
  static Numeral read(Span span, int start) throws SyntaxException {
    StringBuilder digits = new StringBuilder();
    int at = appendDigits(span, start, digits);
    int whole = digits.length();
    if (span.at(at) == '.') {
      at = appendDigits(span, at + 1, digits);
    }
    if (digits.length() > Limits.DIGITS) {
      throw span.error(start, "the number is past the limit of " + Limits.DIGITS + " digits");
    }
    at = skipPrecisionMark(span, at);
    boolean spaced = digits.length() > whole && span.at(at) == ' ' && span.at(at + 1) == 'E';
    at += spaced && exponentStart(span, at + 1) > at + 1 ? 1 : 0;
    int exponentStart = exponentStart(span, at);
    int exponent = 0;
    if (exponentStart > at) {
      at = Characters.isDigit(span.at(exponentStart)) ? exponentStart : exponentStart + 1;
      for (; Characters.isDigit(span.at(at)); at++) {
        exponent = 10 * exponent + (span.at(at) - '0');
        if (exponent > Limits.EXPONENT) {
          throw span.error(start, "the exponent is past the limit of " + Limits.EXPONENT);
        }
      }
      exponent = span.at(exponentStart) == '-' ? -exponent : exponent;
    } else if (span.at(at) == 'L' && !Character.isLetter(span.at(at + 1))) {
      at++;
    }
    return of(digits, digits.length() - whole, exponent, at);
  }

  private static Numeral of(StringBuilder digits, int typedDecimals, int exponent, int end) {
    int first = 0;
    int last = digits.length();
    while (last > 0 && digits.charAt(last - 1) == '0') {
      last--;
    }
    while (first < last && digits.charAt(first) == '0') {
      first++;
    }
    if (first == last) {
      return new Numeral(BigFraction.ZERO, end, false);
    }
    int decimals = typedDecimals - exponent - (digits.length() - last);
    BigInteger significand = integer(digits, first, last);
    if (decimals <= 0) {
      BigInteger scaled =
          decimals == 0 ? significand : significand.multiply(BigInteger.TEN.pow(-decimals));
      return new Numeral(new BigFraction(scaled), end, false);
    }
    BigFraction value = new BigFraction(significand, BigInteger.TEN.pow(decimals));
    // MATLAB prints four decimals; R, Julia, NumPy and C print six digits or more.
    boolean printed = last - first >= 6 || (last - first >= 4 && typedDecimals == 4);
    boolean shortBinary = BINARY_STEPS.mod(value.getDenominator()).signum() == 0;
    return new Numeral(value, end, printed && decimals >= 4 && !shortBinary);
  }

  /** Halves a long numeral, since BigInteger's own parsing takes quadratic time. */
  private static BigInteger integer(StringBuilder digits, int start, int end) {
    if (end - start <= SPLIT_DIGITS) {
      return new BigInteger(digits.substring(start, end));
    }
    int middle = (start + end) >>> 1;
    return integer(digits, start, middle)
        .multiply(BigInteger.TEN.pow(end - middle))
        .add(integer(digits, middle, end));
  }

  private static int appendDigits(Span span, int start, StringBuilder digits) {
    int at = start;
    while (digits.length() <= Limits.DIGITS) {
      if (Characters.isDigit(span.at(at))) {
        digits.append(span.at(at));
      } else if (span.at(at) != '_'
          || at == start
          || !Characters.isDigit(span.at(at + 1))
          || !Characters.isDigit(span.at(at + 2))
          || !Characters.isDigit(span.at(at + 3))) {
        // Fewer than three digits after it are Fortran's kind, as in 1.0_8.
        break;
      }
      at++;
    }
    return at;
  }

  private static int skipPrecisionMark(Span span, int start) {
    int at = start;
    if (span.at(at) == '`') {
      at += span.at(at + 1) == '`' ? 2 : 1;
      while (Characters.isDigit(span.at(at)) || span.at(at) == '.') {
        at++;
      }
    }
    return at;
  }

  /** The offset of the exponent's sign or first digit, or the given one if no exponent follows. */
  private static int exponentStart(Span span, int at) {
    int start;
    if ("eEdDf".indexOf(span.at(at)) >= 0) {
      start = at + 1;
    } else if (span.text().startsWith("*^", at)) {
      start = at + 2;
    } else {
      return at;
    }
    boolean signed = span.at(start) == '-' || span.at(start) == '+';
    return Characters.isDigit(span.at(signed ? start + 1 : start)) ? start : at;
  }
}
