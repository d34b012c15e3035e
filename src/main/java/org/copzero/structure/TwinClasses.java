package org.copzero.structure;

import java.util.Arrays;
import org.copzero.matrix.IndexList;
import org.copzero.runtime.StopSignal;
import org.copzero.search.ZeroList;

/**
 * The supports of the minimal zeros, and the zeros grouped by equal extended support M(j). Zeros of
 * one class are adjacent in G(X) and have the same neighbours, so the classes form a quotient
 * graph. Classes are numbered in the order of their first zeros.
 */
final class TwinClasses {
  private static final long HASH_MULTIPLIER = 0x9E3779B97F4A7C15L;

  private final int order;
  private final int words;
  private final int[] supportStarts;
  private final IndexList supports = new IndexList();
  private final Partition classes;

  /** Each class's extended support as a bit set, one after the other. */
  private long[] extendedSupports;

  TwinClasses(int order, ZeroList<?> zeros) {
    this.order = order;
    words = (order + Long.SIZE - 1) / Long.SIZE;
    int size = zeros.size();
    supportStarts = new int[size + 1];
    extendedSupports = new long[words * Math.min(size, 16)];
    int[] table = new int[4 * Integer.highestOneBit(size)];
    int[] classOf = new int[size];
    int count = 0;
    for (int zero = 0; zero < size; zero++) {
      if (zero % 1024 == 1023) {
        StopSignal.poll();
      }
      for (int index : zeros.support(zero)) {
        supports.add(index);
      }
      supportStarts[zero + 1] = supports.size();
      store(count, zeros.extendedSupport(zero));
      classOf[zero] = firstEqual(table, count);
      count = Math.max(count, classOf[zero] + 1);
    }
    classes = new Partition(classOf, count);
  }

  private void store(int slot, int[] extendedSupport) {
    int end = Math.multiplyExact(slot + 1, words);
    if (end > extendedSupports.length) {
      extendedSupports = Arrays.copyOf(extendedSupports, Math.addExact(end, end / 2));
    }
    Arrays.fill(extendedSupports, end - words, end, 0);
    for (int index : extendedSupport) {
      extendedSupports[end - words + (index >> 6)] |= 1L << index;
    }
  }

  /** Looks the slot's set up by open addressing, and enters it if it is new. */
  private int firstEqual(int[] table, int slot) {
    long[] sets = extendedSupports;
    int from = slot * words;
    long hash = 0;
    for (int word = from; word < from + words; word++) {
      hash = (hash ^ sets[word] ^ sets[word] >>> Integer.SIZE) * HASH_MULTIPLIER;
      hash ^= hash >>> Integer.SIZE;
    }
    int mask = table.length - 1;
    int at = (int) hash & mask;
    for (; table[at] != 0; at = (at + 1) & mask) {
      int end = table[at] * words;
      if (Arrays.equals(sets, from, from + words, sets, end - words, end)) {
        return table[at] - 1;
      }
    }
    table[at] = slot + 1;
    return slot;
  }

  int order() {
    return order;
  }

  int zeroCount() {
    return supportStarts.length - 1;
  }

  /** The zeros of each class. */
  Partition classes() {
    return classes;
  }

  int supportSize(int zero) {
    return supportStarts[zero + 1] - supportStarts[zero];
  }

  int supportIndex(int zero, int position) {
    return supports.get(supportStarts[zero] + position);
  }

  /** Whether the index is in the class's extended support. */
  boolean vanishesAt(int twinClass, int index) {
    return (extendedSupports[twinClass * words + (index >> 6)] & 1L << index) != 0;
  }

  /** Whether the class's extended support holds the zero's support. */
  boolean covers(int twinClass, int zero) {
    for (int at = supportStarts[zero]; at < supportStarts[zero + 1]; at++) {
      if (!vanishesAt(twinClass, supports.get(at))) {
        return false;
      }
    }
    return true;
  }

  /** Whether the extended support is just one zero's support, which holds no other support. */
  boolean isTight(int twinClass) {
    int size = 0;
    for (int word = 0; word < words; word++) {
      size += Long.bitCount(extendedSupports[twinClass * words + word]);
    }
    return size == supportSize(classes.member(twinClass, 0));
  }

  int countZeros(IndexList someClasses) {
    int size = 0;
    for (int at = 0; at < someClasses.size(); at++) {
      size += classes.blockSize(someClasses.get(at));
    }
    return size;
  }

  /** The zeros of the classes, ascending. */
  int[] zerosOf(IndexList someClasses) {
    int[] zeros = new int[countZeros(someClasses)];
    int filled = 0;
    for (int at = 0; at < someClasses.size(); at++) {
      int twinClass = someClasses.get(at);
      for (int position = 0; position < classes.blockSize(twinClass); position++) {
        zeros[filled++] = classes.member(twinClass, position);
      }
    }
    Arrays.sort(zeros);
    return zeros;
  }
}
