package org.copzero.input.text;

/** What single characters and short words are, whatever the format. */
public final class Characters {
  /** Takes the place of MATLAB's "...": white space after which a line break ends no row. */
  public static final char CONTINUED = '\013';

  /** Takes the place of a bracket that frames a row: white space that shows where a display is. */
  public static final char FRAME = '\034';

  private static final String BLANKS = "\u200B\u200E\u200F\u2060┌┐└┘";
  private static final String TALL_BRACKETS = "⎡⎢⎣⎤⎥⎦⎛⎜⎝⎞⎟⎠";
  private static final String DASHES = "\u2010\u2011\u2012\u2013\u2014\uFE63\uFF0D";

  private Characters() {}

  public static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }

  public static boolean isLetter(char c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
  }

  /** The value of a text of digits alone, capped at the largest int; else -1. */
  public static int wholeNumber(String text) {
    long value = text.isEmpty() ? -1 : 0;
    for (int at = 0; at < text.length(); at++) {
      if (!isDigit(text.charAt(at))) {
        return -1;
      }
      value = Math.min(10 * value + (text.charAt(at) - '0'), Integer.MAX_VALUE);
    }
    return (int) value;
  }

  /**
   * The text with typographic minus signs, spaces, quotes and large brackets made plain, and each
   * column left in place. A label in quotes stays as it is.
   */
  public static String plain(String text) {
    char[] plain = null;
    int quote = -1;
    for (int at = 0; at < text.length(); at++) {
      char c = text.charAt(at);
      if (c == '\\' && quote >= 0) {
        at++;
      } else if (c == '"') {
        quote = quote < 0 ? at : -1;
      } else if (c > '~' && !(quote >= 0 && startsWithWord(text, quote + 1))) {
        plain = plain == null ? text.toCharArray() : plain;
        plain[at] = plain(c, at > 0 && Character.isLetter(text.charAt(at - 1)), text, at);
      }
    }
    return (plain == null ? text : new String(plain)).replace("\\[Pi]", " Pi  ");
  }

  private static boolean startsWithWord(String text, int from) {
    String start = text.substring(from, Math.min(text.length(), from + 9));
    return Character.isLetter(start.charAt(0)) && start.charAt(0) != 'π' && !start.contains("(");
  }

  private static char plain(char c, boolean afterLetter, String text, int at) {
    boolean inExponent = at > 1 && isDigit(text.charAt(at - 2));
    if (c == '\u2212' || (DASHES.indexOf(c) >= 0 && (!afterLetter || inExponent))) {
      return '-';
    }
    if (Character.isSpaceChar(c) || BLANKS.indexOf(c) >= 0) {
      return ' ';
    }
    if (TALL_BRACKETS.indexOf(c) >= 0) {
      return FRAME;
    }
    return switch (c) {
      case '\u2044', '\u2215' -> '/';
      case '“', '”' -> '"';
      case '│' -> '|';
      default -> c >= '\uFF01' && c <= '\uFF5E' ? (char) (c - 0xFEE0) : c;
    };
  }

  public static boolean isSpreadsheetError(Span span, int at) {
    for (String error :
        new String[] {"#N/A", "#DIV/0", "#REF!", "#VALUE!", "#NAME?", "#NUM!", "#NULL!"}) {
      if (span.text().startsWith(error, at)) {
        return true;
      }
    }
    return false;
  }
}
