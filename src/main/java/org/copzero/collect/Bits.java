package org.copzero.collect;

/** Sets of small integers in segments of a {@code long[]}, which, unlike BitSet, can be packed. */
public final class Bits {
  private Bits() {}

  /** The longs needed for members below the bound. */
  public static int words(int bound) {
    return (bound + Long.SIZE - 1) >> 6;
  }

  public static void add(long[] sets, int offset, int member) {
    sets[offset + (member >> 6)] |= 1L << member;
  }

  public static void remove(long[] sets, int offset, int member) {
    sets[offset + (member >> 6)] &= ~(1L << member);
  }

  /** Writes the common members of two sets to a third. */
  public static void intersect(long[] a, long[] b, long[] common) {
    for (int w = 0; w < common.length; w++) {
      common[w] = a[w] & b[w];
    }
  }

  public static boolean contains(long[] sets, int offset, int member) {
    return (sets[offset + (member >> 6)] >>> member & 1) != 0;
  }

  /** The least member that is at least {@code from}, or -1. */
  public static int next(long[] set, int words, int from) {
    long mask = -1L << from;
    for (int w = from >> 6; w < words; w++) {
      long rest = set[w] & mask;
      if (rest != 0) {
        return w << 6 | Long.numberOfTrailingZeros(rest);
      }
      mask = -1L;
    }
    return -1;
  }

  public static int count(long[] sets, int offset, int words) {
    int count = 0;
    for (int w = 0; w < words; w++) {
      count += Long.bitCount(sets[offset + w]);
    }
    return count;
  }

  /** The members, ascending. */
  public static int[] members(long[] sets, int offset, int words) {
    int[] members = new int[count(sets, offset, words)];
    int at = 0;
    for (int w = 0; w < words; w++) {
      for (long rest = sets[offset + w]; rest != 0; rest &= rest - 1) {
        members[at++] = w << 6 | Long.numberOfTrailingZeros(rest);
      }
    }
    return members;
  }
}
