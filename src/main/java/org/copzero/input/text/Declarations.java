package org.copzero.input.text;

/** The lines that look like comments, and declare a format. */
public final class Declarations {
  private static final String BANNER = "%MatrixMarket";

  private Declarations() {}

  public static boolean isMatrixMarket(String line) {
    int at = line.indexOf('%');
    return at >= 0
        && line.substring(0, at).isBlank()
        && line.regionMatches(
            true, line.startsWith("%%", at) ? at + 1 : at, BANNER, 0, BANNER.length());
  }

  public static boolean isOctave(String line) {
    return line.startsWith("# name: ") || line.startsWith("# type: ");
  }
}
