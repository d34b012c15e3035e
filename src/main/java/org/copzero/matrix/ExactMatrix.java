package org.copzero.matrix;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import org.copzero.number.Domain;
import org.copzero.number.Subring;
import org.jspecify.annotations.Nullable;

/**
 * The symmetric matrix under study, the paper's X, with entries in a field.
 *
 * @param <T> the entries
 */
public final class ExactMatrix<T> extends RingMatrix<T> {
  /** Supplies the entries of a matrix. */
  @FunctionalInterface
  public interface Entries<T> {
    /** The entry at a place with row &lt;= column. */
    T at(int row, int column);
  }

  private final Domain<T> domain;

  /** The same entries in the subring, if the matrix was made of them. */
  private final @Nullable RingMatrix<?> whole;

  /** Takes over the list, which holds the upper triangle by rows. */
  public ExactMatrix(Domain<T> domain, int order, List<T> upperTriangle) {
    this(domain, order, upperTriangle, null);
  }

  private ExactMatrix(
      Domain<T> domain, int order, List<T> upperTriangle, @Nullable RingMatrix<?> whole) {
    super(domain, order, upperTriangle);
    this.domain = domain;
    this.whole = whole;
  }

  /** A view of a matrix without denominators, for users that mostly clear it again. */
  public static <T, E> ExactMatrix<T> ofCleared(
      Domain<T> domain, Subring<T, E> subring, RingMatrix<E> whole) {
    List<T> view =
        new AbstractList<>() {
          @Override
          public T get(int place) {
            return subring.quotient(whole.upperTriangle().get(place), subring.one());
          }

          @Override
          public int size() {
            return whole.upperTriangle().size();
          }
        };
    return new ExactMatrix<>(domain, whole.order(), view, whole);
  }

  /** The matrix with the given entries, which are asked for by rows of the upper triangle. */
  public static <T> ExactMatrix<T> of(Domain<T> domain, int order, Entries<T> entries) {
    List<T> triangle = new ArrayList<>(TriangleIndex.size(order));
    for (int row = 0; row < order; row++) {
      for (int column = row; column < order; column++) {
        triangle.add(entries.at(row, column));
      }
    }
    return new ExactMatrix<>(domain, order, triangle);
  }

  /** The field of the entries. */
  public Domain<T> domain() {
    return domain;
  }

  /** The principal submatrix on the indices, in their order. */
  public ExactMatrix<T> principal(int[] indices) {
    return of(domain, indices.length, (i, j) -> get(indices[i], indices[j]));
  }

  /** A positive multiple of this matrix, so with the same zeros, that has no denominators. */
  @SuppressWarnings("unchecked") // A domain has one subring.
  public <E> RingMatrix<E> cleared(Subring<T, E> subring) {
    if (whole != null) {
      return (RingMatrix<E>) whole;
    }
    return new RingMatrix<>(subring, order(), subring.clear(upperTriangle()));
  }
}
