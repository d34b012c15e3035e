package org.copzero;

import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import java.util.SortedMap;
import java.util.TreeMap;
import org.copzero.structure.PointLocation;

/**
 * Where a nonnegative vector lies in the zero set. Zeros and polytopes are given by their places in
 * {@link Analysis#minimalZeros} and {@link Analysis#polytopes}, from 0.
 *
 * @param <T> the scalars
 */
public final class Location<T> {
  private final PointLocation<T> location;

  Location(PointLocation<T> location) {
    this.location = location;
  }

  /** {@return the quadratic form at the vector as it was given, not normalized} */
  public T value() {
    return location.value();
  }

  /** {@return whether that value is 0} */
  public boolean isZero() {
    return location.isZero();
  }

  /** {@return the minimal zero of which the vector is a multiple, if there is one} */
  public OptionalInt minimalZero() {
    return location.minimalZero();
  }

  /** {@return every polytope that holds the normalized vector, ascending} */
  public List<Long> polytopes() {
    long[] numbers = location.polytopes();
    return new LazyList<>(numbers.length, at -> numbers[at]);
  }

  /**
   * {@return for some minimal zeros, positive weights with sum 1 that rebuild the normalized
   * vector} It is empty unless the vector is a zero.
   */
  public SortedMap<Integer, T> weights() {
    SortedMap<Integer, T> weights = new TreeMap<>();
    for (int at = 0; at < location.weights().size(); at++) {
      weights.put(location.weights().support()[at], location.weights().values().get(at));
    }
    return Collections.unmodifiableSortedMap(weights);
  }
}
