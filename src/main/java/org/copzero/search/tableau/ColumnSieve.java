package org.copzero.search.tableau;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.copzero.collect.Bits;
import org.copzero.matrix.SparseVector;
import org.copzero.proof.ProofSteps;
import org.copzero.search.node.MatrixViews;
import org.copzero.search.node.VectorVerifier;
import org.jspecify.annotations.Nullable;

/**
 * Sorts the columns of a node's child by their diagonal entry of S, before anything else of the
 * child is computed. A positive one stays. Otherwise y = (-W_c, 1) has y'Xy &lt;= 0: it is a
 * minimal zero or a witness if it is positive, and else rule 2 drops the column.
 */
final class ColumnSieve<E> {
  /** What becomes of a column. */
  private enum Fate {
    STAYS,
    GOES,
    IN_DOUBT
  }

  private final MatrixViews<E> entries;
  private final TableauPool<E> tableaux;
  private final List<SparseVector<E>> zeros = new ArrayList<>();
  private final int[] zeroIndices;
  private final int[] excluded;
  private int excludedCount;

  ColumnSieve(MatrixViews<E> entries, TableauPool<E> tableaux) {
    this.entries = entries;
    this.tableaux = tableaux;
    zeroIndices = new int[entries.order];
    excluded = new int[entries.order];
  }

  /**
   * Gives the child the columns that stay after a pivot on p. A witness goes to the collector at
   * once; all else waits for {@link #record}.
   *
   * <p>A doubt is taken to the node's twin. One column that only the twin knows to be positive may
   * stay all the same, since the walk splits on it next; with two, the arithmetic is worn out.
   *
   * @return false if the child needs a better arithmetic, or a witness was found
   */
  boolean sift(Tableau<E> node, int p, Tableau<E> child, VectorVerifier<E> collector) {
    zeros.clear();
    excludedCount = 0;
    int blurred = 0;
    for (int c = node.nextLive(0); c >= 0; c = node.nextLive(c + 1)) {
      if (c == p) {
        continue;
      }
      Fate fate = judge(node, p, c, collector);
      if (fate == Fate.IN_DOUBT) {
        fate = judgeInTwins(node, node.columns[p], node.columns[c], collector);
        blurred += fate == Fate.STAYS ? 1 : 0;
      }
      if (blurred > 1 || collector.isRefuted()) {
        return false;
      }
      if (fate == Fate.STAYS) {
        child.keep(node, c);
      }
    }
    child.shapeMasks();
    return true;
  }

  /** Hands over the zeros of the last {@link #sift}, and proves the columns that it dropped. */
  void record(Tableau<E> child, VectorVerifier<E> collector, @Nullable ProofSteps proof)
      throws IOException {
    for (int at = 0; at < zeros.size() && !collector.isRefuted(); at++) {
      collector.zero(zeros.get(at));
    }
    if (proof != null) {
      for (int at = 0; at < zeros.size(); at++) {
        proof.split(zeroIndices[at]);
        proof.closeZero();
      }
      for (int at = 0; at < excludedCount; at++) {
        proof.split(excluded[at]);
        proof.closeExcluded(child.fixedAnd(excluded[at]));
      }
    }
  }

  private Fate judgeInTwins(Tableau<E> node, int pivot, int index, VectorVerifier<E> collector) {
    Fate fate = Fate.IN_DOUBT;
    for (Tableau<E> twin = node; fate == Fate.IN_DOUBT; ) {
      twin = tableaux.twinOf(twin);
      int p = twin.columnOf(pivot);
      fate = twin.canPivot(p) ? judge(twin, p, twin.columnOf(index), collector) : Fate.IN_DOUBT;
    }
    return fate;
  }

  private Fate judge(Tableau<E> node, int p, int c, VectorVerifier<E> collector) {
    Sign diagonal = node.diagonalAfter(p, c);
    if (diagonal == Sign.POSITIVE) {
      return Fate.STAYS;
    }
    if (diagonal == Sign.UNKNOWN) {
      return node instanceof WideTableau && settleByKernel(node, p, c) ? Fate.GOES : Fate.IN_DOUBT;
    }
    if (hasNonnegativeRow(node, p, c)) {
      excluded[excludedCount++] = node.columns[c];
      return Fate.GOES;
    }
    int[] indices = node.fixedAnd(node.columns[p], node.columns[c]);
    if (collector.listsCriticalSets()) {
      List<E> ones = Collections.nCopies(indices.length, entries.ring.one());
      addZero(node.columns[c], SparseVector.of(entries.ring, indices, ones));
      return Fate.GOES;
    }
    SparseVector<E> y = SparseVector.of(entries.ring, indices, node.vectorAfter(p, c));
    if (!node.precision.isExact()) {
      return collector.tryWitness(y) ? Fate.GOES : Fate.IN_DOUBT;
    }
    if (diagonal == Sign.ZERO) {
      addZero(node.columns[c], y);
    } else {
      collector.witness(y);
    }
    return Fate.GOES;
  }

  private static boolean hasNonnegativeRow(Tableau<?> node, int p, int c) {
    if (!Bits.contains(node.negativeInS, p * node.words, c)) {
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
    List<E> y = new ArrayList<>(tableaux.kernels.vector(indices));
    if (y.isEmpty()) {
      return false;
    }
    int sign = entries.ring.signum(y.get(y.size() - 1));
    for (int at = 0; at < y.size(); at++) {
      if (entries.ring.signum(y.get(at)) != sign) {
        excluded[excludedCount++] = node.columns[c];
        return true;
      }
      y.set(at, sign > 0 ? y.get(at) : entries.ring.negate(y.get(at)));
    }
    addZero(node.columns[c], SparseVector.of(entries.ring, indices, y));
    return true;
  }

  private void addZero(int index, SparseVector<E> zero) {
    zeroIndices[zeros.size()] = index;
    zeros.add(zero);
  }
}
