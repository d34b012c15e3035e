package org.copzero.search.tableau;

import java.util.Arrays;
import org.copzero.proof.NonnegativePart;
import org.copzero.search.bound.LoweredRows;
import org.copzero.search.node.Precision;

/**
 * Rule 3 on a set K of indices, with a nonnegative part that {@link LoweredRows} proposes and
 * {@link SchurDefiniteness} confirms. It depends on K alone.
 *
 * <p>If X on K has just one zero, the same part serves for K less any index of that zero. All those
 * indices are then required: each critical set within K holds them.
 */
final class Fit {
  /** A sweep costs up to the fourth power of the order, and no checkpoint is saved meanwhile. */
  static final int MOST_ORDER = 500;

  /** K, ascending. */
  private final int[] indices;

  private final double[][] cosines;

  /** Whether it is proved that K without the obstacles holds no critical set. */
  private final boolean proved;

  /** The indices for which that is proved of K without them. */
  final int[] required;

  /** The indices that seem to be in the way, the worst first. */
  final int[] obstacles;

  <E> Fit(int[] indices, TableauPool<E> pool) {
    this.indices = indices;
    Tableau<E> root = pool.build(new int[0], indices, Precision.DOUBLE);
    LoweredRows rows = LoweredRows.fit(withUnitDiagonal(root));
    cosines = rows.matrix();
    int[] raised = rows.obstacles();
    SchurDefiniteness<E> definiteness = new SchurDefiniteness<>(pool);
    proved = closesWithout(raised, root, definiteness);
    int[] found = new int[indices.length];
    int count = 0;
    boolean firstIsRequired =
        raised.length > 1
            ? closesWithout(new int[] {raised[0]}, root, definiteness)
            : raised.length == 1 && proved;
    if (firstIsRequired) {
      found[count++] = indices[raised[0]];
      for (int c : rows.support(raised[0])) {
        if (!closesWithout(new int[] {c}, root, definiteness)) {
          break;
        }
        found[count++] = indices[c];
      }
    }
    required = Arrays.copyOf(found, count);
    obstacles = Arrays.stream(raised).map(at -> indices[at]).toArray();
    pool.release(root);
  }

  /** Whether it is proved that some indices of K, which ascend, hold no critical set. */
  boolean closes(int[] some) {
    return proved && Arrays.stream(obstacles).allMatch(j -> Arrays.binarySearch(some, j) < 0);
  }

  /** The nonnegative part on some indices of K, in their order. */
  NonnegativePart partOn(int[] some) {
    int[] positions = new int[some.length];
    Arrays.setAll(positions, at -> Arrays.binarySearch(indices, some[at]));
    return new NonnegativePart(cosines, positions);
  }

  private <E> boolean closesWithout(
      int[] columns, Tableau<E> root, SchurDefiniteness<E> definiteness) {
    root.shapeMasks();
    Arrays.stream(columns).forEach(root::remove);
    return definiteness.without(partOn(root.candidates()), root);
  }

  private static double[][] withUnitDiagonal(Tableau<?> root) {
    double[][] s = root.approximation();
    double[][] a = new double[root.size][root.size];
    for (int j = 0; j < root.size; j++) {
      for (int k = 0; k <= j; k++) {
        a[j][k] = Math.min(1, s[j][k] / Math.sqrt(s[j][j] * s[k][k]));
        a[k][j] = a[j][k];
      }
    }
    return a;
  }
}
