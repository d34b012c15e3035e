package org.copzero.input.entry;

import java.math.BigInteger;
import org.copzero.input.text.Limits;
import org.copzero.number.Expression;
import org.copzero.number.field.NestedRoots;
import org.hipparchus.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * A value met while an entry is parsed: an algebraic number times a power of pi. Rational parts are
 * folded at once. An operation that has no such value throws an ArithmeticException with the cause.
 *
 * @param bits roughly the length of the value written out, which keeps towers of powers in bounds
 */
public record Term(Expression value, int powerOfPi, long bits) {
  static final Term MINUS_ONE = of(BigFraction.MINUS_ONE);
  static final Term PI = new Term(new Expression.Rational(BigFraction.ONE), 1, 1);
  static final Term DEGREE = PI.times(of(new BigFraction(1, 180)));

  private static final long MAX_BITS = Limits.DIGITS * 3322L / 1000 + 1;

  public Term {
    requireShort(bits);
  }

  static Term of(Expression value) {
    return value instanceof Expression.Rational rational
        ? of(rational.value())
        : new Term(value, 0, 1);
  }

  static Term of(BigFraction rational) {
    return of(rational, 0);
  }

  private static Term of(BigFraction rational, int powerOfPi) {
    int bits = Math.max(rational.getNumerator().bitLength(), rational.getDenominator().bitLength());
    return new Term(
        new Expression.Rational(rational), rational.signum() == 0 ? 0 : powerOfPi, bits);
  }

  Term plus(Term other) {
    if (isZero() || other.isZero()) {
      return isZero() ? other : this;
    }
    if (powerOfPi != other.powerOfPi) {
      throw new ArithmeticException("a sum of a multiple of pi and a number is transcendental");
    }
    if (value instanceof Expression.Rational a && other.value instanceof Expression.Rational b) {
      return of(a.value().add(b.value()), powerOfPi);
    }
    return new Term(new Expression.Sum(value, other.value), powerOfPi, bits + other.bits);
  }

  Term negated() {
    return value instanceof Expression.Rational a
        ? of(a.value().negate(), powerOfPi)
        : MINUS_ONE.times(this);
  }

  Term times(Term other) {
    int power = powerOfPi + other.powerOfPi;
    if (value instanceof Expression.Rational a && other.value instanceof Expression.Rational b) {
      return of(a.value().multiply(b.value()), power);
    }
    return new Term(new Expression.Product(value, other.value), power, bits + other.bits);
  }

  Term over(Term other) {
    if (other.isZero()) {
      throw new ArithmeticException("division by zero");
    }
    if (value instanceof Expression.Rational a && other.value instanceof Expression.Rational b) {
      return of(a.value().divide(b.value()), powerOfPi - other.powerOfPi);
    }
    return times(other.toThe(-1));
  }

  /** An integer power, or a power with denominator 2, which is how MATLAB prints a root. */
  Term toThe(Term exponent) {
    BigFraction e = exponent.rational();
    if (e == null || e.getDenominator().compareTo(BigInteger.TWO) > 0) {
      throw new ArithmeticException("an exponent must be an integer or half of one");
    }
    if (e.getNumerator().abs().compareTo(BigInteger.valueOf(Limits.EXPONENT)) > 0) {
      throw new ArithmeticException("the exponent is past the limit of " + Limits.EXPONENT);
    }
    Term base = e.getDenominator().equals(BigInteger.ONE) ? this : squareRoot();
    return base.toThe(e.getNumeratorAsInt());
  }

  private Term toThe(int exponent) {
    if (powerOfPi != 0 && Math.abs(exponent) != 1) {
      throw new ArithmeticException("a power of pi is transcendental");
    }
    if (isZero() && exponent <= 0) {
      throw new ArithmeticException(exponent == 0 ? "0^0 has no value" : "division by zero");
    }
    long grown = Math.max(bits, 1) * Math.max(Math.abs(exponent), 1);
    requireShort(grown);
    return value instanceof Expression.Rational a
        ? of(a.value().pow(exponent), powerOfPi * exponent)
        : new Term(new Expression.Power(value, exponent), powerOfPi * exponent, grown);
  }

  Term squareRoot() {
    BigFraction radicand = rational();
    if (radicand == null) {
      Expression root = NestedRoots.denest(algebraic());
      return root instanceof Expression.Rational ? of(root) : new Term(root, 0, bits);
    }
    if (radicand.signum() < 0) {
      throw new ArithmeticException("the square root of a negative number is not real");
    }
    return radicand.signum() == 0 ? this : new Term(new Expression.SquareRoot(radicand), 0, bits);
  }

  Term cosine() {
    return new Term(new Expression.Cosine(multipleOfPi()), 0, 2);
  }

  Term sine() {
    return new Term(new Expression.Sine(multipleOfPi()), 0, 2);
  }

  /** The rational r with this = r * pi. */
  public BigFraction multipleOfPi() {
    if (value instanceof Expression.Rational r && (powerOfPi == 1 || isZero())) {
      return r.value();
    }
    throw new ArithmeticException(
        "an angle must be a rational multiple of pi, as in cos(2*pi/5); the cosine and sine of"
            + " another number are transcendental");
  }

  /** The value, which must be free of pi. */
  public Expression algebraic() {
    if (powerOfPi != 0) {
      throw new ArithmeticException("pi is transcendental, and may stand only inside cos or sin");
    }
    return value;
  }

  @Nullable BigFraction rational() {
    return powerOfPi == 0 && value instanceof Expression.Rational r ? r.value() : null;
  }

  private boolean isZero() {
    return value instanceof Expression.Rational r && r.value().signum() == 0;
  }

  private static void requireShort(long bits) {
    if (bits > MAX_BITS) {
      throw new ArithmeticException("the number is past the limit of " + Limits.DIGITS + " digits");
    }
  }
}
