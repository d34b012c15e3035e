package org.copzero.input.build;

import org.hipparchus.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * What a user picks from the input, and allows to be changed in it.
 *
 * @param symmetrize whether an asymmetric X becomes (X + X^T)/2 instead of being refused
 * @param tolerance if given, each rational entry becomes the simplest fraction at most this far off
 * @param variable if given, the one variable or sheet to read
 * @param adjacency whether a 1 opposite a 0 is an edge, and so 1 on both sides
 */
public record Adjustments(
    boolean symmetrize,
    @Nullable BigFraction tolerance,
    @Nullable String variable,
    boolean adjacency) {
  /** Takes the matrix as it is written. */
  public static final Adjustments EXACT = new Adjustments(false, null);

  /** Refuses a negative tolerance. */
  public Adjustments {
    if (tolerance != null && tolerance.signum() < 0) {
      throw new IllegalArgumentException("the tolerance must not be negative");
    }
  }

  /** For all matrices of the input. */
  public Adjustments(boolean symmetrize, @Nullable BigFraction tolerance) {
    this(symmetrize, tolerance, null, false);
  }

  public Adjustments withVariable(@Nullable String name) {
    return new Adjustments(symmetrize, tolerance, name, adjacency);
  }
}
