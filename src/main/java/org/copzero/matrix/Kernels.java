package org.copzero.matrix;

import java.util.List;
import org.copzero.number.Ring;

/** Exact kernels by the fastest method that the ring allows. */
public final class Kernels {
  private Kernels() {}

  /** The same basis as {@link Elimination#kernel}. */
  public static <E> List<List<E>> kernel(Ring<E> ring, List<List<E>> rows) {
    return Elimination.kernel(ring, rows);
  }

  /** The same for a symmetric matrix. */
  public static <E> List<List<E>> kernel(RingMatrix<E> matrix) {
    return kernel(
        matrix.ring(), matrix.rows(java.util.stream.IntStream.range(0, matrix.order()).toArray()));
  }

  /** The dimension of the kernel, which the caller knows to be at least the given number. */
  public static <E> int corank(RingMatrix<E> matrix, int atLeast) {
    return kernel(matrix).size();
  }

  /** The solutions of a sparse system, which the caller knows to have at least some dimension. */
  public static <E> NullSpace<E> nullSpace(
      Ring<E> ring, int columns, List<SparseVector<E>> rows, int atLeast) {
    return new SparseEchelon<>(ring, columns, rows, atLeast);
  }
}
