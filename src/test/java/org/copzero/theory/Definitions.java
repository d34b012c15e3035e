package org.copzero.theory;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.copzero.matrix.ExactMatrix;
import org.hipparchus.fraction.BigFraction;

/**
 * Linear algebra straight from the textbook, so that no expected value comes from the project's
 * own. A set of indices is an int, with bit k for index k.
 */
final class Definitions {
  private Definitions() {}

  static int[] members(int set) {
    return IntStream.range(0, Integer.SIZE).filter(k -> (set >> k & 1) == 1).toArray();
  }

  static int set(int[] members) {
    return Arrays.stream(members).map(k -> 1 << k).sum();
  }

  static boolean isSubset(int part, int whole) {
    return (part & ~whole) == 0;
  }

  static int support(List<BigFraction> t) {
    return set(IntStream.range(0, t.size()).filter(k -> t.get(k).signum() != 0).toArray());
  }

  /** Entry k of X t. */
  static BigFraction image(ExactMatrix<BigFraction> x, List<BigFraction> t, int k) {
    BigFraction sum = BigFraction.ZERO;
    for (int l : members(support(t))) {
      sum = sum.add(x.get(k, l).multiply(t.get(l)));
    }
    return sum;
  }

  /** The number s'Xt. */
  static BigFraction product(ExactMatrix<BigFraction> x, List<BigFraction> s, List<BigFraction> t) {
    BigFraction sum = BigFraction.ZERO;
    for (int k : members(support(s))) {
      sum = sum.add(s.get(k).multiply(image(x, t, k)));
    }
    return sum;
  }

  /** Whether t is in T_0: on the simplex, with t'Xt = 0. */
  static boolean isZero(ExactMatrix<BigFraction> x, List<BigFraction> t) {
    return t.stream().allMatch(entry -> entry.signum() >= 0)
        && normalized(t).equals(t)
        && product(x, t, t).signum() == 0;
  }

  static List<BigFraction> normalized(List<BigFraction> t) {
    BigFraction sum = t.stream().reduce(BigFraction.ZERO, BigFraction::add);
    return t.stream().map(entry -> entry.divide(sum)).toList();
  }

  /** The convex combination whose weights are in the given proportion. */
  static List<BigFraction> combination(List<List<BigFraction>> points, int... weights) {
    List<BigFraction> sum = new ArrayList<>();
    for (int k = 0; k < points.get(0).size(); k++) {
      BigFraction entry = BigFraction.ZERO;
      for (int j = 0; j < points.size(); j++) {
        entry = entry.add(points.get(j).get(k).multiply(weights[j]));
      }
      sum.add(entry);
    }
    return normalized(sum);
  }

  static List<BigFraction> barycentre(List<List<BigFraction>> points) {
    return combination(points, points.stream().mapToInt(point -> 1).toArray());
  }

  static int rank(List<List<BigFraction>> rows) {
    return pivotColumns(array(rows)).size();
  }

  /** The kernel's generator with sum 1, if the corank is 1 and the generator positive; or null. */
  static List<BigFraction> positiveKernel(List<List<BigFraction>> square) {
    BigFraction[][] reduced = array(square);
    List<Integer> pivots = pivotColumns(reduced);
    int last = square.size() - 1;
    // The generator is 0 after the free column, so a positive one has the last column free.
    if (pivots.size() != last || pivots.contains(last)) {
      return null;
    }
    List<BigFraction> generator = new ArrayList<>();
    for (int k = 0; k < last; k++) {
      generator.add(reduced[k][last].negate());
    }
    generator.add(BigFraction.ONE);
    return generator.stream().allMatch(entry -> entry.signum() > 0) ? normalized(generator) : null;
  }

  /** By completing squares: no diagonal entry turns negative, and a zero one has a zero row. */
  static boolean isSemidefinite(List<List<BigFraction>> square) {
    BigFraction[][] a = array(square);
    for (int k = 0; k < a.length; k++) {
      if (a[k][k].signum() > 0) {
        pivot(a, k, k);
      } else if (Arrays.stream(a[k], k, a.length).anyMatch(entry -> entry.signum() != 0)) {
        return false;
      }
    }
    return true;
  }

  /** Whether a point of the simplex is in the hull of others: phase one, with Bland's rule. */
  static boolean inHull(List<List<BigFraction>> points, List<BigFraction> point) {
    int rows = point.size();
    int right = points.size();
    BigFraction[][] table = new BigFraction[rows + 1][right + 1];
    for (int j = 0; j <= right; j++) {
      List<BigFraction> column = j < right ? points.get(j) : point;
      for (int k = 0; k < rows; k++) {
        table[k][j] = column.get(k);
      }
      table[rows][j] = BigFraction.ONE; // The sum of the rows: what the artificial variables hold.
    }
    int[] basis = IntStream.range(right, right + rows).toArray();
    for (int column = entering(table); column < right; column = entering(table)) {
      int row = leaving(table, basis, column);
      pivot(table, row, column);
      basis[row] = column;
    }
    return table[rows][right].signum() == 0;
  }

  private static int entering(BigFraction[][] table) {
    BigFraction[] gains = table[table.length - 1];
    int column = 0;
    while (column < gains.length - 1 && gains[column].signum() <= 0) {
      column++;
    }
    return column;
  }

  private static int leaving(BigFraction[][] table, int[] basis, int column) {
    int best = -1;
    BigFraction least = null;
    for (int k = 0; k < basis.length; k++) {
      if (table[k][column].signum() > 0) {
        BigFraction ratio = table[k][table[k].length - 1].divide(table[k][column]);
        if (best < 0
            || ratio.compareTo(least) < 0
            || (ratio.equals(least) && basis[k] < basis[best])) {
          best = k;
          least = ratio;
        }
      }
    }
    return best;
  }

  /** Brings the rows to reduced echelon form. */
  private static List<Integer> pivotColumns(BigFraction[][] a) {
    List<Integer> pivots = new ArrayList<>();
    for (int column = 0; pivots.size() < a.length && column < a[0].length; column++) {
      int top = pivots.size();
      for (int row = top; row < a.length && pivots.size() == top; row++) {
        if (a[row][column].signum() != 0) {
          BigFraction[] chosen = a[row];
          a[row] = a[top];
          a[top] = chosen;
          pivot(a, top, column);
          pivots.add(column);
        }
      }
    }
    return pivots;
  }

  private static void pivot(BigFraction[][] a, int row, int column) {
    BigFraction divisor = a[row][column];
    Arrays.setAll(a[row], j -> a[row][j].divide(divisor));
    for (BigFraction[] other : a) {
      BigFraction factor = other[column];
      if (other != a[row] && factor.signum() != 0) {
        Arrays.setAll(other, j -> other[j].subtract(factor.multiply(a[row][j])));
      }
    }
  }

  private static BigFraction[][] array(List<List<BigFraction>> rows) {
    return rows.stream().map(row -> row.toArray(BigFraction[]::new)).toArray(BigFraction[][]::new);
  }
}
