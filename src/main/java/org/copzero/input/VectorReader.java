package org.copzero.input;

import java.util.ArrayList;
import java.util.List;
import org.copzero.input.entry.EntryCache;
import org.copzero.input.entry.EntryParser;
import org.copzero.input.entry.Names;
import org.copzero.input.entry.Term;
import org.copzero.input.table.Cells;
import org.copzero.input.table.Delimiter;
import org.copzero.input.text.Brackets;
import org.copzero.input.text.Characters;
import org.copzero.input.text.Span;
import org.copzero.input.text.SyntaxException;
import org.copzero.number.Expression;
import org.hipparchus.fraction.BigFraction;

/** Reads the vectors and numbers of a command line, in the notations of a matrix's entries. */
public final class VectorReader {
  private VectorReader() {}

  /**
   * The entries of a vector such as {@code 1/2,1/2,0}, {@code [1; 0; 1]} or {@code 1 sqrt(3) 1}.
   */
  public static List<Expression> vector(String text) throws SyntaxException {
    Span span = span(text.replace('\n', ' ').stripTrailing());
    int start = span.skipSpace(0);
    int end = span.length();
    for (int open = opener(span, start);
        Brackets.match(span, open, end) == end - 1 && end > start;
        open = opener(span, start)) {
      if (!Brackets.opens(span.at(open)) || !isList(span, open, end)) {
        break;
      }
      start = span.skipSpace(open + 1);
      end--;
    }
    boolean column = Brackets.find(span, start, end, ";") < end;
    Delimiter delimiter = column ? Delimiter.SEMICOLON : Delimiter.inList(span, start, end);
    EntryCache entries = new EntryCache();
    List<Expression> values = new ArrayList<>();
    for (Cells cells = new Cells(span, start, end, delimiter); cells.next(); ) {
      values.add(entries.read(span, cells.start(), cells.end()));
    }
    if (values.isEmpty()) {
      throw span.error(0, "the vector has no entries");
    }
    return values;
  }

  private static int opener(Span span, int start) {
    int nameEnd = Names.end(span, start);
    String name = Names.plain(span.text().substring(start, nameEnd));
    return name.equals("c") || name.equals("array") || name.equals("vector") ? nameEnd : start;
  }

  /** Parentheses around one sum, as in (1 -1), would be two entries without them. */
  private static boolean isList(Span span, int open, int end) {
    return span.at(open) != '(' || Brackets.find(span, open + 1, end - 1, ",; [") < end - 1;
  }

  /** One number, rational or not. */
  public static Expression number(String text) throws SyntaxException {
    try {
      return term(text).algebraic();
    } catch (ArithmeticException e) {
      throw refusal(text, e);
    }
  }

  /** One rational number, such as {@code 1e-9} or {@code 3/14}. */
  public static BigFraction rational(String text) throws SyntaxException {
    if (number(text) instanceof Expression.Rational rational) {
      return rational.value();
    }
    throw new SyntaxException(Span.quote(text) + " is not a rational number");
  }

  /** The rational r of an angle that is written as r times pi, such as {@code 2*pi/7}. */
  public static BigFraction multipleOfPi(String text) throws SyntaxException {
    try {
      return term(text).multipleOfPi();
    } catch (ArithmeticException e) {
      throw refusal(text, e);
    }
  }

  private static Term term(String text) throws SyntaxException {
    // Line 0 leaves the place out of a message, which quotes the whole text anyway.
    return new EntryParser(new Span(Characters.plain(text), 0, 0)).parse();
  }

  private static Span span(String text) {
    return new Span(Characters.plain(text), 0, 0);
  }

  private static SyntaxException refusal(String text, ArithmeticException cause) {
    return new SyntaxException(Span.quote(text) + ": " + cause.getMessage());
  }
}
