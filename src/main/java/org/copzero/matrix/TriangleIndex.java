package org.copzero.matrix;

import java.util.Arrays;

/** Numbers the places of a symmetric matrix by the rows of its upper triangle. */
public final class TriangleIndex {
  private final int[] diagonal;

  public TriangleIndex(int order) {
    diagonal = new int[order + 1];
    for (int row = 0; row < order; row++) {
      diagonal[row + 1] = diagonal[row] + order - row;
    }
  }

  public int size() {
    return diagonal[diagonal.length - 1];
  }

  /** For a fixed i it grows with j. */
  public int place(int i, int j) {
    return diagonal[Math.min(i, j)] + Math.abs(i - j);
  }

  public int row(int place) {
    int found = Arrays.binarySearch(diagonal, place);
    return found >= 0 ? found : -found - 2;
  }
}
