package org.copzero.checker;

import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Integers divided by one power of two and rounded down, so that most signs are proved in long.
 * Each integer is 2^shift (leading + e) with 0 &lt;= e &lt; 1, and e = 0 if the shift is.
 */
final class LeadingBits {
  /** A sum of 2^16 products of two such integers, and of their errors, fits in a long. */
  private static final int BITS = 23;

  final int[] leading;
  final int shift;
  private final long sumOfSizes;

  private LeadingBits(List<?> integers, int shift) {
    this.leading = new int[integers.size()];
    this.shift = shift;
    long sum = 0;
    for (int j = 0; j < leading.length; j++) {
      leading[j] = ((BigInteger) integers.get(j)).shiftRight(shift).intValue();
      sum += Math.abs(leading[j]);
    }
    this.sumOfSizes = sum;
  }

  /** Null unless the numbers are integers. */
  static @Nullable LeadingBits of(List<?> numbers) {
    int longest = BITS;
    for (Object number : numbers) {
      if (!(number instanceof BigInteger integer)) {
        return null;
      }
      longest = Math.max(longest, integer.bitLength());
    }
    return new LeadingBits(numbers, longest - BITS);
  }

  /** This row times the vector v on the support, in units of 2^(shift + v.shift). */
  long times(int[] support, LeadingBits v) {
    long sum = 0;
    for (int j = 0; j < support.length; j++) {
      sum += (long) leading[support[j]] * v.leading[j];
    }
    return sum;
  }

  /** Bounds the error of {@link #times}, as (x + e)(v + f) - xv = ev + (x + e)f. */
  long error(LeadingBits v) {
    return (shift > 0 ? v.sumOfSizes : 0) + (v.shift > 0 ? (long) v.leading.length << BITS : 0);
  }
}
