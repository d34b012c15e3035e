package org.copzero.report;

/** The signs of a text report, in Unicode or in ASCII. */
record Notation(
    String tau,
    String zeroSet,
    String union,
    String approximately,
    String form,
    String edge,
    String ellipsis,
    String atLeast,
    boolean unicode) {
  static final Notation UNICODE = new Notation("τ", "T₀", "∪", "≈", "tᵀXt", "–", "…", "≥", true);
  static final Notation ASCII =
      new Notation("tau", "T0", "U", "~", "t'Xt", "-", "...", ">=", false);

  /** A label, a file name or a message that quotes one. */
  String userText(String text) {
    return unicode ? UserText.harmless(text) : UserText.ascii(text);
  }

  /** The name of zero j, which counts from 0. */
  String zero(int j) {
    return tau + "(" + (j + 1) + ")";
  }
}
