package org.copzero.structure;

import org.copzero.collect.DisjointSets;
import org.copzero.collect.IndexList;
import org.copzero.collect.Partition;
import org.copzero.runtime.StopSignal;

/**
 * G(X) with each class of twins as one vertex. No edge is stored: the neighbours of a class are
 * those whose support lies in its extended support, and a trie of supports finds them without
 * looking at every class.
 */
final class QuotientGraph {
  private final TwinClasses twins;

  /** The trie's nodes in preorder, each by its index of the matrix. */
  private final IndexList labels = new IndexList();

  /** For an inner node the end of its subtree, and for a leaf the complement of its class. */
  private final IndexList links = new IndexList();

  private final long edgeCount;
  private final int ofGreatestDegree;
  private final Partition components;

  QuotientGraph(TwinClasses twins) {
    this.twins = twins;
    buildTrie();
    Partition classes = twins.classes();
    DisjointSets connected = new DisjointSets(twins.zeroCount());
    IndexList neighbours = new IndexList();
    long degrees = 0;
    int mostNeighbours = -1;
    int withMost = 0;
    for (int vertex = 0; vertex < size(); vertex++) {
      if (vertex % 64 == 63) {
        StopSignal.poll();
      }
      neighbours(vertex, neighbours);
      int first = classes.member(vertex, 0);
      long degree = classes.blockSize(vertex) - 1L;
      for (int at = 1; at < classes.blockSize(vertex); at++) {
        connected.join(first, classes.member(vertex, at));
      }
      for (int at = 0; at < neighbours.size(); at++) {
        degree += classes.blockSize(neighbours.get(at));
        connected.join(first, classes.member(neighbours.get(at), 0));
      }
      degrees += degree * classes.blockSize(vertex);
      if (neighbours.size() > mostNeighbours) {
        mostNeighbours = neighbours.size();
        withMost = vertex;
      }
    }
    edgeCount = degrees / 2;
    ofGreatestDegree = withMost;
    components = connected.partition();
  }

  /** Zeros come sorted, so a support shares as much as it can with the one before it. */
  private void buildTrie() {
    IndexList path = new IndexList();
    for (int vertex = 0; vertex < size(); vertex++) {
      if (twins.isTight(vertex)) {
        continue;
      }
      int zero = twins.classes().member(vertex, 0);
      int last = twins.supportSize(zero) - 1;
      int shared = 0;
      while (shared < Math.min(last, path.size())
          && labels.get(path.get(shared)) == twins.supportIndex(zero, shared)) {
        shared++;
      }
      close(path, shared);
      for (int depth = shared; depth <= last; depth++) {
        if (depth < last) {
          path.add(labels.size());
        }
        labels.add(twins.supportIndex(zero, depth));
        links.add(~vertex);
      }
    }
    close(path, 0);
  }

  private void close(IndexList path, int kept) {
    for (int depth = kept; depth < path.size(); depth++) {
      links.set(path.get(depth), labels.size());
    }
    path.truncate(kept);
  }

  /** The number of classes. */
  int size() {
    return twins.classes().size();
  }

  boolean adjacent(int a, int b) {
    return a != b && twins.covers(a, twins.classes().member(b, 0));
  }

  /** Fills the list with the other classes that are adjacent to this one, ascending. */
  void neighbours(int vertex, IndexList found) {
    found.truncate(0);
    int node = twins.isTight(vertex) ? labels.size() : 0;
    while (node < labels.size()) {
      int link = links.get(node);
      boolean inside = twins.vanishesAt(vertex, labels.get(node));
      if (inside && link < 0 && ~link != vertex) {
        found.add(~link);
      }
      node = inside || link < 0 ? node + 1 : link;
    }
  }

  /** A class with the most neighbours. */
  int ofGreatestDegree() {
    return ofGreatestDegree;
  }

  /** The number of edges of G(X) itself. */
  long edgeCount() {
    return edgeCount;
  }

  /** The zeros of each connected component of G(X) itself. */
  Partition components() {
    return components;
  }
}
