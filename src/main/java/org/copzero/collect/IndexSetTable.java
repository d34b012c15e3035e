package org.copzero.collect;

import java.util.Arrays;

/**
 * Numbers distinct sets of indices in the order of their first appearance. They are stored as bits
 * in one array, under a table with open addressing, as there may be millions.
 */
public final class IndexSetTable {
  private static final long HASH_MULTIPLIER = 0x9E3779B97F4A7C15L;

  private final int words;
  private long[] bits;

  /** A set's number plus 1, or 0 for an empty slot. */
  private int[] table = new int[32];

  private int size;

  /** For sets of indices below the bound. */
  public IndexSetTable(int bound) {
    words = Bits.words(bound);
    bits = new long[16 * words];
  }

  /** The number of distinct sets. */
  public int size() {
    return size;
  }

  /** Enters the set, and tells whether it is new. */
  public boolean add(int[] indices) {
    int before = size;
    return number(indices) == before;
  }

  /** The number of the set, which is entered if it is new. */
  public int number(int[] indices) {
    int end = Math.multiplyExact(size + 1, words);
    if (end > bits.length) {
      bits = Arrays.copyOf(bits, Math.addExact(end, end / 2));
    }
    Arrays.fill(bits, end - words, end, 0);
    for (int index : indices) {
      Bits.add(bits, end - words, index);
    }
    int slot = slot(size);
    if (table[slot] != 0) {
      return table[slot] - 1;
    }
    table[slot] = ++size;
    if (size > table.length / 2) {
      table = new int[Math.multiplyExact(table.length, 2)];
      for (int set = 0; set < size; set++) {
        table[slot(set)] = set + 1;
      }
    }
    return size - 1;
  }

  /** Whether the set with this number holds the index. */
  public boolean contains(int set, int index) {
    return Bits.contains(bits, set * words, index);
  }

  /** How many indices the set with this number holds. */
  public int cardinality(int set) {
    return Bits.count(bits, set * words, words);
  }

  /** The slot of an equal set, or else the empty one where this set belongs. */
  private int slot(int set) {
    long hash = 0;
    for (int word = set * words; word < (set + 1) * words; word++) {
      hash = (hash ^ bits[word] ^ bits[word] >>> Integer.SIZE) * HASH_MULTIPLIER;
      hash ^= hash >>> Integer.SIZE;
    }
    int mask = table.length - 1;
    int slot = (int) hash & mask;
    while (table[slot] != 0 && !same(set, table[slot] - 1)) {
      slot = (slot + 1) & mask;
    }
    return slot;
  }

  private boolean same(int a, int b) {
    for (int word = 0; word < words; word++) {
      if (bits[a * words + word] != bits[b * words + word]) {
        return false;
      }
    }
    return true;
  }
}
