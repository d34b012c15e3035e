package org.copzero.search.tableau;

/**
 * Chooses the index that a node is split on. Any choice is sound, but on matrices that are nearly
 * semidefinite a good one makes the tree a hundred times smaller.
 *
 * <p>The choice is among a set whose removal closes the node: the negative entries of a row of W
 * (rule 1), or the obstacles to definiteness (rule 3). Within it, the winner has the largest
 * positive entries in S. Those indices leave the child with it, and they are what keeps a
 * copositive matrix from being definite, so both sides of the split gain.
 */
final class Branching {
  /** Scoring more columns than this would make a large root cost O(p^3). */
  private static final int MOST_CONTENDERS = 64;

  private final int[] contenders = new int[MOST_CONTENDERS];
  private int[] columns = new int[0];
  private double[] reciprocals = new double[0];

  /** The best of the negative entries of a row of W, or of all live columns for the row -1. */
  int fromRow(Tableau<?> node, int row) {
    int count = 0;
    for (int w = 0; w < node.words; w++) {
      long rest = node.live[w] & (row < 0 ? -1L : node.negativeInW[row * node.words + w]);
      for (; rest != 0 && count < MOST_CONTENDERS; rest &= rest - 1) {
        contenders[count++] = w << 6 | Long.numberOfTrailingZeros(rest);
      }
    }
    return among(node, contenders, count);
  }

  /** The best of the first {@code count} choices. */
  int among(Tableau<?> node, int[] choices, int count) {
    if (count == 1) {
      return choices[0];
    }
    if (columns.length < node.size) {
      columns = new int[node.size];
      reciprocals = new double[node.size];
    }
    double[] shadow = node.shadow();
    int n = 0;
    for (int c = node.nextLive(0); c >= 0; c = node.nextLive(c + 1)) {
      reciprocals[n] = 1 / shadow[c * node.size + c];
      columns[n++] = c;
    }
    int best = choices[0];
    double bestScore = 0;
    for (int at = 0; at < count; at++) {
      int from = choices[at] * node.size;
      double sum = 0;
      for (int k = 0; k < n; k++) {
        double entry = shadow[from + columns[k]];
        sum += entry * (entry + Math.abs(entry)) * reciprocals[k];
      }
      double score = sum / shadow[from + choices[at]];
      if (score > bestScore) {
        bestScore = score;
        best = choices[at];
      }
    }
    return best;
  }
}
