package org.copzero.certificate;

import java.util.List;
import org.copzero.checker.StatedMatrix;
import org.copzero.matrix.ExactMatrix;
import org.copzero.number.Domain;

/** Decides whether a certificate states a given matrix, whichever fields the two are written in. */
public final class MatrixComparison {
  private MatrixComparison() {}

  /** Whether all entries are equal as real numbers. The checker has verified the root. */
  public static <T> boolean isSame(StatedMatrix stated, ExactMatrix<T> matrix) {
    if (stated.rows().size() != matrix.order()) {
      return false;
    }
    Domain<T> field = matrix.domain();
    StatedRoot<T> root = new StatedRoot<>(stated, field);
    T denominator = field.of(stated.denominator());
    for (int i = 0; i < matrix.order(); i++) {
      for (int j = i; j < matrix.order(); j++) {
        List<T> difference = root.embedded(stated.rows().get(i).get(j - i));
        T numerator = field.multiply(denominator, matrix.get(i, j));
        difference.set(0, field.subtract(difference.get(0), numerator));
        if (!root.isRootOf(difference)) {
          return false;
        }
      }
    }
    return true;
  }
}
