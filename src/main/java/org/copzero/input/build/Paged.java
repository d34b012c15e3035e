package org.copzero.input.build;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.function.Function;
import org.copzero.matrix.CompactEntries;
import org.jspecify.annotations.Nullable;

/**
 * A list of fixed size that takes memory only where it is written, so that a sparse or cut file
 * costs its own length and not the square of its stated order.
 */
final class Paged<T> extends AbstractList<T> implements CompactEntries<T>, RandomAccess {
  private static final int SHIFT = 7;
  private static final int PAGE = 1 << SHIFT;

  private final Object[][] pages;
  private final int size;
  private final T absent;
  private int pageCount;

  Paged(int size, T absent) {
    this.pages = new Object[(size >> SHIFT) + 1][];
    this.size = size;
    this.absent = absent;
  }

  @Override
  public int size() {
    return size;
  }

  @Override
  public T get(int index) {
    T written = written(Objects.checkIndex(index, size));
    return written == null ? absent : written;
  }

  @SuppressWarnings("unchecked")
  @Nullable T written(int index) {
    Object[] page = pages[index >> SHIFT];
    return page == null ? null : (T) page[index & (PAGE - 1)];
  }

  void write(int index, T value) {
    Object[] page = pages[index >> SHIFT];
    if (page == null) {
      page = new Object[Math.min(size, PAGE)];
      pages[index >> SHIFT] = page;
      pageCount++;
    }
    page[index & (PAGE - 1)] = value;
  }

  /** The first written index from the given one, or the size. */
  int nextWritten(int from) {
    int index = from;
    while (index < size && written(index) == null) {
      index = pages[index >> SHIFT] == null ? (index | (PAGE - 1)) + 1 : index + 1;
    }
    return Math.min(index, size);
  }

  /** Converts in place, to spare a second copy. This list must not be used afterwards. */
  @SuppressWarnings("unchecked")
  <R> Paged<R> convert(Function<T, R> conversion) {
    Paged<R> converted = new Paged<>(size, conversion.apply(absent));
    for (int number = 0; number < pages.length; number++) {
      Object[] page = pages[number];
      for (int at = 0; page != null && at < page.length; at++) {
        if (page[at] != null) {
          page[at] = conversion.apply((T) page[at]);
        }
      }
      converted.pages[number] = page;
    }
    converted.pageCount = pageCount;
    return converted;
  }

  @Override
  public List<T> stored() {
    if (isDense()) {
      return this;
    }
    List<T> values = new ArrayList<>(List.of(absent));
    for (int at = nextWritten(0); at < size; at = nextWritten(at + 1)) {
      values.add(get(at));
    }
    return values;
  }

  @Override
  public <R> List<R> withStored(List<R> values) {
    if (isDense()) {
      return values;
    }
    Iterator<R> rest = values.iterator();
    Paged<R> copy = new Paged<>(size, rest.next());
    for (int at = nextWritten(0); at < size; at = nextWritten(at + 1)) {
      copy.write(at, rest.next());
    }
    return copy;
  }

  /** Then a plain list takes hardly more memory, and is quicker to read. */
  private boolean isDense() {
    return pageCount >= pages.length / 2;
  }
}
