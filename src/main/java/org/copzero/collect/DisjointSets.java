package org.copzero.collect;

/** Union-find on bare indices. The root of a set is its least member. */
public final class DisjointSets {
  private final int[] parent;

  /** Each number below the size in a set of its own. */
  public DisjointSets(int size) {
    parent = new int[size];
    for (int member = 0; member < size; member++) {
      parent[member] = member;
    }
  }

  /** Makes the member a set of its own. The caller does so with all members of its old set. */
  public void isolate(int member) {
    parent[member] = member;
  }

  /** The least member of this member's set. */
  public int root(int member) {
    int at = member;
    while (parent[at] != at) {
      parent[at] = parent[parent[at]];
      at = parent[at];
    }
    return at;
  }

  /** Joins two members' sets, and tells whether they were apart. */
  public boolean join(int a, int b) {
    int first = root(a);
    int second = root(b);
    parent[Math.max(first, second)] = Math.min(first, second);
    return first != second;
  }

  /** The sets, in the order of their least members. */
  public Partition partition() {
    int[] blockOf = new int[parent.length];
    int blocks = 0;
    for (int member = 0; member < parent.length; member++) {
      blockOf[member] = parent[member] == member ? blocks++ : blockOf[parent[member]];
    }
    return new Partition(blockOf, blocks);
  }
}
