package org.copzero.matrix;

import java.math.BigInteger;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.copzero.number.Domain;
import org.copzero.number.Subring;
import org.copzero.runtime.StopSignal;
import org.jspecify.annotations.Nullable;

/**
 * The symmetric matrix under study, the paper's X, with entries in a field.
 *
 * @param <T> the entries
 */
public final class ExactMatrix<T> extends RingMatrix<T> {
  /** Supplies the entries of a matrix. */
  @FunctionalInterface
  public interface Entries<T> {
    /** The entry at a place with row &lt;= column. */
    T at(int row, int column);
  }

  /** Integers are several times faster than fractions, so they may take up 32 MB in any case. */
  private static final long AFFORDABLE_BITS = 1L << 28;

  /** Beyond that, a common denominator may be this many times as long as the longest one. */
  private static final int AFFORDABLE_GROWTH = 16;

  /** An integer of this length takes no more memory than a fraction does. */
  private static final int SHORT_BITS = 512;

  private final Domain<T> domain;

  /** The same entries in the subring, if the matrix was made of them. */
  private final @Nullable RingMatrix<?> whole;

  /** Takes over the list, which holds the upper triangle by rows. */
  public ExactMatrix(Domain<T> domain, int order, List<T> upperTriangle) {
    this(domain, order, upperTriangle, null);
  }

  private ExactMatrix(
      Domain<T> domain, int order, List<T> upperTriangle, @Nullable RingMatrix<?> whole) {
    super(domain, order, upperTriangle);
    this.domain = domain;
    this.whole = whole;
  }

  /** A view of a matrix without denominators, for users that mostly clear it again. */
  public static <T, E> ExactMatrix<T> ofCleared(
      Domain<T> domain, Subring<T, E> subring, RingMatrix<E> whole) {
    List<T> view = view(whole.upperTriangle(), entry -> subring.quotient(entry, subring.one()));
    return new ExactMatrix<>(domain, whole.order(), view, whole);
  }

  /** The matrix with the given entries, which are asked for by rows of the upper triangle. */
  public static <T> ExactMatrix<T> of(Domain<T> domain, int order, Entries<T> entries) {
    List<T> triangle = new ArrayList<>(TriangleIndex.size(order));
    for (int row = 0; row < order; row++) {
      for (int column = row; column < order; column++) {
        triangle.add(entries.at(row, column));
      }
    }
    return new ExactMatrix<>(domain, order, triangle);
  }

  /** The field of the entries. */
  public Domain<T> domain() {
    return domain;
  }

  /** A view of this matrix with the level taken from each entry, for users that read few. */
  public ExactMatrix<T> minus(T level) {
    return new ExactMatrix<>(
        domain, order(), view(upperTriangle(), entry -> domain.subtract(entry, level)));
  }

  /** The principal submatrix on the indices, in their order. */
  public ExactMatrix<T> principal(int[] indices) {
    return of(domain, indices.length, (i, j) -> get(indices[i], indices[j]));
  }

  /**
   * Where to compute with all of this matrix: without fractions, unless its denominators are so
   * many and unlike that their common multiple would make each entry far longer than it is.
   */
  public Subring<T, ?> subring() {
    return whole == null && hasLongCommonDenominator() ? domain : domain.subring();
  }

  /**
   * A positive multiple of this matrix, so with the same zeros, that has no denominators. In the
   * domain itself it keeps them, if {@link #subring} would.
   */
  @SuppressWarnings("unchecked") // The subring is compared with one whose elements are known.
  public <E> RingMatrix<E> cleared(Subring<T, E> subring) {
    if (whole != null && subring.equals(whole.ring())) {
      return (RingMatrix<E>) whole;
    }
    if (subring.equals(domain) && hasLongCommonDenominator()) {
      return (RingMatrix<E>) this;
    }
    List<E> values = subring.clear(CompactEntries.stored(upperTriangle()));
    return new RingMatrix<>(subring, order(), CompactEntries.withStored(upperTriangle(), values));
  }

  private boolean hasLongCommonDenominator() {
    List<T> stored = CompactEntries.stored(upperTriangle());
    long total = 0;
    long longest = 0;
    for (T entry : stored) {
      int bits = domain.denominator(entry).bitLength();
      total += bits - 1;
      longest = Math.max(longest, bits);
    }
    long affordable = AFFORDABLE_BITS / Math.max(1, stored.size());
    long limit = Math.max(affordable, SHORT_BITS + AFFORDABLE_GROWTH * longest);
    BigInteger multiple = BigInteger.ONE;
    for (int at = 0; 2 * total > limit && at < stored.size(); at++) {
      BigInteger denominator = domain.denominator(stored.get(at));
      if (denominator.bitLength() > 1 && !denominator.equals(multiple)) {
        StopSignal.poll();
        BigInteger rest = multiple.mod(denominator);
        multiple =
            rest.signum() == 0
                ? multiple
                : multiple.multiply(denominator.divide(denominator.gcd(rest)));
        if (multiple.bitLength() > limit) {
          return true;
        }
      }
    }
    return false;
  }

  private static <A, B> List<B> view(List<A> entries, Function<A, B> change) {
    return new AbstractList<>() {
      @Override
      public B get(int place) {
        return change.apply(entries.get(place));
      }

      @Override
      public int size() {
        return entries.size();
      }
    };
  }
}
