package org.copzero.input.graph;

import java.util.ArrayList;
import java.util.List;
import org.copzero.input.text.Brackets;
import org.copzero.input.text.Characters;
import org.copzero.input.text.Span;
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

  private final String text;
  private int at;
  private int line;
  private int lineStart;

  /** Whether a semicolon ends a row, as it does in MATLAB's brackets. */
  private boolean inBrackets;

  /** Whether an empty cell has been passed, which counts if a word follows it in its row. */
  private boolean afterEmptyCell;

  /** Whether the list has had its name. A second one may be of vertices, or of edges to remove. */
  private boolean listNamed;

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
      return !Characters.isSpreadsheetError(new Span(text, 0, 0), at);
    }
    return text.charAt(at) == '%' || text.startsWith("//", at) || text.startsWith("```", at);
  }

  /** The next row, or an empty one at the end. A run of empty cells is one empty word. */
  List<Word> next() {
    StopSignal.poll();
    List<Word> row = new ArrayList<>(4);
    boolean joined = false;
    while (at < text.length()) {
      char c = text.charAt(at);
      if (c == '\n'
          || CLOSERS.indexOf(c) >= 0
          || (c == ';' && inBrackets)
          || (joined && (c == ',' || c == ';'))) {
        endRow(c);
        if (!row.isEmpty()) {
          break;
        }
      } else if (startsComment(text, at)) {
        at = lineEnd();
      } else if (row.size() == 2 && startsAttributes()) {
        int close = Brackets.match(new Span(text, 0, 0), at, lineEnd());
        at = close < 0 ? lineEnd() : close + 1;
      } else if (QUOTES.indexOf(c) >= 0) {
        addQuoted(row);
      } else if (separates(at)) {
        if (Brackets.opens(c) && !row.isEmpty() && !listNamed && onlyNamesList(row)) {
          listNamed = true;
          row.clear();
        } else if (ARROW.indexOf(c) >= 0 && joined && row.size() > 1) {
          add(row, at, at + 1); // a chain, whose third vertex must not pass for a weight
        }
        joined = row.size() == 1 ? joined || ARROW.indexOf(c) >= 0 : joined && !row.isEmpty();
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

  /** Whether the words before a bracket assign the list, or make a graph of it. */
  private boolean onlyNamesList(List<Word> row) {
    String words = row.size() > 3 ? "" : String.join("", row.stream().map(Word::text).toList());
    boolean called =
        text.charAt(at - 1) > ' ' && at + 1 < text.length() && Brackets.opens(text.charAt(at + 1));
    return words.matches("\\w++:?=")
        || (called && words.matches("(?:\\w++:?=)?[\\w.]*(?:Graph|View|edges_from|array)"));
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
      boolean quoted = start > 0 && QUOTES.indexOf(text.charAt(start - 1)) >= 0;
      row.add(new Word(word, line, start - lineStart + 1, quoted));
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
