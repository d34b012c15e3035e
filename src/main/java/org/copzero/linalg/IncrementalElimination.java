package org.copzero.linalg;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.copzero.matrix.RingMatrix;
import org.copzero.runtime.StopSignal;
import org.hipparchus.util.ArithmeticUtils;
import org.jspecify.annotations.Nullable;

/**
 * Solves with a positive definite X_F exactly, by Bareiss's elimination, while every number fits an
 * int, so that no product overflows a long. The rows that successive sets F share are kept, so a
 * solution costs O(|F|^2), where {@link LongElimination} takes O(|F|^3).
 */
public final class IncrementalElimination {
  private static final long TOO_LONG = 1L << 31;

  private final RingMatrix<?> x;
  private final int[] indices;

  /** Entry c of row r is the minor on the first c indices bordered by r and c; c &lt;= r. */
  private final long[][] rows;

  private int size;

  public IncrementalElimination(RingMatrix<?> x) {
    this.x = x;
    this.indices = new int[x.order()];
    this.rows = new long[x.order()][];
  }

  /** A positive multiple of X_F^-1 e_i, or null if the numbers grow too long. */
  public @Nullable List<String> inverseRow(int[] fixed, int position) {
    long[] b = new long[fixed.length];
    b[position] = 1;
    return factor(fixed, b.length) && solve(b, b.length) ? primitive(b) : null;
  }

  /** The vector that is positive at F's last index and has image 0 on the rest of F, or null. */
  public @Nullable List<String> lastColumn(int[] fixed) {
    int last = fixed.length - 1;
    long[] b = entries(fixed, last);
    if (!factor(fixed, last) || !solve(b, last)) {
      return null;
    }
    for (int at = 0; at < last; at++) {
      b[at] = -b[at];
    }
    b[last] = minor(last);
    return primitive(b);
  }

  private boolean factor(int[] fixed, int count) {
    int shared = 0;
    while (shared < Math.min(size, count) && indices[shared] == fixed[shared]) {
      shared++;
    }
    for (size = shared; size < count; size++) {
      StopSignal.poll();
      indices[size] = fixed[size];
      rows[size] = entries(fixed, size);
      if (!eliminate(rows[size], size + 1)) {
        return false;
      }
    }
    return true;
  }

  private long[] entries(int[] fixed, int row) {
    long[] entries = new long[row + 1];
    for (int at = 0; at <= row; at++) {
      entries[at] =
          x.get(fixed[row], fixed[at]) instanceof BigInteger entry
                  && entry.bitLength() < Integer.SIZE
              ? entry.longValue()
              : TOO_LONG;
    }
    return entries;
  }

  private boolean eliminate(long[] b, int count) {
    for (int c = 0; c < count; c++) {
      for (int k = 0; k < c && Math.abs(b[c]) < TOO_LONG; k++) {
        b[c] = (minor(k + 1) * b[c] - b[k] * rows[c][k]) / minor(k);
      }
      if (Math.abs(b[c]) >= TOO_LONG) {
        return false;
      }
    }
    return true;
  }

  /** Replaces b by the solution times the determinant. */
  private boolean solve(long[] b, int count) {
    if (!eliminate(b, count)) {
      return false;
    }
    for (int k = count - 1; k >= 0; k--) {
      long sum = minor(count) * b[k];
      for (int c = k + 1; c < count; c++) {
        sum -= rows[c][k] * b[c];
        if (Math.abs(sum) >= TOO_LONG * TOO_LONG) {
          return false;
        }
      }
      b[k] = sum / minor(k + 1);
      if (Math.abs(b[k]) >= TOO_LONG) {
        return false;
      }
    }
    return true;
  }

  /** The determinant on the first indices. */
  private long minor(int count) {
    return count == 0 ? 1 : rows[count - 1][count - 1];
  }

  private static List<String> primitive(long[] vector) {
    long common = 0;
    for (int at = 0; at < vector.length && common != 1; at++) {
      common = ArithmeticUtils.gcd(common, vector[at]);
    }
    List<String> words = new ArrayList<>(vector.length);
    for (long entry : vector) {
      words.add(Long.toString(entry / common));
    }
    return words;
  }
}
