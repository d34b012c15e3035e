package org.copzero.search.node;

import java.util.ArrayList;
import java.util.List;
import org.copzero.matrix.RingMatrix;
import org.copzero.number.Ring;
import org.copzero.runtime.StopSignal;

/**
 * The exact test of one index set I: it is critical if and only if the leading minors of X_I are
 * positive but for the last, which is not, and the adjugate of X_I is positive (proofs/minimum.md).
 */
final class CriticalSets {
  private CriticalSets() {}

  /** A positive multiple of the form's minimizer on the set; empty unless the set is critical. */
  static <E> List<E> minimizer(RingMatrix<E> matrix, int[] set) {
    Ring<E> ring = matrix.ring();
    List<List<E>> rows = matrix.rows(set);
    E minor = ring.one();
    for (int p = 0; p < set.length; p++) {
      E next = rows.get(p).get(p);
      if ((ring.signum(next) > 0) == (p == set.length - 1)) {
        return List.of();
      }
      sweep(ring, rows, p, minor);
      minor = next;
    }
    List<E> minimizer = new ArrayList<>(set.length);
    for (List<E> row : rows) {
      for (E entry : row) {
        if (ring.signum(entry) >= 0) {
          return List.of();
        }
      }
      minimizer.add(ring.negate(ring.sum(row)));
    }
    return ring.primitive(minimizer);
  }

  /** A symmetric Gauss-Jordan step without fractions. All of them leave minus the adjugate. */
  private static <E> void sweep(Ring<E> ring, List<List<E>> rows, int p, E lastPivot) {
    List<E> pivotRow = rows.get(p);
    for (int i = 0; i < rows.size(); i++) {
      StopSignal.poll();
      List<E> row = rows.get(i);
      for (int j = 0; j <= i && i != p; j++) {
        if (j != p) {
          E entry =
              ring.eliminate(pivotRow.get(p), row.get(j), row.get(p), pivotRow.get(j), lastPivot);
          row.set(j, entry);
          rows.get(j).set(i, entry);
        }
      }
    }
    pivotRow.set(p, ring.negate(lastPivot));
  }
}
