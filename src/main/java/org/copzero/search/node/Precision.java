package org.copzero.search.node;

/**
 * The arithmetic of a tableau. A node moves to the next one when it cannot prove its next step.
 *
 * @param bits 0 for exact {@code long}s, 53 for {@code double}, the largest int for exact numbers
 *     of any length, and otherwise the bits after the point of a fixed-point number
 */
public record Precision(int bits) {
  /** Exact, while the numbers fit. */
  public static final Precision LONG = new Precision(0);

  /** Floating point under proved error bounds. */
  public static final Precision DOUBLE = new Precision(53);

  /** The first fixed point. Allocation dominates BigInteger's cost up to about this length. */
  public static final Precision WIDE = new Precision(192);

  /** Exact, and always enough. */
  public static final Precision EXACT = new Precision(Integer.MAX_VALUE);

  private static final int GROWTH = 4;

  /** Checks the range. */
  public Precision {
    if (bits != 0 && bits < 53) {
      throw new IllegalArgumentException("no arithmetic has " + bits + " bits");
    }
  }

  public boolean isExact() {
    return bits == LONG.bits || bits == EXACT.bits;
  }

  /** The next arithmetic, given the length that exact numbers would have at the node. */
  public Precision next(long exactBits) {
    if (bits == LONG.bits) {
      return DOUBLE;
    }
    long wider = Math.max(WIDE.bits, (long) GROWTH * (bits == DOUBLE.bits ? 0 : bits));
    return 2 * wider < Math.min(exactBits, EXACT.bits) ? new Precision((int) wider) : EXACT;
  }
}
