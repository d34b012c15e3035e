/**
 * The public API: start at {@code Copzero}.
 *
 * <p><b>Every index counts from 0 here</b>, as Java's lists do: rows, columns, supports, and the
 * numbers of zeros and polytopes. Reports and messages count from 1, as papers do.
 *
 * <p>Types are generic in the scalar {@code T}: Hipparchus's {@code BigFraction} for a rational
 * matrix, and {@code AlgebraicNumber} for one with square roots or cosines.
 */
@NullMarked
package org.copzero;

import org.jspecify.annotations.NullMarked;
