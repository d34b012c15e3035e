package org.copzero.number.field;

import java.math.BigInteger;
import org.copzero.number.Expression;
import org.copzero.number.algebraic.AlgebraicNumber;
import org.hipparchus.fraction.BigFraction;

/**
 * Evaluates expressions that {@link RootMerger} wrote, in a field that holds their leaves. One
 * without a value throws {@link ArithmeticException}.
 */
final class Evaluator implements ExpressionFold<AlgebraicNumber> {
  private static final int MAX_POWER_DIGITS = 100_000;
  private static final double DIGITS_PER_BIT = Math.log10(2);

  /** From this length on, a power's length grows in step with its exponent. */
  private static final int LINEAR_GROWTH_BITS = 256;

  private final NumberField field;

  Evaluator(NumberField field) {
    this.field = field;
  }

  @Override
  public AlgebraicNumber leaf(Expression leaf) {
    if (leaf instanceof Expression.SquareRoot root) {
      return monomial(Monomial.root(root.radicand().getNumerator()));
    }
    if (leaf instanceof Expression.Cosine cosine) {
      return cosine(cosine.multipleOfPi());
    }
    if (leaf instanceof Expression.Sine sine) {
      return cosine(BigFraction.ONE_HALF.subtract(sine.multipleOfPi()));
    }
    return field.of(((Expression.Rational) leaf).value());
  }

  @Override
  public AlgebraicNumber sum(AlgebraicNumber left, AlgebraicNumber right) {
    return field.add(left, right);
  }

  @Override
  public AlgebraicNumber product(AlgebraicNumber left, AlgebraicNumber right) {
    return field.multiply(left, right);
  }

  @Override
  public AlgebraicNumber power(AlgebraicNumber base, int exponent) {
    if (exponent == 0) {
      return field.one();
    }
    if (base.isZero() && exponent < 0) {
      throw new ArithmeticException("division by zero: the divisor is exactly 0");
    }
    AlgebraicNumber factor = exponent < 0 ? base.reciprocal() : base;
    long size = Math.abs((long) exponent);
    AlgebraicNumber power = factor;
    for (long bit = Long.highestOneBit(size) / 2; bit > 0; bit /= 2) {
      refuseIfTooLong(field.coordinates(power), (double) size / Math.floorDiv(size, 2 * bit));
      power = power.multiply(power);
      power = (size & bit) == 0 ? power : power.multiply(factor);
    }
    return power;
  }

  private static void refuseIfTooLong(Coordinates power, double growth) {
    long bits = power.denominator().bitLength();
    for (BigInteger numerator : power.numerators()) {
      bits += numerator.bitLength();
    }
    if (bits >= LINEAR_GROWTH_BITS && bits * growth * DIGITS_PER_BIT > MAX_POWER_DIGITS) {
      throw new ArithmeticException(
          "a power is too large: its exact value would have over " + MAX_POWER_DIGITS + " digits");
    }
  }

  private AlgebraicNumber cosine(BigFraction multipleOfPi) {
    BigInteger denominator = multipleOfPi.getDenominator();
    long turns = multipleOfPi.getNumerator().mod(denominator.shiftLeft(1)).longValueExact();
    return monomial(Monomial.twiceCosine(Angle.of(turns, denominator.intValueExact())))
        .multiply(BigFraction.ONE_HALF);
  }

  private AlgebraicNumber monomial(Monomial monomial) {
    return field.number(field.basis().checkedCoordinates(monomial));
  }
}
