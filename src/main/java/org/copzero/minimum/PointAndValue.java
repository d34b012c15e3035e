package org.copzero.minimum;

import org.copzero.matrix.ExactMatrix;
import org.copzero.matrix.SparseVector;
import org.copzero.zeros.ZeroList;

/**
 * A point of the simplex.
 *
 * @param point nonnegative, with sum 1
 * @param value the form there
 * @param <T> the scalars
 */
public record PointAndValue<T>(SparseVector<T> point, T value) {
  /** Point j of a list of minimizers on faces. Each entry of X t on its support is the value. */
  public static <T> PointAndValue<T> of(ExactMatrix<T> matrix, ZeroList<T> stationary, int j) {
    SparseVector<T> point = new SparseVector<>(stationary.support(j), stationary.values(j));
    return new PointAndValue<>(point, matrix.rowTimes(point.support()[0], point));
  }
}
