package org.copzero.matrix;

import java.math.BigInteger;

/**
 * Residues modulo an odd prime below 2^62, with Montgomery's multiplication. A factor is a residue
 * times 2^64, so that {@link #times} of a factor and anything keeps the form of the latter.
 */
final class PrimeField {
  /** The first modulus that is tried, a Mersenne prime. */
  static final PrimeField FIRST = new PrimeField(BigInteger.valueOf((1L << 61) - 1));

  private final BigInteger prime;
  private final long modulus;
  private final long wordInverse;
  private final long wordSquared;

  PrimeField(BigInteger prime) {
    this.prime = prime;
    modulus = prime.longValueExact();
    wordInverse = LongDivisor.inverseOfOdd(modulus);
    wordSquared = BigInteger.ONE.shiftLeft(2 * Long.SIZE).mod(prime).longValue();
  }

  BigInteger prime() {
    return prime;
  }

  /** The field of the next prime. */
  PrimeField next() {
    return new PrimeField(prime.nextProbablePrime());
  }

  long residue(BigInteger value) {
    return value.bitLength() < Long.SIZE
        ? Math.floorMod(value.longValue(), modulus)
        : value.mod(prime).longValue();
  }

  long factor(long residue) {
    return times(wordSquared, residue);
  }

  long times(long factor, long value) {
    long multiple = factor * value * wordInverse;
    return subtract(Math.multiplyHigh(factor, value), Math.multiplyHigh(multiple, modulus));
  }

  long subtract(long a, long b) {
    long difference = a - b;
    return difference + (difference >> 63 & modulus);
  }

  /** The factor that undoes a nonzero one. It checks itself, so no proof rests on primality. */
  long inverse(long factor) {
    long remainder = modulus;
    long next = times(factor, 1);
    long cofactor = 0;
    long nextCofactor = 1;
    while (next != 0) {
      long quotient = remainder / next;
      long rest = remainder - quotient * next;
      long restCofactor = cofactor - quotient * nextCofactor;
      remainder = next;
      next = rest;
      cofactor = nextCofactor;
      nextCofactor = restCofactor;
    }
    if (remainder != 1) {
      throw new ArithmeticException("no inverse modulo " + modulus);
    }
    return factor(subtract(cofactor, 0));
  }
}
