package org.copzero.linalg;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.copzero.collect.Bits;
import org.copzero.collect.IndexList;
import org.copzero.matrix.SparseVector;
import org.copzero.runtime.StopSignal;

/**
 * A sparse integer system modulo a prime, factored as L U one row at a time. The rows that gave
 * pivots and the pivot columns form a minor that is not 0 modulo the prime, so not 0 at all: the
 * rank found here is a lower bound of the true one. Does not change once built.
 */
final class ModularEchelon {
  /** Some entries of a row, as factors of the field. */
  private record Terms(int[] columns, long[] factors) {}

  /**
   * The source row is the sum of the {@code lower} multiples of earlier rows of U, by their pivot
   * columns, and a multiple of this row of U, which is 1 at the column and {@code upper} after it.
   */
  private record Pivot(int column, Terms lower, long inverse, Terms upper) {}

  private final PrimeField field;
  private final List<SparseVector<BigInteger>> independentRows = new ArrayList<>();
  private final List<Pivot> pivots = new ArrayList<>();
  private final Pivot[] byColumn;

  /** Reads rows until the rank leaves only the number of solutions that the caller knows of. */
  ModularEchelon(PrimeField field, int columns, List<SparseVector<BigInteger>> rows, int atLeast) {
    this.field = field;
    byColumn = new Pivot[columns];
    WorkRow work = new WorkRow();
    for (int at = 0; at < rows.size() && columns - rank() > atLeast; at++) {
      if (work.absorb(rows.get(at))) {
        independentRows.add(rows.get(at));
      }
    }
  }

  PrimeField field() {
    return field;
  }

  int columns() {
    return byColumn.length;
  }

  int rank() {
    return pivots.size();
  }

  /** The rows that gave the pivots. */
  List<SparseVector<BigInteger>> independentRows() {
    return independentRows;
  }

  /** The columns without a pivot, ascending. */
  int[] freeColumns() {
    IndexList free = new IndexList();
    for (int column = 0; column < byColumn.length; column++) {
      if (byColumn[column] == null) {
        free.add(column);
      }
    }
    return free.toArray();
  }

  /** The residues, 0 at the free columns, at which the independent rows have the given values. */
  long[] solve(long[] values) {
    long[] solution = new long[byColumn.length];
    for (int row = 0; row < pivots.size(); row++) {
      Pivot pivot = pivots.get(row);
      solution[pivot.column()] =
          field.times(pivot.inverse(), less(values[row], pivot.lower(), solution));
    }
    for (int column = byColumn.length - 1; column >= 0; column--) {
      if (byColumn[column] != null) {
        solution[column] = less(solution[column], byColumn[column].upper(), solution);
      }
    }
    return solution;
  }

  private long less(long value, Terms terms, long[] vector) {
    long rest = value;
    for (int at = 0; at < terms.columns().length; at++) {
      rest = field.subtract(rest, field.times(terms.factors()[at], vector[terms.columns()[at]]));
    }
    return rest;
  }

  /** The row being reduced: dense, with a bit for each entry that may not be 0. */
  private final class WorkRow {
    private final long[] entries = new long[byColumn.length];
    private final long[] marks = new long[Bits.words(byColumn.length)];
    private final IndexList takenColumns = new IndexList();
    private final long[] takenFactors = new long[byColumn.length];

    /** Reduces the row, and tells whether what is left gave a pivot. */
    boolean absorb(SparseVector<BigInteger> row) {
      StopSignal.poll();
      for (int at = 0; at < row.size(); at++) {
        int column = row.support()[at];
        entries[column] = field.factor(field.residue(row.values().get(at)));
        Bits.add(marks, 0, column);
      }
      takenColumns.truncate(0);
      int column = row.size() == 0 ? -1 : nextNonzero(row.support()[0]);
      for (; column >= 0 && byColumn[column] != null; column = nextNonzero(column)) {
        subtract(take(column, entries[column]), byColumn[column].upper());
      }
      if (column < 0) {
        return false;
      }
      Terms lower = taken();
      long inverse = field.inverse(entries[column]);
      entries[column] = 0;
      for (int later = nextNonzero(column); later >= 0; later = nextNonzero(later)) {
        take(later, field.times(inverse, entries[later]));
      }
      byColumn[column] = new Pivot(column, lower, inverse, taken());
      pivots.add(byColumn[column]);
      return true;
    }

    private void subtract(long factor, Terms terms) {
      int[] columns = terms.columns();
      long[] factors = terms.factors();
      for (int at = 0; at < columns.length; at++) {
        int column = columns[at];
        entries[column] = field.subtract(entries[column], field.times(factor, factors[at]));
        Bits.add(marks, 0, column);
      }
    }

    /** Unmarks and returns the first nonzero entry, or -1. None is before the given column. */
    private int nextNonzero(int from) {
      for (int word = from >> 6; word < marks.length; word++) {
        while (marks[word] != 0) {
          int column = word << 6 | Long.numberOfTrailingZeros(marks[word]);
          marks[word] &= marks[word] - 1;
          if (entries[column] != 0) {
            return column;
          }
        }
      }
      return -1;
    }

    private long take(int column, long factor) {
      entries[column] = 0;
      takenFactors[takenColumns.size()] = factor;
      takenColumns.add(column);
      return factor;
    }

    private Terms taken() {
      Terms terms =
          new Terms(takenColumns.toArray(), Arrays.copyOf(takenFactors, takenColumns.size()));
      takenColumns.truncate(0);
      return terms;
    }
  }
}
