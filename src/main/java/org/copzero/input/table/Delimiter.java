package org.copzero.input.table;

import org.copzero.input.entry.Numeral;
import org.copzero.input.text.Brackets;
import org.copzero.input.text.Characters;
import org.copzero.input.text.Span;

/** What stands between the cells of a row. */
public enum Delimiter {
  SEMICOLON(';', "semicolons"),
  AMPERSAND('&', "ampersands"),
  BAR('|', "bars"),
  TAB('\t', "tabs"),
  COMMA(',', "commas"),
  SPACE(' ', "spaces");

  public final char mark;
  public final String plural;

  Delimiter(char mark, String plural) {
    this.mark = mark;
    this.plural = plural;
  }

  /** The delimiter of a row of a bracketed literal, where a comma is never a decimal mark. */
  public static Delimiter inList(Span span, int start, int end) {
    return Brackets.find(span, start, end, ",") < end ? COMMA : SPACE;
  }

  /** Whether this delimiter stands between cells of the line. */
  boolean divides(Span line) {
    if (line.text().indexOf(mark) < 0) {
      return false;
    }
    int end = line.length();
    int at = Brackets.find(line, 0, end, String.valueOf(mark));
    if (at == end) {
      return false;
    }
    return switch (this) {
      // One at the end only closes a row, unless the row has no other delimiter.
      case SEMICOLON -> line.skipSpace(at + 1) < end || Brackets.find(line, 0, at, " \t,") == at;
      case TAB -> !hasNumbersSideBySide(line) && !hasLooseComma(line);
      case COMMA -> hasLooseComma(line) || !hasNumbersSideBySide(line);
      default -> true;
    };
  }

  /** Whether a comma next to a number is not between digits, and so is no decimal mark. */
  private static boolean hasLooseComma(Span line) {
    int end = line.length();
    for (int at = Brackets.find(line, 0, end, ","); at < end; ) {
      boolean before = Characters.isDigit(line.at(at - 1));
      boolean after = Characters.isDigit(line.at(at + 1));
      if (before != after || (!before && !Character.isLetter(line.at(at - 1)))) {
        return true;
      }
      at = Brackets.find(line, at + 1, end, ",");
    }
    return false;
  }

  private static boolean hasNumbersSideBySide(Span line) {
    int end = line.length();
    for (int at = Brackets.find(line, 0, end, " "); at < end; ) {
      int next = at;
      while (line.at(next) == ' ') {
        next++;
      }
      int unsigned = line.at(next) == '-' || line.at(next) == '+' ? next + 1 : next;
      if (Characters.isDigit(line.at(at - 1)) && Numeral.startsAt(line, unsigned)) {
        return true;
      }
      at = Brackets.find(line, next, end, " ");
    }
    return false;
  }
}
