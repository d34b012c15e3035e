package org.copzero.search.tableau;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import org.copzero.search.node.MatrixViews;
import org.copzero.search.node.Precision;

/**
 * The tableau in doubles, under {@link ErrorBounds}. A stored 0 is always an exact 0: a result that
 * merely rounds to 0 becomes a tiny number. So a sparse matrix keeps its zeros, whose signs would
 * otherwise all be unknown.
 *
 * <p>Each row is an array of its own, and {@link #update} has no branch, since the JIT vectorises
 * only loops that use one index in all their arrays.
 */
final class DoubleTableau<E> extends Tableau<E> {
  private static final double ROUNDOFF = 0x1p-52;

  /** No factor but 0 is smaller, so that a product times {@link #TRACE} cannot underflow. */
  private static final double LEAST_FACTOR = 0x1p-400;

  /** This share of a product changes a difference only if that is 0. */
  private static final double TRACE = 0x1p-200;

  /** With shorter runs of the parent's columns, copying them costs more than vectors save. */
  private static final int LEAST_MEAN_RUN = 16;

  private final MatrixViews<E> views;
  private final ErrorBounds bounds = new ErrorBounds();
  private double[][] w = new double[0][];

  /** The lower triangle of S. */
  private double[][] s = new double[0][];

  /** For each column c, S_pc / S_pp and S_pc in the parent, as factors. */
  private double[] multipliers = new double[0];

  private double[] pivotRow = new double[0];

  /** Where each run of columns that are neighbours in the parent starts, and then the size. */
  private int[] runStarts = new int[0];

  private int runs;

  DoubleTableau(MatrixViews<E> views) {
    super(Precision.DOUBLE);
    this.views = views;
  }

  @Override
  boolean loadRoot() {
    if (!bounds.startAt(this, views)) {
      return false;
    }
    s = reserveTriangle(s, size);
    for (int j = 0; j < size; j++) {
      double[] row = views.scaledRow(columns[j]);
      for (int k = 0; k <= j; k++) {
        s[j][k] = row[columns[k]];
      }
    }
    return true;
  }

  @Override
  boolean canPivot(int p) {
    return s[p][p] > ErrorBounds.PIVOT_MARGIN * ROUNDOFF * bounds.ofDiagonal(p);
  }

  @Override
  Sign diagonalAfter(int p, int c) {
    double multiplier = multiplier(p, c);
    double m = bounds.sizeAfter(p, c, multiplier);
    double value = update(s[c][c], multiplier, factor(at(p, c)));
    return ErrorBounds.inRange(m, 0) ? sign(value, bounds.epsilonAfter() * m * m) : Sign.UNKNOWN;
  }

  @Override
  void markPositiveAfter(int p, long[] set) {
    double epsilon = bounds.epsilonAfter();
    double pivot = s[p][p];
    for (int word = 0; word < words; word++) {
      long positive = 0;
      for (long rest = live[word]; rest != 0; rest &= rest - 1) {
        int c = word << 6 | Long.numberOfTrailingZeros(rest);
        double entry = at(p, c);
        double multiplier = quotient(entry, pivot);
        double m = bounds.sizeAfter(p, c, multiplier);
        double value = update(s[c][c], multiplier, factor(entry));
        if (ErrorBounds.inRange(m, 0)) {
          positive |= isBelow(ROUNDOFF * (epsilon * m * m), value) << c;
        }
      }
      set[word] |= positive;
    }
  }

  @Override
  boolean mayBeNegative(int j, int k) {
    return mayBeNegative(s[j][k], rowError(j) * bounds.sizes[k]);
  }

  @Override
  int nextNegative(int j, int from) {
    double[] row = s[j];
    double[] sizes = bounds.sizes;
    double error = rowError(j);
    for (int k = from; k < j; k++) {
      if (mayBeNegative(row[k], error * sizes[k])) {
        return k;
      }
    }
    for (int k = Math.max(from, j + 1); k < size; k++) {
      if (mayBeNegative(s[k][j], error * sizes[k])) {
        return k;
      }
    }
    return size;
  }

  @Override
  Sign rowAfter(int p, int i, int c) {
    double multiplier = multiplier(p, c);
    double m = bounds.sizeAfter(p, c, multiplier);
    double r = bounds.pivotRowError(p, s[p][p]);
    if (i < depth) {
      r = bounds.rowErrorAfter(i, w[i][p], r);
    }
    return ErrorBounds.inRange(m, r) ? sign(entryAfter(p, i, c), r * m) : Sign.UNKNOWN;
  }

  @Override
  List<E> vectorAfter(int p, int c) {
    BigInteger[] weights = new BigInteger[depth + 2];
    for (int i = 0; i < weights.length; i++) {
      double weight = i <= depth ? -entryAfter(p, i, c) : 1;
      weights[i] = new BigDecimal(weight / ROUNDOFF).toBigInteger();
    }
    return views.unscale(fixedAnd(columns[p], columns[c]), weights);
  }

