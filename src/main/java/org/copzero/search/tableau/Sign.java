package org.copzero.search.tableau;

/** What a tableau can prove about the sign of an exact number. */
public enum Sign {
  NEGATIVE,
  ZERO,
  POSITIVE,
  /** The error bound is too wide, or a {@code long} overflowed. */
  UNKNOWN;

  static Sign of(int signum) {
    return signum == 0 ? ZERO : signum > 0 ? POSITIVE : NEGATIVE;
  }
}
