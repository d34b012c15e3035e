package org.copzero.zeros;

import java.util.List;

/**
 * Minimal zeros, the paper's tau(j), sorted by the size of their support and then
 * lexicographically. Zeros and indices count from 0. Millions may be stored, so each call builds
 * its answer afresh. Safe for many threads.
 *
 * @param <T> the scalars
 */
public interface ZeroList<T> {
  /** No zeros, which is all that is known before a search begins. */
  static <T> ZeroList<T> empty() {
    return new EmptyZeroList<>();
  }

  /** The number of zeros. */
  int size();

  /** The support of zero j, ascending. */
  int[] support(int j);

  /** The paper's M(j), ascending: the indices where X times zero j is 0. */
  int[] extendedSupport(int j);

  /** The entries of zero j on its support. They are positive and sum to 1. */
  List<T> values(int j);

  /** The same entries as their domain formats them, often without building the numbers. */
  List<String> formattedValues(int j);
}
