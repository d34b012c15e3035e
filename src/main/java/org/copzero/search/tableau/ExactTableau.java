package org.copzero.search.tableau;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.copzero.number.Ring;
import org.copzero.runtime.StopSignal;
import org.copzero.search.node.MatrixViews;
import org.copzero.search.node.Precision;

/**
 * The tableau in the matrix's own ring, fraction-free (Bareiss): it holds W and S times det X_F.
 */
final class ExactTableau<E> extends Tableau<E> {
  private final MatrixViews<E> views;
  private final Ring<E> ring;
  private E determinant;
  private List<E> w = List.of();
  private List<E> s = List.of();
  private double[][] approximation = new double[0][];

  ExactTableau(MatrixViews<E> views) {
    super(Precision.EXACT);
    this.views = views;
    ring = views.ring;
    determinant = ring.one();
  }

  @Override
  boolean loadRoot() {
    determinant = ring.one();
    shapeComplement();
    for (int j = 0; j < size; j++) {
      for (int k = j; k < size; k++) {
        store(j, k, views.matrix.get(columns[j], columns[k]));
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
    return signOfMinor(at(c, c), at(p, p), at(p, c), at(p, c));
  }

  @Override
  Sign rowAfter(int p, int i, int c) {
    return i == depth
        ? Sign.of(ring.signum(at(p, c)))
        : signOfMinor(w.get(i * size + c), at(p, p), w.get(i * size + p), at(p, c));
  }

  @Override
  List<E> vectorAfter(int p, int c) {
    List<E> vector = new ArrayList<>(depth + 2);
    for (int i = 0; i <= depth; i++) {
      vector.add(ring.negate(entryAfter(p, i, c)));
    }
    vector.add(at(p, p));
    return vector;
  }

  @Override
  boolean beginPivot(Tableau<E> from, int p) {
    determinant = ((ExactTableau<E>) from).at(p, p);
    return true;
  }

  @Override
  boolean pivotRows(Tableau<E> from, int p) {
    ExactTableau<E> parent = (ExactTableau<E>) from;
    w = new ArrayList<>(depth * size);
    clearRowMasks();
    for (int i = 0; i < depth; i++) {
      for (int j = 0; j < size; j++) {
        StopSignal.poll();
        E value = parent.entryAfter(p, i, source[j]);
        w.add(value);
        markRow(i, j, ring.signum(value) < 0 ? 1 : 0);
      }
    }
    return true;
  }

  @Override
  boolean pivotComplement(Tableau<E> from, int p) {
    ExactTableau<E> parent = (ExactTableau<E>) from;
    shapeComplement();
    for (int j = 0; j < size; j++) {
      for (int k = j; k < size; k++) {
        StopSignal.poll();
        E entry = parent.at(source[j], source[k]);
        store(j, k, parent.update(entry, parent.at(p, source[j]), p, source[k]));
      }
    }
    return true;
  }

  @Override
  boolean mayBeNegative(int j, int k) {
    return ring.signum(at(j, k)) < 0;
  }

  @Override
  double[][] approximation() {
    if (approximation.length == 0) {
      approximation = reserveTriangle(approximation, size);
      int[] scale = new int[size];
      for (int j = 0; j < size; j++) {
        scale[j] = MatrixViews.halfMagnitude(ring, at(j, j));
        for (int k = 0; k <= j; k++) {
          approximation[j][k] = ring.toDouble(at(j, k), -scale[j] - scale[k]);
        }
      }
    }
    return approximation;
  }

  private E at(int j, int k) {
    return s.get(j * size + k);
  }

  private void shapeComplement() {
    s = new ArrayList<>(Collections.nCopies(size * size, ring.zero()));
    approximation = new double[0][];
  }

  private void store(int j, int k, E value) {
    s.set(j * size + k, value);
    s.set(k * size + j, value);
  }

  private E entryAfter(int p, int i, int c) {
    return i == depth ? at(p, c) : update(w.get(i * size + c), w.get(i * size + p), p, c);
  }

  private E update(E entry, E atPivot, int p, int c) {
    return ring.eliminate(entry, at(p, p), atPivot, at(p, c), determinant);
  }

  /** The sign of ab - cd, which the division by a positive determinant would not change. */
  private Sign signOfMinor(E a, E b, E c, E d) {
    StopSignal.poll();
    return Sign.of(ring.signum(ring.subtract(ring.multiply(a, b), ring.multiply(c, d))));
  }
}
