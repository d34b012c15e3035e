package org.copzero.checker;

import java.math.BigInteger;
import java.util.List;

/** The lower triangular matrix L of rule 3. */
final class Factor {
  /** The upper halves of 2^16 products of two such integers sum within a long. */
  private static final int SHORT_BITS = 55;

  private final List<List<BigInteger>> rows;

  /** The same rows, each of them empty unless all its entries are short. */
  private final long[][] shortRows;

  Factor(List<List<BigInteger>> rows) {
    this.rows = rows;
    this.shortRows = rows.stream().map(Factor::asShort).toArray(long[][]::new);
  }

  private static long[] asShort(List<BigInteger> row) {
    return row.stream().allMatch(entry -> entry.bitLength() <= SHORT_BITS)
        ? row.stream().mapToLong(BigInteger::longValue).toArray()
        : new long[0];
  }

  /** The entry of LL' in row i and column j &lt;= i. */
  BigInteger gram(int i, int j) {
    if (shortRows[i].length > 0 && shortRows[j].length > 0) {
      return dot(shortRows[i], shortRows[j]);
    }
    BigInteger sum = BigInteger.ZERO;
    for (int k = 0; k <= j; k++) {
      sum = sum.add(rows.get(i).get(k).multiply(rows.get(j).get(k)));
    }
    return sum;
  }

  /** Cuts each product at bits 64 and 32, and sums the three parts apart. */
  private static BigInteger dot(long[] longer, long[] shorter) {
    long high = 0;
    long middle = 0;
    long low = 0;
    for (int k = 0; k < shorter.length; k++) {
      long product = longer[k] * shorter[k];
      high += Math.multiplyHigh(longer[k], shorter[k]);
      middle += product >>> 32;
      low += product & 0xffff_ffffL;
    }
    BigInteger upper = BigInteger.valueOf(high).shiftLeft(32).add(BigInteger.valueOf(middle));
    return upper.shiftLeft(32).add(BigInteger.valueOf(low));
  }
}
