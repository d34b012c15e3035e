package org.copzero.structure;

import java.util.Arrays;
import org.copzero.collect.Bits;
import org.copzero.collect.DisjointSets;
import org.copzero.linalg.Kernels;
import org.copzero.matrix.ExactMatrix;

/**
 * Gives a maximal clique its support and its dimension, which is the corank of X on the support
 * less 1. Zeros with one or two indices contribute to the corank in a way that can be counted, so
 * most cliques need no arithmetic; proofs/faces.md has the argument. For one thread.
 */
final class PolytopeBuilder {
  private final ExactMatrix<?> matrix;
  private final TwinClasses twins;
  private final long[] marks;
  private final DisjointSets parallel;

  PolytopeBuilder(ExactMatrix<?> matrix, TwinClasses twins) {
    this.matrix = matrix;
    this.twins = twins;
    marks = new long[Bits.words(matrix.order())];
    parallel = new DisjointSets(matrix.order());
  }

  /** The polytope whose vertices are these zeros, ascending. */
  CliqueHull build(int[] zeros) {
    int independent = 0;
    for (int zero : zeros) {
      independent += mark(zero) ? 1 : 0;
    }
    int[] support = takeMarked();
    // No three vertices of a polytope are on a line.
    boolean simplex = independent == zeros.length || zeros.length <= 3;
    return new CliqueHull(zeros, support, (simplex ? zeros.length : corank(zeros, support)) - 1);
  }

  /** Zeros are sorted by size, so all pairs are contracted before the first larger zero. */
  private int corank(int[] zeros, int[] support) {
    int counted = 0;
    int larger = 0;
    int independent = 0;
    for (int zero : zeros) {
      int size = twins.supportSize(zero);
      if (size > 2) {
        larger++;
        independent += mark(zero) ? 1 : 0;
      } else if (size == 1
          || parallel.join(twins.supportIndex(zero, 0), twins.supportIndex(zero, 1))) {
        counted++;
      }
    }
    int[] rest = takeMarked();
    for (int index : support) {
      parallel.isolate(index);
    }
    return counted + (independent == larger ? larger : corankOn(matrix, rest, independent));
  }

  private static <T> int corankOn(ExactMatrix<T> matrix, int[] indices, int atLeast) {
    return Kernels.corank(matrix.principal(indices).cleared(matrix.domain().subring()), atLeast);
  }

  /** Marks the zero's contracted support, and tells whether any of it is new. */
  private boolean mark(int zero) {
    boolean fresh = false;
    for (int at = twins.supportSize(zero) - 1; at >= 0; at--) {
      int index = parallel.root(twins.supportIndex(zero, at));
      fresh |= !Bits.contains(marks, 0, index);
      Bits.add(marks, 0, index);
    }
    return fresh;
  }

  private int[] takeMarked() {
    int[] marked = Bits.members(marks, 0, marks.length);
    Arrays.fill(marks, 0);
    return marked;
  }
}
