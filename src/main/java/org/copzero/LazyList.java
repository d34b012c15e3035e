package org.copzero;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.function.IntFunction;

/** An unmodifiable list whose elements are made when they are asked for. */
final class LazyList<E> extends AbstractList<E> implements RandomAccess {
  private final int size;
  private final IntFunction<E> element;

  LazyList(int size, IntFunction<E> element) {
    this.size = size;
    this.element = element;
  }

  /** A view of indices that nobody changes. */
  static List<Integer> of(int[] indices) {
    return new LazyList<>(indices.length, at -> indices[at]);
  }

  /** All entries of the vector that has the values on its ascending support. */
  static <T> List<T> dense(int order, int[] support, List<T> values, T zero) {
    return new LazyList<>(
        order,
        index -> {
          int at = Arrays.binarySearch(support, index);
          return at < 0 ? zero : values.get(at);
        });
  }

  @Override
  public E get(int index) {
    return element.apply(Objects.checkIndex(index, size));
  }

  @Override
  public int size() {
    return size;
  }
}
