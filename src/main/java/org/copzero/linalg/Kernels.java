package org.copzero.linalg;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.copzero.collect.IndexList;
import org.copzero.matrix.RingMatrix;
import org.copzero.matrix.SparseVector;
import org.copzero.number.Integers;
import org.copzero.number.Rationals;
import org.copzero.number.Ring;
import org.copzero.number.algebraic.AlgebraicNumber;
import org.copzero.number.field.NumberField;
import org.hipparchus.fraction.BigFraction;

/**
 * Exact kernels by the fastest method that the ring allows. Integers go through longs while the
 * minors fit, and otherwise modulo a prime with exact confirmation, at a cost that follows the
 * length of the answer; a matrix of full rank takes one elimination modulo the prime.
 */
public final class Kernels {
  /** Up to this many rows and columns, dense elimination is tried. */
  private static final int DENSE_LIMIT = 32;

  /** With so few columns, elimination is a few products, and beats lifting long entries. */
  private static final int FEW_COLUMNS = 4;

  private Kernels() {}

  /** The same basis as {@link Elimination#kernel}. */
  @SuppressWarnings("unchecked") // The ring's class tells what E is.
  public static <E> List<List<E>> kernel(Ring<E> ring, List<List<E>> rows) {
    if (ring instanceof Integers) {
      return (List<List<E>>) (List<?>) integerKernel((List<List<BigInteger>>) (List<?>) rows);
    }
    if (ring instanceof Rationals) {
      return (List<List<E>>) (List<?>) rationalKernel((List<List<BigFraction>>) (List<?>) rows);
    }
    if (isSmall(rows)) {
      return Elimination.kernel(ring, rows);
    }
    int columns = Elimination.columns(rows);
    NullSpace<E> solutions = new SparseEchelon<>(ring, columns, sparse(ring, rows), 0);
    List<List<E>> basis = new ArrayList<>();
    for (int number = 0; number < solutions.dimension(); number++) {
      basis.add(solutions.vector(number).dense(ring, columns));
    }
    return basis;
  }

  /** The same for a symmetric matrix. */
  public static <E> List<List<E>> kernel(RingMatrix<E> matrix) {
    return kernel(matrix.ring(), matrix.rows(IndexList.range(matrix.order())));
  }

  /** The dimension of the kernel, which the caller has proved to be at least some number. */
  public static <E> int corank(RingMatrix<E> matrix, int atLeast) {
    List<List<E>> rows = matrix.rows(IndexList.range(matrix.order()));
    return nullSpace(matrix.ring(), matrix.order(), sparse(matrix.ring(), rows), atLeast)
        .dimension();
  }

  /**
   * The solutions of a sparse system. Columns are eliminated in their order.
   *
   * @param atLeast a lower bound of the dimension that the caller has proved; if it is sharp, no
   *     solution needs to be computed to prove the dimension
   */
  @SuppressWarnings("unchecked") // The ring's class tells what E is.
  public static <E> NullSpace<E> nullSpace(
      Ring<E> ring, int columns, List<SparseVector<E>> rows, int atLeast) {
    if (ring instanceof Integers) {
      List<SparseVector<BigInteger>> integers = (List<SparseVector<BigInteger>>) (List<?>) rows;
      return (NullSpace<E>) ModularNullSpace.of(columns, integers, atLeast);
    }
    if (ring instanceof NumberField field) {
      var numbers = (List<SparseVector<AlgebraicNumber>>) (List<?>) rows;
      return (NullSpace<E>) AlgebraicNullSpace.of(field, columns, numbers, atLeast);
    }
    return new SparseEchelon<>(ring, columns, rows, atLeast);
  }

  /** Each equation is cleared of its own denominators, which are few. */
  private static List<List<BigFraction>> rationalKernel(List<List<BigFraction>> rows) {
    return integerKernel(rows.stream().map(Integers.RING::clear).toList()).stream()
        .map(vector -> vector.stream().map(Rationals.DOMAIN::of).toList())
        .toList();
  }

  private static List<List<BigInteger>> integerKernel(List<List<BigInteger>> rows) {
    List<List<BigInteger>> inLongs = isSmall(rows) ? LongElimination.kernel(rows) : null;
    if (inLongs != null) {
      return inLongs;
    }
    int columns = Elimination.columns(rows);
    if (columns <= FEW_COLUMNS && isSmall(rows)) {
      return Elimination.kernel(Integers.RING, rows);
    }
    List<List<BigInteger>> basis = new ArrayList<>();
    for (var vector : ModularNullSpace.basis(columns, sparse(Integers.RING, rows))) {
      basis.add(vector.dense(Integers.RING, columns));
    }
    return basis;
  }

  private static <E> boolean isSmall(List<List<E>> rows) {
    return Math.max(rows.size(), Elimination.columns(rows)) <= DENSE_LIMIT;
  }

  private static <E> List<SparseVector<E>> sparse(Ring<E> ring, List<List<E>> rows) {
    List<SparseVector<E>> sparse = new ArrayList<>(rows.size());
    for (List<E> row : rows) {
      sparse.add(SparseVector.of(ring, row));
    }
    return sparse;
  }
}
