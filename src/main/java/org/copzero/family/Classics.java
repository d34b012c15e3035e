package org.copzero.family;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.copzero.matrix.ExactMatrix;
import org.copzero.number.Domain;
import org.copzero.number.Rationals;
import org.hipparchus.fraction.BigFraction;

/** The circulant matrices with entries -1, 0 and 1. */
public final class Classics {
  private Classics() {}

  /** Horn's matrix, as Johnson and Reams extend it: -1 at circular distance 1, and 1 elsewhere. */
  public static ExactMatrix<BigFraction> horn(int order) {
    Parameters.requireOrder(order);
    // Order 3 would be 2I - J, which is not copositive.
    Parameters.require(
        order >= 5 && order % 2 == 1, "a Horn matrix has an odd order of at least 5, not " + order);
    List<BigFraction> entries = new ArrayList<>(Collections.nCopies(order, BigFraction.ONE));
    entries.set(1, BigFraction.MINUS_ONE);
    return circulant(Rationals.DOMAIN, order, entries);
  }

  /** The matrix of Hoffman and Pereira, of order 7. */
  public static ExactMatrix<BigFraction> hoffmanPereira() {
    return circulant(
        Rationals.DOMAIN,
        7,
        List.of(BigFraction.ONE, BigFraction.MINUS_ONE, BigFraction.ONE, BigFraction.ZERO));
  }

  /** The symmetric circulant with the given entries at circular distances 0, 1, and so on. */
  static <T> ExactMatrix<T> circulant(Domain<T> domain, int order, List<T> byDistance) {
    return ExactMatrix.of(domain, order, (i, j) -> byDistance.get(Math.min(j - i, order - j + i)));
  }
}
