package org.copzero.certificate;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.copzero.checker.StatedMatrix;
import org.copzero.matrix.ExactMatrix;
import org.copzero.number.Domain;
import org.copzero.number.field.NumberField;
import org.copzero.runtime.StopSignal;
import org.hipparchus.fraction.BigFraction;

/**
 * Decides whether a certificate states a given matrix, whichever fields the two are written in.
 *
 * <p>An entry a(t) equals the number x exactly when t is a root of gcd(p, a - x), taken over x's
 * field. As t is a simple root of p and the only one in the stated interval, a divisor of p has it
 * as a root exactly when it changes sign or vanishes there. Each gcd replaces p, so that Euclid's
 * algorithm runs a few times at most.
 */
public final class MatrixComparison<T> {
  private final Domain<T> field;
  private final T low;
  private final T high;

  /** A monic divisor of p with the root t, from the constant up. */
  private List<T> divisor;

  private MatrixComparison(Domain<T> field, StatedMatrix.Root root) {
    this.field = field;
    this.low = field.of(new BigFraction(root.low(), root.scale()));
    this.high = field.of(new BigFraction(root.high(), root.scale()));
    this.divisor = embedded(root.polynomial());
    if (field instanceof NumberField numbers) {
      // The usual case: the certificate was written in this very field.
      T generator = field.parse(numbers.encode(numbers.powerBasis().generator()));
      List<T> linear = List.of(field.negate(generator), field.one());
      if (hasTheRoot(linear) && field.isZero(valueAt(divisor, generator))) {
        divisor = linear;
      }
    }
  }

  /** Whether all entries are equal as real numbers. The checker has vouched for the root. */
  public static <T> boolean isSame(StatedMatrix stated, ExactMatrix<T> matrix) {
    if (stated.rows().size() != matrix.order()) {
      return false;
    }
    // A rational matrix has constant polynomials, for which any root will do: that of x.
    List<BigInteger> x = List.of(BigInteger.ZERO, BigInteger.ONE);
    var origin = new StatedMatrix.Root(x, BigInteger.ZERO, BigInteger.ONE, BigInteger.ONE);
    Domain<T> field = matrix.domain();
    var comparison = new MatrixComparison<>(field, stated.root().orElse(origin));
    T denominator = field.of(stated.denominator());
    for (int i = 0; i < matrix.order(); i++) {
      for (int j = i; j < matrix.order(); j++) {
        T numerator = field.multiply(denominator, matrix.get(i, j));
        if (!comparison.isEqual(stated.rows().get(i).get(j - i), numerator)) {
          return false;
        }
      }
    }
    return true;
  }

  private boolean isEqual(List<BigInteger> entry, T number) {
    List<T> difference = embedded(entry);
    difference.set(0, field.subtract(difference.get(0), number));
    List<T> rest = remainder(difference, divisor);
    if (rest.isEmpty()) {
      return true;
    }
    while (!rest.isEmpty()) {
      List<T> next = monic(rest);
      rest = remainder(divisor, next);
      divisor = next;
    }
    return hasTheRoot(divisor);
  }

  private boolean hasTheRoot(List<T> polynomial) {
    return field.signum(valueAt(polynomial, low)) * field.signum(valueAt(polynomial, high)) <= 0;
  }

  /** The remainder has no leading zeros, so it is empty if the division is exact. */
  private List<T> remainder(List<T> dividend, List<T> monic) {
    List<T> rest = new ArrayList<>(dividend);
    while (!rest.isEmpty()
        && (rest.size() >= monic.size() || field.isZero(rest.get(rest.size() - 1)))) {
      StopSignal.poll();
      T top = rest.remove(rest.size() - 1);
      int shift = rest.size() + 1 - monic.size();
      for (int i = 0; i < monic.size() - 1 && !field.isZero(top); i++) {
        rest.set(shift + i, field.subtract(rest.get(shift + i), field.multiply(top, monic.get(i))));
      }
    }
    return rest;
  }

  private List<T> monic(List<T> polynomial) {
    T reciprocal = field.divide(field.one(), polynomial.get(polynomial.size() - 1));
    return polynomial.stream().map(c -> field.multiply(c, reciprocal)).toList();
  }

  private T valueAt(List<T> polynomial, T point) {
    T value = field.zero();
    for (int i = polynomial.size() - 1; i >= 0; i--) {
      value = field.add(field.multiply(value, point), polynomial.get(i));
    }
    return value;
  }

  private List<T> embedded(List<BigInteger> coefficients) {
    List<T> polynomial = new ArrayList<>(coefficients.size());
    for (BigInteger coefficient : coefficients) {
      polynomial.add(field.of(coefficient));
    }
    return polynomial;
  }
}
