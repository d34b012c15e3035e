package org.copzero.family;

import org.copzero.input.text.Limits;

/** Refuses a parameter with the condition that it breaks. */
final class Parameters {
  private Parameters() {}

  static void require(boolean condition, String message) {
    if (!condition) {
      throw new IllegalArgumentException(message);
    }
  }

  /** A larger matrix could not be read back. */
  static void requireOrder(int order) {
    require(
        order >= 1 && order <= Limits.ORDER,
        "the order must be from 1 to " + Limits.ORDER + ", not " + order);
  }
}
