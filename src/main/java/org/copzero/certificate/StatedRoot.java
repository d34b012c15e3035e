package org.copzero.certificate;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.copzero.checker.StatedMatrix;
import org.copzero.number.Domain;
import org.copzero.number.field.NumberField;
import org.copzero.runtime.StopSignal;
import org.hipparchus.fraction.BigFraction;

/**
 * The root t of a certificate's field line, seen from another field, which need not hold it.
 * Polynomials are given from the constant up.
 *
 * <p>A polynomial a over that field vanishes at t exactly when gcd(p, a) does. As t is a simple
 * root of p and the only one in the stated interval, a divisor of p has it as a root exactly when
 * it changes sign or vanishes there. Each such gcd replaces p, so that Euclid's algorithm runs a
 * few times at most.
 *
 * @param <T> the other field's elements
 */
public final class StatedRoot<T> {
  /** A rational matrix has constant polynomials, for which any root will do: that of x. */
  private static final StatedMatrix.Root ORIGIN =
      new StatedMatrix.Root(
          List.of(BigInteger.ZERO, BigInteger.ONE),
          BigInteger.ZERO,
          BigInteger.ONE,
          BigInteger.ONE);

  private final Domain<T> field;
  private final T low;
  private final T high;

  /** A monic divisor of p with the root t. */
  private List<T> divisor;

  /** The checker must have verified the matrix's root. */
  public StatedRoot(StatedMatrix stated, Domain<T> field) {
    StatedMatrix.Root root = stated.root().orElse(ORIGIN);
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

  /** Whether the polynomial is 0 at t. */
  public boolean isRootOf(List<T> polynomial) {
    List<T> gcd = divisor;
    List<T> rest = remainder(polynomial, gcd);
    if (rest.isEmpty()) {
      return true;
    }
    while (!rest.isEmpty()) {
      List<T> next = monic(rest);
      rest = remainder(gcd, next);
      gcd = next;
    }
    if (!hasTheRoot(gcd)) {
      return false;
    }
    divisor = gcd;
    return true;
  }

  /** The polynomial's value at t, if what is known of t so far places it in the field. */
  public Optional<T> valueOf(List<BigInteger> polynomial) {
    List<T> rest = remainder(embedded(polynomial), divisor);
    return rest.size() <= 1 ? Optional.of(field.sum(rest)) : Optional.empty();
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

  /** An integer polynomial as one over the field, in a list that the caller may change. */
  public List<T> embedded(List<BigInteger> coefficients) {
    List<T> polynomial = new ArrayList<>(coefficients.size());
    for (BigInteger coefficient : coefficients) {
      polynomial.add(field.of(coefficient));
    }
    return polynomial;
  }
}
