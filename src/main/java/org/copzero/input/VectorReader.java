package org.copzero.input;

import java.util.ArrayList;
import java.util.List;
import org.copzero.number.Expression;
import org.hipparchus.fraction.BigFraction;

/** Reads the vectors and numbers of a command line, in the spellings of a matrix's entries. */
public final class VectorReader {
  private VectorReader() {}

  /** The entries of a vector such as {@code 1/2,1/2,0} or {@code [1 sqrt(3) 1]}. */
  public static List<Expression> vector(String text) throws InputException {
    List<Expression> entries = new ArrayList<>();
    for (String entry : text.strip().split("[,\\s]+", -1)) {
      entries.add(number(entry));
    }
    return entries;
  }

  /** One number, rational or not. */
  public static Expression number(String text) throws InputException {
    return new Expression.Rational(rational(text));
  }

  /** One rational number, such as {@code 1e-9} or {@code 3/14}. */
  public static BigFraction rational(String text) throws InputException {
    try {
      int slash = text.indexOf('/');
      if (slash >= 0) {
        return rational(text.substring(0, slash)).divide(rational(text.substring(slash + 1)));
      }
      java.math.BigDecimal value = new java.math.BigDecimal(text.strip());
      return new BigFraction(value.unscaledValue())
          .multiply(new BigFraction(10).pow(-value.scale()));
    } catch (RuntimeException e) {
      throw new InputException(Span.quote(text) + " is not a number");
    }
  }

  /** The rational r of an angle that is written as r times pi, such as {@code 2*pi/7}. */
  public static BigFraction multipleOfPi(String text) throws InputException {
    return rational(text.replace("*pi", "").replace("pi", "1"));
  }
}
