package org.copzero.zeros;

import java.util.ArrayList;
import java.util.List;
import org.copzero.matrix.ExactMatrix;
import org.copzero.matrix.SparseVector;
import org.copzero.number.Subring;

/**
 * What a search found.
 *
 * @param <T> the scalars
 */
public sealed interface Outcome<T> {
  /** The verdict. */
  default OutcomeKind kind() {
    if (this instanceof Copositive<T>) {
      return zeros().size() == 0 ? OutcomeKind.STRICT : OutcomeKind.BOUNDARY;
    }
    return this instanceof Refuted<T> ? OutcomeKind.REFUTED : OutcomeKind.UNDECIDED;
  }

  /** The zeros that were found. A refutation has none. */
  default ZeroList<T> zeros() {
    return ZeroList.empty();
  }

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
  record Refuted<T>(SparseVector<T> witness, T value) implements Outcome<T> {
    /** The refutation by a witness that is given up to a nonzero factor. */
    public static <T, E> Refuted<T> of(
        ExactMatrix<T> matrix, Subring<T, E> subring, SparseVector<E> multiple) {
      E sum = subring.sum(multiple.values());
      List<T> values = new ArrayList<>(multiple.size());
      List<T> whole = new ArrayList<>(multiple.size());
      for (E value : multiple.values()) {
        values.add(subring.quotient(value, sum));
        whole.add(subring.quotient(value, subring.one()));
      }
      // The form is taken before the division, which spares a gcd for each of its terms.
      T form = matrix.form(new SparseVector<>(multiple.support(), whole));
      T factor = subring.quotient(subring.one(), subring.multiply(sum, sum));
      return new Refuted<>(
          new SparseVector<>(multiple.support(), values), matrix.domain().multiply(form, factor));
    }
  }

  /**
   * The search was stopped, and the verdict is open.
   *
   * @param zeros vectors that are minimal zeros if the matrix is copositive
   */
  record Stopped<T>(ZeroList<T> zeros) implements Outcome<T> {}
}
