package org.copzero.checker;

/** A failed check. It ends the checking. */
final class Flaw extends RuntimeException {
  private static final long serialVersionUID = 1L;

  Flaw(String reason) {
    super(reason, null, false, false);
  }

  static void require(boolean condition, String reason) {
    if (!condition) {
      throw new Flaw(reason);
    }
  }
}
