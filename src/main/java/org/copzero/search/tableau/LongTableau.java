package org.copzero.search.tableau;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.copzero.linalg.LongDivisor;
import org.copzero.search.node.MatrixViews;
import org.copzero.search.node.Precision;

/** The fraction-free (Bareiss) tableau of an integer matrix, for as long as it fits in longs. */
final class LongTableau<E> extends Tableau<E> {
  private final MatrixViews<E> views;

  /** Divides by det X_F. */
  private final LongDivisor divisor = new LongDivisor();

  private long determinant;
  private long[] w = new long[0];
  private long[] s = new long[0];
  private long[] pivotRow = new long[0];
  private double[][] approximation = new double[0][];

  LongTableau(MatrixViews<E> views) {
    super(Precision.LONG);
    this.views = views;
  }

  @Override
  boolean loadRoot() {
    if (!views.fitLong()) {
      return false;
    }
    determinant = 1;
    shapeComplement();
    for (int j = 0; j < size; j++) {
      long[] row = views.longRow(columns[j]);
      for (int k = 0; k <= j; k++) {
        store(j, k, row[columns[k]]);
      }
    }
    return true;
  }

  @Override
  boolean canPivot(int p) {
    return true;
  }

  @Override
  Sign diagonalAfter(int p, int c) {
    long entry = s[p * size + c];
    return Sign.of(LongDivisor.signOfMinor(s[c * size + c], s[p * size + p], entry, entry));
  }

  @Override
  Sign rowAfter(int p, int i, int c) {
    long entry = s[p * size + c];
    return Sign.of(
        i == depth
            ? Long.signum(entry)
            : LongDivisor.signOfMinor(w[i * size + c], s[p * size + p], w[i * size + p], entry));
  }

  @Override
  List<E> vectorAfter(int p, int c) {
    BigInteger pivot = BigInteger.valueOf(s[p * size + p]);
    BigInteger entry = BigInteger.valueOf(s[p * size + c]);
    List<E> vector = new ArrayList<>(depth + 2);
    for (int i = 0; i < depth; i++) {
      BigInteger gain = entry.multiply(BigInteger.valueOf(w[i * size + p]));
      BigInteger loss = pivot.multiply(BigInteger.valueOf(w[i * size + c]));
      vector.add(views.ring.of(gain.subtract(loss).divide(BigInteger.valueOf(determinant))));
    }
    vector.add(views.ring.of(entry.negate()));
    vector.add(views.ring.of(pivot));
    return vector;
  }

  @Override
  boolean beginPivot(Tableau<E> from, int p) {
    LongTableau<E> parent = (LongTableau<E>) from;
    determinant = parent.s[p * parent.size + p];
    divisor.set(parent.determinant);
    pivotRow = reserve(pivotRow, size);
    for (int j = 0; j < size; j++) {
      pivotRow[j] = parent.s[p * parent.size + source[j]];
    }
    return true;
  }

  @Override
  boolean pivotRows(Tableau<E> from, int p) {
    LongTableau<E> parent = (LongTableau<E>) from;
    w = reserve(w, depth * size);
    clearRowMasks();
    for (int i = 0; i < parent.depth; i++) {
      int row = i * parent.size;
      long atPivot = parent.w[row + p];
      for (int j = 0; j < size; j++) {
        long value =
            divisor.eliminate(parent.w[row + source[j]], determinant, atPivot, pivotRow[j]);
        w[i * size + j] = value;
        markRow(i, j, value >>> 63);
      }
    }
    for (int j = 0; j < size; j++) {
      w[parent.depth * size + j] = pivotRow[j];
      markRow(parent.depth, j, pivotRow[j] >>> 63);
    }
    return !divisor.overflowed();
  }

  @Override
  boolean pivotComplement(Tableau<E> from, int p) {
    LongTableau<E> parent = (LongTableau<E>) from;
    shapeComplement();
    for (int j = 0; j < size; j++) {
      int row = source[j] * parent.size;
      for (int k = 0; k <= j; k++) {
        long entry = parent.s[row + source[k]];
        store(j, k, divisor.eliminate(entry, determinant, pivotRow[j], pivotRow[k]));
      }
    }
    return !divisor.overflowed();
  }

  @Override
  boolean mayBeNegative(int j, int k) {
    return s[j * size + k] < 0;
  }

  @Override
  double[][] approximation() {
    return approximation;
  }

  private void shapeComplement() {
    s = reserve(s, size * size);
    approximation = reserveTriangle(approximation, size);
  }

  private void store(int j, int k, long value) {
    s[j * size + k] = value;
    s[k * size + j] = value;
    approximation[j][k] = (double) value;
  }
}
