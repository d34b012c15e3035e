package org.copzero.search.tableau;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import org.copzero.search.node.MatrixViews;
import org.copzero.search.node.Precision;

/**
 * The tableau in doubles, under {@link ErrorBounds}. A stored 0 is always an exact 0: a result that
 * merely rounds to 0 is replaced by a tiny number. So a sparse matrix keeps its zeros, which would
 * otherwise all be in doubt.
 */
final class DoubleTableau<E> extends Tableau<E> {
  private static final double ROUNDOFF = 0x1p-52;
  private static final double TINY = 0x1p-300;

  private final MatrixViews<E> entries;
  private final ErrorBounds bounds = new ErrorBounds();
  private double[] w = new double[0];
  private double[] s = new double[0];
  private double[] multipliers = new double[0];
  private double[] pivotRow = new double[0];

  DoubleTableau(MatrixViews<E> entries) {
    super(Precision.DOUBLE);
    this.entries = entries;
  }

  @Override
  boolean loadRoot() {
    if (!bounds.startAt(this, entries)) {
      return false;
    }
    s = reserve(s, size * size);
    clearComplementMasks();
    for (int j = 0; j < size; j++) {
      double[] row = entries.scaledRow(columns[j]);
      double error = ROUNDOFF * bounds.epsilon() * bounds.sizes[j];
      s[j * size + j] = row[columns[j]];
      for (int k = j + 1; k < size; k++) {
        store(j, k, row[columns[k]], error * bounds.sizes[k]);
      }
    }
    return true;
  }

  @Override
  boolean canPivot(int p) {
    return s[p * size + p] > ErrorBounds.PIVOT_MARGIN * ROUNDOFF * bounds.ofDiagonal(p);
  }

  @Override
  Sign diagonalAfter(int p, int c) {
    double multiplier = multiplier(p, c);
    double m = bounds.sizeAfter(p, c, multiplier);
    double value = update(s[c * size + c], multiplier, s[p * size + c]);
    return ErrorBounds.inRange(m, 0) ? sign(value, bounds.epsilonAfter() * m * m) : Sign.UNKNOWN;
  }

  @Override
  Sign rowAfter(int p, int i, int c) {
    double multiplier = multiplier(p, c);
    double m = bounds.sizeAfter(p, c, multiplier);
    double r = bounds.pivotRowError(p, s[p * size + p]);
    if (i < depth) {
      r = bounds.rowErrorAfter(i, w[i * size + p], r);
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
    return entries.unscale(fixedAnd(columns[p], columns[c]), weights);
  }

  @Override
  boolean beginPivot(Tableau<E> from, int p) {
    DoubleTableau<E> parent = (DoubleTableau<E>) from;
    bounds.follow(parent.bounds, this);
    multipliers = reserve(multipliers, size);
    pivotRow = reserve(pivotRow, size);
    boolean inRange = true;
    for (int j = 0; j < size; j++) {
      pivotRow[j] = parent.s[p * parent.size + source[j]];
      multipliers[j] = parent.multiplier(p, source[j]);
      bounds.sizes[j] = parent.bounds.sizeAfter(p, source[j], multipliers[j]);
      inRange &= ErrorBounds.inRange(bounds.sizes[j], 0);
    }
    return inRange;
  }

  @Override
  boolean pivotRows(Tableau<E> from, int p) {
    DoubleTableau<E> parent = (DoubleTableau<E>) from;
    w = reserve(w, depth * size);
    clearRowMasks();
    double pivotError = parent.bounds.pivotRowError(p, parent.s[p * parent.size + p]);
    double[] sizes = bounds.sizes;
    boolean inRange = true;
    for (int i = 0; i < depth; i++) {
      boolean old = i < parent.depth;
      int row = i * parent.size;
      double atPivot = old ? parent.w[row + p] : 0;
      double r = old ? parent.bounds.rowErrorAfter(i, atPivot, pivotError) : pivotError;
      bounds.rowErrors[i] = r;
      inRange &= ErrorBounds.inRange(0, r);
      double error = ROUNDOFF * r;
      for (int j = 0; j < size; j++) {
        double value =
            old ? update(parent.w[row + source[j]], atPivot, multipliers[j]) : multipliers[j];
        w[i * size + j] = value;
        markRow(i, j, mayBeNegative(value, error * sizes[j]));
      }
    }
    return inRange;
  }

  @Override
  boolean pivotComplement(Tableau<E> from, int p) {
    DoubleTableau<E> parent = (DoubleTableau<E>) from;
    s = reserve(s, size * size);
    clearComplementMasks();
    double[] sizes = bounds.sizes;
    for (int j = 0; j < size; j++) {
      int row = source[j] * parent.size;
      double multiplier = multipliers[j];
      double error = ROUNDOFF * bounds.epsilon() * sizes[j];
      s[j * size + j] = update(parent.s[row + source[j]], multiplier, pivotRow[j]);
      for (int k = j + 1; k < size; k++) {
        store(j, k, update(parent.s[row + source[k]], multiplier, pivotRow[k]), error * sizes[k]);
      }
    }
    return true;
  }

  @Override
  double[] shadow() {
    return s;
  }

  @Override
  double slack(int j) {
    return ROUNDOFF * bounds.ofDiagonal(j);
  }

  private void store(int j, int k, double value, double error) {
    s[j * size + k] = value;
    s[k * size + j] = value;
    markComplement(j, k, mayBeNegative(value, error));
  }

  private double multiplier(int p, int c) {
    double entry = s[p * size + c];
    double quotient = entry / s[p * size + p];
    return quotient == 0 && entry != 0 ? TINY : quotient;
  }

  private double entryAfter(int p, int i, int c) {
    double multiplier = multiplier(p, c);
    return i == depth ? multiplier : update(w[i * size + c], w[i * size + p], multiplier);
  }

  private static double update(double entry, double a, double b) {
    double value = entry - a * b;
    return value == 0 && a != 0 && b != 0 ? TINY : value;
  }

  /** The sign bit of value - error, which is set exactly when value &lt; error. */
  private static long mayBeNegative(double value, double error) {
    return value == 0 ? 0 : Double.doubleToRawLongBits(value - error) >>> 63;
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
