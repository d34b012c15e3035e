package org.copzero.input.graph;

import java.math.BigDecimal;
import java.text.Normalizer;
import org.copzero.input.text.SyntaxException;
import org.jspecify.annotations.Nullable;

/** A word of a graph file and its place. Lines and columns count from 1. */
record Word(String text, int line, int column, boolean inQuotes) {
  private static final int LONGEST_NUMBER = 40;
  private static final int QUOTED_LENGTH = 40;

  /** An accent may be typed with its letter or after it, and the name is the same. */
  Word {
    for (int at = 0; at < text.length(); at++) {
      if (text.charAt(at) > '~') {
        text = Normalizer.normalize(text, Normalizer.Form.NFC);
        break;
      }
    }
  }

  Word(String text, int line, int column) {
    this(text, line, column, false);
  }

  /** Whether it is a number in any decimal notation, whole or not. */
  boolean isNumber() {
    return whole() >= 0 || decimal() != null;
  }

  /** The value if it is a whole number from 0 to 10^18, as 12 and 1.2e+01 are, else -1. */
  long whole() {
    long value = text.isEmpty() ? -1 : 0;
    for (int at = 0; at < text.length(); at++) {
      char digit = text.charAt(at);
      if (digit < '0' || digit > '9' || at == 18) {
        return wholeDecimal();
      }
      value = 10 * value + (digit - '0');
    }
    return value;
  }

  private long wholeDecimal() {
    BigDecimal value = decimal();
    if (value == null || value.signum() <= 0) {
      return value != null && value.signum() == 0 ? 0 : -1;
    }
    BigDecimal plain = value.stripTrailingZeros();
    return plain.scale() <= 0 && (long) plain.precision() - plain.scale() <= 18
        ? plain.longValueExact()
        : -1;
  }

  private @Nullable BigDecimal decimal() {
    if (text.isEmpty() || text.length() > LONGEST_NUMBER || Character.isLetter(text.charAt(0))) {
      return null;
    }
    try {
      return new BigDecimal(text);
    } catch (NumberFormatException | ArithmeticException noNumber) {
      return null;
    }
  }

  /** The whole number, or a refusal that says what was expected here. */
  long requireWhole(String expected) throws SyntaxException {
    long value = whole();
    if (value < 0) {
      throw error(quoted() + " is not " + expected);
    }
    return value;
  }

  SyntaxException error(String cause) {
    return new SyntaxException(line, column, cause);
  }

  /** The word for a message. */
  String quoted() {
    return "'"
        + (text.length() > QUOTED_LENGTH ? text.substring(0, QUOTED_LENGTH) + "..." : text)
        + "'";
  }
}
