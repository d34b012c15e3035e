package org.copzero;

import java.util.Objects;
import org.copzero.input.build.Adjustments;
import org.hipparchus.fraction.BigFraction;

/** The changes that reading may make to a matrix. Reports state each. Immutable. */
public final class ReadOptions {
  private static final ReadOptions EXACT = new ReadOptions(Adjustments.EXACT);

  private final Adjustments allowed;

  private ReadOptions(Adjustments allowed) {
    this.allowed = allowed;
  }

  /** {@return the options that take a matrix exactly as it is written: 0.1 is 1/10} */
  public static ReadOptions exact() {
    return EXACT;
  }

  /**
   * {@return these options with another treatment of an asymmetric matrix}
   *
   * @param symmetrize whether it becomes (X + X')/2 instead of being refused
   */
  public ReadOptions withSymmetrize(boolean symmetrize) {
    return new ReadOptions(new Adjustments(symmetrize, allowed.tolerance()));
  }

  /**
   * {@return these options with each rational entry replaced by the simplest fraction near it}
   *
   * @param tolerance the largest change, not negative
   */
  public ReadOptions withRationalize(BigFraction tolerance) {
    return new ReadOptions(
        new Adjustments(allowed.symmetrize(), Objects.requireNonNull(tolerance)));
  }

  Adjustments allowed() {
    return allowed;
  }
}
