package org.copzero.number.field;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apfloat.ApfloatMath;
import org.copzero.number.Expression;
import org.copzero.number.algebraic.AlgebraicNumber;
import org.hipparchus.fraction.BigFraction;

/** Short ways to write expressions in tests, and their values by a route that uses no field. */
public final class Expressions {
  private static final int DIGITS = 260;
  private static final MathContext CONTEXT = new MathContext(DIGITS);
  private static final BigDecimal PI = new BigDecimal(ApfloatMath.pi(DIGITS).toString());
  private static final Map<Expression, BigDecimal> LEAVES = new ConcurrentHashMap<>();

  private Expressions() {}

  public static Expression rational(long numerator, long denominator) {
    return new Expression.Rational(new BigFraction(numerator, denominator));
  }

  public static Expression integer(long value) {
    return rational(value, 1);
  }

  public static Expression sqrt(long radicand) {
    return sqrt(BigInteger.valueOf(radicand));
  }

  public static Expression sqrt(BigInteger radicand) {
    return new Expression.SquareRoot(new BigFraction(radicand));
  }

  public static Expression cos(long numerator, long denominator) {
    return new Expression.Cosine(new BigFraction(numerator, denominator));
  }

  public static Expression sin(long numerator, long denominator) {
    return new Expression.Sine(new BigFraction(numerator, denominator));
  }

  public static Expression sum(Expression... terms) {
    return List.of(terms).stream().reduce(Expression.Sum::new).orElseThrow();
  }

  public static Expression times(Expression... factors) {
    return List.of(factors).stream().reduce(Expression.Product::new).orElseThrow();
  }

  public static Expression minus(Expression left, Expression right) {
    return sum(left, times(integer(-1), right));
  }

  public static Expression power(Expression base, int exponent) {
    return new Expression.Power(base, exponent);
  }

  public static NumberFields.Evaluated evaluate(Expression... expressions) {
    try {
      return NumberFields.evaluate(List.of(expressions));
    } catch (FieldException e) {
      throw new AssertionError(e);
    }
  }

  public static AlgebraicNumber value(Expression expression) {
    return evaluate(expression).values().get(0);
  }

  /** The value from leaves of 260 digits, the cosines by their Taylor series. */
  public static BigDecimal reference(Expression expression) {
    if (expression instanceof Expression.Sum sum) {
      return reference(sum.left()).add(reference(sum.right()));
    }
    if (expression instanceof Expression.Product product) {
      return reference(product.left()).multiply(reference(product.right()), CONTEXT);
    }
    if (expression instanceof Expression.Power power) {
      return reference(power.base()).pow(power.exponent(), CONTEXT);
    }
    return LEAVES.computeIfAbsent(expression, Expressions::leaf);
  }

  private static BigDecimal leaf(Expression leaf) {
    if (leaf instanceof Expression.SquareRoot root) {
      return real(root.radicand()).sqrt(CONTEXT);
    }
    if (leaf instanceof Expression.Cosine cosine) {
      return taylorCosine(cosine.multipleOfPi());
    }
    if (leaf instanceof Expression.Sine sine) {
      return taylorCosine(sine.multipleOfPi().subtract(BigFraction.ONE_HALF));
    }
    return real(((Expression.Rational) leaf).value());
  }

  private static BigDecimal taylorCosine(BigFraction multipleOfPi) {
    BigDecimal square = real(multipleOfPi).multiply(PI).pow(2, CONTEXT);
    BigDecimal sum = BigDecimal.ZERO;
    BigDecimal term = BigDecimal.ONE;
    for (long k = 2; term.signum() != 0; k += 2) {
      sum = sum.add(term);
      term = term.multiply(square).divide(new BigDecimal(k - k * k), DIGITS, RoundingMode.DOWN);
    }
    return sum;
  }

  private static BigDecimal real(BigFraction rational) {
    return new BigDecimal(rational.getNumerator())
        .divide(new BigDecimal(rational.getDenominator()), CONTEXT);
  }
}
