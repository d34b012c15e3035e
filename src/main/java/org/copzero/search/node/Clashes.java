package org.copzero.search.node;

import java.util.concurrent.atomic.AtomicReferenceArray;
import org.copzero.collect.Bits;
import org.copzero.number.Ring;
import org.copzero.runtime.StopSignal;

/**
 * The pairs j, k with X_jj, X_kk and X_jk positive and X_jk^2 &gt;= X_jj X_kk. No critical set
 * holds such a pair, by rule 2. Rows are found on demand and shared between threads.
 */
public final class Clashes<E> {
  /** Far above the rounding of two products of doubles. */
  private static final double MARGIN = 1 + 0x1p-40;

  private final MatrixViews<E> views;
  private final AtomicReferenceArray<long[]> rows;

  /** Knows no row yet. */
  public Clashes(MatrixViews<E> views) {
    this.views = views;
    rows = new AtomicReferenceArray<>(views.order);
  }

  /**
   * The indices of a block that clash with its index j, as a set of {@link Bits}.
   *
   * @param block its diagonal is positive
   */
  public long[] of(int j, int[] block) {
    long[] row = rows.get(j);
    if (row == null) {
      StopSignal.poll();
      row = new long[Bits.words(views.order)];
      double[] scaled = views.scaledRow(j);
      for (int k : block) {
        // The scaled diagonal is at least 1/4, so a smaller entry cannot clash.
        if (k != j && scaled[k] > 0.2) {
          double square = scaled[k] * scaled[k];
          double product = scaled[j] * views.scaledRow(k)[k];
          if (square > product * MARGIN || (square * MARGIN > product && holdsExactly(j, k))) {
            Bits.add(row, 0, k);
          }
        }
      }
      rows.set(j, row);
    }
    return row;
  }

  private boolean holdsExactly(int j, int k) {
    Ring<E> ring = views.ring;
    E entry = views.matrix.get(j, k);
    E product = ring.multiply(views.matrix.get(j, j), views.matrix.get(k, k));
    return ring.signum(ring.subtract(ring.multiply(entry, entry), product)) >= 0;
  }
}
