package org.copzero.minimum;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.copzero.matrix.ExactMatrix;
import org.copzero.matrix.RingMatrix;
import org.copzero.matrix.SparseVector;
import org.copzero.number.Domain;
import org.copzero.number.Subring;
import org.copzero.runtime.StopSignal;
import org.copzero.zeros.ZeroList;
import org.jspecify.annotations.Nullable;

/**
 * The form of X on the simplex, computed without fractions.
 *
 * @param <T> the scalars of the matrix
 * @param <E> the scalars once denominators are cleared
 */
final class QuadraticProgram<T, E> {
  /** With a support this large, the exact solve is long enough to be stopped. */
  private static final int SLOW_SUPPORT = 30;

  private final ExactMatrix<T> matrix;
  private final Domain<T> domain;
  private final Subring<T, E> subring;
  private final RingMatrix<E> cleared;

  /** The cleared matrix is X times this. */
  private final T factor;

  QuadraticProgram(ExactMatrix<T> matrix, Subring<T, E> subring) {
    this.matrix = matrix;
    this.subring = subring;
    domain = matrix.domain();
    cleared = matrix.cleared(subring);
    List<T> entries = matrix.upperTriangle();
    int at = 0;
    while (at < entries.size() && domain.isZero(entries.get(at))) {
      at++;
    }
    factor =
        at == entries.size()
            ? domain.one()
            : domain.divide(whole(cleared.upperTriangle().get(at)), entries.get(at));
  }

  /** The first vertex with the least value. */
  PointAndValue<T> bestVertex() {
    int best = 0;
    for (int i = 1; i < cleared.order(); i++) {
      best = subring.signum(subring.subtract(diagonal(i), diagonal(best))) < 0 ? i : best;
    }
    return evaluate(new SparseVector<>(new int[] {best}, List.of(subring.one())));
  }

  /**
   * A stationary point that a local search finds, which starts on the given face.
   *
   * @param meanwhile may be told of a rounded point first
   */
  PointAndValue<T> searchLocally(int[] start, long seed, Consumer<PointAndValue<T>> meanwhile) {
    SparseVector<E> rounded = LocalSearch.propose(cleared, start, seed);
    if (rounded.size() >= SLOW_SUPPORT) {
      E sum = subring.sum(rounded.values());
      meanwhile.accept(
          normalized(rounded, subring.quotient(cleared.form(rounded), subring.multiply(sum, sum))));
    }
    return evaluate(ExactDescent.from(cleared, rounded));
  }

  /** A stationary point that is no higher than the given one. */
  PointAndValue<T> descend(SparseVector<T> start) {
    return evaluate(ExactDescent.from(cleared, multiple(start)));
  }

  /** All minimizers, if convexity shows that the point is the only one. */
  @Nullable ZeroList<T> minimizersByConvexity(SparseVector<T> point) {
    int[] extended = Convexity.extendedSupport(cleared, multiple(point));
    return extended == null ? null : new OnlyMinimizer<>(domain, point, extended);
  }

  /** A positive multiple of X - level * J. */
  ExactMatrix<T> shifted(T level) {
    if (!subring.equals(domain.subring())) {
      // The denominators were too many to clear.
      return new ExactMatrix<>(
          domain, matrix.order(), matrix.shifted(domain.one(), level).upperTriangle());
    }
    List<E> fraction = subring.clear(List.of(domain.multiply(factor, level), domain.one()));
    return ExactMatrix.ofCleared(
        domain, subring, cleared.shifted(fraction.get(1), fraction.get(0)));
  }

  /** At a stationary point, each entry of X t on the support is the value. */
  private PointAndValue<T> evaluate(SparseVector<E> stationary) {
    E level = cleared.rowTimes(stationary.support()[0], stationary);
    return normalized(stationary, subring.quotient(level, subring.sum(stationary.values())));
  }

  private PointAndValue<T> normalized(SparseVector<E> multiple, T clearedValue) {
    E sum = subring.sum(multiple.values());
    List<T> values = new ArrayList<>(multiple.size());
    for (E value : multiple.values()) {
      StopSignal.poll();
      values.add(subring.quotient(value, sum));
    }
    return new PointAndValue<>(
        new SparseVector<>(multiple.support(), values), domain.divide(clearedValue, factor));
  }

  private SparseVector<E> multiple(SparseVector<T> point) {
    return new SparseVector<>(point.support(), subring.clear(point.values()));
  }

  private E diagonal(int index) {
    return cleared.get(index, index);
  }

  private T whole(E value) {
    return subring.quotient(value, subring.one());
  }
}
