package org.copzero.search.tree;

/** What a tableau can prove about the sign of an exact number. */
enum Sign {
  NEGATIVE,
  ZERO,
  POSITIVE,
  /** The error bound is too wide, or a {@code long} overflowed. */
  UNKNOWN;

  static Sign of(int signum) {
    return signum == 0 ? ZERO : signum > 0 ? POSITIVE : NEGATIVE;
  }
}
