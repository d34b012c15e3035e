package org.copzero;

import java.util.Collections;
import java.util.List;
import org.copzero.matrix.ExactMatrix;
import org.copzero.matrix.SparseVector;
import org.jspecify.annotations.Nullable;

/**
 * A vector t &ge; 0 with sum 1, and the value of the form there.
 *
 * @param <T> the scalars
 */
public final class SimplexPoint<T> {
  private final ExactMatrix<T> matrix;
  private final SparseVector<T> sparse;
  private final T value;

  SimplexPoint(ExactMatrix<T> matrix, SparseVector<T> sparse, T value) {
    this.matrix = matrix;
    this.sparse = sparse;
    this.value = value;
  }

  /** {@return the indices of the positive entries, ascending from 0} */
  public List<Integer> support() {
    return LazyList.of(sparse.support());
  }

  /** {@return the entries on the support} */
  public List<T> values() {
    return Collections.unmodifiableList(sparse.values());
  }

  /** {@return all entries, one for each index of the matrix} */
  public List<T> vector() {
    return LazyList.dense(matrix.order(), sparse.support(), values(), matrix.domain().zero());
  }

  /** {@return t'Xt} */
  public T value() {
    return value;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof SimplexPoint<?> that
        && vector().equals(that.vector())
        && value.equals(that.value);
  }

  @Override
  public int hashCode() {
    return support().hashCode();
  }

  /** The values and the support, such as {@code [1/2, 1/2] on [0, 1]}. */
  @Override
  public String toString() {
    return values().stream().map(matrix.domain()::format).toList() + " on " + support();
  }
}
