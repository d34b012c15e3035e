package org.copzero.matrix;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.copzero.number.Ring;
import org.copzero.runtime.StopSignal;

/**
 * An immutable symmetric matrix over a ring. Indices start at 0.
 *
 * @param <E> the entries
 */
public class RingMatrix<E> {
  private static final int REMEMBERED_VALUES = 1 << 15;

  private final Ring<E> ring;
  private final int order;
  private final List<E> upperTriangle;

  /** Takes over the list, which holds the upper triangle by rows. */
  public RingMatrix(Ring<E> ring, int order, List<E> upperTriangle) {
    if (upperTriangle.size() != TriangleIndex.size(order)) {
      throw new IllegalArgumentException(
          upperTriangle.size() + " entries are no triangle of order " + order);
    }
    this.ring = ring;
    this.order = order;
    this.upperTriangle = upperTriangle;
  }

  /** The arithmetic of the entries. */
  public final Ring<E> ring() {
    return ring;
  }

  /** The number of rows, the paper's p. */
  public final int order() {
    return order;
  }

  /** One entry. */
  public final E get(int row, int column) {
    return upperTriangle.get(TriangleIndex.place(order, row, column));
  }

  /** The upper triangle by rows. Callers do not change it. */
  public final List<E> upperTriangle() {
    return upperTriangle;
  }

  /** The rows of the principal submatrix on the indices, in their order. */
  public final List<List<E>> rows(int[] indices) {
    List<List<E>> rows = new ArrayList<>(indices.length);
    for (int i : indices) {
      List<E> row = new ArrayList<>(indices.length);
      for (int j : indices) {
        row.add(get(i, j));
      }
      rows.add(row);
    }
    return rows;
  }

  /** This matrix times the factor, with the level taken from each entry. */
  public final RingMatrix<E> shifted(E factor, E level) {
    // Large matrices mostly repeat few values, and sharing their results saves time and memory.
    Map<E, E> known = new HashMap<>();
    List<E> stored = CompactEntries.stored(upperTriangle);
    List<E> entries = new ArrayList<>(stored.size());
    for (E entry : stored) {
      E result = known.get(entry);
      if (result == null) {
        StopSignal.poll();
        result = ring.subtract(ring.multiply(factor, entry), level);
        if (known.size() < REMEMBERED_VALUES) {
          known.put(entry, result);
        }
      }
      entries.add(result);
    }
    return new RingMatrix<>(ring, order, CompactEntries.withStored(upperTriangle, entries));
  }

  /** Entry {@code row} of the product of this matrix and the vector. */
  public final E rowTimes(int row, SparseVector<E> vector) {
    List<E> terms = new ArrayList<>(vector.size());
    for (int at = 0; at < vector.size(); at++) {
      E entry = get(row, vector.support()[at]);
      if (!ring.isZero(entry)) {
        terms.add(ring.multiply(entry, vector.values().get(at)));
      }
    }
    return ring.sum(terms);
  }

  /** The value of the quadratic form at the vector. */
  public final E form(SparseVector<E> vector) {
    List<E> terms = new ArrayList<>(vector.size());
    for (int at = 0; at < vector.size(); at++) {
      terms.add(ring.multiply(vector.values().get(at), rowTimes(vector.support()[at], vector)));
    }
    return ring.sum(terms);
  }
}
