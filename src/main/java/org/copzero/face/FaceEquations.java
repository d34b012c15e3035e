package org.copzero.face;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.copzero.collect.IndexList;
import org.copzero.linalg.Kernels;
import org.copzero.matrix.ExactMatrix;
import org.copzero.matrix.RingMatrix;
import org.copzero.matrix.SparseVector;
import org.copzero.matrix.TriangleIndex;
import org.copzero.number.Subring;
import org.copzero.runtime.StopSignal;
import org.copzero.structure.TwinClasses;
import org.copzero.zeros.ZeroList;

/**
 * The equations (B t)_k = 0 of the minimal face, in the places of B's upper triangle. However many
 * zeros there are, at most p equations are kept for each k.
 *
 * @param <T> the matrix's entries
 * @param <E> the equations' coefficients
 */
final class FaceEquations<T, E> {
  private final ExactMatrix<T> matrix;
  private final Subring<T, E> ring;
  private final TwinClasses twins;

  /** For each class of twins in turn, vectors that stand for its zeros. */
  private final List<SparseVector<E>> generators = new ArrayList<>();

  private final IndexList classOfGenerator = new IndexList();

  /** The places that occur in some equation. */
  private final BitSet constrained = new BitSet();

  /** The places that a unit zero sets to 0. They are left out of all other equations. */
  private final BitSet vanishing = new BitSet();

  private final List<SparseVector<E>> equations = new ArrayList<>();

  FaceEquations(ExactMatrix<T> matrix, ZeroList<T> zeros, Subring<T, E> ring) {
    this.matrix = matrix;
    this.ring = ring;
    twins = new TwinClasses(matrix.order(), zeros);
    findGenerators(zeros);
    List<List<SparseVector<E>>> conditions = new ArrayList<>();
    for (int k = 0; k < matrix.order(); k++) {
      conditions.add(conditionsOnRow(k));
    }
    for (int k = 0; k < matrix.order(); k++) {
      StopSignal.poll();
      for (SparseVector<E> vector : conditions.get(k)) {
        addEquation(k, vector);
      }
    }
  }

  /** The equations with their vanishing places left out; none is empty. */
  List<SparseVector<E>> equations() {
    return equations;
  }

  /** The places that occur in no equation, ascending. They are the reducible pairs. */
  int[] unconstrained() {
    int[] places = new int[TriangleIndex.size(matrix.order()) - constrained.cardinality()];
    for (int at = 0; at < places.length; at++) {
      places[at] = constrained.nextClearBit(at == 0 ? 0 : places[at - 1] + 1);
    }
    return places;
  }

  /** Vectors with the same span as the minimal zeros. */
  List<SparseVector<E>> generators() {
    return generators;
  }

  /** Whether X, which solves the equations, is 0 at the place. */
  boolean matrixIsZeroAt(int place) {
    return matrix.domain().isZero(matrix.upperTriangle().get(place));
  }

  private void findGenerators(ZeroList<T> zeros) {
    // Millions of zeros of a graph's matrix share one list of values.
    Map<List<T>, List<E>> cleared = new HashMap<>();
    for (int twinClass = 0; twinClass < twins.classes().size(); twinClass++) {
      int[] members = twins.classes().get(twinClass);
      int[] union = unionOfSupports(members);
      if (members.length > union.length) {
        addKernel(matrix.principal(union).cleared(ring), union);
      } else {
        for (int zero : members) {
          StopSignal.poll();
          List<E> values =
              cleared.computeIfAbsent(zeros.values(zero), key -> ring.primitive(ring.clear(key)));
          generators.add(new SparseVector<>(zeros.support(zero), values));
        }
      }
      while (classOfGenerator.size() < generators.size()) {
        classOfGenerator.add(twinClass);
      }
    }
  }

  private int[] unionOfSupports(int[] zeros) {
    BitSet union = new BitSet();
    for (int zero : zeros) {
      for (int at = 0; at < twins.supportSize(zero); at++) {
        union.set(twins.supportIndex(zero, at));
      }
    }
    return union.stream().toArray();
  }

  /**
   * The kernel on the union of a class's supports is spanned by zeros whose M holds the class's.
   */
  private void addKernel(RingMatrix<E> block, int[] union) {
    for (List<E> vector : Kernels.kernel(block)) {
      generators.add(SparseVector.of(ring, union, vector));
    }
  }

  /** Marks the places of row k, and gives the vectors that the row must be orthogonal to. */
  private List<SparseVector<E>> conditionsOnRow(int k) {
    StopSignal.poll();
    List<SparseVector<E>> vectors = new ArrayList<>();
    BitSet union = new BitSet();
    for (int at = 0; at < generators.size(); at++) {
      if (twins.vanishesAt(classOfGenerator.get(at), k)) {
        SparseVector<E> vector = generators.get(at);
        for (int index : vector.support()) {
          constrained.set(TriangleIndex.place(matrix.order(), k, index));
          union.set(index);
        }
        if (vector.size() == 1) {
          vanishing.set(TriangleIndex.place(matrix.order(), k, vector.support()[0]));
        } else {
          vectors.add(vector);
        }
      }
    }
    if (vectors.size() <= union.cardinality()) {
      return vectors;
    }
    int absent = matrix.order() - union.cardinality();
    return Kernels.nullSpace(ring, matrix.order(), vectors, absent).independentRows();
  }

  private void addEquation(int k, SparseVector<E> vector) {
    IndexList places = new IndexList();
    List<E> coefficients = new ArrayList<>(vector.size());
    for (int at = 0; at < vector.size(); at++) {
      int place = TriangleIndex.place(matrix.order(), k, vector.support()[at]);
      if (!vanishing.get(place)) {
        places.add(place);
        coefficients.add(vector.values().get(at));
      }
    }
    if (places.size() > 0) {
      equations.add(new SparseVector<>(places.toArray(), coefficients));
    }
  }
}
