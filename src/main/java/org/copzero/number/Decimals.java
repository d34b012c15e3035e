package org.copzero.number;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import org.hipparchus.fraction.BigFraction;

/** Correctly rounded decimals of exact values. */
public final class Decimals {
  /** The most digits that may be asked for. */
  public static final int MAX_DIGITS = 100_000;

  /** With these digits to spare, only a near tie needs an exact comparison. */
  private static final int GUARD_DIGITS = 6;

  private static final int LEAST_PLAIN_EXPONENT = -5;
  private static final double DIGITS_PER_BIT = Math.log10(2);

  private Decimals() {}

  /**
   * The value to so many significant digits, a tie going to the even one. Trailing zeros stay, and
   * 0 is "0". Below 0.00001, and where the digits end before the decimal point, there is an
   * exponent: 0.500, 123, 1.23e3, -1.23e-200.
   */
  public static <T> String round(Domain<T> domain, T value, int digits) {
    if (digits < 1 || digits > MAX_DIGITS) {
      throw new IllegalArgumentException("digits must be from 1 to " + MAX_DIGITS);
    }
    int sign = domain.signum(value);
    if (sign == 0) {
      return "0";
    }
    String text = write(nearest(domain, sign < 0 ? domain.negate(value) : value, digits));
    return sign < 0 ? "-" + text : text;
  }

  private static <T> BigDecimal nearest(Domain<T> domain, T positive, int digits) {
    int places = digits + GUARD_DIGITS - (int) ((domain.magnitude(positive) - 2) * DIGITS_PER_BIT);
    int shift = (int) (places / DIGITS_PER_BIT) + 2;
    // As 2^shift > 10^places, this is within 2 of the value times 10^places.
    BigInteger scaled =
        domain
            .approximate(positive, shift)
            .multiply(BigInteger.TEN.pow(Math.max(places, 0)))
            .shiftRight(shift)
            .divide(BigInteger.TEN.pow(Math.max(-places, 0)));
    MathContext context = new MathContext(digits, RoundingMode.HALF_EVEN);
    BigDecimal lower = new BigDecimal(scaled.subtract(BigInteger.TWO), places).round(context);
    BigDecimal upper = new BigDecimal(scaled.add(BigInteger.TWO), places).round(context);
    if (lower.compareTo(upper) == 0) {
      return lower;
    }
    BigDecimal middle = lower.add(upper).multiply(BigDecimal.valueOf(5, 1));
    int side = domain.signum(domain.subtract(positive, domain.of(fraction(middle))));
    if (side == 0) {
      return middle.round(context);
    }
    return side < 0 ? lower : upper;
  }

  private static BigFraction fraction(BigDecimal decimal) {
    BigInteger power = BigInteger.TEN.pow(Math.abs(decimal.scale()));
    return decimal.scale() < 0
        ? new BigFraction(decimal.unscaledValue().multiply(power))
        : new BigFraction(decimal.unscaledValue(), power);
  }

  private static String write(BigDecimal rounded) {
    int exponent = rounded.precision() - rounded.scale() - 1;
    if (exponent >= LEAST_PLAIN_EXPONENT && rounded.scale() >= 0) {
      return rounded.toPlainString();
    }
    return rounded.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
  }
}
