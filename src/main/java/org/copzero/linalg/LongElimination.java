package org.copzero.linalg;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hipparchus.util.ArithmeticUtils;
import org.jspecify.annotations.Nullable;

/** The kernel of a small matrix by fraction-free Gauss-Jordan elimination in longs. */
final class LongElimination {
  private final long[][] rows;
  private final int[] pivotColumns;
  private final LongDivisor divisor = new LongDivisor();
  private int rank;
  private long minor = 1;

  private LongElimination(long[][] rows) {
    this.rows = rows;
    pivotColumns = new int[rows.length];
  }

  /** The basis of {@link Elimination#kernel}, or null if a minor does not fit in a long. */
  static @Nullable List<List<BigInteger>> kernel(List<List<BigInteger>> given) {
    int columns = Elimination.columns(given);
    long[][] rows = new long[given.size()][columns];
    for (int row = 0; row < rows.length; row++) {
      for (int column = 0; column < columns; column++) {
        BigInteger entry = given.get(row).get(column);
        if (!LongDivisor.isOperand(entry)) {
          return null;
        }
        rows[row][column] = entry.longValue();
      }
    }
    return new LongElimination(rows).kernel(columns);
  }

  private @Nullable List<List<BigInteger>> kernel(int columns) {
    List<List<BigInteger>> basis = new ArrayList<>();
    for (int column = 0; column < columns; column++) {
      int found = rank;
      while (found < rows.length && rows[found][column] == 0) {
        found++;
      }
      if (found == rows.length) {
        basis.add(vector(column, columns));
      } else if (!pivot(found, column)) {
        return null;
      }
    }
    return basis;
  }

  private boolean pivot(int found, int column) {
    long[] pivotRow = rows[found];
    rows[found] = rows[rank];
    rows[rank] = pivotRow;
    divisor.set(minor);
    int sign = Long.signum(pivotRow[column]);
    for (int j = column; j < pivotRow.length; j++) {
      pivotRow[j] *= sign;
    }
    minor = pivotRow[column];
    for (int other = 0; other < rows.length; other++) {
      long[] row = rows[other];
      for (int j = column + 1; other != rank && j < row.length; j++) {
        row[j] = divisor.tryEliminate(minor, row[j], row[column], pivotRow[j]);
        if (row[j] == LongDivisor.FAILED) {
          return false;
        }
      }
    }
    pivotColumns[rank++] = column;
    return true;
  }

  private List<BigInteger> vector(int free, int columns) {
    long common = minor;
    for (int row = 0; row < rank; row++) {
      common = ArithmeticUtils.gcd(common, rows[row][free]);
    }
    BigInteger[] vector = new BigInteger[columns];
    Arrays.fill(vector, BigInteger.ZERO);
    vector[free] = BigInteger.valueOf(minor / common);
    for (int row = 0; row < rank; row++) {
      vector[pivotColumns[row]] = BigInteger.valueOf(-rows[row][free] / common);
    }
    return Arrays.asList(vector);
  }
}
