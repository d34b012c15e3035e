package org.copzero.matrix;

import java.util.List;

/**
 * An upper triangle that stores few values for its many places, as a circulant's or a sparse
 * matrix's does. Work on each entry is done on those values, and keeps the form.
 *
 * @param <T> the entries
 */
public interface CompactEntries<T> extends List<T> {
  /** Every value that occurs, some perhaps more than once. */
  List<T> stored();

  /** The triangle with these values in the places of the {@link #stored} ones. */
  <R> List<R> withStored(List<R> values);

  /** The stored values of any triangle. */
  static <T> List<T> stored(List<T> triangle) {
    return triangle instanceof CompactEntries<T> compact ? compact.stored() : triangle;
  }

  /** Any triangle, with these values in the places of its stored ones. */
  static <R> List<R> withStored(List<?> triangle, List<R> values) {
    return triangle instanceof CompactEntries<?> compact ? compact.withStored(values) : values;
  }
}
