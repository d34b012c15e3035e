package org.copzero.search.tableau;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.copzero.collect.Bits;
import org.copzero.matrix.SparseVector;
import org.copzero.number.Ring;
import org.copzero.proof.ProofSteps;
import org.copzero.search.node.VectorVerifier;
import org.jspecify.annotations.Nullable;

/**
 * Sorts the columns of a node's child by their diagonal entry of S, before anything else of the
 * child is computed. A positive one stays. Otherwise y = (-W_c, 1) has y'Xy &lt;= 0: it is a
 * minimal zero or a witness if it is positive, and else rule 2 drops the column.
 */
final class ColumnSieve<E> {
  /** What becomes of a column. */
  private enum Decision {
    KEEP,
    DROP,
    UNKNOWN
  }

  /** A zero on F and one more index, and whether X times it is known to be 0 on its support. */
  private record Zero<E>(int index, SparseVector<E> vector, boolean inKernel) {}

  private final Ring<E> ring;
  private final TableauPool<E> pool;
  private final BlockBounds<E> bounds;
  private final VectorVerifier<E> verifier;
  private final List<Zero<E>> zeros = new ArrayList<>();
  private long[] kept = new long[0];
  private int[] excluded = new int[0];
  private int excludedCount;
  private boolean anyClash;

  ColumnSieve(TableauPool<E> pool, BlockBounds<E> bounds, VectorVerifier<E> verifier) {
    this.pool = pool;
    this.bounds = bounds;
    this.verifier = verifier;
    ring = pool.views.ring;
  }

  /**
   * Gives the child the columns that stay after a pivot on p. A witness goes to the verifier at
   * once; all else waits for {@link #record}.
   *
   * <p>An unknown sign is looked up in a more precise arithmetic. One column that only the latter
   * knows to be positive may stay all the same, since the walk splits on it next.
   *
   * @return false if the child needs a more precise arithmetic, or a witness was found
   */
  boolean sift(Tableau<E> node, int p, Tableau<E> child) {
    zeros.clear();
    excludedCount = 0;
    anyClash = false;
    if (excluded.length < node.size) {
      excluded = new int[node.size];
      kept = new long[node.words];
    }
    Arrays.fill(kept, 0);
    node.markPositiveAfter(p, kept);
    long[] clashes = bounds.clashesOf(node.columns[p]);
    int uncertain = 0;
    for (int w = 0; w < node.words; w++) {
      for (long rest = node.live[w] & ~kept[w]; rest != 0; rest &= rest - 1) {
        int c = w << 6 | Long.numberOfTrailingZeros(rest);
        boolean clash = clashes != null && Bits.contains(clashes, 0, node.columns[c]);
        anyClash |= clash;
        Decision decision = clash || c == p ? Decision.DROP : decide(node, p, c);
        if (decision == Decision.UNKNOWN) {
          decision = decidePrecisely(node, node.columns[p], node.columns[c]);
          uncertain += decision == Decision.KEEP ? 1 : 0;
        }
        if (uncertain > 1 || verifier.isRefuted()) {
          return false;
        }
        if (decision == Decision.KEEP) {
          Bits.add(kept, 0, c);
        }
      }
    }
    child.keep(node, kept, p);
    return true;
  }

  /** Hands over the zeros of the last {@link #sift}, and proves the columns that it dropped. */
  void record(Tableau<E> child, @Nullable ProofSteps proof) throws IOException {
    for (int at = 0; at < zeros.size() && !verifier.isRefuted(); at++) {
      verifier.zero(zeros.get(at).vector(), zeros.get(at).inKernel());
    }
    if (proof != null) {
      if (anyClash) {
        proof.dropClashes();
      }
      for (Zero<E> zero : zeros) {
        proof.split(zero.index());
        proof.closeZero();
      }
      for (int at = 0; at < excludedCount; at++) {
        proof.split(excluded[at]);
        proof.closeExcluded(child.fixedAnd(excluded[at]));
      }
    }
  }

  private Decision decidePrecisely(Tableau<E> node, int pivot, int index) {
    Decision decision = Decision.UNKNOWN;
    for (Tableau<E> finer = node; decision == Decision.UNKNOWN; ) {
      finer = pool.refine(finer);
      int p = finer.columnOf(pivot);
      decision = finer.canPivot(p) ? decide(finer, p, finer.columnOf(index)) : Decision.UNKNOWN;
    }
    return decision;
  }

  private Decision decide(Tableau<E> node, int p, int c) {
    Sign diagonal = node.diagonalAfter(p, c);
    if (diagonal == Sign.POSITIVE) {
      return Decision.KEEP;
    }
    if (diagonal == Sign.UNKNOWN) {
      boolean settled = node instanceof WideTableau && settleByKernel(node, p, c);
      return settled ? Decision.DROP : Decision.UNKNOWN;
    }
    if (hasNonnegativeRow(node, p, c)) {
      excluded[excludedCount++] = node.columns[c];
      return Decision.DROP;
    }
    int[] indices = node.fixedAnd(node.columns[p], node.columns[c]);
    if (verifier.listsCriticalSets()) {
      List<E> ones = Collections.nCopies(indices.length, ring.one());
      zeros.add(new Zero<>(node.columns[c], SparseVector.of(ring, indices, ones), false));
      return Decision.DROP;
    }
    SparseVector<E> y = SparseVector.of(ring, indices, node.vectorAfter(p, c));
    if (!node.precision.isExact()) {
      return verifier.tryWitness(y) ? Decision.DROP : Decision.UNKNOWN;
    }
    if (diagonal == Sign.ZERO) {
      zeros.add(new Zero<>(node.columns[c], y, false));
    } else {
      verifier.witness(y);
    }
    return Decision.DROP;
  }

  private static boolean hasNonnegativeRow(Tableau<?> node, int p, int c) {
    if (!node.mayBeNegative(Math.max(p, c), Math.min(p, c))) {
      return true;
    }
    for (int i = 0; i < node.depth; i++) {
      Sign sign = node.rowAfter(p, i, c);
      if (sign == Sign.POSITIVE || sign == Sign.ZERO) {
        return true;
      }
    }
    return false;
  }

  /** No approximation proves a diagonal entry to be 0; an exact kernel vector does, and is y. */
  private boolean settleByKernel(Tableau<E> node, int p, int c) {
    int[] indices = node.fixedAnd(node.columns[p], node.columns[c]);
    List<E> y = new ArrayList<>(pool.kernels.vector(indices));
    if (y.isEmpty()) {
      return false;
    }
    int sign = ring.signum(y.get(y.size() - 1));
    for (int at = 0; at < y.size(); at++) {
      if (ring.signum(y.get(at)) != sign) {
        excluded[excludedCount++] = node.columns[c];
        return true;
      }
      y.set(at, sign > 0 ? y.get(at) : ring.negate(y.get(at)));
    }
    zeros.add(new Zero<>(node.columns[c], SparseVector.of(ring, indices, y), true));
    return true;
  }
}
