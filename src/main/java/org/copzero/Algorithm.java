package org.copzero;

/** How the verdict and the minimal zeros are found. Both ways give the same results. */
public enum Algorithm {
  /** A tree search over critical sets: the default. */
  BRANCH,
  /**
   * The paper's enumeration of all supports, as a reference. It refuses an order above 20, and has
   * no certificates or checkpoints.
   */
  PAPER
}
