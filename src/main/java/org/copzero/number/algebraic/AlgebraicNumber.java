package org.copzero.number.algebraic;

import java.util.Optional;
import org.hipparchus.FieldElement;
import org.hipparchus.fraction.BigFraction;

/**
 * An exact real number built from rationals, square roots of rationals, and cosines and sines of
 * rational multiples of pi. Instances come from this library alone; they are immutable and safe for
 * many threads. Do not implement this interface.
 *
 * <p>{@code equals}, {@code hashCode} and {@code compareTo} go by the real number, whatever its
 * notation and whichever matrix it came from: {@code 2*cos(pi/5)} equals {@code (1 + sqrt(5))/2}.
 *
 * <p>All numbers of one matrix share a {@linkplain #getField() field}. Arithmetic on numbers of two
 * fields gives its result in a field that holds both, and throws {@link ArithmeticException} if
 * that field's degree would pass 64. So does a division by zero.
 */
public interface AlgebraicNumber
    extends FieldElement<AlgebraicNumber>, Comparable<AlgebraicNumber> {
  /**
   * The exact sign.
   *
   * @return -1, 0 or 1
   */
  int signum();

  /**
   * The number as a fraction, if it is one: {@code sqrt(2)*sqrt(2)} is 2.
   *
   * @return the fraction, or empty for an irrational number
   */
  Optional<BigFraction> toRational();

  /**
   * The product with a rational number.
   *
   * @param factor any rational number
   * @return the product, in this number's field
   */
  AlgebraicNumber multiply(BigFraction factor);

  /**
   * The nearest {@code double}. It decides nothing: {@code sqrt(2)*1e-400} gives 0.0, but its
   * {@link #signum()} is 1.
   *
   * @return the correctly rounded value
   */
  @Override
  double getReal();

  /**
   * The exact value in ASCII, such as {@code (1 + sqrt(5))/2}. It can be read back as a matrix
   * entry.
   *
   * @return a sum of rational multiples of square roots, cosines, sines and their products
   */
  @Override
  String toString();
}
