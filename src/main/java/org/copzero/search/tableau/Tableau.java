package org.copzero.search.tableau;

import java.util.Arrays;
import java.util.List;
import org.copzero.collect.Bits;
import org.copzero.search.node.Precision;
import org.copzero.search.node.Subtree;
import org.jspecify.annotations.Nullable;

/**
 * A node (F, C) with X_F positive definite, and the signs of W = X_F^-1 X_FC and of the Schur
 * complement S = X_C - X_CF W. Subclasses differ in their arithmetic alone. Every sign that one
 * reports is that of the exact number; where it cannot prove a sign it says so, and counts the
 * entry as negative, which only adds a branch.
 *
 * <p>Columns are numbered from 0 in each tableau. Instances are reused, and allocate only to grow.
 */
public abstract class Tableau<E> {
  final Precision precision;

  /** F in pivot order, in the first {@link #depth} places. */
  int[] fixed = new int[0];

  int depth;

  /** The matrix index of each of the {@link #size} columns, ascending. */
  int[] columns = new int[0];

  /** The parent's column that each column came from. */
  int[] source = new int[0];

  int size;

  /** The length of a set of columns, in longs. */
  int words;

  /** The columns that are still in C. */
  long[] live = new long[0];

  /** For each row of W, the columns where it may be negative. */
  long[] negativeInW = new long[0];

  /** For each row of S, the last column that {@link #nextNegative} gave, or -1. */
  private int[] firstNegative = new int[0];

  private boolean allCertain;

  /** The estimated part of the whole search that lies below this node. */
  double share;

  /** The same node in a more precise arithmetic, once an unknown sign has called for it. */
  @Nullable Tableau<E> refinement;

  /** Whether an arithmetic before that of the {@link #refinement} failed on the live columns. */
  boolean refinementSkipped;

  Tableau(Precision precision) {
    this.precision = precision;
  }

  /** Fills S with X on the columns, for F empty. False if this arithmetic cannot hold it. */
  abstract boolean loadRoot();

  /** Whether column p, whose diagonal entry is positive, is known well enough to pivot on. */
  abstract boolean canPivot(int p);

  /** The sign of S_cc after a pivot on p. */
  abstract Sign diagonalAfter(int p, int c);

  /**
   * Adds to the set some live columns for which {@link #diagonalAfter} is positive. An arithmetic
   * that can find them faster together than one by one does so here.
   */
  void markPositiveAfter(int p, long[] set) {}

  /** Whether S_jk may be negative, for k &lt; j. */
  abstract boolean mayBeNegative(int j, int k);

  /** The first other column from the given one on where row j of S may be negative, or the size. */
  int nextNegative(int j, int from) {
    int k = from;
    while (k < size && (k == j || !mayBeNegative(Math.max(j, k), Math.min(j, k)))) {
      k++;
    }
    return k;
  }

  /** The sign of W_ic after a pivot on p; row {@link #depth} is the pivot's. */
  abstract Sign rowAfter(int p, int i, int c);

  /**
   * A positive multiple of y = (-W_c, 1) after a pivot on p, on F, p and c; rounded unless the
   * arithmetic is exact.
   */
  abstract List<E> vectorAfter(int p, int c);

  /** Starts the pivot that leads here. This and the next two are false if the arithmetic fails. */
  abstract boolean beginPivot(Tableau<E> parent, int p);

  /** Computes W and its masks. */
  abstract boolean pivotRows(Tableau<E> parent, int p);

  /** Computes S. */
  abstract boolean pivotComplement(Tableau<E> parent, int p);

  /**
   * The lower triangle of doubles A with |A_jk - S'_jk| &lt;= 2^-52 |A_jk| + sqrt(slack_j slack_k),
   * where S' is S after some positive diagonal scaling.
   */
  abstract double[][] approximation();

  /** The slack of {@link #approximation} in column j. */
  double slack(int j) {
    return 0;
  }

  /**
   * Whether S_cc is known so well that, if a pivot on p leaves its sign unknown, it has most likely
   * become exactly 0.
   */
  boolean isSharpAt(int p, int c) {
    return false;
  }

  /** Makes this the node (&empty;, indices), still without numbers. */
  final void shapeAsRoot(int[] indices) {
    reserveColumns(indices.length);
    System.arraycopy(indices, 0, columns, 0, indices.length);
    size = indices.length;
    depth = 0;
    shapeMasks();
  }

  /** Starts to make this the parent's child on p; {@link #keep} follows. */
  final void shapeAsChild(Tableau<E> parent, int p) {
    depth = parent.depth + 1;
    if (fixed.length < depth) {
      fixed = new int[2 * depth];
    }
    System.arraycopy(parent.fixed, 0, fixed, 0, parent.depth);
    fixed[parent.depth] = parent.columns[p];
    reserveColumns(parent.size);
    size = 0;
  }

