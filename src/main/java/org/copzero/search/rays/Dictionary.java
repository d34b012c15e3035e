package org.copzero.search.rays;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.copzero.collect.IndexList;
import org.copzero.matrix.SparseVector;
import org.copzero.number.Ring;

/**
 * A basis of the simplex method on a cross-section of the cone: the basic variables, one to a row,
 * in terms of the others, one to a column. Column {@link #CONSTANT} holds the basic solution.
 *
 * @param <E> the scalars
 */
final class Dictionary<E> {
  /** The column of the constant terms. The variables' columns follow it. */
  static final int CONSTANT = 0;

  private final int[] rowVariables;
  private final int[] columnVariables;

  /** For each variable its row, or the complement of its column. */
  private final int[] places;

  private SimplexTable<E> tableau;

  /**
   * The section of the cone on which the free variables sum to 1. It meets every ray, as they are
   * nonnegative and determine the others.
   */
  Dictionary(Cone<E> cone) {
    int columns = cone.dimension();
    int rows = cone.size() - columns + 1;
    rowVariables = new int[rows];
    columnVariables = new int[columns];
    places = new int[cone.size() + 1];
    for (int column = 0; column < columns; column++) {
      columnVariables[column] = cone.freeVariable(column);
      places[columnVariables[column]] = ~column;
    }
    // The last variable is that sum. Once it is nonbasic, its column is the constant one.
    int row = 0;
    for (int variable = 0; variable < places.length; variable++) {
      if (places[variable] >= 0) {
        places[variable] = row;
        rowVariables[row++] = variable;
      }
    }
    tableau = firstTableau(cone, places);
    pivot(rows - 1, CONSTANT);
  }

  private static <E> SimplexTable<E> firstTableau(Cone<E> cone, int[] places) {
    Ring<E> ring = cone.ring();
    int columns = cone.dimension();
    E common = ring.one();
    for (SparseVector<E> vector : cone.basis()) {
      E last = vector.values().get(vector.size() - 1);
      common = ring.multiply(common, ring.primitive(List.of(common, last)).get(1));
    }
    int size = Math.multiplyExact(cone.size() - columns + 1, columns);
    List<E> entries = new ArrayList<>(Collections.nCopies(size, ring.zero()));
    for (int column = 0; column < columns; column++) {
      SparseVector<E> vector = cone.basis().get(column);
      E factor = ring.divide(common, vector.values().get(vector.size() - 1));
      for (int at = 0; at < vector.size() - 1; at++) {
        int row = places[vector.support()[at]];
        entries.set(row * columns + column, ring.multiply(factor, vector.values().get(at)));
      }
      entries.set(size - columns + column, common);
    }
    return new RingSimplexTable<>(ring, columns, entries, common).narrowed();
  }

  int rows() {
    return rowVariables.length;
  }

  /** The number of columns, the constant one included. */
  int columns() {
    return columnVariables.length;
  }

  int variables() {
    return places.length - 1;
  }

  int rowVariable(int row) {
    return rowVariables[row];
  }

  int columnVariable(int column) {
    return columnVariables[column];
  }

  /** A basic variable's row, or the complement of another's column, which is negative. */
  int place(int variable) {
    return places[variable];
  }

  /** The entries, until the next pivot. */
  SimplexTable<E> tableau() {
    return tableau;
  }

  void pivot(int row, int column) {
    tableau = tableau.pivot(row, column);
    int leaving = rowVariables[row];
    rowVariables[row] = columnVariables[column];
    columnVariables[column] = leaving;
    places[rowVariables[row]] = row;
    places[leaving] = ~column;
  }

  /** The basic variables, by their rows. */
  int[] basis() {
    return rowVariables.clone();
  }

  /** Makes these variables the basic ones, unless they are no basis. None is negative. */
  boolean pivotTo(int[] basis) {
    boolean[] wanted = new boolean[variables()];
    for (int variable : basis) {
      if (variable >= wanted.length || wanted[variable]) {
        return false;
      }
      wanted[variable] = true;
    }
    for (int variable : basis) {
      for (int row = 0; places[variable] < 0; row++) {
        if (row == rows()) {
          return false;
        }
        if (!wanted[rowVariables[row]] && tableau.sign(row, ~places[variable]) != 0) {
          pivot(row, ~places[variable]);
        }
      }
    }
    return basis.length == rows();
  }

  /** The variables that are not 0 in the basic solution, ascending. */
  int[] support() {
    IndexList support = new IndexList();
    for (int variable = 0; variable < variables(); variable++) {
      if (places[variable] >= 0 && tableau.sign(places[variable], CONSTANT) != 0) {
        support.add(variable);
      }
    }
    return support.toArray();
  }

  /** A positive multiple of the basic solution on its support. */
  List<E> values(int[] support) {
    List<E> values = new ArrayList<>(support.length);
    for (int variable : support) {
      values.add(tableau.get(places[variable], CONSTANT));
    }
    return values;
  }
}
