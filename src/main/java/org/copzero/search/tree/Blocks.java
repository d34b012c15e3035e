package org.copzero.search.tree;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.copzero.matrix.RingMatrix;
import org.copzero.runtime.StopSignal;
import org.copzero.search.clique.GraphBlock;
import org.copzero.search.node.MatrixViews;
import org.copzero.search.node.Subtree;
import org.jspecify.annotations.Nullable;

/** The components of the graph of negative entries. Each critical set lies within one. */
final class Blocks {
  /**
   * One component.
   *
   * @param indices ascending
   * @param nonpositive an index whose diagonal entry is not positive, or -1
   * @param graph the block as a graph, if it is searched as one
   */
  record Block(int[] indices, int nonpositive, @Nullable GraphBlock graph) {}

  /** By their least index. */
  final List<Block> all = new ArrayList<>();

  private final int[] numbers;

  /** Whether an index whose diagonal entry is not positive, a critical set, is a block alone. */
  private final boolean isolateNonpositive;

  <E> Blocks(MatrixViews<E> views, Shortcuts shortcuts, boolean isolateNonpositive) {
    this.isolateNonpositive = isolateNonpositive;
    numbers = new int[views.order];
    Arrays.fill(numbers, -1);
    int[] queue = new int[views.order];
    for (int first = 0; first < views.order; first++) {
      if (numbers[first] < 0) {
        int[] indices = component(views.matrix, first, queue);
        int nonpositive = -1;
        for (int index : indices) {
          if (nonpositive < 0 && views.ring.signum(views.matrix.get(index, index)) <= 0) {
            nonpositive = index;
          }
        }
        boolean maybeGraph = shortcuts.graphs() && nonpositive < 0 && indices.length > 1;
        all.add(
            new Block(
                indices,
                nonpositive,
                maybeGraph
                    ? GraphBlock.of(views, indices, indices.length >= shortcuts.boundOrder())
                    : null));
      }
    }
  }

  /** The block that holds a subtree with at least one index. */
  Block of(Subtree subtree) {
    int[] some = subtree.fixed().length > 0 ? subtree.fixed() : subtree.candidates();
    return all.get(numbers[some[0]]);
  }

  int numberOf(int index) {
    return numbers[index];
  }

  boolean isLast(Block block) {
    return numbers[block.indices()[0]] == all.size() - 1;
  }

  private <E> boolean isAlone(RingMatrix<E> matrix, int index) {
    return isolateNonpositive && matrix.ring().signum(matrix.get(index, index)) <= 0;
  }

  private <E> int[] component(RingMatrix<E> matrix, int first, int[] queue) {
    int end = 0;
    queue[end++] = first;
    numbers[first] = all.size();
    for (int at = 0; at < end && !isAlone(matrix, first); at++) {
      StopSignal.poll();
      for (int other = first + 1; other < numbers.length; other++) {
        if (numbers[other] < 0
            && matrix.ring().signum(matrix.get(queue[at], other)) < 0
            && !isAlone(matrix, other)) {
          numbers[other] = all.size();
          queue[end++] = other;
        }
      }
    }
    int[] indices = Arrays.copyOf(queue, end);
    Arrays.sort(indices);
    return indices;
  }
}
