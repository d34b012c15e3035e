package org.copzero.face;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.copzero.collect.IndexList;
import org.copzero.linalg.Kernels;
import org.copzero.linalg.NullSpace;
import org.copzero.matrix.SparseVector;
import org.copzero.number.Ring;
import org.copzero.runtime.StopSignal;

/**
 * The solutions of the face's equations. Places in no equation are free, and the others fall into
 * systems that share no unknown, so a sparse problem of order 1,000 is many small ones.
 *
 * @param <E> the coefficients
 */
final class FaceSpan<E> {
  /** A system's solutions, and the place that each of its columns stands for. */
  private record Block<E>(int[] places, NullSpace<E> solutions) {}

  private final Ring<E> ring;
  private final int[] free;
  private final List<Block<E>> blocks = new ArrayList<>();

  /** The number of each block's first basis vector, and then the dimension. */
  private final int[] starts;

  FaceSpan(Ring<E> ring, FaceEquations<?, E> system) {
    this.ring = ring;
    free = system.unconstrained();
    IndexList sums = new IndexList();
    sums.add(free.length);
    int[] occurrences = occurrences(system.equations());
    int[] columnOf = new int[occurrences.length];
    for (List<SparseVector<E>> equations :
        SparseVector.byOverlap(system.equations(), occurrences.length)) {
      StopSignal.poll();
      int[] places = rarestFirst(equations, occurrences);
      int known = Arrays.stream(places).allMatch(system::matrixIsZeroAt) ? 0 : 1;
      NullSpace<E> solutions =
          Kernels.nullSpace(ring, places.length, renumber(equations, places, columnOf), known);
      if (solutions.dimension() > 0) {
        blocks.add(new Block<>(places, solutions));
        sums.add(sums.get(sums.size() - 1) + solutions.dimension());
      }
    }
    starts = sums.toArray();
  }

  int dimension() {
    return starts[blocks.size()];
  }

  /** A basis vector, indexed by places. */
  SparseVector<E> vector(int number) {
    if (Objects.checkIndex(number, dimension()) < free.length) {
      return new SparseVector<>(new int[] {free[number]}, List.of(ring.one()));
    }
    int found = Arrays.binarySearch(starts, number);
    int at = found >= 0 ? found : -found - 2;
    Block<E> block = blocks.get(at);
    return block.solutions().vector(number - starts[at]).renumber(ring, block.places());
  }

  private int[] occurrences(List<SparseVector<E>> equations) {
    int end = 0;
    for (SparseVector<E> equation : equations) {
      end = Math.max(end, equation.support()[equation.size() - 1] + 1);
    }
    int[] occurrences = new int[end];
    for (SparseVector<E> equation : equations) {
      for (int place : equation.support()) {
        occurrences[place]++;
      }
    }
    return occurrences;
  }

  /** Elimination takes the columns in order, and fills in least if the rare ones come first. */
  private int[] rarestFirst(List<SparseVector<E>> equations, int[] occurrences) {
    return equations.stream()
        .flatMapToInt(equation -> Arrays.stream(equation.support()))
        .distinct()
        .mapToLong(place -> (long) occurrences[place] << Integer.SIZE | place)
        .sorted()
        .mapToInt(key -> (int) key)
        .toArray();
  }

  private List<SparseVector<E>> renumber(
      List<SparseVector<E>> equations, int[] places, int[] columnOf) {
    for (int column = 0; column < places.length; column++) {
      columnOf[places[column]] = column;
    }
    return equations.stream()
        .map(equation -> equation.renumber(ring, columnOf))
        .sorted(Comparator.comparingInt(SparseVector::size))
        .toList();
  }
}
