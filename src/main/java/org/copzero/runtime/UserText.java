package org.copzero.runtime;

import java.util.Locale;

/** Makes labels and file names harmless, by escaping what a terminal or a parser would obey. */
public final class UserText {
  private UserText() {}

  /** The text with each control, direction mark or broken character as its escape. */
  public static String harmless(String text) {
    return escaped(text, Character.MAX_CODE_POINT);
  }

  /** The same, with everything beyond ASCII as its escape too. */
  public static String ascii(String text) {
    return escaped(text, '~');
  }

  /** The harmless text for HTML or XML, in an element or in an attribute in double quotes. */
  public static String markup(String text) {
    return harmless(text)
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }

  /** The character as Python and C escape it: a backslash, then u and 4 or U and 8 hex digits. */
  public static String escape(int codePoint) {
    String hex = Integer.toHexString(codePoint).toUpperCase(Locale.ROOT);
    boolean basic = Character.isBmpCodePoint(codePoint);
    return (basic ? "\\u" : "\\U") + "0".repeat((basic ? 4 : 8) - hex.length()) + hex;
  }

  private static String escaped(String text, int highest) {
    StringBuilder result = new StringBuilder(text.length());
    for (int at = 0; at < text.length(); ) {
      int codePoint = text.codePointAt(at);
      at += Character.charCount(codePoint);
      if (codePoint > highest || isHarmful(codePoint)) {
        result.append(escape(codePoint));
      } else {
        result.appendCodePoint(codePoint);
      }
    }
    return result.toString();
  }

  private static boolean isHarmful(int c) {
    boolean control = c < ' ' || (c >= 0x7F && c <= 0x9F);
    boolean breaksOrReverses = (c >= 0x2028 && c <= 0x202E) || (c >= 0x2066 && c <= 0x2069);
    boolean illegalInXml = (c >= 0xD800 && c <= 0xDFFF) || c == 0xFFFE || c == 0xFFFF;
    return control || breaksOrReverses || illegalInXml;
  }
}
