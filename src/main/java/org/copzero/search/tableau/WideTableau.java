package org.copzero.search.tableau;

import java.math.BigInteger;
import java.util.List;
import org.copzero.number.Integers;
import org.copzero.runtime.StopSignal;
import org.copzero.search.node.MatrixViews;
import org.copzero.search.node.Precision;

/**
 * The tableau in fixed point of any width, under {@link ErrorBounds}, whose unit is the last place.
 * As in {@link DoubleTableau}, a stored 0 is an exact 0.
 */
final class WideTableau<E> extends Tableau<E> {
  /** A diagonal entry that falls by this factor in one pivot is taken to have vanished. */
  private static final double SHARP = 0x1p32;

  private final MatrixViews<E> views;
  private final int bits;
  private final ErrorBounds bounds = new ErrorBounds();
  private BigInteger[] w = new BigInteger[0];
  private BigInteger[] s = new BigInteger[0];
  private BigInteger[] multipliers = new BigInteger[0];
  private double[][] approximation = new double[0][];

  WideTableau(MatrixViews<E> views, Precision precision) {
    super(precision);
    this.views = views;
    bits = precision.bits();
  }

  @Override
  boolean loadRoot() {
    if (!bounds.startAt(this, views)) {
      return false;
    }
    shapeComplement();
    for (int j = 0; j < size; j++) {
      StopSignal.poll();
      for (int k = j; k < size; k++) {
        store(j, k, views.scaledFixedPoint(columns[j], columns[k], bits));
      }
    }
    return true;
  }

  @Override
  boolean canPivot(int p) {
    return sign(s[p * size + p], ErrorBounds.PIVOT_MARGIN * bounds.ofDiagonal(p)) == Sign.POSITIVE;
  }

  @Override
  Sign diagonalAfter(int p, int c) {
    BigInteger multiplier = multiplier(p, c);
    double m = bounds.sizeAfter(p, c, toDouble(multiplier));
    BigInteger value = update(s[c * size + c], multiplier, s[p * size + c]);
    return ErrorBounds.inRange(m, 0) ? sign(value, bounds.epsilonAfter() * m * m) : Sign.UNKNOWN;
  }

  @Override
  boolean isSharpAt(int p, int c) {
    double m = bounds.sizeAfter(p, c, toDouble(multiplier(p, c)));
    double error = SHARP * bounds.epsilonAfter() * m * m;
    return ErrorBounds.inRange(m, 0) && sign(s[c * size + c], error) == Sign.POSITIVE;
  }

  @Override
  Sign rowAfter(int p, int i, int c) {
    BigInteger multiplier = multiplier(p, c);
    double m = bounds.sizeAfter(p, c, toDouble(multiplier));
    double r = rowErrorAfter(p, i);
    return ErrorBounds.inRange(m, r) ? sign(entryAfter(p, i, c, multiplier), r * m) : Sign.UNKNOWN;
  }

  @Override
  List<E> vectorAfter(int p, int c) {
    BigInteger multiplier = multiplier(p, c);
    BigInteger[] weights = new BigInteger[depth + 2];
    for (int i = 0; i <= depth; i++) {
      weights[i] = entryAfter(p, i, c, multiplier).negate();
    }
    weights[depth + 1] = BigInteger.ONE.shiftLeft(bits);
    return views.unscale(fixedAnd(columns[p], columns[c]), weights);
  }

  @Override
  boolean beginPivot(Tableau<E> from, int p) {
    WideTableau<E> parent = (WideTableau<E>) from;
    bounds.follow(parent.bounds, this);
    multipliers = new BigInteger[size];
    boolean inRange = true;
    for (int j = 0; j < size; j++) {
      multipliers[j] = parent.multiplier(p, source[j]);
      bounds.sizes[j] = parent.bounds.sizeAfter(p, source[j], toDouble(multipliers[j]));
      inRange &= ErrorBounds.inRange(bounds.sizes[j], 0);
    }
    return inRange;
  }

