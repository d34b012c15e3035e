package org.copzero.structure;

import java.util.ArrayList;
import java.util.List;
import org.copzero.collect.Bits;
import org.copzero.collect.IndexList;
import org.copzero.runtime.StopSignal;

/**
 * The maximal cliques among some vertices, one at a time, by Bron-Kerbosch with the pivot of
 * Tomita, Tanaka and Takahashi (2006), in O(3^(n/3)). Sets are bits over the positions of the
 * vertices, and the stack is explicit, as a clique may have thousands of them.
 */
final class CliqueSearch {
  /** Beyond 64 MB, a row of the adjacency matrix is computed each time it is needed. */
  private static final int CACHED_WORDS = 1 << 23;

  private static final long WORK_BETWEEN_POLLS = 1 << 18;

  private final QuotientGraph graph;
  private final int[] vertices;
  private final int words;
  private final long[][] rows;
  private final IndexList clique;
  private final List<Node> stack = new ArrayList<>();
  private int cachedWords;
  private long work;
  private int depth = -1;
  private boolean started;

  private static final class Node {
    final long[] candidates;
    final long[] excluded;
    final long[] branches;
    int cliqueSize;

    Node(int words) {
      candidates = new long[words];
      excluded = new long[words];
      branches = new long[words];
    }
  }

  /** A search that extends the clique, in place, by the vertices, all of them adjacent to it. */
  CliqueSearch(QuotientGraph graph, int[] vertices, IndexList clique) {
    this.graph = graph;
    this.vertices = vertices;
    this.clique = clique;
    words = Bits.words(vertices.length);
    rows = new long[vertices.length][];
    Node root = new Node(words);
    for (int position = 0; position < vertices.length; position++) {
      Bits.add(root.candidates, 0, position);
    }
    stack.add(root);
  }

  /** Before the search: leaves out the cliques that hold the vertex at this position. */
  void exclude(int position) {
    exclude(stack.get(0), position);
  }

  private static void exclude(Node node, int position) {
    Bits.remove(node.candidates, 0, position);
    Bits.add(node.excluded, 0, position);
  }

  /** Makes the clique the next maximal one, and tells whether there was one. */
  boolean advance() {
    if (!started) {
      started = true;
      if (enter(stack.get(0))) {
        return true;
      }
    }
    while (depth >= 0) {
      Node node = stack.get(depth);
      int position = Bits.next(node.branches, words, 0);
      if (position < 0) {
        depth--;
      } else if (enter(child(node, position))) {
        return true;
      }
    }
    return false;
  }

  private Node child(Node node, int position) {
    if (stack.size() == depth + 1) {
      stack.add(new Node(words));
    }
    Node child = stack.get(depth + 1);
    long[] row = row(position);
    for (int word = 0; word < words; word++) {
      child.candidates[word] = node.candidates[word] & row[word];
      child.excluded[word] = node.excluded[word] & row[word];
    }
    Bits.remove(node.branches, 0, position);
    exclude(node, position);
    clique.truncate(node.cliqueSize);
    clique.add(vertices[position]);
    return child;
  }

  /** Tells whether the node is a maximal clique; if it has branches instead, pushes it. */
  private boolean enter(Node node) {
    int pivot = -1;
    int fewest = Integer.MAX_VALUE;
    for (int word = 0; word < words; word++) {
      for (long bits = node.candidates[word]; bits != 0; bits &= bits - 1) {
        int position = word << 6 | Long.numberOfTrailingZeros(bits);
        int branches = nonNeighbours(node.candidates, position);
        if (branches == 1) {
          absorb(node, position);
        } else if (branches < fewest) {
          fewest = branches;
          pivot = position;
        }
      }
    }
    for (int word = 0; word < words; word++) {
      for (long bits = node.excluded[word]; bits != 0; bits &= bits - 1) {
        int position = word << 6 | Long.numberOfTrailingZeros(bits);
        int branches = nonNeighbours(node.candidates, position);
        if (branches == 0) {
          return false;
        } else if (branches < fewest) {
          fewest = branches;
          pivot = position;
        }
      }
    }
    if (pivot >= 0) {
      long[] row = row(pivot);
      for (int word = 0; word < words; word++) {
        node.branches[word] = node.candidates[word] & ~row[word];
      }
      node.cliqueSize = clique.size();
      depth++;
    }
    return pivot < 0;
  }

  /** A candidate that is adjacent to all others is in every clique below, and needs no node. */
  private void absorb(Node node, int position) {
    clique.add(vertices[position]);
    Bits.remove(node.candidates, 0, position);
    long[] row = row(position);
    for (int word = 0; word < words; word++) {
      node.excluded[word] &= row[word];
    }
  }

  /** How many of the set are not neighbours of the vertex, which is no neighbour of itself. */
  private int nonNeighbours(long[] set, int position) {
    work += words;
    if (work > WORK_BETWEEN_POLLS) {
      work = 0;
      StopSignal.poll();
    }
    long[] row = row(position);
    int count = 0;
    for (int word = 0; word < words; word++) {
      count += Long.bitCount(set[word] & ~row[word]);
    }
    return count;
  }

  private long[] row(int position) {
    long[] row = rows[position];
    return row == null ? computeRow(position) : row;
  }

  private long[] computeRow(int position) {
    long[] row = new long[words];
    for (int other = 0; other < vertices.length; other++) {
      if (graph.adjacent(vertices[position], vertices[other])) {
        Bits.add(row, 0, other);
      }
    }
    work += vertices.length;
    if (cachedWords < CACHED_WORDS) {
      cachedWords += words;
      rows[position] = row;
    }
    return row;
  }
}