  /** Takes over a set of the parent's columns, but for the pivot's. */
  final void keep(Tableau<E> parent, long[] set, int p) {
    for (int w = 0; w < parent.words; w++) {
      for (long rest = set[w]; rest != 0; rest &= rest - 1) {
        int c = w << 6 | Long.numberOfTrailingZeros(rest);
        if (c != p) {
          source[size] = c;
          columns[size++] = parent.columns[c];
        }
      }
    }
    shapeMasks();
  }

  /** Makes every column live. */
  final void shapeMasks() {
    words = Math.max(1, Bits.words(size));
    live = reserve(live, words);
    Arrays.fill(live, 0, words, -1L);
    live[words - 1] = size == 0 ? 0 : -1L >>> -size;
    Arrays.fill(firstNegative, 0, size, -1);
    allCertain = false;
  }

  final void clearRowMasks() {
    negativeInW = reserve(negativeInW, depth * words);
    Arrays.fill(negativeInW, 0, depth * words, 0);
  }

  /** Sets a bit to {@code negative}, 0 or 1: a number, as a branch on a sign is mispredicted. */
  final void markRow(int i, int c, long negative) {
    negativeInW[i * words + (c >> 6)] |= negative << c;
  }

  /** The number of live columns where a row of W may be negative. */
  final int liveNegatives(int row) {
    int count = 0;
    for (int w = 0; w < words; w++) {
      count += Long.bitCount(negativeInW[row * words + w] & live[w]);
    }
    return count;
  }

  /** Whether row j of S may be negative in another live column. No entry is passed twice. */
  final boolean hasNegativeEntry(int j) {
    int k = firstNegative[j];
    while (k < 0 || (k < size && !isLive(k))) {
      k = nextNegative(j, k + 1);
    }
    firstNegative[j] = k;
    return k < size;
  }

  /** The row of W with the fewest negative entries in C, which is rule 1's best; -1 at the root. */
  final int shortestRow() {
    int best = -1;
    int fewest = Integer.MAX_VALUE;
    for (int i = 0; i < depth && fewest > 0; i++) {
      int count = liveNegatives(i);
      if (count < fewest) {
        fewest = count;
        best = i;
      }
    }
    return best;
  }

  /** Whether rule 1 closes a node whose F is not empty. */
  final boolean isClosedByRow() {
    return liveNegatives(shortestRow()) == 0;
  }

  final int liveCount() {
    return Bits.count(live, 0, words);
  }

  final boolean isLive(int c) {
    return Bits.contains(live, 0, c);
  }

  /** The first live column from the given one on, or -1. */
  final int nextLive(int from) {
    return Bits.next(live, words, from);
  }

  final void remove(int c) {
    Bits.remove(live, 0, c);
    // With fewer columns the failed arithmetic may serve, as it would if the walk resumed here.
    if (refinementSkipped) {
      refinement = null;
    } else if (refinement != null) {
      refinement.remove(refinement.columnOf(columns[c]));
    }
  }

  /** The column of a matrix index. */
  final int columnOf(int index) {
    return Arrays.binarySearch(columns, 0, size, index);
  }

  /** Whether a matrix index is in C. */
  final boolean isCandidate(int index) {
    int c = columnOf(index);
    return c >= 0 && isLive(c);
  }

  /** A live column that this arithmetic cannot pivot on, or -1. */
  final int uncertainColumn() {
    int c = allCertain || precision.isExact() ? -1 : nextLive(0);
    while (c >= 0 && canPivot(c)) {
      c = nextLive(c + 1);
    }
    allCertain = c < 0;
    return c;
  }

  /** F and then the given indices. */
  final int[] fixedAnd(int... indices) {
    int[] all = Arrays.copyOf(fixed, depth + indices.length);
    System.arraycopy(indices, 0, all, depth, indices.length);
    return all;
  }

  /** C, as matrix indices. */
  final int[] candidates() {
    int[] indices = Bits.members(live, 0, words);
    for (int at = 0; at < indices.length; at++) {
      indices[at] = columns[indices[at]];
    }
    return indices;
  }

  final Subtree toSubtree() {
    return new Subtree(fixedAnd(), candidates(), precision.bits(), share);
  }

  static long[] reserve(long[] buffer, int length) {
    return buffer.length < length ? new long[length + length / 4] : buffer;
  }

  /** Rows for a lower triangle of this order. */
  static double[][] reserveTriangle(double[][] rows, int order) {
    if (rows.length >= order) {
      return rows;
    }
    double[][] more = Arrays.copyOf(rows, order);
    for (int j = rows.length; j < order; j++) {
      more[j] = new double[j + 1];
    }
    return more;
  }

  static double[] reserve(double[] buffer, int length) {
    return buffer.length < length ? new double[length + length / 4] : buffer;
  }

  private void reserveColumns(int count) {
    if (columns.length < count) {
      columns = new int[count];
      source = new int[count];
      firstNegative = new int[count];
    }
  }
}
