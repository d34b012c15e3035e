package org.copzero;

import java.util.List;
import java.util.Optional;
import org.copzero.face.MinimalFace;
import org.copzero.matrix.ExactMatrix;

/**
 * The minimal face of the copositive cone at X, and what can be taken off X without leaving the
 * cone. The face spans the symmetric B with (Bt)_k = 0 for every minimal zero t and every k in its
 * extended support.
 *
 * @param <T> the scalars
 */
public final class Face<T> {
  /**
   * A place in the upper triangle.
   *
   * @param row the smaller index, from 0
   * @param column the larger index, or the same
   */
  public record Pair(int row, int column) {}

  private final ExactMatrix<T> matrix;
  private final MinimalFace<T> face;

  Face(SymmetricMatrix<T> matrix, MinimalFace<T> face) {
    this.matrix = matrix.exact();
    this.face = face;
  }

  /** {@return the dimension: 0 for the zero matrix, p(p + 1)/2 for a strictly copositive one} */
  public int dimension() {
    return face.dimension();
  }

  /** {@return whether X spans an extreme ray of the cone, which is when the dimension is 1} */
  public boolean isExtremal() {
    return face.extremal();
  }

  /**
   * {@return if the dimension is above 1, a B in the face's span that is no multiple of X} Both X +
   * eB and X - eB are copositive for all small e.
   */
  public Optional<SymmetricMatrix<T>> direction() {
    return face.direction().map(SymmetricMatrix::new);
  }

  /** {@return a basis of the face's span, each matrix computed when it is asked for} */
  public List<SymmetricMatrix<T>> basis() {
    return new LazyList<>(dimension(), at -> new SymmetricMatrix<>(face.basis().get(at)));
  }

  /**
   * {@return the sorted pairs (i, j) for which X - e E_ij is copositive for some e &gt; 0} There
   * are none when X is irreducible with respect to the nonnegative matrices.
   */
  public List<Pair> reduciblePairs() {
    var pairs = face.reduciblePairs();
    return new LazyList<>(
        pairs.size(), at -> new Pair(pairs.get(at).row(), pairs.get(at).column()));
  }

  /**
   * {@return a vector w orthogonal to all minimal zeros, so that X - e ww' is copositive for small
   * e} There is none when the zeros span the whole space, which is when X is irreducible with
   * respect to the semidefinite cone.
   */
  public Optional<List<T>> orthogonalVector() {
    return face.orthogonalVector()
        .map(w -> LazyList.dense(matrix.order(), w.support(), w.values(), matrix.domain().zero()));
  }
}
