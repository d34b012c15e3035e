package org.copzero.minimum;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.copzero.collect.IndexList;
import org.copzero.matrix.RingMatrix;
import org.copzero.matrix.SparseVector;
import org.copzero.number.Ring;
import org.copzero.runtime.StopSignal;
import org.copzero.search.node.MatrixViews;
import org.copzero.search.node.Precision;
import org.copzero.search.tableau.SchurDefiniteness;
import org.copzero.search.tableau.Sign;
import org.copzero.search.tableau.TableauPool;
import org.jspecify.annotations.Nullable;

/**
 * Shows that a point is the only minimizer of a program that is convex, or nearly so
 * (proofs/minimum.md). With a support of k indices the entries of X - vJ are k times as long as
 * those of X, and this test needs only the latter.
 */
final class Convexity {
  private Convexity() {}

  /**
   * The indices where X t equals the value at t, if t is shown to be the only minimizer.
   *
   * @param point a positive multiple of t
   */
  static <E> int @Nullable [] extendedSupport(RingMatrix<E> x, SparseVector<E> point) {
    Ring<E> ring = x.ring();
    int base = point.support()[0];
    E level = x.rowTimes(base, point);
    int sumBits = ring.magnitude(ring.sum(point.values()));
    List<E> weights = point.dense(ring, x.order());
    IndexList extended = new IndexList();
    IndexList others = new IndexList();
    List<E> diagonal = new ArrayList<>();
    for (int i = 0; i < x.order(); i++) {
      StopSignal.poll();
      E slack = ring.subtract(x.rowTimes(i, point), level);
      E entry = reduced(x, base, i, i);
      if (ring.isZero(slack)) {
        extended.add(i);
      } else if (ring.signum(slack) < 0 || !ring.isZero(weights.get(i))) {
        return null;
      } else if (ring.magnitude(slack) > sumBits) {
        // At most twice the slack of the normalized point.
        int bits = ring.magnitude(slack) - sumBits - 1;
        entry = ring.add(entry, ring.of(BigInteger.ONE.shiftLeft(bits)));
      }
      if (i != base) {
        if (ring.signum(entry) <= 0) {
          return null;
        }
        others.add(i);
        diagonal.add(entry);
      }
    }
    return isDefinite(x, base, others.toArray(), diagonal) ? extended.toArray() : null;
  }

  private static <E> boolean isDefinite(RingMatrix<E> x, int base, int[] others, List<E> diagonal) {
    List<E> triangle = new ArrayList<>();
    for (int a = 0; a < others.length; a++) {
      StopSignal.poll();
      triangle.add(diagonal.get(a));
      for (int b = a + 1; b < others.length; b++) {
        triangle.add(reduced(x, base, others[a], others[b]));
      }
    }
    TableauPool<E> pool =
        new TableauPool<>(new MatrixViews<>(new RingMatrix<>(x.ring(), others.length, triangle)));
    var root = pool.build(new int[0], IndexList.range(others.length), Precision.DOUBLE);
    return new SchurDefiniteness<>(pool).ofComplement(root, 0) == Sign.POSITIVE;
  }

  /** The form between the edge directions e_i - e_base and e_j - e_base. */
  private static <E> E reduced(RingMatrix<E> x, int base, int i, int j) {
    Ring<E> ring = x.ring();
    return ring.subtract(
        ring.add(x.get(i, j), x.get(base, base)), ring.add(x.get(i, base), x.get(j, base)));
  }
}
