package org.copzero.linalg;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.copzero.matrix.SparseVector;
import org.copzero.number.algebraic.AlgebraicNumber;
import org.copzero.number.field.NumberField;
import org.copzero.number.field.Reduction;
import org.jspecify.annotations.Nullable;

/**
 * The solutions of a system over a number field whose rank modulo a prime is as great as the rank
 * can be. That proves the dimension, as for an extremal matrix's face, and the exact elimination
 * waits until a solution is asked for.
 */
final class AlgebraicNullSpace implements NullSpace<AlgebraicNumber> {
  /** With fewer unknowns, exact elimination takes less than the search for a prime. */
  private static final int LEAST_COLUMNS = 6;

  private final NumberField field;
  private final int columns;
  private final List<SparseVector<AlgebraicNumber>> independentRows;
  private volatile @Nullable NullSpace<AlgebraicNumber> exact;

  private AlgebraicNullSpace(
      NumberField field, int columns, List<SparseVector<AlgebraicNumber>> independentRows) {
    this.field = field;
    this.columns = columns;
    this.independentRows = independentRows;
  }

  /** As {@link Kernels#nullSpace}. */
  static NullSpace<AlgebraicNumber> of(
      NumberField field, int columns, List<SparseVector<AlgebraicNumber>> rows, int atLeast) {
    if (columns >= LEAST_COLUMNS) {
      List<SparseVector<AlgebraicNumber>> independent = independent(field, columns, rows, atLeast);
      if (independent.size() == Math.min(rows.size(), columns - atLeast)) {
        return new AlgebraicNullSpace(field, columns, independent);
      }
    }
    return new SparseEchelon<>(field, columns, rows, atLeast);
  }

  /** Rows that are independent modulo the prime, and so in the field. */
  private static List<SparseVector<AlgebraicNumber>> independent(
      NumberField field, int columns, List<SparseVector<AlgebraicNumber>> rows, int atLeast) {
    List<SparseVector<BigInteger>> images = new ArrayList<>(rows.size());
    var sources = new IdentityHashMap<SparseVector<BigInteger>, SparseVector<AlgebraicNumber>>();
    Reduction reduction;
    try {
      reduction = field.reduction();
      for (SparseVector<AlgebraicNumber> row : rows) {
        List<BigInteger> residues = row.values().stream().map(reduction::residue).toList();
        SparseVector<BigInteger> image = new SparseVector<>(row.support(), residues);
        images.add(image);
        sources.put(image, row);
      }
    } catch (ArithmeticException primeInDenominator) {
      return List.of();
    }
    return new ModularEchelon(new PrimeField(reduction.prime()), columns, images, atLeast)
        .independentRows().stream().map(sources::get).toList();
  }

  @Override
  public int dimension() {
    return columns - independentRows.size();
  }

  @Override
  public SparseVector<AlgebraicNumber> vector(int number) {
    NullSpace<AlgebraicNumber> solutions = exact;
    if (solutions == null) {
      solutions = new SparseEchelon<>(field, columns, independentRows, 0);
      exact = solutions;
    }
    return solutions.vector(number);
  }

  @Override
  public List<SparseVector<AlgebraicNumber>> independentRows() {
    return independentRows;
  }
}
