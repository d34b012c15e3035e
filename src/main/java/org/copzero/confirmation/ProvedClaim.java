package org.copzero.confirmation;

import java.util.List;
import org.copzero.checker.ProvedZero;
import org.copzero.checker.Ruling;
import org.copzero.checker.StatedMatrix;

/** What an accepted certificate says. The zeros are the minimizers if the claim is a minimum. */
public record ProvedClaim(Ruling ruling, StatedMatrix matrix, List<ProvedZero> zeros) {
  /** The sign of the minimum over the simplex. */
  int sign() {
    if (ruling instanceof Ruling.SimplexMinimum minimum) {
      return minimum.sign();
    }
    return ruling instanceof Ruling.Copositive ? (zeros.isEmpty() ? 1 : 0) : -1;
  }
}
