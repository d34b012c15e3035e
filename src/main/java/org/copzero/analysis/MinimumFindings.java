package org.copzero.analysis;

import org.copzero.minimum.PointAndValue;
import org.copzero.zeros.Outcome;
import org.copzero.zeros.ZeroList;
import org.hipparchus.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * What is known of the minimum over the simplex.
 *
 * @param best the best point so far; once the minimum is proved, the first minimizer
 * @param sign the sign of its value
 * @param minimizers the minimal zeros of X - vJ, once v is proved to be the minimum
 * @param within how far above the minimum the near-minimizers lie, if they were asked for
 * @param nearMinimizers those, if they were reached; their extended supports mean nothing
 * @param <T> the scalars
 */
public record MinimumFindings<T>(
    PointAndValue<T> best,
    int sign,
    @Nullable ZeroList<T> minimizers,
    @Nullable BigFraction within,
    @Nullable ZeroList<T> nearMinimizers) {

  public boolean isProved() {
    return minimizers != null;
  }

  /** What follows for X itself. A negative value refutes it, even if that is not the least. */
  Outcome<T> outcome() {
    if (sign < 0) {
      return new Outcome.Refuted<>(best.point(), best.value());
    }
    if (minimizers == null) {
      return new Outcome.Stopped<>(ZeroList.empty());
    }
    return new Outcome.Copositive<>(sign == 0 ? minimizers : ZeroList.empty());
  }
}
