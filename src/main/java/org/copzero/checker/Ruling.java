package org.copzero.checker;

import java.math.BigInteger;
import java.util.List;

/** What the checker makes of a certificate. */
public sealed interface Ruling {
  /** The matrix is copositive, and its minimal zeros are exactly the listed ones. */
  record Copositive(int order, int minimalZeros) implements Ruling {}

  /** The matrix is not copositive. */
  record NotCopositive(int order) implements Ruling {}

  /**
   * The matrix's minimum over the simplex is the fraction, whose numerator has these coefficients
   * and this sign. The minimal minimizers are exactly the listed ones.
   */
  record SimplexMinimum(
      StatedMatrix matrix,
      int minimizers,
      List<BigInteger> numerator,
      BigInteger denominator,
      int sign)
      implements Ruling {}

  /** Nothing is proved. Lines count from 1, after decompression. */
  record Rejected(long line, String reason) implements Ruling {}
}
