package org.copzero.search.rays;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.copzero.collect.IndexList;
import org.copzero.matrix.RingMatrix;
import org.copzero.matrix.SparseVector;
import org.copzero.number.Ring;
import org.copzero.runtime.StopSignal;

/**
 * The rows of a semidefinite block that are positive multiples of each other. A ray uses at most
 * one row of each such family, and any other serves as well. So rays are found on the first rows
 * alone, which spares a degenerate vertex most of its bases, and are then copied.
 *
 * @param <E> the scalars
 */
final class ParallelRows<E> {
  private final RingMatrix<E> x;
  private final Ring<E> ring;
  private final int[] firstRows;

  /** For each index of the matrix the next row of its family, or -1. */
  private final int[] next;

  ParallelRows(RingMatrix<E> x, int[] block) {
    this.x = x;
    ring = x.ring();
    next = new int[x.order()];
    Arrays.fill(next, -1);
    IndexList firsts = new IndexList();
    for (int index : block) {
      StopSignal.poll();
      int at = 0;
      while (at < firsts.size() && !areParallel(firsts.get(at), index)) {
        at++;
      }
      if (at == firsts.size()) {
        firsts.add(index);
      } else {
        next[index] = next[firsts.get(at)];
        next[firsts.get(at)] = index;
      }
    }
    firstRows = firsts.toArray();
  }

  /** Equality in the Cauchy-Schwarz inequality. */
  private boolean areParallel(int i, int j) {
    E product = x.get(i, j);
    return ring.signum(product) > 0
        && ring.multiply(product, product).equals(ring.multiply(x.get(i, i), x.get(j, j)));
  }

  /** The first row of each family, ascending. */
  int[] firstRows() {
    return firstRows;
  }

  /** Hands over a ray on the first rows and all its copies; false as soon as the sink says so. */
  boolean forEachCopy(SparseVector<E> ray, Predicate<SparseVector<E>> sink) {
    if (!sink.test(ray)) {
      return false;
    }
    int[] chosen = ray.support().clone();
    while (chooseNext(chosen, ray.support())) {
      StopSignal.poll();
      if (!sink.test(copy(ray, chosen))) {
        return false;
      }
    }
    return true;
  }

  /** Counts through the choices as an odometer does. */
  private boolean chooseNext(int[] chosen, int[] firsts) {
    for (int at = 0; at < chosen.length; at++) {
      chosen[at] = next[chosen[at]];
      if (chosen[at] >= 0) {
        return true;
      }
      chosen[at] = firsts[at];
    }
    return false;
  }

  /** Row j is X_ij / X_ii times row i, so its weight is X_ii / X_ij times as large. */
  private SparseVector<E> copy(SparseVector<E> ray, int[] chosen) {
    List<E> values = new ArrayList<>(ray.values());
    for (int at = 0; at < chosen.length; at++) {
      int first = ray.support()[at];
      E own = x.get(first, first);
      E others = x.get(first, chosen[at]);
      if (!own.equals(others)) {
        for (int k = 0; k < chosen.length; k++) {
          values.set(k, ring.multiply(values.get(k), k == at ? own : others));
        }
      }
    }
    return SparseVector.of(ring, chosen, values);
  }
}
