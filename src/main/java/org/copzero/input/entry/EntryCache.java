package org.copzero.input.entry;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;
import org.copzero.input.text.Characters;
import org.copzero.input.text.Messages;
import org.copzero.input.text.Span;
import org.copzero.input.text.SyntaxException;
import org.copzero.number.Expression;
import org.copzero.runtime.StopSignal;
import org.hipparchus.fraction.BigFraction;

/** The number layer, for one matrix: cells to values, of which equal ones are shared. */
public final class EntryCache {
  static final String ELIDED = "entries are left out; print or save the matrix in full";

  static final String EMPTY = "the cell is empty; write 0 if it means zero";

  private static final int SMALL = 1024;
  private static final int LONG_DIGITS = 18;
  private static final int REMEMBERED = 1 << 16;
  private static final long FREE_BITS = 1L << 24;
  private static final int BITS_PER_CHARACTER = 256;
  private static final int BITS_PER_DIGIT = 4;

  /** Filled on demand. A race costs only a second copy, since the records are immutable. */
  private static final Expression[] SMALL_INTEGERS = new Expression[2 * SMALL];

  public static final Expression ZERO = integer(0);

  private final Map<String, Expression> known = new HashMap<>();
  private long spareBits = FREE_BITS;
  private boolean looksRounded;

  public static Expression integer(long value) {
    if (value < -SMALL || value >= SMALL) {
      return new Expression.Rational(new BigFraction(value));
    }
    Expression shared = SMALL_INTEGERS[(int) value + SMALL];
    if (shared == null) {
      shared = new Expression.Rational(new BigFraction(value));
      SMALL_INTEGERS[(int) value + SMALL] = shared;
    }
    return shared;
  }

  /** The value of a cell that stands at an offset, and has been rewritten. */
  public Expression read(String cell, Span span, int offset) throws SyntaxException {
    Expression value = known.get(cell);
    if (value == null) {
      try {
        value = parse(new Span(cell, 1, 1));
      } catch (SyntaxException unplaced) {
        // Finding a cell's place takes a scan of its row, so it is done only for an error.
        value = parse(span.part(offset, offset).with(cell));
      }
      if (known.size() < REMEMBERED) {
        known.put(cell, value);
      }
    }
    return value;
  }

  /** The value of the characters from start up to end. */
  public Expression read(Span span, int start, int end) throws SyntaxException {
    String text = span.text();
    int first = start < end && text.charAt(start) == '-' ? start + 1 : start;
    if (first == end || end - first > LONG_DIGITS) {
      return lookUp(span, start, end);
    }
    long value = 0;
    for (int at = first; at < end; at++) {
      char c = text.charAt(at);
      if (!Characters.isDigit(c)) {
        return lookUp(span, start, end);
      }
      value = 10 * value + (c - '0');
    }
    return value < SMALL ? integer(first > start ? -value : value) : lookUp(span, start, end);
  }

  /** Whether some entry so far has the length of a printed floating-point number. */
  public boolean looksRounded() {
    return looksRounded;
  }

  private Expression lookUp(Span span, int start, int end) throws SyntaxException {
    return read(span.text().substring(start, end), span, start);
  }

  public void markRounded() {
    looksRounded = true;
  }

  private static boolean isInteger(String text) {
    int first = text.startsWith("-") ? 1 : 0;
    for (int at = first; at < text.length(); at++) {
      if (!Characters.isDigit(text.charAt(at))) {
        return false;
      }
    }
    return text.length() > first;
  }

  private Expression parse(Span cell) throws SyntaxException {
    if (cell.text().isBlank()) {
      throw cell.error(0, Messages.EMPTY);
    }
    if (cell.length() > SMALL) {
      StopSignal.poll();
    } else if (isInteger(cell.text())) {
      // Large files are mostly of these, and the parser takes several times as long.
      spareBits += (long) (BITS_PER_CHARACTER - BITS_PER_DIGIT) * cell.length();
      return new Expression.Rational(new BigFraction(new BigInteger(cell.text())));
    }
    try {
      EntryParser parser = new EntryParser(cell);
      Term term = parser.parse();
      looksRounded |= parser.looksRounded();
      // Without this a small file of huge powers could fill any heap.
      spareBits += (long) BITS_PER_CHARACTER * cell.length() - term.bits();
      if (spareBits < 0) {
        throw new ArithmeticException("the exponents make the matrix too large to write out");
      }
      return term.algebraic();
    } catch (ArithmeticException e) {
      throw cell.error(0, Span.quote(cell.text()) + ": " + e.getMessage());
    }
  }
}
