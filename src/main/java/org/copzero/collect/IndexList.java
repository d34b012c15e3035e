package org.copzero.collect;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.IntToDoubleFunction;

/** A growing list of indices, without boxing. */
public final class IndexList {
  private int[] items = new int[16];
  private int size;

  /** The indices from 0 up to but not including the end. */
  public static int[] range(int end) {
    int[] indices = new int[end];
    for (int index = 0; index < end; index++) {
      indices[index] = index;
    }
    return indices;
  }

  /** The number of indices. */
  public int size() {
    return size;
  }

  /** The index at a position below the size. */
  public int get(int position) {
    return items[position];
  }

  /** Replaces the index at a position below the size. */
  public void set(int position, int index) {
    items[position] = index;
  }

  /** Appends an index. */
  public void add(int index) {
    if (size == items.length) {
      items = Arrays.copyOf(items, Math.addExact(size, size / 2));
    }
    items[size++] = index;
  }

  /** Keeps only the first indices. */
  public void truncate(int newSize) {
    size = newSize;
  }

  /** A copy of the indices. */
  public int[] toArray() {
    return Arrays.copyOf(items, size);
  }

  /** A copy of the indices, ascending. */
  public int[] toSortedArray() {
    int[] sorted = toArray();
    Arrays.sort(sorted);
    return sorted;
  }

  /** The indices by descending size. Those of equal size keep their order. */
  public static int[] largestFirst(int[] indices, IntToDoubleFunction size) {
    return Arrays.stream(indices)
        .boxed()
        .sorted(Comparator.comparingDouble(index -> -size.applyAsDouble(index)))
        .mapToInt(index -> index)
        .toArray();
  }
}
