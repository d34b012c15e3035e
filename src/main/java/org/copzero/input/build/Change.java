package org.copzero.input.build;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;
import org.copzero.input.text.Messages;
import org.copzero.number.Rationals;
import org.hipparchus.fraction.BigFraction;

/** How many entries an option changed, and which by most. */
final class Change {
  private static final int SHOWN_BITS = 20;

  private static final int DECIMAL_FROM_BITS = 7;

  private long count;
  private BigFraction largest = BigFraction.ZERO;
  private int row;
  private int column;
  private boolean irrational;

  void add(BigFraction from, BigFraction to, int i, int j, int copies) {
    BigFraction size = to.subtract(from).abs();
    count += copies;
    if (size.compareTo(largest) > 0) {
      largest = size;
      row = Math.min(i, j);
      column = Math.max(i, j);
    }
  }

  void addIrrationalPair() {
    count += 2;
    irrational = true;
  }

  boolean isNone() {
    return count == 0;
  }

  String describe() {
    String text = Messages.entries(count) + " changed";
    if (largest.signum() == 0) {
      return text;
    }
    return text
        + "; the largest change"
        + (irrational ? " of a rational entry" : "")
        + " is "
        + brief(largest)
        + " at ("
        + (row + 1)
        + ", "
        + (column + 1)
        + ")";
  }

  /** A fraction, or the decimal that it came from if its denominator is long. */
  static String asTyped(BigFraction x) {
    BigInteger denominator = x.getDenominator();
    int places = denominator.bitLength();
    return places > DECIMAL_FROM_BITS && BigInteger.TEN.pow(places).mod(denominator).signum() == 0
        ? new BigDecimal(x.getNumerator()).divide(new BigDecimal(denominator)).toPlainString()
        : Rationals.DOMAIN.format(x);
  }

  /** A short fraction as it is, and any other in three digits, rounded away from zero. */
  static String brief(BigFraction x) {
    if (x.getNumerator().bitLength() + x.getDenominator().bitLength() <= SHOWN_BITS) {
      return Rationals.DOMAIN.format(x);
    }
    BigDecimal numerator = new BigDecimal(x.getNumerator());
    BigDecimal denominator = new BigDecimal(x.getDenominator());
    BigDecimal rounded = numerator.divide(denominator, new MathContext(3, RoundingMode.UP));
    String text = rounded.stripTrailingZeros().toString().toLowerCase(Locale.ROOT);
    return rounded.multiply(denominator).compareTo(numerator) == 0 ? text : "about " + text;
  }
}
