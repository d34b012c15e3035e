package org.copzero.confirmation;

/** Why a result is not confirmed. It ends the comparison. */
final class Mismatch extends RuntimeException {
  private static final long serialVersionUID = 1L;
  private static final int LONGEST = 300;

  Mismatch(String reason) {
    super(
        reason.length() > LONGEST ? reason.substring(0, LONGEST) + "..." : reason,
        null,
        false,
        false);
  }
}
