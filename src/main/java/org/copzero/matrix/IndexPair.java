package org.copzero.matrix;

/**
 * A place in the upper triangle.
 *
 * @param row the smaller index
 * @param column the larger index, or the same
 */
public record IndexPair(int row, int column) {}