  @Override
  boolean beginPivot(Tableau<E> from, int p) {
    DoubleTableau<E> parent = (DoubleTableau<E>) from;
    bounds.follow(parent.bounds, this);
    multipliers = reserve(multipliers, size);
    pivotRow = reserve(pivotRow, size);
    if (runStarts.length <= size) {
      runStarts = new int[2 * size + 1];
    }
    double pivot = parent.s[p][p];
    boolean inRange = true;
    runs = 0;
    for (int j = 0, previous = -2; j < size; previous = source[j++]) {
      double entry = parent.at(p, source[j]);
      pivotRow[j] = factor(entry);
      multipliers[j] = quotient(entry, pivot);
      bounds.sizes[j] = parent.bounds.sizeAfter(p, source[j], multipliers[j]);
      inRange &= ErrorBounds.inRange(bounds.sizes[j], 0);
      runStarts[runs] = j;
      runs += (previous + 1 - source[j]) >>> 31;
    }
    runStarts[runs] = size;
    return inRange;
  }

  @Override
  boolean pivotRows(Tableau<E> from, int p) {
    DoubleTableau<E> parent = (DoubleTableau<E>) from;
    if (w.length < depth) {
      int known = w.length;
      w = Arrays.copyOf(w, 2 * depth);
      Arrays.fill(w, known, w.length, new double[0]);
    }
    clearRowMasks();
    double pivotError = parent.bounds.pivotRowError(p, parent.s[p][p]);
    boolean inRange = true;
    for (int i = 0; i < depth; i++) {
      w[i] = reserve(w[i], size);
      double r = pivotError;
      if (i < parent.depth) {
        r = parent.bounds.rowErrorAfter(i, parent.w[i][p], pivotError);
        updateRow(w[i], parent.w[i], factor(parent.w[i][p]), size);
      } else {
        System.arraycopy(multipliers, 0, w[i], 0, size);
      }
      bounds.rowErrors[i] = r;
      inRange &= ErrorBounds.inRange(0, r);
      markNegatives(i, ROUNDOFF * r);
    }
    return inRange;
  }

  @Override
  boolean pivotComplement(Tableau<E> from, int p) {
    DoubleTableau<E> parent = (DoubleTableau<E>) from;
    s = reserveTriangle(s, size);
    for (int j = 0; j < size; j++) {
      updateRow(s[j], parent.s[source[j]], pivotRow[j], j + 1);
    }
    return true;
  }

  @Override
  double[][] approximation() {
    return s;
  }

  @Override
  double slack(int j) {
    return ROUNDOFF * bounds.ofDiagonal(j);
  }

  /** The first columns of a parent's row, less a multiple of the multipliers. */
  private void updateRow(double[] row, double[] old, double factor, int length) {
    if (length < LEAST_MEAN_RUN * (runs + 1)) {
      for (int k = 0; k < length; k++) {
        row[k] = update(old[source[k]], multipliers[k], factor);
      }
      return;
    }
    for (int run = 0; runStarts[run] < length; run++) {
      int start = runStarts[run];
      System.arraycopy(
          old, source[start], row, start, Math.min(runStarts[run + 1], length) - start);
    }
    updateInPlace(row, multipliers, factor, length);
  }

  private static void updateInPlace(double[] row, double[] multipliers, double factor, int length) {
    for (int k = 0; k < length; k++) {
      row[k] = update(row[k], multipliers[k], factor);
    }
  }

  private void markNegatives(int i, double error) {
    double[] row = w[i];
    double[] sizes = bounds.sizes;
    for (int word = 0; word < words; word++) {
      long negative = 0;
      for (int j = word << 6, end = Math.min(size, j + Long.SIZE); j < end; j++) {
        negative |= (row[j] == 0 ? 0 : isBelow(row[j], error * sizes[j])) << j;
      }
      negativeInW[i * words + word] = negative;
    }
  }

  /** Times m_k, the error of S_jk. */
  private double rowError(int j) {
    return ROUNDOFF * bounds.epsilon() * bounds.sizes[j];
  }

  private static boolean mayBeNegative(double value, double error) {
    return value < error && value != 0;
  }

  private double at(int j, int k) {
    return k < j ? s[j][k] : s[k][j];
  }

  private double multiplier(int p, int c) {
    return quotient(at(p, c), s[p][p]);
  }

  private double entryAfter(int p, int i, int c) {
    double multiplier = multiplier(p, c);
    return i == depth ? multiplier : update(w[i][c], multiplier, factor(w[i][p]));
  }

  private static double quotient(double entry, double pivot) {
    double quotient = entry / pivot;
    return Math.abs(quotient) < LEAST_FACTOR && entry != 0 ? LEAST_FACTOR : quotient;
  }

  private static double factor(double value) {
    return Math.abs(value) < LEAST_FACTOR && value != 0 ? LEAST_FACTOR : value;
  }

  /** The entry less a b, which is 0 only if the entry and one of the factors are. */
  private static double update(double entry, double a, double b) {
    double product = a * b;
    return (entry - product) + product * TRACE;
  }

  /** 1 if a &lt; b and else 0, for a that is not -0: a number, as a branch is mispredicted. */
  private static long isBelow(double a, double b) {
    return Double.doubleToRawLongBits(a - b) >>> 63;
  }

  private static Sign sign(double value, double errorInUnits) {
    if (value == 0) {
      return Sign.ZERO;
    }
    if (Math.abs(value) > ROUNDOFF * errorInUnits) {
      return value > 0 ? Sign.POSITIVE : Sign.NEGATIVE;
    }
    return Sign.UNKNOWN;
  }
}
