package org.copzero.search.rays;

import java.util.List;
import org.copzero.collect.Bits;
import org.copzero.collect.IndexList;

/**
 * Bit sets in a binary tree whose every node knows the bits common to all sets below it, so that a
 * search for subsets skips whole subtrees (Terzer and Stelling 2008). The nodes are in preorder,
 * and each set is a leaf.
 */
final class PatternTree {
  private static final int SAMPLE = 64;

  private final List<long[]> sets;
  private final int words;
  private final long[] common;

  /**
   * For an inner node the end of its subtree, and for a leaf the complement of its set's number.
   */
  private final int[] links;

  private long visits;

  /** A tree of those sets, at least one and each of the same length, whose numbers are given. */
  PatternTree(List<long[]> sets, int[] numbers) {
    this.sets = sets;
    words = sets.get(0).length;
    links = new int[2 * numbers.length - 1];
    common = new long[Math.multiplyExact(links.length, words)];
    int[] order = numbers.clone();
    IndexList pendingEnds = new IndexList();
    pendingEnds.add(order.length);
    int from = 0;
    for (int node = 0; node < links.length; node++) {
      int to = pendingEnds.get(pendingEnds.size() - 1);
      if (to - from == 1) {
        links[node] = ~order[from++];
        pendingEnds.truncate(pendingEnds.size() - 1);
      } else {
        links[node] = node + 2 * (to - from) - 1;
        pendingEnds.add(split(order, from, to));
      }
    }
    for (int node = links.length - 1; node >= 0; node--) {
      intersect(node);
    }
  }

  private void intersect(int node) {
    if (links[node] < 0) {
      System.arraycopy(sets.get(~links[node]), 0, common, node * words, words);
      return;
    }
    int right = links[node + 1] < 0 ? node + 2 : links[node + 1];
    for (int word = 0; word < words; word++) {
      common[node * words + word] =
          common[(node + 1) * words + word] & common[right * words + word];
    }
  }

  /** Splits the range into two nonempty parts by one bit, and returns where the second starts. */
  private int split(int[] order, int from, int to) {
    int bit = evenestBit(order, from, to);
    int middle = from;
    for (int at = from; at < to; at++) {
      if (!Bits.contains(sets.get(order[at]), 0, bit)) {
        int moved = order[at];
        order[at] = order[middle];
        order[middle++] = moved;
      }
    }
    return middle == from || middle == to ? (from + to) >>> 1 : middle;
  }

  private int evenestBit(int[] order, int from, int to) {
    int[] counts = new int[words * Long.SIZE];
    int sampled = 0;
    for (int at = from; at < to; at += 1 + (to - from) / SAMPLE, sampled++) {
      long[] set = sets.get(order[at]);
      for (int word = 0; word < words; word++) {
        for (long bits = set[word]; bits != 0; bits &= bits - 1) {
          counts[word << 6 | Long.numberOfTrailingZeros(bits)]++;
        }
      }
    }
    int best = 0;
    for (int bit = 1; bit < counts.length; bit++) {
      if (Math.abs(2 * counts[bit] - sampled) < Math.abs(2 * counts[best] - sampled)) {
        best = bit;
      }
    }
    return best;
  }

  /** Fills the list with the sets that have at most so many bits outside the given set. */
  void findNear(long[] set, int mostOutside, IndexList found) {
    found.truncate(0);
    for (int node = 0; node < links.length; visits++) {
      int outside = 0;
      for (int word = 0; word < words; word++) {
        outside += Long.bitCount(common[node * words + word] & ~set[word]);
      }
      int link = links[node];
      if (outside <= mostOutside && link < 0) {
        found.add(~link);
      }
      node = outside <= mostOutside || link < 0 ? node + 1 : link;
    }
  }

  /** Whether the union of two of the sets holds a third. */
  boolean unionHoldsAnother(int a, int b) {
    long[] first = sets.get(a);
    long[] second = sets.get(b);
    for (int node = 0; node < links.length; visits++) {
      long outside = 0;
      for (int word = 0; word < words; word++) {
        outside |= common[node * words + word] & ~(first[word] | second[word]);
      }
      int link = links[node];
      if (outside == 0 && link < 0 && ~link != a && ~link != b) {
        return true;
      }
      node = outside == 0 || link < 0 ? node + 1 : link;
    }
    return false;
  }

  /** How many nodes all searches so far have looked at. */
  long visits() {
    return visits;
  }
}
