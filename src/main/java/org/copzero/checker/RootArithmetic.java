package org.copzero.checker;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;
import static org.copzero.checker.Flaw.require;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * Integer polynomials in a real root t of a monic polynomial p, from the constant up. Nothing
 * assumes that p is irreducible: a remainder of 0 proves that a number is 0, an interval around t
 * proves any other sign, and a sign that neither proves rejects the certificate.
 */
final class RootArithmetic implements Arithmetic<List<BigInteger>> {
  static final int MAX_DEGREE = 64;

  /** Bounds the degree times the bits of an interval, and so the time that a sign can take. */
  private static final int MAX_BITS = 1 << 20;

  /** The interval [low/scale, high/scale]. */
  private record Interval(BigInteger low, BigInteger high, BigInteger scale) {}

  private final List<BigInteger> polynomial;

  /** Ever narrower intervals around t. The widest that decides a sign is the cheapest. */
  private final List<Interval> intervals = new ArrayList<>();

  private int stride = 1;

  RootArithmetic(StatedMatrix.Root root) {
    polynomial = root.polynomial();
    require(degree() >= 1 && polynomial.get(degree()).equals(ONE), "field: p is not monic");
    List<BigInteger> numbers = new ArrayList<>(polynomial);
    numbers.addAll(List.of(root.low(), root.high(), root.scale()));
    require(numbers.stream().allMatch(this::isShort), "limit: the field's numbers are too long");
    Interval stated = new Interval(root.low(), root.high(), root.scale());
    require(
        root.scale().signum() > 0 && root.low().compareTo(root.high()) < 0,
        "field: the interval needs low < high and a positive scale");
    require(holdsRoot(stated), "field: p has the same sign at both ends of the interval");
    List<BigInteger> derivative = new ArrayList<>();
    for (int i = 1; i <= degree(); i++) {
      derivative.add(polynomial.get(i).multiply(BigInteger.valueOf(i)));
    }
    require(
        signOn(derivative, stated) != 0, "field: the interval is too wide to single out a root");
    intervals.add(stated);
  }

  @Override
  public int degree() {
    return polynomial.size() - 1;
  }

  @Override
  public List<BigInteger> of(List<BigInteger> coefficients) {
    return coefficients;
  }

  @Override
  public List<BigInteger> add(List<BigInteger> a, List<BigInteger> b) {
    List<BigInteger> sum = zeros(Math.max(a.size(), b.size()));
    addMultiple(sum, ONE, a, 0);
    addMultiple(sum, ONE, b, 0);
    return sum;
  }

  @Override
  public List<BigInteger> multiply(List<BigInteger> a, List<BigInteger> b) {
    List<BigInteger> product = zeros(a.size() + b.size() - 1);
    for (int i = 0; i < a.size(); i++) {
      addMultiple(product, a.get(i), b, i);
    }
    for (int top = product.size() - 1; top >= degree(); top--) {
      addMultiple(product, product.get(top).negate(), polynomial, top - degree());
      product.remove(top);
    }
    return product;
  }

  @Override
  public int sign(List<BigInteger> a) {
    if (a.stream().allMatch(c -> c.signum() == 0)) {
      return 0;
    }
    for (int level = 0; ; level++) {
      if (level == intervals.size()) {
        intervals.add(narrow(intervals.get(level - 1)));
      }
      int sign = signOn(a, intervals.get(level));
      if (sign != 0) {
        return sign;
      }
    }
  }

  /**
   * The sign of a throughout the interval, or 0 if in doubt. With A the polynomial of a's absolute
   * coefficients, |a(x + h) - a(x)| &lt;= A(|x| + |h|) - A(|x|).
   */
  private static int signOn(List<BigInteger> a, Interval in) {
    List<BigInteger> absolute = a.stream().map(BigInteger::abs).toList();
    BigInteger x = in.low().abs();
    BigInteger far = valueAt(absolute, x.add(in.high()).subtract(in.low()), in.scale());
    BigInteger drift = far.subtract(valueAt(absolute, x, in.scale()));
    BigInteger value = valueAt(a, in.low(), in.scale());
    return value.abs().compareTo(drift) > 0 ? value.signum() : 0;
  }

  /**
   * The secant proposes one of 2^stride cells, and p's signs confirm it; else the interval halves.
   */
  private Interval narrow(Interval in) {
    require(isShort(in.scale()), "field: a sign stays in doubt; p may be reducible");
    BigInteger left = valueAt(polynomial, in.low(), in.scale()).abs();
    BigInteger both = left.add(valueAt(polynomial, in.high(), in.scale()).abs());
    // The added 1 keeps the cell inside the interval.
    Interval guess = cell(in, stride, left.shiftLeft(stride).divide(both.add(ONE)));
    if (holdsRoot(guess)) {
      stride *= 2;
      return guess;
    }
    stride = Math.max(1, stride / 2);
    return holdsRoot(cell(in, 1, ZERO)) ? cell(in, 1, ZERO) : cell(in, 1, ONE);
  }

  private static Interval cell(Interval in, int bits, BigInteger number) {
    BigInteger width = in.high().subtract(in.low());
    BigInteger low = in.low().shiftLeft(bits).add(number.multiply(width));
    return new Interval(low, low.add(width), in.scale().shiftLeft(bits));
  }

  private boolean holdsRoot(Interval in) {
    int atLow = valueAt(polynomial, in.low(), in.scale()).signum();
    return atLow * valueAt(polynomial, in.high(), in.scale()).signum() <= 0;
  }

  private boolean isShort(BigInteger number) {
    return number.bitLength() <= MAX_BITS / degree();
  }

  /** The value a(x / scale) times scale^(a.size() - 1), by Horner's rule. */
  private static BigInteger valueAt(List<BigInteger> a, BigInteger x, BigInteger scale) {
    BigInteger value = a.get(a.size() - 1);
    BigInteger power = ONE;
    for (int i = a.size() - 2; i >= 0; i--) {
      power = power.multiply(scale);
      value = value.multiply(x).add(a.get(i).multiply(power));
    }
    return value;
  }

  /** Adds factor * a * t^shift to the sum. */
  private static void addMultiple(
      List<BigInteger> sum, BigInteger factor, List<BigInteger> a, int shift) {
    for (int i = 0; i < a.size(); i++) {
      sum.set(i + shift, sum.get(i + shift).add(factor.multiply(a.get(i))));
    }
  }

  private static List<BigInteger> zeros(int size) {
    return new ArrayList<>(Collections.nCopies(size, ZERO));
  }
}
