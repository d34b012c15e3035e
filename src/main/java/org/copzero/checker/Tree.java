package org.copzero.checker;

import static org.copzero.checker.Flaw.require;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;

/**
 * The open nodes (F, C), the current one on top. Every critical set that the claim does not list
 * lies between F and F + C for one of them. There are never more than the order plus one.
 */
final class Tree {
  /** F in the order of its splits, and C. */
  private record Node(int[] fixed, BitSet candidates, boolean clashesDropped) {}

  private final Matrix<?> matrix;
  private final Deque<Node> open = new ArrayDeque<>();

  Tree(Matrix<?> matrix) {
    this.matrix = matrix;
    BitSet all = new BitSet();
    all.set(0, matrix.order());
    open.push(new Node(new int[0], all, false));
  }

  boolean isClosed() {
    return open.isEmpty();
  }

  int[] fixed() {
    return open.element().fixed();
  }

  /** F in the order of its splits, and then C ascending. */
  int[] indices() {
    BitSet candidates = open.element().candidates();
    int at = fixed().length;
    int[] indices = Arrays.copyOf(fixed(), at + candidates.cardinality());
    for (int k = candidates.nextSetBit(0); k >= 0; k = candidates.nextSetBit(k + 1)) {
      indices[at++] = k;
    }
    return indices;
  }

  void close() {
    open.pop();
  }

  void split(int j) {
    Node node = open.pop();
    require(node.candidates().get(j), "split: the index is not in C");
    node.candidates().clear(j);
    int[] larger = Arrays.copyOf(node.fixed(), node.fixed().length + 1);
    larger[larger.length - 1] = j;
    open.push(new Node(node.fixed(), node.candidates(), false));
    open.push(new Node(larger, (BitSet) node.candidates().clone(), false));
  }

  void part(int[] indices) {
    Node node = open.pop();
    require(node.fixed().length == 0, "part: F is not empty");
    BitSet part = new BitSet();
    BitSet rest = node.candidates();
    for (int i : indices) {
      require(rest.get(i), "part: an index is not in C");
      rest.clear(i);
      part.set(i);
    }
    require(!rest.isEmpty(), "part: the part is all of C");
    for (int i : indices) {
      require(
          rest.stream().allMatch(k -> matrix.sign(i, k) >= 0),
          "part: an entry between the part and the rest is negative");
    }
    open.push(new Node(node.fixed(), rest, false));
    open.push(new Node(node.fixed(), part, false));
  }

  void dropClashes() {
    Node node = open.pop();
    require(node.fixed().length > 0, "clash: F is empty");
    // Soundness would allow it, but then a tiny gzip file could go on for hours at one node.
    require(!node.clashesDropped(), "clash: the step is repeated");
    node.candidates().andNot(matrix.clashes(node.fixed()[node.fixed().length - 1]));
    open.push(new Node(node.fixed(), node.candidates(), true));
  }
}
