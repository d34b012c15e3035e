package org.copzero.search.tableau;

import java.util.stream.IntStream;
import org.copzero.search.node.Precision;
import org.copzero.search.node.Subtree;

/** Proves of a node that no walk has made what a walk knows of its own nodes. */
public final class NodeCheck {
  private NodeCheck() {}

  /**
   * Whether X is positive definite on F, and on F + c for each c in C. The indices must be
   * distinct, and their diagonal entries positive.
   */
  public static <E> boolean isDefinite(TableauPool<E> pool, Subtree subtree) {
    int[] fixed = subtree.fixed();
    int[] all = IntStream.concat(IntStream.of(fixed), IntStream.of(subtree.candidates())).toArray();
    Sign sign = fixed.length == 0 ? Sign.POSITIVE : Sign.UNKNOWN;
    for (Precision precision = new Precision(subtree.bits());
        sign == Sign.UNKNOWN;
        precision = precision.next(pool.exactBits(fixed.length))) {
      sign = leastDiagonal(pool, fixed, all, precision);
    }
    return sign == Sign.POSITIVE;
  }

  /** Pivots on F in turn, as long as the whole diagonal is known to stay positive. */
  private static <E> Sign leastDiagonal(
      TableauPool<E> pool, int[] fixed, int[] all, Precision precision) {
    Tableau<E> node = pool.tryBuild(new int[0], all, precision);
    for (int at = 0; node != null; at++) {
      Tableau<E> parent = node;
      int p = parent.columnOf(fixed[at]);
      Sign sign = parent.canPivot(p) ? Sign.POSITIVE : Sign.UNKNOWN;
      for (int c = 0; c < parent.size && sign == Sign.POSITIVE; c++) {
        sign = c == p ? sign : parent.diagonalAfter(p, c);
      }
      boolean settled = sign != Sign.POSITIVE || at == fixed.length - 1;
      node = settled ? null : pool.pivot(parent, p, TableauPool.Parts.ALL);
      pool.release(parent);
      if (settled) {
        return sign;
      }
    }
    return Sign.UNKNOWN;
  }
}
