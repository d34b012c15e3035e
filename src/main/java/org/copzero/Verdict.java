package org.copzero;

/** What is known of the sign of t'Xt over the nonzero vectors t &ge; 0. */
public enum Verdict {
  /** It is always positive. */
  STRICTLY_COPOSITIVE,
  /** It is never negative, and there are zeros. */
  BOUNDARY,
  /** It is negative at a witness. */
  NOT_COPOSITIVE,
  /** The search was stopped first. */
  UNDECIDED
}
