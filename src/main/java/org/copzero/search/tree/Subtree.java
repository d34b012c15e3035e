package org.copzero.search.tree;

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
 */
public record Subtree(int[] fixed, int[] candidates, int bits, double share)
    implements Serializable {}
