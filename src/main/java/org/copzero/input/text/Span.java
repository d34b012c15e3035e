package org.copzero.input.text;

/**
 * A piece of the input that knows where it stands. The text may run over several lines.
 *
 * @param line the line of the first character, from 1, or 0 in a binary file
 * @param column the column of the first character, from 1
 */
public record Span(String text, int line, int column) {
  private static final int QUOTED_LENGTH = 60;

  /** A refusal that points at a character. */
  public SyntaxException error(int offset, String cause) {
    Span place = part(offset, offset);
    return line == 0
        ? new SyntaxException(cause)
        : new SyntaxException(place.line, place.column, cause);
  }

  /** The characters from start up to end. */
  public Span part(int start, int end) {
    int lineStart = text.lastIndexOf('\n', start - 1) + 1;
    int breaks = 0;
    for (int at = 0; at < lineStart; at++) {
      breaks += text.charAt(at) == '\n' ? 1 : 0;
    }
    return new Span(
        text.substring(start, end), line + breaks, start - lineStart + (breaks == 0 ? column : 1));
  }

  /** Another text at the same place. */
  public Span with(String replacement) {
    return new Span(replacement, line, column);
  }

  public int length() {
    return text.length();
  }

  /** The character at an offset, or 0 outside the text. */
  public char at(int offset) {
    return offset >= 0 && offset < text.length() ? text.charAt(offset) : 0;
  }

  /** The first offset from the given one that holds no white space, or the length. */
  public int skipSpace(int from) {
    int at = from;
    while (at < text.length() && text.charAt(at) <= ' ') {
      at++;
    }
    return at;
  }

  /** A text in quotes for a message: short, on one line, and with no control characters. */
  public static String quote(String text) {
    String stripped = text.strip();
    StringBuilder shown = new StringBuilder("'");
    for (int at = 0; at < Math.min(stripped.length(), QUOTED_LENGTH); at++) {
      shown.append(Character.isISOControl(stripped.charAt(at)) ? ' ' : stripped.charAt(at));
    }
    return shown.append(stripped.length() > QUOTED_LENGTH ? "...'" : "'").toString();
  }
}
