package org.copzero.input;

/** The lines that look like comments, and declare a format. */
final class Declarations {
  private static final String BANNER = "%MatrixMarket";

  private Declarations() {}

  static boolean isMatrixMarket(String line) {
    int at = line.indexOf('%');
    return at >= 0
        && line.substring(0, at).isBlank()
        && line.regionMatches(
            true, line.startsWith("%%", at) ? at + 1 : at, BANNER, 0, BANNER.length());
  }

  static boolean isOctave(String line) {
    return line.startsWith("# name: ") || line.startsWith("# type: ");
  }
}
