package org.copzero.report.common;

import org.copzero.runtime.UserText;

/** The signs of a text report, in Unicode or in ASCII. */
public record Symbols(
    String tau,
    String minimum,
    String zeroSet,
    String union,
    String approximately,
    String form,
    String edge,
    String ellipsis,
    String atLeast,
    boolean unicode) {
  public static final Symbols UNICODE =
      new Symbols("τ", "ν", "T₀", "∪", "≈", "tᵀXt", "–", "…", "≥", true);
  public static final Symbols ASCII =
      new Symbols("tau", "nu", "T0", "U", "~", "t'Xt", "-", "...", ">=", false);

  /** A label, a file name or a message that quotes one. */
  public String userText(String text) {
    return unicode ? UserText.harmless(text) : UserText.ascii(text);
  }

  /** The name of zero j, which counts from 0. */
  public String zero(int j) {
    return tau + "(" + (j + 1) + ")";
  }
}
