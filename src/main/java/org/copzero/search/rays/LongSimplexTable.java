package org.copzero.search.rays;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.copzero.linalg.LongDivisor;
import org.copzero.number.Ring;

/**
 * A tableau of integers that fit in a long. A pivot that does not fit is left to the ring.
 *
 * @param <E> the ring's elements
 */
final class LongSimplexTable<E> implements SimplexTable<E> {
  private final Ring<E> ring;
  private final int columns;
  private final LongDivisor divisor = new LongDivisor();
  private long[] entries;
  private long[] spare;
  private long denominator;

  /** Takes over the entries, which are by rows. */
  LongSimplexTable(Ring<E> ring, int columns, long[] entries, long denominator) {
    this.ring = ring;
    this.columns = columns;
    this.entries = entries;
    this.denominator = denominator;
    spare = new long[entries.length];
  }

  @Override
  public E get(int row, int column) {
    return ring.of(BigInteger.valueOf(at(row, column)));
  }

  private long at(int row, int column) {
    return entries[row * columns + column];
  }

  @Override
  public int sign(int row, int column) {
    return Long.signum(at(row, column));
  }

  @Override
  public int minorSign(int a, int b, int c, int d) {
    return LongDivisor.signOfMinor(at(a, c), at(b, d), at(a, d), at(b, c));
  }

  @Override
  public int compare(int row, int c, int d) {
    return Long.compare(at(row, c), at(row, d));
  }

  @Override
  public SimplexTable<E> pivot(int row, int column) {
    long sign = sign(row, column);
    long pivot = sign * at(row, column);
    int pivotStart = row * columns;
    divisor.set(denominator);
    for (int start = 0; start < entries.length; start += columns) {
      if (start != pivotStart && !eliminate(start, pivotStart, column)) {
        return widened().pivot(row, column);
      }
    }
    for (int j = pivotStart; j < pivotStart + columns; j++) {
      spare[j] = -sign * entries[j];
    }
    spare[pivotStart + column] = sign * denominator;
    denominator = pivot;
    long[] old = entries;
    entries = spare;
    spare = old;
    return this;
  }

  private boolean eliminate(int start, int pivotStart, int column) {
    long pivot = Math.abs(entries[pivotStart + column]);
    long factor = Long.signum(entries[pivotStart + column]) * entries[start + column];
    for (int j = 0; j < columns; j++) {
      long entry = divisor.tryEliminate(entries[start + j], pivot, factor, entries[pivotStart + j]);
      if (entry == LongDivisor.FAILED) {
        return false;
      }
      spare[start + j] = entry;
    }
    spare[start + column] = factor;
    return true;
  }

  private RingSimplexTable<E> widened() {
    List<E> wide = new ArrayList<>(entries.length);
    for (long entry : entries) {
      wide.add(ring.of(BigInteger.valueOf(entry)));
    }
    return new RingSimplexTable<>(ring, columns, wide, ring.of(BigInteger.valueOf(denominator)));
  }

  @Override
  public int entryCost() {
    return 1;
  }
}
