package org.copzero.number;

import org.hipparchus.fraction.BigFraction;

/**
 * The field that holds a matrix's entries: the rationals, or one real number field.
 *
 * @param <T> the elements
 */
public interface Domain<T> extends Ring<T> {
  /** A rational number as an element. */
  T of(BigFraction rational);

  /** Where to compute without fractions. */
  Subring<T, ?> subring();

  /** The exact value in plain ASCII for people and for JSON, such as 1/2 or (1 + sqrt(5))/2. */
  String format(T a);
}
