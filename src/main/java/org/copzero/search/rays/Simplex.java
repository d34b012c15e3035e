package org.copzero.search.rays;

import static org.copzero.search.rays.Dictionary.CONSTANT;

import org.copzero.collect.IndexList;
import org.copzero.runtime.StopSignal;

/**
 * The linear programs that come before enumeration, by the primal simplex method: a first vertex,
 * and the variables that are 0 on the whole cone. It takes the largest coefficient, and Bland's
 * rule during a long run of degenerate pivots, so it cannot cycle.
 *
 * @param <E> the scalars
 */
final class Simplex<E> {
  private final Dictionary<E> dictionary;
  private final boolean[] vanishes;
  private final boolean[] seenPositive;

  Simplex(Dictionary<E> dictionary) {
    this.dictionary = dictionary;
    vanishes = new boolean[dictionary.variables()];
    seenPositive = new boolean[dictionary.variables()];
  }

  /** Pivots to a vertex, and tells whether there is one. What is nonnegative stays so. */
  boolean findVertex() {
    for (int variable = 0; variable < dictionary.variables(); variable++) {
      if (!raise(variable, 0)) {
        return false;
      }
    }
    return true;
  }

  /** From a vertex: the variables that are positive somewhere, ascending. Ends at a vertex. */
  int[] liveVariables() {
    IndexList live = new IndexList();
    for (int variable = 0; variable < dictionary.variables(); variable++) {
      for (int positive : dictionary.support()) {
        seenPositive[positive] = true;
      }
      if (seenPositive[variable] || (!vanishes[variable] && raise(variable, 1))) {
        live.add(variable);
      } else if (!vanishes[variable]) {
        markVanishing(dictionary.place(variable));
      }
    }
    return live.toArray();
  }

  /** The row says that a sum of nonnegative terms is 0, so each of them is. */
  private void markVanishing(int row) {
    vanishes[dictionary.rowVariable(row)] = true;
    for (int column = CONSTANT + 1; column < dictionary.columns(); column++) {
      vanishes[dictionary.columnVariable(column)] |= dictionary.tableau().sign(row, column) < 0;
    }
  }

  /** Maximizes the variable until it has the wanted sign. If it cannot, it is left basic. */
  private boolean raise(int variable, int wantedSign) {
    int stalled = 0;
    while (sign(variable) < wantedSign) {
      StopSignal.poll();
      int place = dictionary.place(variable);
      int column = place < 0 ? ~place : entering(place, stalled > dictionary.variables());
      if (column < 0) {
        return false;
      }
      int row = leaving(column);
      stalled = dictionary.tableau().sign(row, CONSTANT) == 0 ? stalled + 1 : 0;
      dictionary.pivot(row, column);
    }
    return true;
  }

  private int sign(int variable) {
    int place = dictionary.place(variable);
    return place < 0 ? 0 : dictionary.tableau().sign(place, CONSTANT);
  }

  private int entering(int objective, boolean bland) {
    SimplexTable<E> tableau = dictionary.tableau();
    int best = -1;
    for (int column = CONSTANT + 1; column < dictionary.columns(); column++) {
      int variable = dictionary.columnVariable(column);
      if (tableau.sign(objective, column) > 0
          && !vanishes[variable]
          && (best < 0
              || (bland
                  ? variable < dictionary.columnVariable(best)
                  : tableau.compare(objective, column, best) > 0))) {
        best = column;
      }
    }
    return best;
  }

  /** Some row blocks, because the variables that sum to 1 are never negative. */
  private int leaving(int column) {
    SimplexTable<E> tableau = dictionary.tableau();
    int best = -1;
    for (int row = 0; row < dictionary.rows(); row++) {
      if (tableau.sign(row, column) < 0 && tableau.sign(row, CONSTANT) >= 0) {
        int earlier = best < 0 ? 1 : tableau.minorSign(row, best, CONSTANT, column);
        if (earlier > 0
            || (earlier == 0 && dictionary.rowVariable(row) < dictionary.rowVariable(best))) {
          best = row;
        }
      }
    }
    return best;
  }
}
