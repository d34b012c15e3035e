package org.copzero.checker;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/** The matrix X of the checks: the stated numerators, or for a minimum the Y made of them. */
final class Matrix<E> {
  /** A sum of 2^16 products of two such integers fits in a long. */
  private static final int SHORT_BITS = 23;

  final Arithmetic<E> arithmetic;
  private final List<List<E>> rows = new ArrayList<>();

  /** The same rows, each of them empty unless all its entries are short integers. */
  private final List<int[]> shortRows = new ArrayList<>();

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
      shortRows.add(asShort(row));
    }
  }

  int order() {
    return rows.size();
  }

  E get(int i, int j) {
    return rows.get(i).get(j);
  }

  int sign(int i, int j) {
    return arithmetic.sign(get(i, j));
  }

  /** The signs of Xv at the given indices, for the vector v with these values on the support. */
  int[] productSigns(int[] support, List<E> values, int[] indices) {
    int[] signs = new int[indices.length];
    int[] shortValues = asShort(values);
    for (int at = 0; at < indices.length; at++) {
      int[] row = shortRows.get(indices[at]);
      if (row.length == 0 || shortValues.length == 0) {
        signs[at] = arithmetic.sign(product(indices[at], support, values));
      } else {
        long sum = 0;
        for (int j = 0; j < support.length; j++) {
          sum += (long) row[support[j]] * shortValues[j];
        }
        signs[at] = Long.signum(sum);
      }
    }
    return signs;
  }

  /** The sign of v'Xv. */
  int formSign(int[] support, List<E> values) {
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

  /** The values as ints, or none of them if one is not a short integer. */
  static int[] asShort(List<?> values) {
    int[] ints = new int[values.size()];
    for (int j = 0; j < ints.length; j++) {
      if (!(values.get(j) instanceof BigInteger value) || value.bitLength() > SHORT_BITS) {
        return new int[0];
      }
      ints[j] = value.intValue();
    }
    return ints;
  }
}
