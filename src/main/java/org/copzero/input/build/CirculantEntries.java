package org.copzero.input.build;

import java.util.AbstractList;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;

/** A circulant's upper triangle by rows, as a view of the first half of its first row. */
final class CirculantEntries<T> extends AbstractList<T> implements RandomAccess {
  private final List<T> firstRow;
  private final int order;

  CirculantEntries(List<T> firstRow, int order) {
    this.firstRow = firstRow;
    this.order = order;
  }

  @Override
  public int size() {
    return order * (order + 1) / 2;
  }

  @Override
  public T get(int index) {
    int row = MatrixBuilder.rowOf(Objects.checkIndex(index, size()), order);
    int distance = index - MatrixBuilder.index(row, row, order);
    return firstRow.get(Math.min(distance, order - distance));
  }
}
