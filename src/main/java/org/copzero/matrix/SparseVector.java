package org.copzero.matrix;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.copzero.number.Ring;

/**
 * A vector by its nonzero entries. Nobody changes the array after construction.
 *
 * @param support the indices of the nonzero entries, ascending from 0
 * @param values the entries at those indices
 * @param <E> the scalars
 */
public record SparseVector<E>(int[] support, List<E> values) {
  /** The vector with the given values, some perhaps 0, at distinct indices in any order. */
  public static <E> SparseVector<E> of(Ring<E> ring, int[] indices, List<E> values) {
    long[] keys = new long[indices.length];
    int size = 0;
    for (int at = 0; at < indices.length; at++) {
      if (!ring.isZero(values.get(at))) {
        keys[size++] = (long) indices[at] << Integer.SIZE | at;
      }
    }
    Arrays.sort(keys, 0, size);
    int[] support = new int[size];
    List<E> sorted = new ArrayList<>(size);
    for (int at = 0; at < size; at++) {
      support[at] = (int) (keys[at] >>> Integer.SIZE);
      sorted.add(values.get((int) keys[at]));
    }
    return new SparseVector<>(support, sorted);
  }

  /** The number of nonzero entries. */
  public int size() {
    return support.length;
  }
}
