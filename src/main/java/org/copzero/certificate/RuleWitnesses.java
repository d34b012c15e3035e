package org.copzero.certificate;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.copzero.linalg.IncrementalElimination;
import org.copzero.linalg.Kernels;
import org.copzero.matrix.RingMatrix;
import org.copzero.matrix.SparseVector;
import org.copzero.number.Ring;
import org.copzero.proof.NonnegativePart;
import org.jspecify.annotations.Nullable;

/**
 * Finds the witnesses of rules 1 to 3 for one thread. It takes the exact vector if that is short;
 * else the first rounded one, of growing precision, that exact arithmetic confirms; else, when the
 * inequalities leave no room for rounding, the exact vector however long.
 *
 * <p>Each step starts again from double. Starting from the precision that last worked would save a
 * little, but the file's bytes would then depend on which thread met which step.
 */
final class RuleWitnesses<E> {
  private static final int DOUBLE_LEVEL_BITS = 64;
  private static final int RANK_TEST_LEVEL = 2;
  private static final int MAX_BITS = 1 << 23;

  private final Numerators<E> numerators;
  private final RingMatrix<E> x;
  private final Ring<E> ring;
  private final IncrementalElimination elimination;
  private final List<Proposer<?>> levels = new ArrayList<>();

  RuleWitnesses(Numerators<E> numerators) {
    this.numerators = numerators;
    this.x = numerators.matrix();
    this.ring = x.ring();
    this.elimination = new IncrementalElimination(x);
  }

  /** The words of rule 1's vector u. */
  List<String> row(int[] fixed, int position, int[] candidates) {
    List<String> exact = elimination.inverseRow(fixed, position);
    if (exact != null) {
      return exact;
    }
    for (int level = 0; isCheaperThanExact(level, fixed); level++) {
      List<BigInteger> u = proposer(level).row(fixed, position, candidates);
      if (u != null && closesByRow(vector(fixed, u), fixed, candidates)) {
        return Numerators.decimal(u);
      }
    }
    return numerators.encode().apply(exactColumn(fixed, position));
  }

  /** The words of rule 2's vector v. */
  List<String> excluded(int[] fixed) {
    List<String> exact = elimination.lastColumn(fixed);
    if (exact != null) {
      return exact;
    }
    for (int level = 0; isCheaperThanExact(level, fixed); level++) {
      // A rank test is far cheaper than trying every precision on a slack that is 0.
      if (level == RANK_TEST_LEVEL && !Kernels.kernel(ring, x.rows(fixed)).isEmpty()) {
        break;
      }
      List<BigInteger> v = proposer(level).excluded(fixed);
      if (v != null
          && v.get(fixed.length - 1).signum() > 0
          && v.stream().anyMatch(a -> a.signum() <= 0)
          && ring.signum(x.form(vector(fixed, v))) <= 0) {
        return Numerators.decimal(v);
      }
    }
    return numerators.encode().apply(exactColumn(fixed, fixed.length - 1));
  }

  /**
   * Rule 3's factor. Its inequalities are strict, so some precision suffices.
   *
   * @param kept the size of F
   */
  CholeskyWitness definite(int[] indices, int kept, @Nullable NonnegativePart part) {
    long size = indices.length + 4L;
    long enough = Math.min(MAX_BITS, 16 * size * size * numerators.entryBits());
    for (int level = 0; bits(level) <= enough; level++) {
      CholeskyWitness factor = proposer(level).definite(indices, kept, part);
      if (factor != null) {
        return factor;
      }
    }
    throw new IllegalStateException("not positive definite on " + Arrays.toString(indices));
  }

  /** Past twice the entries' length, it is more likely that a slack is 0 than that it is tiny. */
  private boolean isCheaperThanExact(int level, int[] fixed) {
    long exactBits = (long) fixed.length * numerators.entryBits();
    return level == 0 || bits(level) <= Math.min(exactBits, 2L * numerators.entryBits() + 256);
  }

  private static int bits(int level) {
    return DOUBLE_LEVEL_BITS << level;
  }

  private Proposer<?> proposer(int level) {
    if (level == levels.size()) {
      ApproximateArithmetic<?> arithmetic =
          level == 0 ? new Doubles() : new FixedPoint(bits(level));
      levels.add(new Proposer<>(new ScaledMatrix<>(x, arithmetic)));
    }
    return levels.get(level);
  }

  private boolean closesByRow(SparseVector<E> u, int[] fixed, int[] candidates) {
    for (int k : candidates) {
      if (ring.signum(x.rowTimes(k, u)) < 0) {
        return false;
      }
    }
    // As X_F is positive definite, Xu > 0 on F also gives u a positive entry.
    for (int k : fixed) {
      if (ring.signum(x.rowTimes(k, u)) <= 0) {
        return false;
      }
    }
    return true;
  }

  private SparseVector<E> vector(int[] fixed, List<BigInteger> integers) {
    List<E> values = new ArrayList<>(integers.size());
    for (BigInteger integer : integers) {
      values.add(ring.of(integer));
    }
    return SparseVector.of(ring, fixed, values);
  }

  /** The vector on F that is positive at the position, and whose image is 0 on the rest of F. */
  private List<E> exactColumn(int[] fixed, int position) {
    if (fixed.length == 1) {
      return List.of(ring.one());
    }
    List<List<E>> rows = x.rows(fixed);
    rows.remove(position);
    List<E> column = Kernels.kernel(ring, rows).get(0);
    return ring.signum(column.get(position)) > 0
        ? column
        : column.stream().map(ring::negate).toList();
  }
}
