package org.copzero.search;

import org.copzero.matrix.SparseVector;

/**
 * What a search found.
 *
 * @param <T> the scalars
 */
public sealed interface Outcome<T> {
  /**
   * The matrix is copositive, and strictly so if there are no zeros.
   *
   * @param zeros all minimal zeros; if only the verdict was asked for, at least one if there is any
   */
  record Copositive<T>(ZeroList<T> zeros) implements Outcome<T> {}

  /**
   * The matrix is not copositive.
   *
   * @param witness a nonnegative vector whose entries sum to 1
   * @param value the form at the witness, which is negative
   */
  record Refuted<T>(SparseVector<T> witness, T value) implements Outcome<T> {}

  /**
   * The search was stopped, and the verdict is open.
   *
   * @param zerosSoFar vectors that are minimal zeros if the matrix is copositive
   */
  record Stopped<T>(ZeroList<T> zerosSoFar) implements Outcome<T> {}
}
