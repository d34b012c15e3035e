package org.copzero.search.rays;

import java.util.ArrayList;
import java.util.List;
import org.copzero.collect.IndexList;
import org.copzero.matrix.SparseVector;
import org.copzero.number.Ring;

/**
 * The nonnegative vectors in a kernel, in variables of its own that count from 0.
 *
 * @param ring the arithmetic
 * @param indices the matrix's index for each variable, ascending
 * @param basis the kernel's canonical basis: each vector ends with a positive entry at its free
 *     variable, where the others are 0
 * @param <E> the scalars
 */
record Cone<E>(Ring<E> ring, int[] indices, List<SparseVector<E>> basis) {
  int size() {
    return indices.length;
  }

  /** The dimension of the kernel, which the cone need not fill. */
  int dimension() {
    return basis.size();
  }

  int freeVariable(int number) {
    SparseVector<E> vector = basis.get(number);
    return vector.support()[vector.size() - 1];
  }

  /** The matrix's indices at the variables that are not free. The matrix is nonsingular there. */
  int[] boundIndices() {
    IndexList bound = new IndexList();
    int passed = 0;
    for (int variable = 0; variable < size(); variable++) {
      if (passed < dimension() && freeVariable(passed) == variable) {
        passed++;
      } else {
        bound.add(indices[variable]);
      }
    }
    return bound.toArray();
  }

  /** The matrix's indices at some variables. */
  int[] indicesAt(int[] variables) {
    int[] selected = new int[variables.length];
    for (int at = 0; at < selected.length; at++) {
      selected[at] = indices[variables[at]];
    }
    return selected;
  }

  /** The cones on disjoint variables whose direct sum this is. Each ray is a ray of one of them. */
  List<Cone<E>> summands() {
    List<Cone<E>> summands = new ArrayList<>();
    boolean[] taken = new boolean[size()];
    int[] renumbered = new int[size()];
    for (List<SparseVector<E>> group : SparseVector.byOverlap(basis, size())) {
      int[] variables = take(group, taken);
      for (int at = 0; at < variables.length; at++) {
        renumbered[variables[at]] = at;
      }
      List<SparseVector<E>> vectors = new ArrayList<>(group.size());
      for (SparseVector<E> vector : group) {
        vectors.add(vector.renumber(ring, renumbered));
      }
      summands.add(new Cone<>(ring, indicesAt(variables), vectors));
    }
    return summands;
  }

  private int[] take(List<SparseVector<E>> vectors, boolean[] taken) {
    IndexList variables = new IndexList();
    for (SparseVector<E> vector : vectors) {
      for (int variable : vector.support()) {
        if (!taken[variable]) {
          taken[variable] = true;
          variables.add(variable);
        }
      }
    }
    return variables.toSortedArray();
  }
}
