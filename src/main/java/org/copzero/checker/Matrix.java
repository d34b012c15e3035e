package org.copzero.checker;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The matrix X of the checks: the stated numerators, or for a minimum the Y made of them. */
final class Matrix<E> {
  final Arithmetic<E> arithmetic;
  private final List<List<E>> rows = new ArrayList<>();

  private final List<@Nullable LeadingBits> leadingRows = new ArrayList<>();
  private final int leastShift;
  private final Map<Integer, BitSet> clashes = new HashMap<>();

  /** Each stated numerator passes through {@code entry}. */
  Matrix(Arithmetic<E> arithmetic, List<List<List<BigInteger>>> triangle, UnaryOperator<E> entry) {
    this.arithmetic = arithmetic;
    int order = triangle.size();
    for (int i = 0; i < order; i++) {
      List<E> row = new ArrayList<>(order);
      for (int j = 0; j < order; j++) {
        row.add(j < i ? get(j, i) : entry.apply(arithmetic.of(triangle.get(i).get(j - i))));
      }
      rows.add(row);
      leadingRows.add(LeadingBits.of(row));
    }
    leastShift = leadingRows.stream().mapToInt(row -> row == null ? 0 : row.shift).min().orElse(0);
  }

  int order() {
    return rows.size();
  }

  E get(int i, int j) {
    return rows.get(i).get(j);
  }

  @Nullable LeadingBits leadingRow(int i) {
    return leadingRows.get(i);
  }

  int sign(int i, int j) {
    return arithmetic.sign(get(i, j));
  }

  /** The signs of Xv at the given indices, for the vector v with these values on the support. */
  int[] productSigns(int[] support, List<E> values, int[] indices) {
    int[] signs = new int[indices.length];
    LeadingBits v = LeadingBits.of(values);
    for (int at = 0; at < indices.length; at++) {
      LeadingBits row = leadingRows.get(indices[at]);
      if (row != null && v != null) {
        long product = row.times(support, v);
        if (Math.abs(product) > row.error(v) || row.error(v) == 0) {
          signs[at] = Long.signum(product);
          continue;
        }
      }
      signs[at] = arithmetic.sign(product(indices[at], support, values));
    }
    return signs;
  }

  /** Whether the leading bits show that v'Xv is negative. False decides nothing. */
  private boolean isClearlyNegative(int[] support, List<E> values) {
    LeadingBits v = LeadingBits.of(values);
    BigInteger upperBound = BigInteger.ZERO;
    for (int j = 0; j < support.length; j++) {
      LeadingBits row = leadingRows.get(support[j]);
      if (row == null || v == null || !(values.get(j) instanceof BigInteger value)) {
        return false;
      }
      long product = row.times(support, v) + value.signum() * row.error(v);
      upperBound =
          upperBound.add(
              value.multiply(BigInteger.valueOf(product)).shiftLeft(row.shift - leastShift));
    }
    return upperBound.signum() < 0;
  }

  /** The sign of v'Xv. */
  int formSign(int[] support, List<E> values) {
    if (isClearlyNegative(support, values)) {
      return -1;
    }
    E sum = arithmetic.of(BigInteger.ZERO);
    for (int j = 0; j < support.length; j++) {
      E term = arithmetic.multiply(values.get(j), product(support[j], support, values));
      sum = arithmetic.add(sum, term);
    }
    return arithmetic.sign(sum);
  }

  /** The indices k other than j with X_jj, X_kk, X_jk &gt; 0 and X_jk^2 &gt;= X_jj X_kk. */
  BitSet clashes(int j) {
    return clashes.computeIfAbsent(j, this::findClashes);
  }

  private BitSet findClashes(int j) {
    BitSet found = new BitSet();
    for (int k = 0; k < order(); k++) {
      if (k != j && sign(j, j) > 0 && sign(k, k) > 0 && sign(j, k) > 0) {
        E square = arithmetic.multiply(get(j, k), get(j, k));
        found.set(k, arithmetic.compare(square, arithmetic.multiply(get(j, j), get(k, k))) >= 0);
      }
    }
    return found;
  }

  private E product(int i, int[] support, List<E> values) {
    E sum = arithmetic.of(BigInteger.ZERO);
    for (int j = 0; j < support.length; j++) {
      sum = arithmetic.add(sum, arithmetic.multiply(get(i, support[j]), values.get(j)));
    }
    return sum;
  }
}
