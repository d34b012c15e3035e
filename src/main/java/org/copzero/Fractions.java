package org.copzero;

import org.copzero.input.VectorReader;
import org.copzero.input.text.SyntaxException;
import org.hipparchus.fraction.BigFraction;

/**
 * Reads rational numbers exactly and strictly, in the notations of a matrix's entries. Hipparchus's
 * own parser takes {@code 1/2.5} for 1/2.
 */
public final class Fractions {
  private Fractions() {}

  /**
   * {@return the number}
   *
   * @param text such as {@code 3/14}, {@code 0.1} or {@code 1e-400}
   * @throws IllegalArgumentException if that is no rational number
   */
  public static BigFraction parse(String text) {
    try {
      return VectorReader.rational(text);
    } catch (SyntaxException refusal) {
      throw new IllegalArgumentException(refusal.getMessage(), refusal);
    }
  }

  /**
   * {@return the r of an angle that is written as r times pi}
   *
   * @param text such as {@code 2*pi/7}
   * @throws IllegalArgumentException if that is no rational multiple of pi
   */
  public static BigFraction parseMultipleOfPi(String text) {
    try {
      return VectorReader.multipleOfPi(text);
    } catch (SyntaxException refusal) {
      throw new IllegalArgumentException(refusal.getMessage(), refusal);
    }
  }
}
