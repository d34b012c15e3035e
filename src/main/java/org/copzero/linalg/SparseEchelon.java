package org.copzero.linalg;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.copzero.collect.IndexList;
import org.copzero.matrix.SparseVector;
import org.copzero.number.Ring;
import org.copzero.runtime.StopSignal;

/**
 * A sparse system in echelon form over any ring. Rows are kept primitive, in place of Bareiss's
 * division, so that a pivot leaves alone the rows that it does not meet.
 *
 * @param <E> the scalars
 */
final class SparseEchelon<E> implements NullSpace<E> {
  private final Ring<E> ring;
  private final NavigableMap<Integer, SparseVector<E>> byFirstColumn = new TreeMap<>();
  private final List<SparseVector<E>> independentRows = new ArrayList<>();
  private final IndexList free = new IndexList();

  /** Reads rows until the rank leaves only the number of solutions that the caller knows of. */
  SparseEchelon(Ring<E> ring, int columns, List<SparseVector<E>> rows, int atLeast) {
    this.ring = ring;
    for (int at = 0; at < rows.size() && columns - independentRows.size() > atLeast; at++) {
      SparseVector<E> rest = reduce(rows.get(at));
      if (rest.size() > 0) {
        byFirstColumn.put(rest.support()[0], rest);
        independentRows.add(rows.get(at));
      }
    }
    for (int column = 0; column < columns; column++) {
      if (!byFirstColumn.containsKey(column)) {
        free.add(column);
      }
    }
  }

  private SparseVector<E> reduce(SparseVector<E> row) {
    SparseVector<E> rest = row;
    while (rest.size() > 0) {
      StopSignal.poll();
      SparseVector<E> pivot = byFirstColumn.get(rest.support()[0]);
      if (pivot == null) {
        break;
      }
      rest = rest.combine(ring, pivot.values().get(0), pivot, ring.negate(rest.values().get(0)));
    }
    return rest;
  }

  @Override
  public int dimension() {
    return free.size();
  }

  @Override
  public SparseVector<E> vector(int number) {
    int column = free.get(number);
    SparseVector<E> vector = unit(column);
    for (SparseVector<E> row : byFirstColumn.headMap(column, false).descendingMap().values()) {
      StopSignal.poll();
      E excess = row.dot(ring, vector);
      if (!ring.isZero(excess)) {
        E pivot = row.values().get(0);
        SparseVector<E> unit = unit(row.support()[0]);
        vector =
            ring.signum(pivot) > 0
                ? vector.combine(ring, pivot, unit, ring.negate(excess))
                : vector.combine(ring, ring.negate(pivot), unit, excess);
      }
    }
    return vector;
  }

  private SparseVector<E> unit(int column) {
    return new SparseVector<>(new int[] {column}, List.of(ring.one()));
  }

  @Override
  public List<SparseVector<E>> independentRows() {
    return independentRows;
  }
}
