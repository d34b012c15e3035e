package org.copzero.confirmation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import org.copzero.checker.ProvedZero;
import org.copzero.number.Subring;

/**
 * The support and the dimension of the convex hull of some normalized zeros, by their definitions.
 *
 * @param <T> the elements of the result's field
 * @param <E> those of its subring
 */
final class ConvexHulls<T, E> {
  private final List<ProvedZero> zeros;
  private final List<List<T>> values;
  private final Subring<T, E> ring;

  ConvexHulls(List<ProvedZero> zeros, List<List<T>> values, Subring<T, E> ring) {
    this.zeros = zeros;
    this.values = values;
    this.ring = ring;
  }

  BitSet support(int[] vertices) {
    BitSet union = new BitSet();
    for (int j : vertices) {
      for (int i : zeros.get(j).support()) {
        union.set(i);
      }
    }
    return union;
  }

  /** The vertices lie in a plane that misses the origin, so this is their rank less 1. */
  int dimension(int[] vertices) {
    BitSet once = new BitSet();
    BitSet twice = new BitSet();
    for (int j : vertices) {
      for (int i : zeros.get(j).support()) {
        (once.get(i) ? twice : once).set(i);
      }
    }
    // A vertex that alone has some index is independent of all the others.
    int[] rest =
        Arrays.stream(vertices).filter(j -> holds(twice, zeros.get(j).support())).toArray();
    return vertices.length - rest.length + rank(rest) - 1;
  }

  static boolean holds(BitSet set, int[] indices) {
    for (int i : indices) {
      if (!set.get(i)) {
        return false;
      }
    }
    return true;
  }

  /**
   * Keeps a basis of what is orthogonal to the vertices so far, which most of them leave as it is.
   */
  private int rank(int[] vertices) {
    int[] columns = support(vertices).stream().toArray();
    List<List<E>> basis = new ArrayList<>();
    for (int k = 0; k < columns.length; k++) {
      basis.add(new ArrayList<>(Collections.nCopies(columns.length, ring.zero())));
      basis.get(k).set(k, ring.one());
    }
    for (int j : vertices) {
      int[] places =
          Arrays.stream(zeros.get(j).support()).map(i -> Arrays.binarySearch(columns, i)).toArray();
      basis = orthogonalPart(basis, places, ring.clear(values.get(j)));
    }
    return columns.length - basis.size();
  }

  private List<List<E>> orthogonalPart(List<List<E>> basis, int[] places, List<E> vertex) {
    List<List<E>> part = new ArrayList<>();
    List<E> pivot = null;
    E pivotProduct = ring.zero();
    for (List<E> vector : basis) {
      E product = ring.zero();
      for (int at = 0; at < places.length; at++) {
        product = ring.add(product, ring.multiply(vector.get(places[at]), vertex.get(at)));
      }
      if (ring.isZero(product)) {
        part.add(vector);
      } else if (pivot == null) {
        pivot = vector;
        pivotProduct = product;
      } else {
        List<E> combined = new ArrayList<>();
        for (int k = 0; k < vector.size(); k++) {
          E scaled = ring.multiply(pivotProduct, vector.get(k));
          combined.add(ring.subtract(scaled, ring.multiply(product, pivot.get(k))));
        }
        part.add(ring.primitive(combined));
      }
    }
    return part;
  }
}
