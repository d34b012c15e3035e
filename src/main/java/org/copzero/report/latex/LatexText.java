package org.copzero.report.latex;

import org.copzero.runtime.UserText;

/** Text for LaTeX that prints as typed, can break across lines, and compiles with pdflatex. */
public final class LatexText {
  private static final int LONGEST_USER_TEXT = 400;
  private static final int LONGEST_WORD = 12;
  private static final int LONGEST_SOURCE_LINE = 90;

  /** The letters up to U+017E for which the T1 encoding has no glyph. */
  private static final String NOT_IN_T1 = "ĦħĸĿŀŉŦŧ";

  /** From U+03B1 on. Omicron has no command of its own. */
  private static final String[] SMALL_GREEK =
      ("\\alpha \\beta \\gamma \\delta \\varepsilon \\zeta \\eta \\theta \\iota \\kappa \\lambda"
              + " \\mu \\nu \\xi o \\pi \\rho \\varsigma \\sigma \\tau \\upsilon \\varphi \\chi"
              + " \\psi \\omega")
          .split(" ");

  /** From U+0391 on. U+03A2 is no character. */
  private static final String[] CAPITAL_GREEK =
      ("A B \\Gamma \\Delta E Z H \\Theta I K \\Lambda M N \\Xi O \\Pi P - \\Sigma T \\Upsilon"
              + " \\Phi X \\Psi \\Omega")
          .split(" ");

  private LatexText() {}

  /** A label, a file name or a message. One that is absurdly long ends in dots. */
  public static String user(String text) {
    if (text.codePointCount(0, text.length()) <= LONGEST_USER_TEXT) {
      return breakable(UserText.harmless(text));
    }
    String start = text.substring(0, text.offsetByCodePoints(0, LONGEST_USER_TEXT));
    return breakable(UserText.harmless(start)) + "\\dots{}";
  }

  /** Harmless text of any length, such as a number with thousands of digits. */
  public static String breakable(String text) {
    StringBuilder latex = new StringBuilder();
    int word = 0;
    int lineStart = 0;
    for (int codePoint : text.codePoints().toArray()) {
      word = codePoint == ' ' ? 0 : word + 1;
      if (word > LONGEST_WORD) {
        latex.append("\\allowbreak{}");
        word = 1;
      }
      // TeX's input buffer is finite. A space would be lost at the start of a line.
      if (latex.length() - lineStart > LONGEST_SOURCE_LINE && word == 1) {
        lineStart = latex.append("%\n").length();
      }
      latex.append(character(codePoint));
    }
    return latex.toString();
  }

  private static String character(int c) {
    return switch (c) {
      case '#', '$', '%', '&', '_', '{', '}' -> "\\" + (char) c;
      case '\\' -> "\\textbackslash{}";
      case '^' -> "\\textasciicircum{}";
      case '~' -> "\\textasciitilde{}";
      case '\'' -> "\\textquotesingle{}";
      case '`' -> "\\textasciigrave{}";
      // The braces prevent ligatures, and keep a bracket from becoming an optional argument.
      case '-', '<', '>', ',' -> (char) c + "{}";
      case '[', '*' -> "{" + (char) c + "}";
      case '−' -> "$-$";
      case '–', '—', '‘', '’', '“', '”', '…' -> Character.toString(c);
      default -> c <= '~' ? Character.toString(c) : beyondAscii(c);
    };
  }

  private static String beyondAscii(int c) {
    if (c >= '¡' && c <= 'ž' && NOT_IN_T1.indexOf(c) < 0) {
      return Character.toString(c);
    }
    if (c >= 'α' && c <= 'ω') {
      return "$" + SMALL_GREEK[c - 'α'] + "$";
    }
    if (c >= 'Α' && c <= 'Ω' && Character.isLetter(c)) {
      return "$\\mathrm{" + CAPITAL_GREEK[c - 'Α'] + "}$";
    }
    return "\\textbackslash{}" + UserText.escape(c).substring(1) + "\\allowbreak{}";
  }
}
