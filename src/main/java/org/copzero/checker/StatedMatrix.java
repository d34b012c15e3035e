package org.copzero.checker;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;

/**
 * The matrix that a certificate is about.
 *
 * @param root the number t of which the entries are polynomials, unless they are rational
 * @param denominator the positive common denominator
 * @param rows row i holds the numerators from column i on, as coefficients from the constant up
 */
public record StatedMatrix(
    Optional<Root> root, BigInteger denominator, List<List<List<BigInteger>>> rows) {
  /** The only root of a polynomial, given from the constant up, in [low/scale, high/scale]. */
  public record Root(
      List<BigInteger> polynomial, BigInteger low, BigInteger high, BigInteger scale) {}
}
