package org.copzero.number;

import java.math.BigInteger;
import java.util.List;
import org.copzero.runtime.StopSignal;
import org.hipparchus.fraction.BigFraction;

/** The rational numbers, as Hipparchus fractions. */
public enum Rationals implements Domain<BigFraction> {
  /** The only instance. */
  DOMAIN;

  @Override
  public BigFraction zero() {
    return BigFraction.ZERO;
  }

  @Override
  public BigFraction one() {
    return BigFraction.ONE;
  }

  @Override
  public BigFraction of(BigInteger integer) {
    return new BigFraction(integer);
  }

  @Override
  public BigFraction of(BigFraction rational) {
    return rational;
  }

  @Override
  public BigFraction add(BigFraction a, BigFraction b) {
    return areShort(a, b) ? a.add(b) : LongFractions.add(a, b.getNumerator(), b.getDenominator());
  }

  @Override
  public BigFraction subtract(BigFraction a, BigFraction b) {
    return areShort(a, b)
        ? a.subtract(b)
        : LongFractions.add(a, b.getNumerator().negate(), b.getDenominator());
  }

  @Override
  public BigFraction multiply(BigFraction a, BigFraction b) {
    return areShort(a, b)
        ? a.multiply(b)
        : LongFractions.multiply(a, b.getNumerator(), b.getDenominator());
  }

  @Override
  public BigFraction negate(BigFraction a) {
    return LongFractions.isLong(a)
        ? LongFractions.ofCoprime(a.getNumerator().negate(), a.getDenominator())
        : a.negate();
  }

  @Override
  public BigFraction divide(BigFraction a, BigFraction b) {
    if (isZero(b)) {
      throw new ArithmeticException("division by zero");
    }
    return areShort(a, b)
        ? a.divide(b)
        : LongFractions.multiply(
            a, /* numerator= */ b.getDenominator(), /* denominator= */ b.getNumerator());
  }

  private static boolean areShort(BigFraction a, BigFraction b) {
    return !LongFractions.isLong(a) && !LongFractions.isLong(b);
  }

  @Override
  public int signum(BigFraction a) {
    return a.signum();
  }

  @Override
  public boolean isZero(BigFraction a) {
    // BigFraction.isZero() is false for new BigFraction(0.0).
    return a.signum() == 0;
  }

  @Override
  public BigInteger approximate(BigFraction a, int shift) {
    return a.getNumerator()
        .shiftLeft(Math.max(shift, 0))
        .divide(a.getDenominator().shiftLeft(Math.max(-shift, 0)));
  }

  @Override
  public int magnitude(BigFraction a) {
    return a.getNumerator().abs().bitLength() - a.getDenominator().bitLength() + 1;
  }

  @Override
  public List<BigFraction> primitive(List<BigFraction> vector) {
    return Integers.RING.primitive(Integers.RING.clear(vector)).stream().map(this::of).toList();
  }

  /** Reduces once, at the end, as a gcd for each term costs far more than the additions. */
  @Override
  public BigFraction sum(List<BigFraction> terms) {
    BigInteger numerator = BigInteger.ZERO;
    BigInteger denominator = BigInteger.ONE;
    for (BigFraction term : terms) {
      if (term.getDenominator().equals(denominator)) {
        numerator = numerator.add(term.getNumerator());
      } else {
        StopSignal.poll();
        BigInteger common = Integers.gcd(term.getDenominator(), denominator);
        BigInteger factor = term.getDenominator().divide(common);
        numerator =
            numerator
                .multiply(factor)
                .add(term.getNumerator().multiply(denominator.divide(common)));
        denominator = denominator.multiply(factor);
      }
    }
    return Integers.RING.quotient(numerator, denominator);
  }

  @Override
  public List<BigFraction> clear(List<BigFraction> values) {
    return Integers.RING.clear(values).stream().map(this::of).toList();
  }

  @Override
  public BigFraction quotient(BigFraction numerator, BigFraction denominator) {
    return divide(numerator, denominator);
  }

  @Override
  public BigInteger denominator(BigFraction a) {
    return a.getDenominator();
  }

  @Override
  public Subring<BigFraction, BigInteger> subring() {
    return Integers.RING;
  }

  @Override
  public String format(BigFraction a) {
    String numerator = Integers.RING.encode(a.getNumerator());
    return isZero(a) || a.getDenominator().equals(BigInteger.ONE)
        ? numerator
        : numerator + "/" + Integers.RING.encode(a.getDenominator());
  }

  @Override
  public String latex(BigFraction a) {
    if (isZero(a) || a.getDenominator().equals(BigInteger.ONE)) {
      return format(a);
    }
    String sign = a.signum() < 0 ? "-" : "";
    return sign + "\\frac{" + a.getNumerator().abs() + "}{" + a.getDenominator() + "}";
  }

  @Override
  public List<Definition> definitions() {
    return List.of();
  }

  @Override
  public String descriptor() {
    return "Q";
  }

  @Override
  public String encode(BigFraction a) {
    return format(a);
  }

  @Override
  public BigFraction parse(String text) {
    int slash = text.indexOf('/');
    if (slash < 0) {
      return of(new BigInteger(text));
    }
    BigInteger denominator = new BigInteger(text.substring(slash + 1));
    if (denominator.signum() == 0) {
      throw new IllegalArgumentException("zero denominator in " + text);
    }
    return Integers.RING.quotient(new BigInteger(text.substring(0, slash)), denominator);
  }
}
