package org.copzero.search.node;

import java.io.Serializable;

/**
 * An open node (F, C) with all that lies below it: the unit of work for threads, checkpoints and
 * clusters. What the search does with it depends on nothing else but the matrix, so the tree is the
 * same however it is cut.
 *
 * <p>Either it is a whole block with F empty, or X is positive definite on F + c for each c in C
 * (for a graph's matrix: F is smaller than a critical set, and no index of F clashes with another
 * of F or C).
 *
 * @param fixed F, in the order of the pivots
 * @param candidates C, ascending
 * @param bits the {@link Precision} that the node has reached
 * @param share the estimated part of the whole search that lies here
 * @param bookmark where the enumeration of a semidefinite block's rays has paused, or empty
 */
public record Subtree(int[] fixed, int[] candidates, int bits, double share, int[] bookmark)
    implements Serializable {
  private static final int[] NO_BOOKMARK = {};

  /** A node on which no work has been done. */
  public Subtree(int[] fixed, int[] candidates, int bits, double share) {
    this(fixed, candidates, bits, share, NO_BOOKMARK);
  }

  public Subtree at(int[] place) {
    return new Subtree(fixed, candidates, bits, share, place);
  }
}
