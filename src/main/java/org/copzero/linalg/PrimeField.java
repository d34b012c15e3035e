package org.copzero.linalg;

import java.math.BigInteger;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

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
  private volatile @Nullable PrimeField next;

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
    PrimeField known = next;
    if (known == null) {
      known = new PrimeField(prime.nextProbablePrime());
      next = known;
    }
    return known;
  }

  long residue(BigInteger value) {
    return value.bitLength() < Long.SIZE
        ? Math.floorMod(value.longValue(), modulus)
        : residue(value.toByteArray());
  }

  /** Horner's rule on a two's-complement number, several times faster than BigInteger's mod. */
  long residue(byte[] bigEndian) {
    long rest = bigEndian[0] < 0 ? modulus - 1 : 0;
    int at = 0;
    for (; at < bigEndian.length % Long.BYTES; at++) {
      rest = subtract(times(factor(256), rest), modulus - (bigEndian[at] & 0xff));
    }
    for (ByteBuffer words = ByteBuffer.wrap(bigEndian); at < bigEndian.length; at += Long.BYTES) {
      long word = Long.remainderUnsigned(words.getLong(at), modulus);
      rest = subtract(factor(rest), modulus - word);
    }
    return rest;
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
    long smaller = times(factor, 1);
    long cofactor = 0;
    long nextCofactor = 1;
    while (smaller != 0) {
      long quotient = remainder / smaller;
      long rest = remainder - quotient * smaller;
      long restCofactor = cofactor - quotient * nextCofactor;
      remainder = smaller;
      smaller = rest;
      cofactor = nextCofactor;
      nextCofactor = restCofactor;
    }
    if (remainder != 1) {
      throw new ArithmeticException("no inverse modulo " + modulus);
    }
    return factor(subtract(cofactor, 0));
  }
}
