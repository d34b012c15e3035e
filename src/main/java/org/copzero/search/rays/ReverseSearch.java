package org.copzero.search.rays;

import static org.copzero.search.rays.Dictionary.CONSTANT;

/**
 * Walks a dictionary through all its lexicographically feasible bases, by the reverse search of
 * Avis and Fukuda (1992), at two pivots a basis and with no memory. Every vertex has such a basis,
 * and a degenerate one may have very many.
 *
 * <p>The objective is lexicographic too: to minimize the root's nonbasic variables one after the
 * other. A row for their sum would have longer entries than all the rest.
 *
 * @param <E> the scalars
 */
final class ReverseSearch<E> {
  private final Dictionary<E> dictionary;

  /** The root's basic variables, whose bounds are lowered by e, e^2 and so on. */
  private final int[] perturbed;

  private final int[] minimized;

  /** Starts at the dictionary's present basis, which is feasible. */
  ReverseSearch(Dictionary<E> dictionary) {
    this.dictionary = dictionary;
    perturbed = new int[dictionary.rows()];
    for (int row = 0; row < perturbed.length; row++) {
      perturbed[row] = dictionary.rowVariable(row);
    }
    minimized = new int[dictionary.columns() - 1];
    for (int at = 0; at < minimized.length; at++) {
      minimized[at] = dictionary.columnVariable(CONSTANT + 1 + at);
    }
  }

  /** Pivots to the next basis in depth-first order; false when it is back at the root for good. */
  boolean advance() {
    int after = -1;
    while (!descend(after)) {
      int column = parentColumn();
      if (column < 0) {
        return false;
      }
      dictionary.pivot(leaving(column), column);
      after = dictionary.columnVariable(column);
    }
    return true;
  }

  /** Whether the dictionary's basis is lexicographically feasible, and so one of this walk. */
  boolean isFeasible() {
    SimplexTable<E> tableau = dictionary.tableau();
    for (int row = 0; row < dictionary.rows(); row++) {
      int sign = tableau.sign(row, CONSTANT);
      for (int at = 0; sign == 0 && at < perturbed.length; at++) {
        int place = dictionary.place(perturbed[at]);
        sign = place < 0 ? -tableau.sign(row, ~place) : place == row ? 1 : 0;
      }
      if (sign <= 0) {
        return false;
      }
    }
    return true;
  }

  /** Pivots to the first child whose entering variable comes after the given one. */
  private boolean descend(int after) {
    for (int variable = after + 1; variable < dictionary.variables(); variable++) {
      int column = ~dictionary.place(variable);
      if (column >= 0 && !improves(column)) {
        int row = leaving(column);
        if (isChild(row, column)) {
          dictionary.pivot(row, column);
          return true;
        }
      }
    }
    return false;
  }

  /** The column of the least variable that improves the objective, or -1 at the root. */
  private int parentColumn() {
    for (int variable = 0; variable < dictionary.variables(); variable++) {
      int column = ~dictionary.place(variable);
      if (column >= 0 && improves(column)) {
        return column;
      }
    }
    return -1;
  }

  /** Whether, after the pivot, the variable that left would be the least that improves. */
  private boolean isChild(int row, int column) {
    for (int variable = dictionary.rowVariable(row) - 1; variable >= 0; variable--) {
      int other = ~dictionary.place(variable);
      if (other >= 0 && other != column && improvesAfter(other, row, column)) {
        return false;
      }
    }
    return true;
  }

  private boolean improves(int column) {
    SimplexTable<E> tableau = dictionary.tableau();
    int change = 0;
    for (int at = 0; change == 0; at++) {
      int place = dictionary.place(minimized[at]);
      change = place >= 0 ? tableau.sign(place, column) : ~place == column ? 1 : 0;
    }
    return change < 0;
  }

  /** What {@link #improves} would say of the other column after a pivot on a negative entry. */
  private boolean improvesAfter(int other, int row, int column) {
    SimplexTable<E> tableau = dictionary.tableau();
    int change = 0;
    for (int at = 0; change == 0; at++) {
      int place = dictionary.place(minimized[at]);
      if (place >= 0) {
        change = -tableau.minorSign(place, row, other, column);
      } else if (~place == column) {
        change = tableau.sign(row, other);
      } else if (~place == other) {
        change = 1;
      }
    }
    return change < 0;
  }

  /** The lexicographic ratio test. Some row blocks, as the section is bounded. */
  private int leaving(int column) {
    SimplexTable<E> tableau = dictionary.tableau();
    int best = -1;
    for (int row = 0; row < dictionary.rows(); row++) {
      if (tableau.sign(row, column) < 0 && (best < 0 || blocksEarlier(row, best, column))) {
        best = row;
      }
    }
    return best;
  }

  private boolean blocksEarlier(int row, int otherRow, int column) {
    SimplexTable<E> tableau = dictionary.tableau();
    int earlier = tableau.minorSign(row, otherRow, CONSTANT, column);
    for (int at = 0; earlier == 0; at++) {
      int place = dictionary.place(perturbed[at]);
      if (place < 0) {
        earlier = -tableau.minorSign(row, otherRow, ~place, column);
      } else if (place == row || place == otherRow) {
        earlier = place == otherRow ? 1 : -1;
      }
    }
    return earlier > 0;
  }
}
