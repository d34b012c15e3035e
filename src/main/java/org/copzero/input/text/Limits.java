package org.copzero.input.text;

/** The sizes past which input is refused. docs/input.md states each. */
public final class Limits {
  /** The largest order. */
  public static final int ORDER = 10_000;

  /** The most decimal digits in one numerator or denominator. */
  public static final int DIGITS = 100_000;

  /** The largest size of an exponent. */
  public static final int EXPONENT = 10_000;

  /** The deepest nesting of brackets. */
  public static final int NESTING = 100;

  /** The most operations in one entry. */
  public static final int OPERATIONS = 1_000;

  /** The most bytes in one line. */
  public static final int LINE_BYTES = 128 << 20;

  /** The most lines that are held before they turn out to be a matrix. */
  public static final int TABLE_LINES = 500_000;

  /** The most bytes that a gzip file, a .mat file or a zip archive may have, or unpack to. */
  static final int UNPACKED_BYTES = 256 << 20;

  /** The most characters between the start of a statement and its literal. */
  public static final int PREFIX = 2_000;

  public static final String PAST_ORDER = "the order is past the limit of " + ORDER;

  private Limits() {}
}
