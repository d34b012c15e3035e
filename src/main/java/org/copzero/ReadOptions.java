package org.copzero;

import java.util.Objects;
import org.copzero.input.build.Adjustments;
import org.hipparchus.fraction.BigFraction;

/** What to read, and the changes that reading may make, which reports state. Immutable. */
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
    return new ReadOptions(
        new Adjustments(symmetrize, allowed.tolerance()).withVariable(allowed.variable()));
  }

  /**
   * {@return these options with each rational entry replaced by the simplest fraction near it}
   *
   * @param tolerance the largest change, not negative
   */
  public ReadOptions withRationalize(BigFraction tolerance) {
    return new ReadOptions(
        new Adjustments(allowed.symmetrize(), Objects.requireNonNull(tolerance))
            .withVariable(allowed.variable()));
  }

  /**
   * {@return these options with one variable of a .mat or .npz file, or one sheet of a workbook, in
   * place of every square one} A file that has none of that name is refused.
   *
   * @param name such as {@code Q}, or {@code Problem.A} for the field of a structure
   */
  public ReadOptions withVariable(String name) {
    return new ReadOptions(allowed.withVariable(Objects.requireNonNull(name)));
  }

  Adjustments allowed() {
    return allowed;
  }
}
