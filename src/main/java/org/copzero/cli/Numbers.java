package org.copzero.cli;

import org.copzero.Fractions;
import org.hipparchus.fraction.BigFraction;

/** Reads the exact numbers that options take, in the spellings of a matrix's entries. */
final class Numbers {
  private Numbers() {}

  static BigFraction rational(String option, String text) {
    try {
      return Fractions.parse(text);
    } catch (IllegalArgumentException refusal) {
      throw new UsageException(option + ": " + refusal.getMessage());
    }
  }

  /** The r of an angle that is written as r times pi. */
  static BigFraction multipleOfPi(String option, String text) {
    try {
      return Fractions.parseMultipleOfPi(text);
    } catch (IllegalArgumentException refusal) {
      throw new UsageException(option + ": " + refusal.getMessage());
    }
  }
}
