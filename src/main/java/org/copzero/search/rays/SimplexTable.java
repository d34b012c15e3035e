package org.copzero.search.rays;

/**
 * A matrix T and a denominator D &gt; 0 that say D x = T y, for variables x of the rows and y of
 * the columns. Only the quotient T / D matters.
 *
 * @param <E> the entries
 */
sealed interface SimplexTable<E> permits LongSimplexTable, RingSimplexTable {
  E get(int row, int column);

  int sign(int row, int column);

  /** The sign of T(a, c) T(b, d) - T(a, d) T(b, c). */
  int minorSign(int a, int b, int c, int d);

  /** The sign of T(row, c) - T(row, d). */
  int compare(int row, int c, int d);

  /** Exchanges a row's variable with a column's. The result replaces this tableau. */
  SimplexTable<E> pivot(int row, int column);

  /** Roughly what one entry of a pivot costs, with 1 for a long. */
  int entryCost();
}
