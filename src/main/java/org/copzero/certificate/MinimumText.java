package org.copzero.certificate;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.copzero.checker.Ruling;
import org.copzero.checker.StatedMatrix;
import org.copzero.number.Domain;
import org.hipparchus.fraction.BigFraction;

/** A proved minimum as exact text. */
public final class MinimumText {
  private MinimumText() {}

  /** The value as a result in this field shows it if possible, and else by the stated root. */
  public static <T> String of(Ruling.SimplexMinimum minimum, Domain<T> field) {
    Optional<T> numerator = new StatedRoot<>(minimum.matrix(), field).valueOf(minimum.numerator());
    if (numerator.isPresent() && field.definitions().isEmpty()) {
      return field.format(field.divide(numerator.get(), field.of(minimum.denominator())));
    }
    String fraction = "(" + polynomial(minimum.numerator()) + ")/" + minimum.denominator();
    return fraction + minimum.matrix().root().map(MinimumText::definition).orElse("");
  }

  private static String definition(StatedMatrix.Root root) {
    return " (t is the root of "
        + polynomial(root.polynomial())
        + " in ["
        + quotient(root.low(), root.scale())
        + ", "
        + quotient(root.high(), root.scale())
        + "])";
  }

  private static String quotient(BigInteger numerator, BigInteger denominator) {
    return new BigFraction(numerator, denominator).toString().replace(" ", "");
  }

  private static String polynomial(List<BigInteger> coefficients) {
    StringBuilder text = new StringBuilder();
    for (int power = 0; power < coefficients.size(); power++) {
      BigInteger c = coefficients.get(power);
      if (c.signum() != 0) {
        boolean negative = c.signum() < 0;
        text.append(text.isEmpty() ? (negative ? "-" : "") : (negative ? " - " : " + "));
        String term = c.abs() + (power == 0 ? "" : power == 1 ? "*t" : "*t^" + power);
        text.append(term.startsWith("1*") ? term.substring(2) : term);
      }
    }
    return text.isEmpty() ? "0" : text.toString();
  }
}
