package org.copzero.search.tree;

import java.util.Arrays;

/** Chooses the index that a node is split on. Any choice is sound; a good one keeps trees small. */
final class Branching {
  private double[] scores = new double[0];

  /** The row of W with the fewest negative entries in C, which is rule 1's best; -1 at the root. */
  static int shortestRow(Tableau<?> node) {
    int best = -1;
    int fewest = Integer.MAX_VALUE;
    for (int i = 0; i < node.depth && fewest > 0; i++) {
      int count = node.liveNegatives(node.negativeInW, i);
      if (count < fewest) {
        fewest = count;
        best = i;
      }
    }
    return best;
  }

  /**
   * Among the negative entries of the given row of W, the column that is negative in most short
   * rows: removing it brings them all nearer to closing the node. The root has no W, and takes the
   * rows of S instead.
   */
  int column(Tableau<?> node, int shortestRow) {
    boolean root = node.depth == 0;
    long[] masks = root ? node.negativeInS : node.negativeInW;
    scores = Tableau.reserve(scores, node.size);
    Arrays.fill(scores, 0, node.size, 0);
    int words = node.words;
    for (int i = 0; i < (root ? node.size : node.depth); i++) {
      if (root && !Bits.contains(node.live, 0, i)) {
        continue;
      }
      double weight = Math.scalb(1.0, -Math.min(node.liveNegatives(masks, i), 1000));
      for (int w = 0; w < words; w++) {
        long among = root ? -1L : masks[shortestRow * words + w];
        for (long rest = masks[i * words + w] & node.live[w] & among; rest != 0; rest &= rest - 1) {
          scores[w << 6 | Long.numberOfTrailingZeros(rest)] += weight;
        }
      }
    }
    int best = node.nextLive(0);
    for (int c = best; c >= 0; c = node.nextLive(c + 1)) {
      best = scores[c] > scores[best] ? c : best;
    }
    return best;
  }
}
