package org.copzero.input.graph;

import java.util.ArrayList;
import java.util.List;
import org.copzero.runtime.StopSignal;

/**
 * Splits a text into rows of words, without its comments. A row ends with its line or with a
 * closing bracket, so {@code [(1, 2), (2, 3)]} is two rows.
 */
final class WordScanner {
  private static final String SEPARATORS = ",;|([{";
  private static final String CLOSERS = ")]}";
  private static final String QUOTES = "\"'\u201c\u2018";
  private static final String ARROW = "-<>\u2013\u2014\u2192\u2194";

  /** A row that starts with one of these is a damaged edge, and no comment. */
  private static final List<String> SPREADSHEET_ERRORS =
      List.of("#DIV/0!", "#N/A", "#NAME?", "#NULL!", "#NUM!", "#REF!", "#VALUE!");

  private final String text;
  private int at;
  private int line;
  private int lineStart;

  /** Whether a semicolon ends a row, as it does in MATLAB's brackets. */
  private boolean inBrackets;

  /** Whether an empty cell has been passed, which counts if a word follows it in its row. */
  private boolean afterEmptyCell;

  WordScanner(String text, int firstLine) {
    this.text = text;
    this.line = firstLine;
  }

  /** Whether a line is blank or a comment. */
  static boolean isIdle(String line) {
    String content = line.strip();
    return content.isEmpty() || startsComment(content, 0);
  }

  private static boolean startsComment(String text, int at) {
    if (text.charAt(at) == '#') {
      return SPREADSHEET_ERRORS.stream().noneMatch(error -> text.startsWith(error, at));
    }
    return text.charAt(at) == '%' || text.startsWith("//", at) || text.startsWith("```", at);
  }

  /** The next row, or an empty one at the end. A run of empty cells is one empty word. */
  List<Word> next() {
    StopSignal.poll();
    List<Word> row = new ArrayList<>(4);
    while (at < text.length()) {
      char c = text.charAt(at);
      if (c == '\n' || CLOSERS.indexOf(c) >= 0 || (c == ';' && inBrackets)) {
        endRow(c);
        if (!row.isEmpty()) {
          break;
        }
      } else if (startsComment(text, at) || (row.size() == 2 && startsAttributes())) {
        at = lineEnd();
      } else if (QUOTES.indexOf(c) >= 0) {
        addQuoted(row);
      } else if (separates(at)) {
        inBrackets |= c == '[';
        afterEmptyCell |= (c == ',' || c == ';') && (at == lineStart || text.charAt(at - 1) == c);
        at++;
      } else {
        int start = at;
        while (at < text.length() && !separates(at) && CLOSERS.indexOf(text.charAt(at)) < 0) {
          at++;
        }
        add(row, start, at);
      }
    }
    return row;
  }

  private void endRow(char end) {
    at++;
    inBrackets &= end != ']';
    afterEmptyCell = false;
    if (end == '\n') {
      line++;
      lineStart = at;
    }
  }

  /** NetworkX follows each edge with a dictionary, such as {'weight': 2}. */
  private boolean startsAttributes() {
    return text.startsWith("{}", at) || text.startsWith("{'", at);
  }

  private int lineEnd() {
    int end = text.indexOf('\n', at);
    return end < 0 ? text.length() : end;
  }

  private void addQuoted(List<Word> row) {
    boolean single = text.charAt(at) == '\'' || text.charAt(at) == '\u2018';
    String closers = single ? "'\u2019\n" : "\"\u201d\n";
    int start = ++at;
    while (at < text.length() && closers.indexOf(text.charAt(at)) < 0) {
      at++;
    }
    add(row, start, at);
    if (at < text.length() && text.charAt(at) != '\n') {
      at++;
    }
  }

  private void add(List<Word> row, int start, int end) {
    String word = text.substring(start, end).strip();
    if (!word.isEmpty()) {
      if (afterEmptyCell) {
        row.add(new Word("", line, start - lineStart));
        afterEmptyCell = false;
      }
      row.add(new Word(word, line, start - lineStart + 1));
    }
  }

  private boolean separates(int place) {
    char c = text.charAt(place);
    if (c <= ' ' || Character.isSpaceChar(c) || SEPARATORS.indexOf(c) >= 0) {
      return true;
    }
    return ARROW.indexOf(c) >= 0 && (c != '-' || isDash(place));
  }

  /** Tells the dashes of 1-2, a - b, a--b and a->b from a sign, an exponent's and a name's. */
  private boolean isDash(int place) {
    char before = place > 0 ? text.charAt(place - 1) : ' ';
    char after = place + 1 < text.length() ? text.charAt(place + 1) : ' ';
    return (Character.isDigit(before) && Character.isDigit(after))
        || ARROW.indexOf(before) >= 0
        || ARROW.indexOf(after) >= 0
        || (before <= ' ' && after <= ' ');
  }
}
