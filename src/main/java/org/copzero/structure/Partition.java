package org.copzero.structure;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.RandomAccess;

/** The numbers below some bound, split into blocks: a list of ascending arrays, stored flat. */
final class Partition extends AbstractList<int[]> implements RandomAccess {
  private final int[] blockOf;
  private final int[] starts;
  private final int[] members;

  /** Takes over the array, which gives each number's block. */
  Partition(int[] blockOf, int blocks) {
    this.blockOf = blockOf;
    starts = new int[blocks + 1];
    members = new int[blockOf.length];
    for (int block : blockOf) {
      starts[block]++;
    }
    for (int block = 0; block < blocks; block++) {
      starts[block + 1] += starts[block];
    }
    for (int member = blockOf.length - 1; member >= 0; member--) {
      members[--starts[blockOf[member]]] = member;
    }
  }

  int blockOf(int member) {
    return blockOf[member];
  }

  int blockSize(int block) {
    return starts[block + 1] - starts[block];
  }

  int member(int block, int position) {
    return members[starts[block] + position];
  }

  @Override
  public int[] get(int block) {
    return Arrays.copyOfRange(members, starts[block], starts[block + 1]);
  }

  @Override
  public int size() {
    return starts.length - 1;
  }
}
