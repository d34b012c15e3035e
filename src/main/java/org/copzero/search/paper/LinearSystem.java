package org.copzero.search.paper;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.copzero.number.Ring;
import org.copzero.runtime.StopSignal;
import org.jspecify.annotations.Nullable;

/**
 * Solves a square system by fraction-free elimination. The reference algorithm has its own, so that
 * an error in the elimination behind the tree cannot hide by showing in both answers.
 */
final class LinearSystem {
  /** The vector numerators / denominator, where the denominator is |det A|. */
  record Solution<E>(List<E> numerators, E denominator) {}

  private LinearSystem() {}

  /** The y with A y = b if det A is not 0 and y &gt; 0, else null. Overwrites the rows of A. */
  static <E> @Nullable Solution<E> positiveSolution(Ring<E> ring, List<List<E>> rows, List<E> b) {
    int size = rows.size();
    for (int i = 0; i < size; i++) {
      rows.get(i).add(b.get(i));
    }
    E determinant = triangulate(ring, rows);
    if (ring.isZero(determinant)) {
      return null;
    }
    E denominator = ring.signum(determinant) < 0 ? ring.negate(determinant) : determinant;
    List<E> numerators = new ArrayList<>(Collections.nCopies(size, ring.zero()));
    for (int i = size - 1; i >= 0; i--) {
      List<E> row = rows.get(i);
      E rest = ring.multiply(denominator, row.get(size));
      for (int j = i + 1; j < size; j++) {
        rest = ring.subtract(rest, ring.multiply(row.get(j), numerators.get(j)));
      }
      // By Cramer's rule the quotient is a determinant, so the division is exact.
      numerators.set(i, ring.divide(rest, row.get(i)));
      if (ring.signum(numerators.get(i)) <= 0) {
        return null;
      }
    }
    return new Solution<>(numerators, denominator);
  }

  /** Bareiss's elimination below the diagonal. Returns det A, up to its sign. */
  private static <E> E triangulate(Ring<E> ring, List<List<E>> rows) {
    int size = rows.size();
    E previous = ring.one();
    for (int k = 0; k < size; k++) {
      int pivotRow = k;
      while (pivotRow < size && ring.isZero(rows.get(pivotRow).get(k))) {
        pivotRow++;
      }
      if (pivotRow == size) {
        return ring.zero();
      }
      Collections.swap(rows, k, pivotRow);
      List<E> top = rows.get(k);
      for (List<E> row : rows.subList(k + 1, size)) {
        StopSignal.poll();
        for (int j = k + 1; j <= size; j++) {
          row.set(j, ring.eliminate(top.get(k), row.get(j), row.get(k), top.get(j), previous));
        }
      }
      previous = top.get(k);
    }
    return previous;
  }
}