  @Override
  boolean pivotRows(Tableau<E> from, int p) {
    WideTableau<E> parent = (WideTableau<E>) from;
    w = new BigInteger[depth * size];
    clearRowMasks();
    for (int i = 0; i < depth; i++) {
      StopSignal.poll();
      double r = parent.rowErrorAfter(p, i);
      if (!ErrorBounds.inRange(0, r)) {
        return false;
      }
      bounds.rowErrors[i] = r;
      for (int j = 0; j < size; j++) {
        w[i * size + j] = parent.entryAfter(p, i, source[j], multipliers[j]);
        markRow(i, j, mayBeNegative(w[i * size + j], r * bounds.sizes[j]) ? 1 : 0);
      }
    }
    return true;
  }

  @Override
  boolean pivotComplement(Tableau<E> from, int p) {
    WideTableau<E> parent = (WideTableau<E>) from;
    shapeComplement();
    for (int j = 0; j < size; j++) {
      StopSignal.poll();
      for (int k = j; k < size; k++) {
        BigInteger entry = parent.s[source[j] * parent.size + source[k]];
        store(j, k, update(entry, multipliers[j], parent.s[p * parent.size + source[k]]));
      }
    }
    return true;
  }

  @Override
  boolean mayBeNegative(int j, int k) {
    return mayBeNegative(s[j * size + k], bounds.epsilon() * bounds.sizes[k] * bounds.sizes[j]);
  }

  @Override
  double[][] approximation() {
    if (approximation.length == 0) {
      approximation = reserveTriangle(approximation, size);
      for (int j = 0; j < size; j++) {
        for (int k = 0; k <= j; k++) {
          approximation[j][k] = toDouble(s[j * size + k]);
        }
      }
    }
    return approximation;
  }

  @Override
  double slack(int j) {
    return Math.scalb(bounds.ofDiagonal(j), -bits);
  }

  private void shapeComplement() {
    s = new BigInteger[size * size];
    approximation = new double[0][];
  }

  private void store(int j, int k, BigInteger value) {
    s[j * size + k] = value;
    s[k * size + j] = value;
  }

  private BigInteger multiplier(int p, int c) {
    BigInteger entry = s[p * size + c];
    BigInteger quotient = entry.shiftLeft(bits).divide(s[p * size + p]);
    return quotient.signum() == 0 ? BigInteger.valueOf(entry.signum()) : quotient;
  }

  private double rowErrorAfter(int p, int i) {
    double r = bounds.pivotRowError(p, toDouble(s[p * size + p]));
    return i == depth ? r : bounds.rowErrorAfter(i, toDouble(w[i * size + p]), r);
  }

  private BigInteger entryAfter(int p, int i, int c, BigInteger multiplier) {
    return i == depth ? multiplier : update(w[i * size + c], w[i * size + p], multiplier);
  }

  private BigInteger update(BigInteger entry, BigInteger a, BigInteger b) {
    if (a.signum() == 0 || b.signum() == 0) {
      return entry;
    }
    BigInteger value = entry.subtract(Integers.RING.multiply(a, b).shiftRight(bits));
    return value.signum() == 0 ? BigInteger.ONE : value;
  }

  private double toDouble(BigInteger value) {
    return value.bitLength() < Double.MAX_EXPONENT && bits < Double.MAX_EXPONENT
        ? Math.scalb(value.doubleValue(), -bits)
        : Integers.RING.toDouble(value, -bits);
  }

  private static boolean mayBeNegative(BigInteger value, double error) {
    Sign sign = sign(value, error);
    return sign == Sign.NEGATIVE || sign == Sign.UNKNOWN;
  }

  /** Compares exponents: |value| &gt;= 2^(bitLength - 1), and error &lt; 2^(exponent + 1). */
  private static Sign sign(BigInteger value, double error) {
    boolean certain = value.signum() == 0 || value.bitLength() > Math.getExponent(error) + 1;
    return certain ? Sign.of(value.signum()) : Sign.UNKNOWN;
  }
}
