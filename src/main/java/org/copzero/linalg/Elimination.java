package org.copzero.linalg;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.copzero.number.Ring;
import org.copzero.runtime.StopSignal;

/**
 * Rank, determinant and kernel by fraction-free elimination (Bareiss 1968), in O(n^3) ring
 * operations. Every intermediate entry is a minor of the matrix. The rows given are not changed.
 */
public final class Elimination {
  private Elimination() {}

  /** The rank of the matrix with these rows. */
  public static <E> int rank(Ring<E> ring, List<List<E>> rows) {
    return echelon(ring, rows).pivots().length;
  }

  /** The determinant of a square matrix; 1 if it has no rows. */
  public static <E> E determinant(Ring<E> ring, List<List<E>> rows) {
    if (columns(rows) != rows.size()) {
      throw new IllegalArgumentException("only a square matrix has a determinant");
    }
    Echelon<E> echelon = echelon(ring, rows);
    if (echelon.pivots().length < rows.size()) {
      return ring.zero();
    }
    return echelon.oddSwaps() ? ring.negate(echelon.minor()) : echelon.minor();
  }

  /**
   * The canonical basis of the vectors that the matrix maps to 0. Call a column free if it depends
   * on the columns before it. For each free column, in order, the basis has the primitive vector
   * that is positive there and 0 at the other free columns.
   */
  public static <E> List<List<E>> kernel(Ring<E> ring, List<List<E>> rows) {
    Echelon<E> echelon = echelon(ring, rows);
    List<List<E>> basis = new ArrayList<>();
    int columns = columns(rows);
    for (int column = 0; column < columns; column++) {
      if (Arrays.binarySearch(echelon.pivots(), column) < 0) {
        basis.add(backSubstitute(ring, echelon, column, columns));
      }
    }
    return basis;
  }

  static <E> int columns(List<List<E>> rows) {
    return rows.isEmpty() ? 0 : rows.get(0).size();
  }

  /** Row r starts at column {@code pivots[r]}; the minor is the last pivot. */
  private record Echelon<E>(List<List<E>> rows, int[] pivots, E minor, boolean oddSwaps) {}

  private static <E> Echelon<E> echelon(Ring<E> ring, List<List<E>> given) {
    List<List<E>> rows = new ArrayList<>(given.size());
    for (List<E> row : given) {
      rows.add(new ArrayList<>(row));
    }
    int columns = columns(rows);
    int[] pivots = new int[Math.min(rows.size(), columns)];
    int rank = 0;
    E minor = ring.one();
    boolean oddSwaps = false;
    for (int column = 0; column < columns && rank < pivots.length; column++) {
      int found = rank;
      while (found < rows.size() && ring.isZero(rows.get(found).get(column))) {
        found++;
      }
      if (found < rows.size()) {
        oddSwaps ^= found != rank;
        Collections.swap(rows, rank, found);
        List<E> pivotRow = rows.get(rank);
        for (List<E> row : rows.subList(rank + 1, rows.size())) {
          clear(ring, row, pivotRow, column, minor);
        }
        minor = pivotRow.get(column);
        pivots[rank++] = column;
      }
    }
    return new Echelon<>(rows, Arrays.copyOf(pivots, rank), minor, oddSwaps);
  }

  private static <E> void clear(Ring<E> ring, List<E> row, List<E> pivotRow, int column, E minor) {
    StopSignal.poll();
    E pivot = pivotRow.get(column);
    E factor = row.set(column, ring.zero());
    for (int j = column + 1; j < row.size(); j++) {
      row.set(j, ring.eliminate(pivot, row.get(j), factor, pivotRow.get(j), minor));
    }
  }

  /** Starts from a minor at the free column, so that by Cramer's rule every division is exact. */
  private static <E> List<E> backSubstitute(
      Ring<E> ring, Echelon<E> echelon, int free, int columns) {
    int[] pivots = echelon.pivots();
    int before = -Arrays.binarySearch(pivots, free) - 1;
    E minor = before == 0 ? ring.one() : echelon.rows().get(before - 1).get(pivots[before - 1]);
    List<E> vector = new ArrayList<>(Collections.nCopies(columns, ring.zero()));
    vector.set(free, ring.signum(minor) < 0 ? ring.negate(minor) : minor);
    for (int r = before - 1; r >= 0; r--) {
      StopSignal.poll();
      List<E> row = echelon.rows().get(r);
      E sum = ring.multiply(row.get(free), vector.get(free));
      for (int later = r + 1; later < before; later++) {
        sum = ring.add(sum, ring.multiply(row.get(pivots[later]), vector.get(pivots[later])));
      }
      vector.set(pivots[r], ring.negate(ring.divide(sum, row.get(pivots[r]))));
    }
    return ring.primitive(vector);
  }
}
