package org.copzero.structure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.LongStream;
import org.copzero.collect.IndexList;
import org.copzero.matrix.SparseVector;
import org.copzero.number.Domain;
import org.copzero.runtime.StopSignal;
import org.copzero.zeros.ZeroList;

/**
 * Where a nonnegative vector lies in the zero set of a copositive matrix. Zeros and polytopes count
 * from 0. Nobody changes the array.
 *
 * @param point the vector as given
 * @param scale the sum of its entries, 1 if it is normalized
 * @param value the form at the vector as given
 * @param isZero whether that value is 0
 * @param polytopes the positions in {@link ZeroSet#polytopes} of all that hold the normalized
 *     vector, ascending; none unless it is a zero
 * @param weights positive weights with sum 1, indexed by minimal zeros, whose combination is the
 *     normalized vector; these zeros are vertices of each of the polytopes. None unless it is a
 *     zero
 * @param <T> the scalars
 */
public record PointLocation<T>(
    SparseVector<T> point,
    T scale,
    T value,
    boolean isZero,
    long[] polytopes,
    SparseVector<T> weights) {

  /**
   * Locates a vector, given by all its entries.
   *
   * @throws IllegalArgumentException as {@link #requirePoint} does
   */
  public static <T> PointLocation<T> of(ZeroSet<T> zeroSet, List<T> point) {
    Domain<T> domain = zeroSet.matrix().domain();
    requirePoint(domain, zeroSet.matrix().order(), point);
    SparseVector<T> sparse = SparseVector.of(domain, point);
    T scale = domain.sum(point);
    T value = zeroSet.matrix().form(sparse);
    if (!domain.isZero(value)) {
      SparseVector<T> none = new SparseVector<>(new int[0], List.of());
      return new PointLocation<>(sparse, scale, value, false, new long[0], none);
    }
    List<T> normalized = point.stream().map(entry -> domain.divide(entry, scale)).toList();
    SparseVector<T> weights = decompose(domain, zeroSet.zeros(), normalized);
    return new PointLocation<>(
        sparse, scale, value, true, holders(zeroSet, sparse.support()), weights);
  }

  /**
   * Refuses a vector that cannot be located, which is known before any search.
   *
   * @throws IllegalArgumentException with a message for the user, if the vector has the wrong
   *     length, a negative entry or no positive one
   */
  public static <T> void requirePoint(Domain<T> domain, int order, List<T> point) {
    if (point.size() != order) {
      throw new IllegalArgumentException(
          "the point has "
              + point.size()
              + (point.size() == 1 ? " entry" : " entries")
              + ", but the matrix has order "
              + order);
    }
    for (int index = 0; index < order; index++) {
      if (domain.signum(point.get(index)) < 0) {
        throw new IllegalArgumentException(
            "entry "
                + (index + 1)
                + " of the point is negative: "
                + domain.format(point.get(index)));
      }
    }
    if (point.stream().allMatch(domain::isZero)) {
      throw new IllegalArgumentException("the point is the zero vector; it needs a positive entry");
    }
  }

  /** The number of the minimal zero of which the vector is a multiple, if there is one. */
  public OptionalInt minimalZero() {
    return isMinimal() ? OptionalInt.of(weights.support()[0]) : OptionalInt.empty();
  }

  /** Whether the vector is a multiple of a minimal zero. */
  public boolean isMinimal() {
    return weights.size() == 1;
  }

  /** A zero is in a polytope exactly when its support is in the polytope's (Corollary 3). */
  private static long[] holders(ZeroSet<?> zeroSet, int[] support) {
    LongStream.Builder holders = LongStream.builder();
    long number = 0;
    for (CliqueHull polytope : zeroSet.polytopes()) {
      if (contains(polytope.support(), support)) {
        holders.add(number);
      }
      number++;
    }
    return holders.build().toArray();
  }

  private static boolean contains(int[] sorted, int[] indices) {
    for (int index : indices) {
      if (Arrays.binarySearch(sorted, index) < 0) {
        return false;
      }
    }
    return true;
  }

  /** Takes off as much of each minimal zero as fits. What is left is again a zero, or nothing. */
  private static <T> SparseVector<T> decompose(Domain<T> domain, ZeroList<T> zeros, List<T> zero) {
    List<T> rest = new ArrayList<>(zero);
    IndexList used = new IndexList();
    List<T> weights = new ArrayList<>();
    for (int j = 0; j < zeros.size(); j++) {
      StopSignal.poll();
      int[] support = zeros.support(j);
      if (Arrays.stream(support).noneMatch(index -> domain.isZero(rest.get(index)))) {
        used.add(j);
        weights.add(takeOff(domain, new SparseVector<>(support, zeros.values(j)), rest));
      }
    }
    if (!rest.stream().allMatch(domain::isZero)) {
      throw new IllegalStateException("a zero is no combination of the listed minimal zeros");
    }
    return new SparseVector<>(used.toArray(), weights);
  }

  private static <T> T takeOff(Domain<T> domain, SparseVector<T> minimal, List<T> rest) {
    int[] support = minimal.support();
    T weight = domain.one();
    for (int at = 0; at < support.length; at++) {
      T ratio = domain.divide(rest.get(support[at]), minimal.values().get(at));
      if (domain.signum(domain.subtract(ratio, weight)) < 0) {
        weight = ratio;
      }
    }
    for (int at = 0; at < support.length; at++) {
      T taken = domain.multiply(weight, minimal.values().get(at));
      rest.set(support[at], domain.subtract(rest.get(support[at]), taken));
    }
    return weight;
  }
}
