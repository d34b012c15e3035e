package org.copzero.confirmation;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.copzero.checker.ProvedZero;

/**
 * G(X) from a certificate's zeros: i and j are joined if M(j) holds the support of i. Zeros with
 * the same M(j) are joined and have the same neighbours, so each class of them is one vertex here.
 * proofs/structure.md proves both.
 */
final class CertifiedGraph {
  /**
   * A state of Bron and Kerbosch's search. Both lists hold vertices joined to all of the clique.
   */
  private record PartialClique(int[] clique, int[] candidates, int[] excluded) {}

  private final int[] vertexOf;

  /** For each vertex its zeros and its neighbours, both ascending. */
  private final int[][] members;

  private final int[][] neighbours;

  CertifiedGraph(List<ProvedZero> zeros) {
    Map<BitSet, IntStream.Builder> classes = new HashMap<>();
    for (int j = 0; j < zeros.size(); j++) {
      classes.computeIfAbsent(zeros.get(j).extendedSupport(), m -> IntStream.builder()).add(j);
    }
    members = classes.values().stream().map(c -> c.build().toArray()).toArray(int[][]::new);
    Arrays.sort(members, Comparator.comparing(c -> zeros.get(c[0]).support(), Arrays::compare));
    int[][] supports =
        Arrays.stream(members).map(c -> zeros.get(c[0]).support()).toArray(int[][]::new);
    vertexOf = new int[zeros.size()];
    neighbours = new int[members.length][];
    for (int v = 0; v < members.length; v++) {
      int self = v;
      Arrays.stream(members[v]).forEach(j -> vertexOf[j] = self);
      BitSet extended = zeros.get(members[v][0]).extendedSupport();
      // The checker has seen that no support holds another.
      boolean alone = extended.cardinality() == supports[v].length;
      neighbours[v] = alone ? new int[0] : filter(subsets(supports, extended), w -> w != self);
    }
  }

  /** The places of the set's subsets in a sorted list. Leaps past each prefix that leaves it. */
  private static int[] subsets(int[][] sorted, BitSet set) {
    IntStream.Builder places = IntStream.builder();
    for (int at = 0; at < sorted.length; ) {
      int inside = 0;
      while (inside < sorted[at].length && set.get(sorted[at][inside])) {
        inside++;
      }
      if (inside == sorted[at].length) {
        places.add(at++);
      } else {
        int[] target = Arrays.copyOf(sorted[at], inside + 1);
        int next = set.nextSetBit(target[inside]);
        target[inside] = next < 0 ? Integer.MAX_VALUE : next;
        int found = Arrays.binarySearch(sorted, at, sorted.length, target, Arrays::compare);
        at = found >= 0 ? found : -found - 1;
      }
    }
    return places.build().toArray();
  }

  long edgeCount() {
    long ends = 0;
    for (int v = 0; v < members.length; v++) {
      long others = Arrays.stream(neighbours[v]).mapToLong(w -> members[w].length).sum();
      ends += members[v].length * (members[v].length - 1 + others);
    }
    return ends / 2;
  }

  boolean joins(int zero, int other) {
    return vertexOf[zero] == vertexOf[other] || adjacent(vertexOf[zero], vertexOf[other]);
  }

  /** The zeros of each connected component, in the order of their first zeros. */
  List<int[]> components() {
    List<int[]> components = new ArrayList<>();
    boolean[] seen = new boolean[members.length];
    int[] queue = new int[members.length];
    for (int start : vertexOf) {
      if (!seen[start]) {
        seen[start] = true;
        queue[0] = start;
        int size = 1;
        for (int at = 0; at < size; at++) {
          for (int w : filter(neighbours[queue[at]], u -> !seen[u])) {
            seen[w] = true;
            queue[size++] = w;
          }
        }
        components.add(zerosOf(Arrays.copyOf(queue, size)));
      }
    }
    return components;
  }

  /** Hands over the zeros of each maximal clique once, and stops with false when the test fails. */
  boolean allMaximalCliques(Predicate<int[]> test) {
    Deque<PartialClique> open = new ArrayDeque<>();
    for (int v = 0; v < members.length; v++) {
      int first = v;
      int[] later = filter(neighbours[v], w -> w > first);
      open.push(new PartialClique(new int[] {v}, later, filter(neighbours[v], w -> w < first)));
      while (!open.isEmpty()) {
        PartialClique state = open.pop();
        if (state.candidates().length > 0) {
          branch(state, open);
        } else if (state.excluded().length == 0 && !test.test(zerosOf(state.clique()))) {
          return false;
        }
      }
    }
    return true;
  }

  /** For any pivot of the two lists, a maximal clique has a candidate that is not its neighbour. */
  private void branch(PartialClique state, Deque<PartialClique> open) {
    int[] candidates = state.candidates();
    int[] excluded = state.excluded();
    int[] branches = candidates;
    for (int pivot : concat(excluded, candidates)) {
      int[] apart = filter(candidates, w -> !adjacent(pivot, w));
      branches = apart.length < branches.length ? apart : branches;
      if (branches.length <= 1) {
        break;
      }
    }
    for (int v : branches) {
      IntPredicate joined = w -> adjacent(v, w);
      int[] clique = concat(state.clique(), v);
      open.push(new PartialClique(clique, filter(candidates, joined), filter(excluded, joined)));
      candidates = filter(candidates, w -> w != v);
      excluded = concat(excluded, v);
    }
  }

  private boolean adjacent(int v, int w) {
    return Arrays.binarySearch(neighbours[v], w) >= 0;
  }

  private int[] zerosOf(int[] vertices) {
    return Arrays.stream(vertices).flatMap(v -> Arrays.stream(members[v])).sorted().toArray();
  }

  private static int[] filter(int[] vertices, IntPredicate test) {
    int[] kept = new int[vertices.length];
    int size = 0;
    for (int v : vertices) {
      if (test.test(v)) {
        kept[size++] = v;
      }
    }
    return Arrays.copyOf(kept, size);
  }

  private static int[] concat(int[] first, int... second) {
    int[] both = Arrays.copyOf(first, first.length + second.length);
    System.arraycopy(second, 0, both, first.length, second.length);
    return both;
  }
}
