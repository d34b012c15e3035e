package org.copzero.linalg;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.copzero.matrix.SparseVector;
import org.jspecify.annotations.Nullable;

/**
 * The solutions of an integer system, from its factorization modulo a prime. That bounds the rank
 * from below, and exactly confirmed solutions bound it from above. A prime for which the bounds do
 * not meet divides a certain minor, and gives way to the next. See proofs/faces.md.
 */
final class ModularNullSpace implements NullSpace<BigInteger> {
  private final ModularEchelon echelon;
  private final int[] free;

  private ModularNullSpace(ModularEchelon echelon) {
    this.echelon = echelon;
    free = echelon.freeColumns();
  }

  /** As {@link Kernels#nullSpace}. */
  static ModularNullSpace of(int columns, List<SparseVector<BigInteger>> rows, int atLeast) {
    for (PrimeField field = PrimeField.FIRST; ; field = field.next()) {
      ModularEchelon echelon = new ModularEchelon(field, columns, rows, atLeast);
      if (echelon.rank() == Math.min(rows.size(), columns - atLeast)
          || (rows.size() < columns ? hasTrueRowRank(echelon, rows) : hasTrueRank(echelon, rows))) {
        return new ModularNullSpace(echelon);
      }
    }
  }

  /** The basis of {@link Elimination#kernel}. */
  static List<SparseVector<BigInteger>> basis(int columns, List<SparseVector<BigInteger>> rows) {
    for (PrimeField field = PrimeField.FIRST; ; field = field.next()) {
      List<SparseVector<BigInteger>> basis =
          canonicalBasis(new ModularEchelon(field, columns, rows, 0), rows);
      if (basis != null) {
        return basis;
      }
    }
  }

  /** Null unless each vector solves all rows and ends at its free column, as the canonical do. */
  private static @Nullable List<SparseVector<BigInteger>> canonicalBasis(
      ModularEchelon echelon, List<SparseVector<BigInteger>> rows) {
    List<SparseVector<BigInteger>> others = dependentRows(echelon, rows);
    List<SparseVector<BigInteger>> basis = new ArrayList<>();
    for (int column : echelon.freeColumns()) {
      SparseVector<BigInteger> vector = LiftedVector.at(echelon, column);
      if (vector.support()[vector.size() - 1] != column || !LiftedVector.solves(others, vector)) {
        return null;
      }
      basis.add(vector);
    }
    return basis;
  }

  private static boolean hasTrueRank(ModularEchelon echelon, List<SparseVector<BigInteger>> rows) {
    List<SparseVector<BigInteger>> others = dependentRows(echelon, rows);
    for (int column : echelon.freeColumns()) {
      if (!LiftedVector.solves(others, LiftedVector.at(echelon, column))) {
        return false;
      }
    }
    return true;
  }

  /** With fewer rows than columns, there are fewer relations among the rows than solutions. */
  private static boolean hasTrueRowRank(
      ModularEchelon echelon, List<SparseVector<BigInteger>> rows) {
    List<SparseVector<BigInteger>> columns = transpose(echelon.columns(), rows);
    int relations = rows.size() - echelon.rank();
    return hasTrueRank(
        new ModularEchelon(echelon.field(), rows.size(), columns, relations), columns);
  }

  /** The independent rows are the same objects, in the same order. */
  @SuppressWarnings("ReferenceEquality")
  private static List<SparseVector<BigInteger>> dependentRows(
      ModularEchelon echelon, List<SparseVector<BigInteger>> rows) {
    List<SparseVector<BigInteger>> others = new ArrayList<>();
    int passed = 0;
    for (SparseVector<BigInteger> row : rows) {
      if (passed < echelon.rank() && row == echelon.independentRows().get(passed)) {
        passed++;
      } else {
        others.add(row);
      }
    }
    return others;
  }

  private static List<SparseVector<BigInteger>> transpose(
      int columns, List<SparseVector<BigInteger>> rows) {
    int[] sizes = new int[columns];
    for (SparseVector<BigInteger> row : rows) {
      for (int column : row.support()) {
        sizes[column]++;
      }
    }
    List<SparseVector<BigInteger>> transposed = new ArrayList<>(columns);
    for (int size : sizes) {
      transposed.add(new SparseVector<>(new int[size], new ArrayList<>(size)));
    }
    for (int row = 0; row < rows.size(); row++) {
      for (int at = 0; at < rows.get(row).size(); at++) {
        SparseVector<BigInteger> column = transposed.get(rows.get(row).support()[at]);
        column.support()[column.values().size()] = row;
        column.values().add(rows.get(row).values().get(at));
      }
    }
    return transposed;
  }

  @Override
  public int dimension() {
    return free.length;
  }

  @Override
  public SparseVector<BigInteger> vector(int number) {
    return LiftedVector.at(echelon, free[number]);
  }

  @Override
  public List<SparseVector<BigInteger>> independentRows() {
    return echelon.independentRows();
  }
}
