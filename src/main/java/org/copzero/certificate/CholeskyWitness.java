package org.copzero.certificate;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.copzero.matrix.RingMatrix;
import org.copzero.number.Ring;
import org.copzero.runtime.StopSignal;

/**
 * A proposed witness of rule 3, for R = DXD - s LL'.
 *
 * @param scaleBits the binary logarithm of s
 * @param weightBits the binary logarithms of D's diagonal
 * @param rows the lower triangle of L
 */
record CholeskyWitness(int scaleBits, int[] weightBits, BigInteger[][] rows) {
  /** Whether each diagonal entry of R exceeds the negative entries of its row in sum, exactly. */
  <E> boolean proves(RingMatrix<E> x, int[] indices) {
    Ring<E> ring = x.ring();
    long[][] shortRows = asLongs();
    List<E> margins = new ArrayList<>();
    for (int i = 0; i < indices.length; i++) {
      StopSignal.poll();
      for (int j = i; j >= 0; j--) {
        BigInteger gram = shortRows.length > 0 ? dot(shortRows[i], shortRows[j]) : dot(i, j);
        E weight = ring.of(BigInteger.ONE.shiftLeft(weightBits[i] + weightBits[j]));
        E weighted = ring.multiply(weight, x.get(indices[i], indices[j]));
        E rest = ring.subtract(weighted, ring.of(gram.shiftLeft(scaleBits)));
        if (j == i) {
          margins.add(rest);
        } else if (ring.signum(rest) < 0) {
          margins.set(i, ring.add(margins.get(i), rest));
          margins.set(j, ring.add(margins.get(j), rest));
        }
      }
    }
    return margins.stream().allMatch(margin -> ring.signum(margin) > 0);
  }

  /** All rows in long, or none if a product of two of them could overflow. */
  private long[][] asLongs() {
    int room = (Long.SIZE - 2 - Proposer.bits(rows.length)) / 2;
    long[][] longs = new long[rows.length][];
    for (int i = 0; i < rows.length; i++) {
      longs[i] = new long[i + 1];
      for (int k = 0; k <= i; k++) {
        if (rows[i][k].bitLength() > room) {
          return new long[0][];
        }
        longs[i][k] = rows[i][k].longValue();
      }
    }
    return longs;
  }

  private static BigInteger dot(long[] longer, long[] shorter) {
    long sum = 0;
    for (int k = 0; k < shorter.length; k++) {
      sum += longer[k] * shorter[k];
    }
    return BigInteger.valueOf(sum);
  }

  private BigInteger dot(int i, int j) {
    BigInteger sum = BigInteger.ZERO;
    for (int k = 0; k <= j; k++) {
      sum = sum.add(rows[i][k].multiply(rows[j][k]));
    }
    return sum;
  }
}
