package org.copzero.number.field;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.copzero.number.algebraic.AlgebraicNumber;
import org.copzero.runtime.StopSignal;
import org.hipparchus.fraction.BigFraction;

/**
 * A field as Q(t) for one algebraic integer t, so that polynomial arithmetic alone can check a
 * claim in it. The field's descriptor fixes t and every coefficient.
 */
public final class PowerBasis {
  private final NumberField field;
  private final AlgebraicNumber generator;
  private final LinearMap trace;
  private final List<BigInteger> minimalPolynomial;
  private final LinearMap toPowers;

  PowerBasis(NumberField field) {
    this.field = field;
    generator = primitiveElement(field);
    int degree = field.degree();
    List<AlgebraicNumber> units = IntStream.range(0, degree).mapToObj(field::unit).toList();
    trace = traceMap(field, units);
    // Faddeev and LeVerrier: Horner's scheme for f(x) / (x - t) yields f's coefficients as traces.
    List<BigInteger> polynomial = new ArrayList<>(List.of(BigInteger.ONE));
    List<AlgebraicNumber> quotient = new ArrayList<>();
    AlgebraicNumber horner = field.one();
    AlgebraicNumber derivative = field.zero();
    for (int k = 1; k <= degree; k++) {
      quotient.add(horner);
      derivative = derivative.multiply(generator).add(horner);
      AlgebraicNumber shifted = horner.multiply(generator);
      BigFraction coefficient = trace(shifted).divide(-k);
      polynomial.add(coefficient.getNumerator());
      horner = shifted.add(field.of(coefficient));
    }
    Collections.reverse(polynomial);
    Collections.reverse(quotient);
    minimalPolynomial = List.copyOf(polynomial);
    toPowers = dualMap(units, quotient, derivative);
  }

  /** The number t. */
  public AlgebraicNumber generator() {
    return generator;
  }

  /** The coefficients of t's minimal polynomial from the constant term up. The last is 1. */
  public List<BigInteger> minimalPolynomial() {
    return minimalPolynomial;
  }

  /** The number's coefficients at 1, t, t^2 and so on: as many as the degree. */
  public List<BigFraction> coefficients(AlgebraicNumber number) {
    Coordinates coefficients = toPowers.apply(field.coordinates(number));
    return IntStream.range(0, coefficients.size()).mapToObj(coefficients::get).toList();
  }

  /** The value at t of the polynomial with these coefficients, from the constant term up. */
  public AlgebraicNumber evaluate(List<BigFraction> coefficients) {
    AlgebraicNumber value = field.zero();
    for (int at = coefficients.size() - 1; at >= 0; at--) {
      value = value.multiply(generator).add(field.of(coefficients.get(at)));
    }
    return value;
  }

  /** A sum of small multiples of the generators. Only finitely many multiples lose a conjugate. */
  private static AlgebraicNumber primitiveElement(NumberField field) {
    AlgebraicNumber sum = field.zero();
    GeneratorSet used = new GeneratorSet();
    for (Monomial monomial : field.generators().monomials()) {
      used.addFactors(monomial, field.generators());
      AlgebraicNumber step = field.number(field.basis().coordinates(monomial));
      while (field.conjugation().conjugates(field.coordinates(sum)).size() < used.degree()) {
        StopSignal.poll();
        sum = sum.add(step);
      }
    }
    return sum;
  }

  /** The trace of a number is that of the multiplication by it. */
  private static LinearMap traceMap(NumberField field, List<AlgebraicNumber> units) {
    List<Coordinates> traces = new ArrayList<>();
    for (AlgebraicNumber unit : units) {
      BigFraction sum = BigFraction.ZERO;
      for (int at = 0; at < units.size(); at++) {
        sum = sum.add(field.coordinates(unit.multiply(units.get(at))).get(at));
      }
      traces.add(Coordinates.single(1, 0, sum));
    }
    return new LinearMap(traces);
  }

  private BigFraction trace(AlgebraicNumber number) {
    return trace.apply(field.coordinates(number)).get(0);
  }

  /** Euler: the coefficients of f(x) / ((x - t) f'(t)) are the dual basis of the powers of t. */
  private LinearMap dualMap(
      List<AlgebraicNumber> units, List<AlgebraicNumber> quotient, AlgebraicNumber derivative) {
    // The one long denominator is kept out of the d^2 products.
    Coordinates reciprocal = field.coordinates(derivative.reciprocal());
    AlgebraicNumber cofactor =
        field.number(new Coordinates(reciprocal.numerators(), BigInteger.ONE));
    List<AlgebraicNumber> duals = quotient.stream().map(cofactor::multiply).toList();
    List<Coordinates> images = new ArrayList<>();
    for (AlgebraicNumber unit : units) {
      List<BigFraction> traces = duals.stream().map(dual -> trace(unit.multiply(dual))).toList();
      images.add(Coordinates.of(traces).scale(BigInteger.ONE, reciprocal.denominator()));
    }
    return new LinearMap(images);
  }
}
