package org.copzero.search.paper;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.copzero.matrix.ExactMatrix;
import org.copzero.matrix.RingMatrix;
import org.copzero.matrix.SparseVector;
import org.copzero.number.Subring;
import org.copzero.runtime.StopSignal;
import org.copzero.runtime.StoppedException;
import org.copzero.search.paper.LinearSystem.Solution;
import org.copzero.zeros.Outcome;
import org.jspecify.annotations.Nullable;

/**
 * The algorithm in section 3 of O. I. Kostyukova and T. V. Tchemisova, "Representation of zeros of
 * a copositive matrix via maximal cliques of a graph", after a test for the copositivity that the
 * paper assumes. Each of the two solves up to 2^p linear systems.
 *
 * <p>A subset of the paper's P is an {@code int} here, with bit k for index k: its vector a.
 *
 * @param <T> the matrix's entries
 * @param <E> the entries once their denominators are cleared
 */
public final class PaperAlgorithm<T, E> {
  /** The largest order: a million subsets, and each further index doubles them. */
  public static final int MAX_ORDER = 20;

  private final ExactMatrix<T> matrix;
  private final Subring<T, E> ring;
  private final RingMatrix<E> x;
  private final int order;
  private final List<PaperZeros.Zero<T>> zeros;

  /** The subsets met so far that are the support of a minimal zero or hold one. */
  private final BitSet holdsSupport = new BitSet();

  private PaperAlgorithm(
      ExactMatrix<T> matrix, Subring<T, E> ring, List<PaperZeros.Zero<T>> zeros) {
    this.matrix = matrix;
    this.ring = ring;
    this.x = matrix.cleared(ring);
    this.order = matrix.order();
    this.zeros = zeros;
  }

  /**
   * The verdict, with all minimal zeros or a witness.
   *
   * @throws IllegalArgumentException if the order is above {@link #MAX_ORDER}
   */
  public static <T> Outcome<T> run(ExactMatrix<T> matrix) {
    if (matrix.order() > MAX_ORDER) {
      throw new IllegalArgumentException(
          "the paper's algorithm tries all 2^p supports and takes orders up to "
              + MAX_ORDER
              + ", not "
              + matrix.order()
              + "; use the algorithm branch");
    }
    List<PaperZeros.Zero<T>> zeros = new ArrayList<>();
    try {
      return new PaperAlgorithm<>(matrix, matrix.domain().subring(), zeros).solve();
    } catch (StoppedException stopped) {
      return new Outcome.Stopped<>(new PaperZeros<>(matrix.domain(), zeros));
    }
  }

  private Outcome<T> solve() {
    SparseVector<T> witness = firstWitness();
    if (witness != null) {
      return new Outcome.Refuted<>(witness, matrix.form(witness));
    }
    for (int k = 1; k <= order; k++) {
      step(k, 0, 0);
    }
    return new Outcome.Copositive<>(new PaperZeros<>(matrix.domain(), zeros));
  }

  /**
   * The copositivity test. A y &gt; 0 with X(J) y = -1 makes the form negative. Conversely, if X is
   * not copositive on J but is on all its proper subsets, then X(J) is nonsingular and has such a
   * y, the minimiser of the form (proofs/search.md). Counting meets every subset of J before J.
   */
  private @Nullable SparseVector<T> firstWitness() {
    int[] negativeInRow = new int[order];
    for (int i = 0; i < order; i++) {
      for (int j = 0; j < order; j++) {
        negativeInRow[i] |= ring.signum(x.get(i, j)) < 0 ? 1 << j : 0;
      }
    }
    for (int subset = 1; subset < 1 << order; subset++) {
      StopSignal.poll();
      int[] indices = indices(subset);
      if (!everyRowMeets(negativeInRow, indices, subset)) {
        continue; // A row with no negative entry times y cannot be -1.
      }
      List<E> minusOnes = Collections.nCopies(indices.length, ring.negate(ring.one()));
      Solution<E> y = LinearSystem.positiveSolution(ring, x.rows(indices), minusOnes);
      if (y != null) {
        return normalized(new SparseVector<>(indices, y.numerators()));
      }
    }
    return null;
  }

  private static boolean everyRowMeets(int[] rows, int[] indices, int subset) {
    for (int i : indices) {
      if ((rows[i] & subset) == 0) {
        return false;
      }
    }
    return true;
  }

  /** The paper's Step k: the subsets of k elements that extend the chosen ones, in order. */
  private void step(int k, int chosen, int firstFree) {
    if (Integer.bitCount(chosen) < k) {
      for (int next = firstFree; next <= order - k + Integer.bitCount(chosen); next++) {
        step(k, chosen | 1 << next, next + 1);
      }
      return;
    }
    StopSignal.poll();
    if (holdsSmallerSupport(chosen)) {
      holdsSupport.set(chosen);
      return;
    }
    SparseVector<E> zero = positiveKernel(indices(chosen));
    if (zero != null) {
      holdsSupport.set(chosen);
      zeros.add(new PaperZeros.Zero<>(normalized(zero), extendedSupport(zero)));
    }
  }

  /** Step k's filter, by Corollary 1. A smaller support misses one of the subset's elements. */
  private boolean holdsSmallerSupport(int subset) {
    for (int rest = subset; rest != 0; rest &= rest - 1) {
      if (holdsSupport.get(subset ^ Integer.lowestOneBit(rest))) {
        return true;
      }
    }
    return false;
  }

  /**
   * Conditions (A) and (B) of Proposition 1, with the subset's last index as i*: a positive
   * multiple of the vector (y, 1) if they hold, else null. For one index they say X_kk = 0, which
   * is Step 1.
   */
  private @Nullable SparseVector<E> positiveKernel(int[] subset) {
    int star = subset[subset.length - 1];
    int[] others = Arrays.copyOf(subset, subset.length - 1);
    List<E> minusColumn = new ArrayList<>();
    for (int k : others) {
      minusColumn.add(ring.negate(x.get(k, star)));
    }
    // (B): det X(others) is not 0 (Proposition 2), and y = -X(others)^-1 * column is positive.
    Solution<E> y = LinearSystem.positiveSolution(ring, x.rows(others), minusColumn);
    if (y == null) {
      return null;
    }
    List<E> values = new ArrayList<>(y.numerators());
    values.add(y.denominator());
    SparseVector<E> candidate = new SparseVector<>(subset, values);
    // (A): X(others) is nonsingular, so the rank is one short exactly if row i* vanishes at (y, 1)
    // too.
    return ring.isZero(x.rowTimes(star, candidate)) ? candidate : null;
  }

  /** The paper's rule for the zero: (y, 1) divided by beta = 1 + |y|. */
  private SparseVector<T> normalized(SparseVector<E> vector) {
    E sum = ring.sum(vector.values());
    return new SparseVector<>(
        vector.support(), vector.values().stream().map(v -> ring.quotient(v, sum)).toList());
  }

  /** The paper's M(j). */
  private int[] extendedSupport(SparseVector<E> zero) {
    return IntStream.range(0, order).filter(k -> ring.isZero(x.rowTimes(k, zero))).toArray();
  }

  private static int[] indices(int subset) {
    int[] indices = new int[Integer.bitCount(subset)];
    int size = 0;
    for (int rest = subset; rest != 0; rest &= rest - 1) {
      indices[size++] = Integer.numberOfTrailingZeros(rest);
    }
    return indices;
  }
}
