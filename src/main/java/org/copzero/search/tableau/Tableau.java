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
 * reports is that of the exact number; where it cannot prove a sign it says so, and its masks count
 * the entry as negative, which only adds a branch.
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

  /** For each row of S, the other columns where it may be negative. */
  long[] negativeInS = new long[0];

  /** The estimated part of the whole search that lies below this node. */
  double share;

  /** The same node in the next arithmetic, once a doubt has called for it. */
  @Nullable Tableau<E> twin;

  Tableau(Precision precision) {
    this.precision = precision;
  }

  /** Fills S with X on the columns, for F empty. False if this arithmetic cannot hold it. */
  abstract boolean loadRoot();

  /** Whether column p, whose diagonal entry is positive, is known well enough to pivot on. */
  abstract boolean canPivot(int p);

  /** The sign of S_cc after a pivot on p. */
  abstract Sign diagonalAfter(int p, int c);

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

  /** Computes S and its masks. */
  abstract boolean pivotComplement(Tableau<E> parent, int p);

  /**
   * Doubles A, in rows of {@link #size}, with |A_jk - S'_jk| &lt;= 2^-52 |A_jk| + sqrt(slack_j
   * slack_k), where S' is S after some positive diagonal scaling.
   */
  abstract double[] shadow();

  /** The slack of {@link #shadow} in column j. */
  double slack(int j) {
    return 0;
  }

  /**
   * Whether S_cc is known so well that, if a pivot on p leaves its sign in doubt, it has most
   * likely become exactly 0.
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

  /** Starts to make this the parent's child on p; {@link #keep} and {@link #shapeMasks} follow. */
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

  /** Takes over a column of the parent. */
  final void keep(Tableau<E> parent, int c) {
    source[size] = c;
    columns[size++] = parent.columns[c];
  }

  /** Makes every column live. */
  final void shapeMasks() {
    words = Math.max(1, Bits.words(size));
    live = reserve(live, words);
    Arrays.fill(live, 0, words, -1L);
    live[words - 1] = size == 0 ? 0 : -1L >>> -size;
  }

  final void clearRowMasks() {
    negativeInW = reserve(negativeInW, depth * words);
    Arrays.fill(negativeInW, 0, depth * words, 0);
  }

  final void clearComplementMasks() {
    negativeInS = reserve(negativeInS, size * words);
    Arrays.fill(negativeInS, 0, size * words, 0);
  }

  /** Sets a bit to {@code negative}, 0 or 1: a number, as a branch on a sign is mispredicted. */
  final void markRow(int i, int c, long negative) {
    negativeInW[i * words + (c >> 6)] |= negative << c;
  }

  final void markComplement(int j, int k, long negative) {
    negativeInS[j * words + (k >> 6)] |= negative << k;
    negativeInS[k * words + (j >> 6)] |= negative << j;
  }

  /** The number of live columns where a row of one of the two masks may be negative. */
  final int liveNegatives(long[] masks, int row) {
    int count = 0;
    for (int w = 0; w < words; w++) {
      count += Long.bitCount(masks[row * words + w] & live[w]);
    }
    return count;
  }

  /** The row of W with the fewest negative entries in C, which is rule 1's best; -1 at the root. */
  final int shortestRow() {
    int best = -1;
    int fewest = Integer.MAX_VALUE;
    for (int i = 0; i < depth && fewest > 0; i++) {
      int count = liveNegatives(negativeInW, i);
      if (count < fewest) {
        fewest = count;
        best = i;
      }
    }
    return best;
  }

  final int liveCount() {
    return liveNegatives(live, 0);
  }

  /** The first live column from the given one on, or -1. */
  final int nextLive(int from) {
    return Bits.next(live, words, from);
  }

  final void remove(int c) {
    live[c >> 6] &= ~(1L << c);
    if (twin != null) {
      twin.remove(twin.columnOf(columns[c]));
    }
  }

  /** The column of a matrix index. */
  final int columnOf(int index) {
    return Arrays.binarySearch(columns, 0, size, index);
  }

  /** A live column that this arithmetic cannot pivot on, or -1. */
  final int blurredColumn() {
    int c = precision.isExact() ? -1 : nextLive(0);
    while (c >= 0 && canPivot(c)) {
      c = nextLive(c + 1);
    }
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

  static double[] reserve(double[] buffer, int length) {
    return buffer.length < length ? new double[length + length / 4] : buffer;
  }

  private void reserveColumns(int count) {
    if (columns.length < count) {
      columns = new int[count];
      source = new int[count];
    }
  }
}
