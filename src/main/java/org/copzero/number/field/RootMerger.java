package org.copzero.number.field;

import java.math.BigInteger;
import org.copzero.number.Expression;
import org.hipparchus.fraction.BigFraction;

/**
 * Rewrites an expression so that each product has one square root, of an integer. Then
 * sqrt(2)*sqrt(3) asks for a field of degree 2, not 4, and sqrt(7)^2 for none.
 */
final class RootMerger implements ExpressionFold<RootMerger.Scaled> {
  /** The number factor * sqrt(radicand), with a positive radicand. */
  record Scaled(Expression factor, BigInteger radicand) {
    Expression expression() {
      return radicand.equals(BigInteger.ONE)
          ? factor
          : new Expression.Product(factor, new Expression.SquareRoot(new BigFraction(radicand)));
    }
  }

  private RootMerger() {}

  static Expression merge(Expression expression) {
    return new RootMerger().fold(expression).expression();
  }

  @Override
  public Scaled leaf(Expression leaf) {
    if (!(leaf instanceof Expression.SquareRoot root)) {
      return new Scaled(leaf, BigInteger.ONE);
    }
    BigFraction radicand = root.radicand();
    if (radicand.signum() < 0) {
      throw new ArithmeticException("the square root of a negative number is not real");
    }
    if (radicand.signum() == 0) {
      return new Scaled(rational(BigInteger.ZERO), BigInteger.ONE);
    }
    BigInteger denominator = radicand.getDenominator();
    return new Scaled(
        new Expression.Rational(new BigFraction(BigInteger.ONE, denominator)),
        radicand.getNumerator().multiply(denominator));
  }

  @Override
  public Scaled sum(Scaled left, Scaled right) {
    return new Scaled(new Expression.Sum(left.expression(), right.expression()), BigInteger.ONE);
  }

  @Override
  public Scaled product(Scaled left, Scaled right) {
    Expression factors = new Expression.Product(left.factor(), right.factor());
    BigInteger common = left.radicand().gcd(right.radicand());
    return new Scaled(
        common.equals(BigInteger.ONE) ? factors : new Expression.Product(factors, rational(common)),
        SquareClasses.product(left.radicand(), right.radicand()));
  }

  @Override
  public Scaled power(Scaled base, int exponent) {
    Expression squares =
        new Expression.Power(rational(base.radicand()), Math.floorDiv(exponent, 2));
    return new Scaled(
        new Expression.Product(new Expression.Power(base.factor(), exponent), squares),
        exponent % 2 == 0 ? BigInteger.ONE : base.radicand());
  }

  private static Expression rational(BigInteger integer) {
    return new Expression.Rational(new BigFraction(integer));
  }
}
