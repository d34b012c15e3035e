package org.copzero;

import java.util.Collections;
import java.util.List;
import org.copzero.matrix.ExactMatrix;
import org.copzero.zeros.ZeroList;
import org.jspecify.annotations.Nullable;

/**
 * A normalized minimal zero, the paper's tau(j): t &ge; 0 with sum 1 and t'Xt = 0, whose support
 * holds that of no other zero.
 *
 * @param <T> the scalars
 */
public final class MinimalZero<T> {
  private final ExactMatrix<T> matrix;
  private final ZeroList<T> zeros;
  private final int number;

  private MinimalZero(ExactMatrix<T> matrix, ZeroList<T> zeros, int number) {
    this.matrix = matrix;
    this.zeros = zeros;
    this.number = number;
  }

  static <T> List<MinimalZero<T>> listOf(ExactMatrix<T> matrix, ZeroList<T> zeros) {
    return new LazyList<>(zeros.size(), number -> new MinimalZero<>(matrix, zeros, number));
  }

  /** {@return the indices of the positive entries, ascending from 0} */
  public List<Integer> support() {
    return LazyList.of(zeros.support(number));
  }

  /** {@return the entries on the support} */
  public List<T> values() {
    return Collections.unmodifiableList(zeros.values(number));
  }

  /** {@return all entries, one for each index of the matrix} */
  public List<T> vector() {
    return LazyList.dense(matrix.order(), zeros.support(number), values(), matrix.domain().zero());
  }

  /** {@return the paper's M(j): the indices k with (Xt)_k = 0, ascending from 0} */
  public List<Integer> extendedSupport() {
    return LazyList.of(zeros.extendedSupport(number));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof MinimalZero<?> that
        && vector().equals(that.vector())
        && extendedSupport().equals(that.extendedSupport());
  }

  @Override
  public int hashCode() {
    return support().hashCode();
  }

  /** The values and the support, such as {@code [1/2, 1/2] on [0, 1]}. */
  @Override
  public String toString() {
    return zeros.formattedValues(number) + " on " + support();
  }
}
