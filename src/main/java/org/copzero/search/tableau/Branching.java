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
  static final int MOST_CONTENDERS = 64;

  private final int[] contenders = new int[MOST_CONTENDERS];
  private final double[] scores = new double[MOST_CONTENDERS];
  private int[] choices = contenders;
  private int left;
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
    this.choices = choices;
    left = count;
    if (count == 1) {
      return next();
    }
    if (columns.length < node.size) {
      columns = new int[node.size];
      reciprocals = new double[node.size];
    }
    double[][] s = node.approximation();
    int n = 0;
    for (int c = node.nextLive(0); c >= 0; c = node.nextLive(c + 1)) {
      reciprocals[n] = 1 / s[c][c];
      columns[n++] = c;
    }
    for (int at = 0; at < count; at++) {
      int j = choices[at];
      double[] row = s[j];
      double sum = 0;
      int k = 0;
      for (; columns[k] < j; k++) {
        sum += positivePartSquared(row[columns[k]]) * reciprocals[k];
      }
      for (; k < n; k++) {
        sum += positivePartSquared(s[columns[k]][j]) * reciprocals[k];
      }
      scores[at] = sum / row[j];
    }
    return next();
  }

  /** The best of the last choices that has not been given yet. */
  int next() {
    int best = 0;
    for (int at = 1; at < left; at++) {
      best = scores[at] > scores[best] ? at : best;
    }
    int column = choices[best];
    left--;
    choices[best] = choices[left];
    scores[best] = scores[left];
    return column;
  }

  /** Twice that square, without a branch. */
  private static double positivePartSquared(double entry) {
    return entry * (entry + Math.abs(entry));
  }
}
