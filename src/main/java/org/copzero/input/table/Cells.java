package org.copzero.input.table;

import org.copzero.input.entry.Latex;
import org.copzero.input.entry.Names;
import org.copzero.input.text.Brackets;
import org.copzero.input.text.Characters;
import org.copzero.input.text.Span;

/**
 * The split layer: a cursor over the cells of one row. Brackets and quotations keep a cell whole.
 * Between spaces MATLAB's rule holds: {@code 1 -1} is two cells and {@code 1 - 1} is one.
 */
public final class Cells {
  private static final String OPERATORS = "+-*/^×·";

  private final Span span;
  private final int limit;
  private final Delimiter delimiter;
  private int next;
  private int start;
  private int end;
  private boolean quoted;
  private int detachedSign = -1;

  public Cells(Span span, int from, int to, Delimiter delimiter) {
    this.span = span;
    this.delimiter = delimiter;
    this.next = from;
    this.limit = withoutRowEnd(span, from, to, delimiter);
  }

  /** Moves to the next cell, which may be empty, and tells whether there is one. */
  public boolean next() {
    int at = skipBlank(next);
    if (at > limit || (at == limit && delimiter == Delimiter.SPACE)) {
      return false;
    }
    start = at;
    char first = span.at(at);
    int quoteEnd = first == '"' || first == '\'' ? Brackets.endOfQuotation(span, at, limit) : -1;
    end = endOfCell(Math.max(at, quoteEnd + 1));
    next = delimiter == Delimiter.SPACE ? end : end + 1;
    trim();
    quoted = quoteEnd > 0 && quoteEnd == end - 1;
    if (quoted) {
      end--;
      start = Math.min(span.skipSpace(start + 1), end);
      trim();
    }
    return true;
  }

  public int start() {
    return start;
  }

  public int end() {
    return end;
  }

  public boolean isEmpty() {
    return start == end;
  }

  public boolean isQuoted() {
    return quoted;
  }

  public String text() {
    return span.text().substring(start, end);
  }

  /** The offset of the first sign so far that a space parts from the next number, or -1. */
  int detachedSign() {
    return detachedSign;
  }

  /** Whether the cell is meant as a number, be it a mistyped one, and not as a word. */
  boolean looksNumeric() {
    boolean formula = end - start > 2 && span.at(start) == '$' && span.at(end - 1) == '$';
    return !isEmpty() && Names.startsNumber(span, formula ? span.skipSpace(start + 1) : start);
  }

  private int skipBlank(int from) {
    if (delimiter == Delimiter.AMPERSAND) {
      return from > limit ? from : Math.min(Latex.skipLayout(span, from), limit);
    }
    boolean tabParts = delimiter == Delimiter.TAB;
    int at = from;
    while (at < limit && span.at(at) <= ' ' && !(tabParts && span.at(at) == '\t')) {
      at++;
    }
    return at;
  }

  private void trim() {
    while (end > start && span.at(end - 1) <= ' ') {
      end--;
    }
  }

  private int endOfCell(int from) {
    String text = span.text();
    boolean spaced = delimiter == Delimiter.SPACE;
    int depth = 0;
    for (int at = from; at < limit; at++) {
      char c = text.charAt(at);
      if (c >= '-' && c <= '9') {
        continue;
      }
      if (depth == 0 && spaced && c <= ' ') {
        int after = skipBlank(at);
        if (!continuesOver(at, after)) {
          return at;
        }
        at = after - 1;
      } else if (depth == 0 && c == delimiter.mark && span.at(at - 1) != '\\') {
        return at;
      } else if (c == '"') {
        at = Math.max(at, Brackets.endOfQuotation(span, at, limit));
      } else if (Brackets.opens(c)) {
        depth++;
      } else if (Brackets.closes(c) && depth > 0) {
        depth--;
      }
    }
    return limit;
  }

  /** Whether an operator carries the cell over the white space from gap up to after. */
  private boolean continuesOver(int gap, int after) {
    if (after == limit) {
      return false;
    }
    char before = span.at(gap - 1);
    if (!Characters.isDigit(before)
        && OPERATORS.indexOf(before) >= 0
        && !Character.isLetter(span.at(gap - 2))) {
      if (detachedSign < 0 && (before == '-' || before == '+')) {
        detachedSign = gap - 1;
      }
      return true;
    }
    char c = span.at(after);
    if (c == 'E' && after == gap + 1 && Characters.isDigit(before)) {
      // PARI's 1.0 E-20
      return span.text()
          .substring(start, Math.min(limit, after + 3))
          .matches("-?\\d\\.\\d++ E-?\\d.?");
    }
    if (c == '-' || c == '+') {
      return span.at(after + 1) <= ' ' && Names.startsNumber(span, start);
    }
    return !Characters.isDigit(c) && OPERATORS.indexOf(c) >= 0;
  }

  /** Leaves out a closing semicolon, LaTeX's row end and the backslash of a wrapped pandas row. */
  private static int withoutRowEnd(Span span, int from, int to, Delimiter delimiter) {
    int end = to;
    while (end > from && span.at(end - 1) <= ' ') {
      end--;
    }
    if (delimiter == Delimiter.AMPERSAND) {
      for (int at = from; at + 1 < end; at++) {
        if (span.at(at) == '\\' && span.at(at + 1) == '\\') {
          return Latex.skipLayout(span, Latex.skipOption(span, at + 2)) >= end ? at : to;
        }
      }
    }
    char last = end > from ? span.at(end - 1) : 0;
    boolean closing = last == ';' && delimiter != Delimiter.SEMICOLON;
    return closing || (last == '\\' && span.at(end - 2) == ' ') ? end - 1 : to;
  }
}
