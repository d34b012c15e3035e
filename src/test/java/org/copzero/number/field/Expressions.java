package org.copzero.number.field;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apfloat.Apfloat;
import org.apfloat.ApfloatMath;
import org.copzero.number.Expression;
import org.copzero.number.algebraic.AlgebraicNumber;
import org.hipparchus.fraction.BigFraction;

/** Short ways to write expressions in tests, and their values by a route that uses no field. */
public final class Expressions {
  private static final int DIGITS = 260;
  private static final MathContext CONTEXT = new MathContext(DIGITS);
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

  /** The value from leaves of 260 digits, by apfloat's transcendental functions. */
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
    return LEAVES.computeIfAbsent(expression, leaf -> new BigDecimal(leaf(leaf).toString()));
  }

  private static Apfloat leaf(Expression leaf) {
    if (leaf instanceof Expression.SquareRoot root) {
      return ApfloatMath.sqrt(real(root.radicand()));
    }
    if (leaf instanceof Expression.Cosine cosine) {
      return ApfloatMath.cos(real(cosine.multipleOfPi()).multiply(ApfloatMath.pi(DIGITS)));
    }
    if (leaf instanceof Expression.Sine sine) {
      return ApfloatMath.sin(real(sine.multipleOfPi()).multiply(ApfloatMath.pi(DIGITS)));
    }
    return real(((Expression.Rational) leaf).value());
  }

  private static Apfloat real(BigFraction rational) {
    return new Apfloat(rational.getNumerator(), DIGITS)
        .divide(new Apfloat(rational.getDenominator(), DIGITS));
  }
}
