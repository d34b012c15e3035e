package org.copzero.minimum;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.copzero.linalg.Elimination;
import org.copzero.linalg.Kernels;
import org.copzero.matrix.RingMatrix;
import org.copzero.matrix.SparseVector;
import org.copzero.number.Ring;
import org.copzero.runtime.StopSignal;
import org.jspecify.annotations.Nullable;

/**
 * Moves a point, exactly and never upwards, to one that meets the Karush-Kuhn-Tucker conditions.
 * Those have finitely many values, which is why a minimization ends (proofs/minimum.md). From near
 * a local minimizer it takes one linear solve.
 */
final class ExactDescent {
  /** The solution is as long as the minors, so lifting gains nothing on a system this small. */
  private static final int SMALL_SYSTEM = 8;

  private ExactDescent() {}

  /** Takes and gives points as positive multiples. */
  static <E> SparseVector<E> from(RingMatrix<E> matrix, SparseVector<E> start) {
    for (SparseVector<E> x = toStationary(matrix, start); ; ) {
      SparseVector<E> lower = stepOutside(matrix, x);
      if (lower == null) {
        return x;
      }
      x = toStationary(matrix, lower);
    }
  }

  /** A lower point on a face with one more index, if the form falls towards any vertex. */
  private static <E> @Nullable SparseVector<E> stepOutside(
      RingMatrix<E> matrix, SparseVector<E> x) {
    Ring<E> ring = matrix.ring();
    E level = matrix.rowTimes(x.support()[0], x);
    E least = level;
    int steepest = -1;
    for (int k = 0; k < matrix.order(); k++) {
      StopSignal.poll();
      E image = Arrays.binarySearch(x.support(), k) >= 0 ? level : matrix.rowTimes(k, x);
      if (ring.signum(ring.subtract(image, least)) < 0) {
        least = image;
        steepest = k;
      }
    }
    if (steepest < 0) {
      return null;
    }
    // As for a zero of X - vJ that has a negative entry in its image.
    E sum = ring.sum(x.values());
    E diagonal = ring.subtract(ring.multiply(sum, matrix.get(steepest, steepest)), level);
    return x.combine(
        ring,
        ring.signum(diagonal) > 0 ? diagonal : ring.one(),
        new SparseVector<>(new int[] {steepest}, List.of(sum)),
        ring.subtract(level, least));
  }

  /** A point, no higher, at which X t is constant on the support. */
  private static <E> SparseVector<E> toStationary(RingMatrix<E> matrix, SparseVector<E> start) {
    Ring<E> ring = matrix.ring();
    SparseVector<E> x = start;
    while (x.size() > 1) {
      StopSignal.poll();
      List<E> solution = stationary(matrix, x.support());
      List<E> t = solution.subList(0, x.size());
      E multiplier = solution.get(x.size());
      E sumOfT = ring.sum(t);
      E sumOfX = ring.sum(x.values());
      // The sign of q(t) - q(x) for the normalized points; if t sums to 0, the slope along t.
      int rise =
          ring.signum(
              ring.subtract(
                  ring.multiply(multiplier, ring.multiply(sumOfX, sumOfX)),
                  ring.multiply(matrix.form(x), sumOfT)));
      SparseVector<E> target = SparseVector.of(ring, x.support(), t);
      if (rise <= 0 && isNonnegative(ring, t)) {
        return target;
      }
      x =
          toBoundary(
              ring,
              x,
              rise <= 0
                  ? target.combine(ring, sumOfX, x, ring.negate(sumOfT))
                  : target.combine(ring, ring.negate(sumOfX), x, sumOfT));
    }
    return x;
  }

  /** A nonzero t on the support, whose sum is not negative, and then the c with X t = c there. */
  private static <E> List<E> stationary(RingMatrix<E> matrix, int[] support) {
    Ring<E> ring = matrix.ring();
    List<List<E>> rows = matrix.rows(support);
    for (List<E> row : rows) {
      row.add(ring.negate(ring.one()));
    }
    List<List<E>> kernel =
        support.length <= SMALL_SYSTEM
            ? Elimination.kernel(ring, rows)
            : Kernels.kernel(ring, rows);
    List<E> solution = new ArrayList<>(kernel.get(0));
    if (ring.signum(ring.sum(solution.subList(0, support.length))) < 0) {
      solution.replaceAll(ring::negate);
    }
    return solution;
  }

  /** Follows a direction with sum 0 until an entry vanishes. */
  private static <E> SparseVector<E> toBoundary(
      Ring<E> ring, SparseVector<E> x, SparseVector<E> direction) {
    List<E> entries = x.dense(ring, x.support()[x.size() - 1] + 1);
    E room = ring.one();
    E fall = ring.zero();
    for (int at = 0; at < direction.size(); at++) {
      E entry = entries.get(direction.support()[at]);
      E rate = ring.negate(direction.values().get(at));
      if (ring.signum(ring.subtract(ring.multiply(rate, room), ring.multiply(fall, entry))) > 0) {
        room = entry;
        fall = rate;
      }
    }
    return x.combine(ring, fall, direction, room);
  }

  private static <E> boolean isNonnegative(Ring<E> ring, List<E> values) {
    for (E value : values) {
      if (ring.signum(value) < 0) {
        return false;
      }
    }
    return true;
  }
}
