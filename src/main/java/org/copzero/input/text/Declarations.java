package org.copzero.input.text;

/** The lines that look like comments, and declare a format. */
public final class Declarations {

  private Declarations() {}

  /** Whether the line is a banner. Some published files have one percent sign, or a space. */
  public static boolean isMatrixMarket(String line) {
    return line.indexOf('%') >= 0
        && line.stripLeading().startsWith("%")
        && line.matches(
            "(?is)\\s*+%(?:%MatrixMarket|%? ?MatrixMarket\\s++matrix\\s++(?:arr|coo)).*");
  }

  public static boolean isOctave(String line) {
    return line.startsWith("# name: ") || line.startsWith("# type: ");
  }
}
