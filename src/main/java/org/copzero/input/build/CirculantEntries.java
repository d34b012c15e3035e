package org.copzero.input.build;

import java.util.AbstractList;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;
import org.copzero.matrix.CompactEntries;
import org.copzero.matrix.IndexPair;
import org.copzero.matrix.TriangleIndex;

/** A circulant's upper triangle by rows, as a view of the first half of its first row. */
final class CirculantEntries<T> extends AbstractList<T> implements CompactEntries<T>, RandomAccess {
  private final List<T> firstRow;
  private final int order;

  CirculantEntries(List<T> firstRow, int order) {
    this.firstRow = firstRow;
    this.order = order;
  }

  @Override
  public int size() {
    return TriangleIndex.size(order);
  }

  @Override
  public T get(int index) {
    IndexPair pair = TriangleIndex.pair(order, Objects.checkIndex(index, size()));
    int distance = pair.column() - pair.row();
    return firstRow.get(Math.min(distance, order - distance));
  }

  @Override
  public List<T> stored() {
    return firstRow.subList(0, order / 2 + 1);
  }

  @Override
  public <R> List<R> withStored(List<R> values) {
    return new CirculantEntries<>(values, order);
  }
}
