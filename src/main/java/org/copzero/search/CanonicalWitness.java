package org.copzero.search;

import java.io.IOException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.copzero.linalg.Kernels;
import org.copzero.matrix.ExactMatrix;
import org.copzero.matrix.RingMatrix;
import org.copzero.matrix.SparseVector;
import org.copzero.number.Domain;
import org.copzero.number.Subring;
import org.copzero.runtime.StopSignal;
import org.copzero.runtime.StoppedException;
import org.copzero.search.paper.PaperAlgorithm;
import org.copzero.search.run.SearchSettings;
import org.copzero.search.run.TreeSearch;
import org.copzero.search.tree.Shortcuts;
import org.copzero.zeros.Outcome.Refuted;

/** Turns whichever witness a search met into the one that is reported. */
final class CanonicalWitness {
  /** An entry with more characters than this is worth rounding. */
  private static final int SHORT = 16;

  private static final int BITS_PER_CHARACTER = 3;

  private CanonicalWitness() {}

  /** The paper's algorithm's witness where that algorithm runs, and short if it can be. */
  static <T> Refuted<T> of(ExactMatrix<T> matrix, Refuted<T> found, int threads)
      throws IOException {
    try {
      if (matrix.order() > PaperAlgorithm.MAX_ORDER) {
        return shorten(matrix, found);
      }
      int[] first = firstFailingSet(matrix, found.witness().support(), threads);
      return shorten(matrix, minimiser(matrix, matrix.domain().subring(), first));
    } catch (StoppedException e) {
      return found;
    }
  }

  /**
   * The first index set, in binary counting order, on which X is not copositive: from the last
   * index down, each is left out if what remains still fails.
   */
  private static <T> int[] firstFailingSet(ExactMatrix<T> matrix, int[] failing, int threads)
      throws IOException {
    int kept = (1 << matrix.order()) - 1;
    int known = 0;
    for (int index : failing) {
      known |= 1 << index;
    }
    SearchSettings<T> settings = new SearchSettings<>(threads, true, null, null, null);
    for (int bit = 1 << (matrix.order() - 1); bit > 0; bit >>= 1) {
      if ((known & bit) != 0 && kept != bit) {
        int[] rest = members(kept & ~bit);
        try (TreeSearch<T, ?> search =
            TreeSearch.open(matrix.principal(rest), settings, Shortcuts.ALL)) {
          if (search.run() instanceof Refuted<T> smaller) {
            known = 0;
            for (int at : smaller.witness().support()) {
              known |= 1 << rest[at];
            }
          }
        }
        StopSignal.poll();
      }
      kept &= known | ~bit;
    }
    return members(kept);
  }

  /**
   * On a minimal failing set J, X_J is nonsingular and the form is least at -X_J^-1 1, normalized.
   */
  private static <T, E> Refuted<T> minimiser(
      ExactMatrix<T> matrix, Subring<T, E> subring, int[] set) {
    RingMatrix<E> cleared = matrix.principal(set).cleared(subring);
    List<List<E>> rows = cleared.rows(members((1 << set.length) - 1));
    for (List<E> row : rows) {
      row.add(subring.one());
    }
    List<E> solution = Kernels.kernel(subring, rows).get(0).subList(0, set.length);
    return Refuted.of(matrix, subring, new SparseVector<>(set, solution));
  }

  /** Rounds a long witness to the fewest bits, doubling from 4, at which it still is one. */
  static <T> Refuted<T> shorten(ExactMatrix<T> matrix, Refuted<T> found) {
    Domain<T> domain = matrix.domain();
    int longest = 0;
    for (T value : found.witness().values()) {
      longest = Math.max(longest, domain.format(value).length());
    }
    for (int bits = 4; longest > SHORT && bits < longest * BITS_PER_CHARACTER / 2; bits *= 2) {
      for (boolean relative : new boolean[] {false, true}) {
        StopSignal.poll();
        SparseVector<T> rounded = round(domain, found.witness(), bits, relative);
        if (domain.signum(matrix.form(rounded)) < 0) {
          return refuted(matrix, domain.subring(), rounded);
        }
      }
    }
    return found;
  }

  private static <T, E> Refuted<T> refuted(
      ExactMatrix<T> matrix, Subring<T, E> subring, SparseVector<T> multiple) {
    return Refuted.of(
        matrix, subring, new SparseVector<>(multiple.support(), subring.clear(multiple.values())));
  }

  /** Integers near a multiple of the vector, with that many bits in all or in each entry. */
  private static <T> SparseVector<T> round(
      Domain<T> domain, SparseVector<T> vector, int bits, boolean relative) {
    int[] shifts = new int[vector.size()];
    for (int at = 0; at < shifts.length; at++) {
      shifts[at] = bits - (relative ? domain.magnitude(vector.values().get(at)) : 0);
    }
    int finest = Arrays.stream(shifts).max().orElseThrow();
    List<T> values = new ArrayList<>();
    for (int at = 0; at < shifts.length; at++) {
      BigInteger doubled = domain.approximate(vector.values().get(at), shifts[at] + 1);
      BigInteger nearest = doubled.add(BigInteger.ONE).shiftRight(1);
      values.add(domain.of(nearest.shiftLeft(finest - shifts[at])));
    }
    return SparseVector.of(domain, vector.support(), values);
  }

  private static int[] members(int set) {
    int[] members = new int[Integer.bitCount(set)];
    for (int at = 0, rest = set; rest != 0; rest &= rest - 1) {
      members[at++] = Integer.numberOfTrailingZeros(rest);
    }
    return members;
  }
}
