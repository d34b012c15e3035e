package org.copzero.search.rays;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.copzero.linalg.LongDivisor;
import org.copzero.number.Ring;
import org.copzero.runtime.StopSignal;

/**
 * A tableau over any ring.
 *
 * <p>Bareiss's divisions are exact when the denominator is a multiple of the basis's determinant,
 * taken in a basis of the lattice of all integer equations. A tableau starts from the least common
 * denominator instead, which is that or a divisor of it, and is scaled up when a division shows the
 * need. The minors of X itself would be twice as long.
 *
 * @param <E> the entries
 */
final class RingSimplexTable<E> implements SimplexTable<E> {
  private final Ring<E> ring;
  private final int columns;
  private final List<E> entries;
  private final E denominator;

  /** Takes over the entries, which are by rows. */
  RingSimplexTable(Ring<E> ring, int columns, List<E> entries, E denominator) {
    this.ring = ring;
    this.columns = columns;
    this.entries = entries;
    this.denominator = denominator;
  }

  /** The same tableau in longs, if it fits. */
  SimplexTable<E> narrowed() {
    if (!(denominator instanceof BigInteger divisor) || !LongDivisor.isOperand(divisor)) {
      return this;
    }
    long[] narrow = new long[entries.size()];
    for (int at = 0; at < narrow.length; at++) {
      if (!(entries.get(at) instanceof BigInteger entry) || !LongDivisor.isOperand(entry)) {
        return this;
      }
      narrow[at] = entry.longValue();
    }
    return new LongSimplexTable<>(ring, columns, narrow, divisor.longValue());
  }

  @Override
  public E get(int row, int column) {
    return entries.get(row * columns + column);
  }

  @Override
  public int sign(int row, int column) {
    return ring.signum(get(row, column));
  }

  @Override
  public int minorSign(int a, int b, int c, int d) {
    return ring.signum(minor(a, b, c, d));
  }

  private E minor(int a, int b, int c, int d) {
    return ring.subtract(ring.multiply(get(a, c), get(b, d)), ring.multiply(get(a, d), get(b, c)));
  }

  @Override
  public int compare(int row, int c, int d) {
    return ring.signum(ring.subtract(get(row, c), get(row, d)));
  }

  @Override
  public SimplexTable<E> pivot(int row, int column) {
    try {
      return exchanged(row, column).narrowed();
    } catch (ArithmeticException remainder) {
      return scaledFor(row, column).exchanged(row, column).narrowed();
    }
  }

  private RingSimplexTable<E> exchanged(int row, int column) {
    boolean negative = sign(row, column) < 0;
    E pivot = negatedIf(negative, get(row, column));
    List<E> next = new ArrayList<>(entries.size());
    for (int i = 0; i < entries.size() / columns; i++) {
      StopSignal.poll();
      E factor = negatedIf(negative, i == row ? denominator : get(i, column));
      for (int j = 0; j < columns; j++) {
        if (j == column) {
          next.add(factor);
        } else if (i == row) {
          next.add(negatedIf(!negative, get(i, j)));
        } else {
          next.add(ring.eliminate(get(i, j), pivot, factor, get(row, j), denominator));
        }
      }
    }
    return new RingSimplexTable<>(ring, columns, next, pivot);
  }

  private E negatedIf(boolean negate, E value) {
    return negate ? ring.negate(value) : value;
  }

  /** The least multiple of this tableau in which the pivot's divisions are exact. */
  private RingSimplexTable<E> scaledFor(int row, int column) {
    List<E> numbers = new ArrayList<>(List.of(denominator));
    for (int at = 0; at < entries.size(); at++) {
      StopSignal.poll();
      numbers.add(minor(at / columns, row, at % columns, column));
    }
    E scale = ring.primitive(numbers).get(0);
    List<E> scaled = new ArrayList<>(entries.size());
    for (E entry : entries) {
      scaled.add(ring.multiply(scale, entry));
    }
    return new RingSimplexTable<>(ring, columns, scaled, ring.multiply(scale, denominator));
  }

  @Override
  public int entryCost() {
    return 32;
  }
}
