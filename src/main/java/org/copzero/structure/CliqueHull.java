package org.copzero.structure;

/**
 * One polytope of the minimal representation of the zero set: the convex hull of a maximal clique
 * of G(X). Nobody changes the arrays.
 *
 * @param zeros the numbers of its vertices among the minimal zeros, ascending; the paper's J(s)
 * @param support the union of their supports, ascending; the paper's P*(s)
 * @param dimension its dimension, 0 for a point
 */
public record CliqueHull(int[] zeros, int[] support, int dimension) {}
