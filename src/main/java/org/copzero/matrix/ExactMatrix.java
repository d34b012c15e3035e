package org.copzero.matrix;

import java.util.ArrayList;
import java.util.List;
import org.copzero.number.Domain;
import org.copzero.number.Subring;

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

  /** Takes over the list, which holds the upper triangle by rows. */
  public ExactMatrix(Domain<T> domain, int order, List<T> upperTriangle) {
    super(domain, order, upperTriangle);
    this.domain = domain;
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
  public <E> RingMatrix<E> cleared(Subring<T, E> subring) {
    return new RingMatrix<>(subring, order(), subring.clear(upperTriangle()));
  }
}
