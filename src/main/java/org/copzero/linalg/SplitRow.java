package org.copzero.linalg;

import java.math.BigInteger;
import org.copzero.matrix.SparseVector;

/**
 * An integer row that is multiplied by many vectors of residues. A long row of short entries is
 * split into rows of longs, whose products are summed in 128 bits and allocate nothing.
 */
final class SplitRow {
  /** With residues below 2^62 and at most 2^16 terms, a sum stays below 2^126. */
  private static final int PART_BITS = 48;

  private static final int MOST_TERMS = 1 << 16;
  private static final int LEAST_TERMS_PER_PART = 4;

  private final SparseVector<BigInteger> row;

  /** The highest part first, which bears the signs. None if the row is not worth splitting. */
  private final long[][] parts;

  SplitRow(SparseVector<BigInteger> row) {
    this.row = row;
    int count = 1;
    for (BigInteger entry : row.values()) {
      count = Math.max(count, entry.bitLength() / PART_BITS + 1);
    }
    boolean split = row.size() >= LEAST_TERMS_PER_PART * count && row.size() <= MOST_TERMS;
    parts = new long[split ? count : 0][row.size()];
    for (int part = 0; part < parts.length; part++) {
      for (int at = 0; at < row.size(); at++) {
        long bits = row.values().get(at).shiftRight(PART_BITS * (count - 1 - part)).longValue();
        parts[part][at] = part == 0 ? bits : bits & (1L << PART_BITS) - 1;
      }
    }
  }

  /** The product with a vector whose entries are from 0 to 2^62. */
  BigInteger times(long[] vector) {
    int[] support = row.support();
    BigInteger sum = BigInteger.ZERO;
    for (int at = 0; parts.length == 0 && at < support.length; at++) {
      sum = sum.add(row.values().get(at).multiply(BigInteger.valueOf(vector[support[at]])));
    }
    for (long[] part : parts) {
      long low = 0;
      long high = 0;
      for (int at = 0; at < support.length; at++) {
        long factor = vector[support[at]];
        long product = part[at] * factor;
        long next = low + product;
        long carry = ((low & product) | ((low | product) & ~next)) >>> 63;
        high += Math.multiplyHigh(part[at], factor) + carry;
        low = next;
      }
      BigInteger upper = BigInteger.valueOf(high + (low >>> 63)).shiftLeft(Long.SIZE);
      sum = sum.shiftLeft(PART_BITS).add(upper).add(BigInteger.valueOf(low));
    }
    return sum;
  }
}
