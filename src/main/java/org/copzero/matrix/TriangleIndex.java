package org.copzero.matrix;

/** Numbers the places of a symmetric matrix of some order by the rows of its upper triangle. */
public final class TriangleIndex {
  private TriangleIndex() {}

  /** The number of places. */
  public static int size(int order) {
    return Math.toIntExact((long) order * (order + 1) / 2);
  }

  /** The place of entry (i, j), and of (j, i). For a fixed i it grows with j. */
  public static int place(int order, int i, int j) {
    int row = Math.min(i, j);
    return (int) ((long) row * (2 * order - row - 1) / 2) + Math.max(i, j);
  }

  /** The inverse of {@link #place}. */
  public static IndexPair pair(int order, int place) {
    int fromEnd = size(order) - 1 - place;
    // The root of an integer below 2^52 never rounds up to the next integer.
    int row = order - 1 - ((int) Math.sqrt(8.0 * fromEnd + 1) - 1) / 2;
    return new IndexPair(row, row + place - place(order, row, row));
  }
}
