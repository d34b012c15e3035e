package org.copzero.number;

import java.util.List;

/**
 * The ring in which fraction-free algorithms work for a {@link Domain}: the integers for the
 * rationals. Each domain is also a subring of itself.
 *
 * @param <T> the domain's elements
 * @param <E> the ring's elements
 */
public interface Subring<T, E> extends Ring<E> {
  /** The values times one positive number that clears their denominators. */
  List<E> clear(List<T> values);

  /** The quotient in the domain. */
  T quotient(E numerator, E denominator);
}
