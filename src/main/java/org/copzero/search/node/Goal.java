package org.copzero.search.node;

/** What is asked of the tree. */
public enum Goal {
  /** A witness, or else one minimal zero if there is any. */
  VERDICT,

  /** A witness, or else all minimal zeros. */
  ZEROS,

  /**
   * All critical sets, also those on which the form is negative. Each is listed as a zero would be,
   * by the form's minimizer on it, and there is never a witness. So nothing that only looks for a
   * witness may run.
   */
  CRITICAL_SETS
}
