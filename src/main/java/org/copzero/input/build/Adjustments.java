package org.copzero.input.build;

import org.hipparchus.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * The changes that a user allows to the input.
 *
 * @param symmetrize whether an asymmetric X becomes (X + X^T)/2 instead of being refused
 * @param tolerance if given, each rational entry becomes the simplest fraction at most this far off
 */
public record Adjustments(boolean symmetrize, @Nullable BigFraction tolerance) {
  /** Takes the matrix as it is written. */
  public static final Adjustments EXACT = new Adjustments(false, null);

  /** Refuses a negative tolerance. */
  public Adjustments {
    if (tolerance != null && tolerance.signum() < 0) {
      throw new IllegalArgumentException("the tolerance must not be negative");
    }
  }
}
