package org.copzero.collect;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.RandomAccess;

/** The numbers below some bound, split into blocks: a list of ascending arrays, stored flat. */
public final class Partition extends AbstractList<int[]> implements RandomAccess {
  private final int[] blockOf;
  private final int[] starts;
  private final int[] members;

  /** Takes over the array, which gives each number's block. */
  public Partition(int[] blockOf, int blocks) {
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

  /** The block that holds a number. */
  public int blockOf(int member) {
    return blockOf[member];
  }

  /** How many numbers a block holds. */
  public int blockSize(int block) {
    return starts[block + 1] - starts[block];
  }

  /** One of a block's numbers, without a copy of the block. */
  public int member(int block, int position) {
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
