package org.copzero.linalg;

import java.math.BigInteger;

/**
 * The fraction-free step (ab - cd) / divisor in {@code long}s, for one positive divisor at a time.
 * The difference is formed in 128 bits, so only the quotient has to fit. As the division is exact,
 * it is a product with the divisor's inverse modulo 2^64, and one more product shows an overflow.
 */
public final class LongDivisor {
  /** What {@link #tryEliminate} gives for a quotient that is no integer or does not fit. */
  public static final long FAILED = Long.MIN_VALUE;

  private long divisor = 1;
  private int twos;
  private long inverse = 1;
  private long mismatch;

  /** Sets the divisor, and forgets any overflow. */
  public void set(long positive) {
    divisor = positive;
    twos = Long.numberOfTrailingZeros(positive);
    inverse = inverseOfOdd(positive >>> twos);
    mismatch = 0;
  }

  /** The inverse modulo 2^64. */
  static long inverseOfOdd(long odd) {
    // Newton's iteration doubles the correct bits, and an odd number is its own inverse to three.
    long inverse = odd;
    for (int correct = 3; correct < Long.SIZE; correct *= 2) {
      inverse *= 2 - odd * inverse;
    }
    return inverse;
  }

  /** Whether the integer and its negative both fit in a {@code long}. */
  public static boolean isOperand(BigInteger value) {
    return value.bitLength() < Long.SIZE && value.longValue() != FAILED;
  }

  /** The quotient or {@link #FAILED}, for a division that may leave a remainder. */
  public long tryEliminate(long a, long b, long c, long d) {
    long quotient = eliminate(a, b, c, d);
    return overflowed() || quotient * divisor != a * b - c * d ? FAILED : quotient;
  }

  /** The quotient, given that the division is exact; meaningless once {@link #overflowed}. */
  public long eliminate(long a, long b, long c, long d) {
    long low = a * b - c * d;
    long high = highOfMinor(a, b, c, d);
    long quotient = (low >>> twos | high << 1 << (63 - twos)) * inverse;
    mismatch |= Math.multiplyHigh(quotient, divisor) ^ high;
    return quotient;
  }

  /** Whether a quotient since {@link #set} did not fit. */
  public boolean overflowed() {
    return mismatch != 0;
  }

  /** The exact sign of ab - cd. */
  public static int signOfMinor(long a, long b, long c, long d) {
    long high = highOfMinor(a, b, c, d);
    return high != 0 ? Long.signum(high) : a * b == c * d ? 0 : 1;
  }

  private static long highOfMinor(long a, long b, long c, long d) {
    long x = a * b;
    long y = c * d;
    long borrow = ((~x & y) | (~(x ^ y) & (x - y))) >>> 63;
    return Math.multiplyHigh(a, b) - Math.multiplyHigh(c, d) - borrow;
  }
}
