package org.copzero.search.node;

import java.util.ArrayList;
import java.util.List;
import org.copzero.collect.IndexList;
import org.copzero.matrix.RingMatrix;
import org.copzero.number.Ring;
import org.copzero.runtime.StopSignal;

/**
 * The exact test of one index set. It is critical if and only if, on the plane of its simplex, the
 * form is strictly convex, is least at a positive point, is at most 0 there, and is positive
 * wherever an entry is 0 (proofs/minimum.md).
 *
 * <p>The last weight is eliminated, which leaves X_ll + 2c'z + z'Hz. For a matrix X - vJ the long
 * number v cancels in c and H, so their elimination is as cheap as that of X.
 */
final class CriticalSets {
  private CriticalSets() {}

  /** A positive multiple of the form's minimizer on the set; empty unless the set is critical. */
  static <E> List<E> minimizer(RingMatrix<E> matrix, int[] set) {
    Ring<E> ring = matrix.ring();
    int last = set.length - 1;
    E corner = matrix.get(set[last], set[last]);
    if (last == 0) {
      return ring.signum(corner) <= 0 ? List.of(ring.one()) : List.of();
    }
    List<E> reduced = reduced(matrix, set);
    if (ring.signum(reduced.get(0)) <= 0) {
      return List.of();
    }
    RingMatrix<E> primitive = new RingMatrix<>(ring, set.length, ring.primitive(reduced));
    E factor = ring.divide(reduced.get(0), primitive.get(0, 0));
    List<List<E>> rows = primitive.rows(IndexList.range(set.length));
    E determinant = ring.one();
    for (int p = 0; p < last; p++) {
      E next = rows.get(p).get(p);
      if (ring.signum(next) <= 0) {
        return List.of();
      }
      sweep(ring, rows, p, determinant);
      determinant = next;
    }
    // The rows now hold -G, G c and -c'G c, for the adjugate G of H. All is scaled by det H.
    E least =
        ring.add(
            ring.multiply(corner, determinant), ring.multiply(factor, rows.get(last).get(last)));
    List<E> weights = new ArrayList<>(rows.get(last).subList(0, last));
    weights.replaceAll(ring::negate);
    weights.add(ring.subtract(determinant, ring.sum(weights)));
    E total = ring.zero();
    for (int i = 0; i <= last; i++) {
      E weight = weights.get(i);
      E minusAdjugate = i < last ? rows.get(i).get(i) : total;
      total = ring.add(total, ring.sum(rows.get(i).subList(0, last)));
      E rise = ring.multiply(factor, ring.multiply(weight, weight));
      E onFacet = ring.subtract(rise, ring.multiply(least, minusAdjugate));
      if (ring.signum(weight) <= 0 || ring.signum(onFacet) <= 0) {
        return List.of();
      }
    }
    return ring.signum(least) <= 0 ? ring.primitive(weights) : List.of();
  }

  /** The upper triangle of [H c; c' 0]. */
  private static <E> List<E> reduced(RingMatrix<E> matrix, int[] set) {
    Ring<E> ring = matrix.ring();
    int base = set[set.length - 1];
    List<E> triangle = new ArrayList<>();
    for (int a = 0; a < set.length; a++) {
      E linear = ring.subtract(matrix.get(set[a], base), matrix.get(base, base));
      for (int b = a; b < set.length - 1; b++) {
        E rest = ring.subtract(matrix.get(set[a], set[b]), matrix.get(set[b], base));
        triangle.add(ring.subtract(rest, linear));
      }
      triangle.add(linear);
    }
    return triangle;
  }

  /** A symmetric Gauss-Jordan step without fractions. */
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
