package org.copzero.input.text;

/** Finds the ends of brackets and quotations. */
public final class Brackets {
  private Brackets() {}

  public static boolean opens(char c) {
    return c == '(' || c == '[' || c == '{';
  }

  public static boolean closes(char c) {
    return c == ')' || c == ']' || c == '}';
  }

  /** The partner of a bracket. A quotation mark is its own. */
  public static char closer(char opener) {
    return switch (opener) {
      case '(' -> ')';
      case '[' -> ']';
      case '{' -> '}';
      case '<' -> '>';
      default -> opener;
    };
  }

  /** The offset of the bracket that closes the one at the start, or -1 if none comes before end. */
  public static int match(Span span, int start, int end) {
    boolean angled = span.at(start) == '<';
    int depth = 0;
    for (int at = start; at < end; at++) {
      char c = span.at(at);
      if (c == '"') {
        at = Math.max(at, endOfQuotation(span, at, end));
      } else if (opens(c) || (angled && c == '<')) {
        depth++;
      } else if ((closes(c) || (angled && c == '>')) && --depth == 0) {
        return at;
      }
    }
    return -1;
  }

  /** The offset of the mark that closes the quotation on its line, or -1. CSV doubles a mark. */
  public static int endOfQuotation(Span span, int start, int end) {
    char mark = span.at(start);
    if (span.at(start - 1) == '\\') {
      return -1;
    }
    for (int at = start + 1; at < end && span.at(at) != '\n'; at++) {
      if (span.at(at) == mark) {
        if (at + 1 == end || span.at(at + 1) != mark) {
          return at;
        }
        at++;
      } else if (span.at(at) == '\\' && (span.at(at + 1) == mark || span.at(at + 1) == '\\')) {
        at++;
      }
    }
    return -1;
  }

  /** The first offset of one of the characters outside brackets and quotations, or the end. */
  public static int find(Span span, int start, int end, String characters) {
    int depth = 0;
    for (int at = start; at < end; at++) {
      char c = span.at(at);
      if (Characters.isDigit(c)) {
        continue;
      }
      if (depth == 0 && characters.indexOf(c) >= 0) {
        return at;
      }
      if (c == '"') {
        at = Math.max(at, endOfQuotation(span, at, end));
      } else if (opens(c)) {
        depth++;
      } else if (closes(c) && depth > 0) {
        depth--;
      }
    }
    return end;
  }
}
