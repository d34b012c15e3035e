package org.copzero.number.field;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;
import org.copzero.runtime.StopSignal;

/**
 * Balls on one scale that provably hold monomials. A proposal that is not confirmed is an error.
 */
final class Enclosures {
  /**
   * A proposed cosine is given a radius of 2^SLACK_BITS units, to outweigh the check's rounding.
   */
  static final int SLACK_BITS = 40;

  private final int scale;
  private final Map<BigInteger, Ball> roots = new HashMap<>();
  private final Map<Integer, Chebyshev> cosines = new HashMap<>();

  /** The scale is a multiple of 4, and at least 128. */
  Enclosures(int scale) {
    this.scale = scale;
  }

  Ball of(Monomial monomial) {
    Ball product = roots.computeIfAbsent(monomial.radicand(), this::squareRoot);
    for (Angle angle : monomial.angles()) {
      Chebyshev multiples = cosines.computeIfAbsent(angle.denominator(), this::halfAngle);
      product = product.multiply(multiples.at(2 * angle.numerator()));
    }
    return product;
  }

  /** The ball around the proposal, if it holds sqrt(radicand). */
  static Ball confirmRoot(BigInteger radicand, BigInteger proposal, int scale) {
    Ball ball = new Ball(proposal, BigInteger.TWO, scale);
    BigInteger square = radicand.shiftLeft(2 * scale);
    if (ball.signum() <= 0
        || ball.lower().pow(2).compareTo(square) > 0
        || ball.upper().pow(2).compareTo(square) < 0) {
      throw new IllegalStateException("an approximate square root was not confirmed");
    }
    return ball;
  }

  /**
   * The ball around the proposal, if it holds 2 cos(pi / 2n) for n &gt;= 2. That is the only root
   * of the n-th Chebyshev polynomial above 2 - 9/n^2, so a change of sign up there encloses it.
   */
  static Ball confirmCosine(int n, BigInteger proposal, int scale) {
    Ball ball = new Ball(proposal, BigInteger.ONE.shiftLeft(SLACK_BITS), scale);
    BigInteger gap = Ball.of(2, scale).center().subtract(ball.lower());
    if (gap.multiply(BigInteger.valueOf((long) n * n)).compareTo(Ball.of(9, scale).center()) >= 0
        || new Chebyshev(new Ball(ball.lower(), BigInteger.ZERO, scale)).at(n).signum() >= 0
        || new Chebyshev(new Ball(ball.upper(), BigInteger.ZERO, scale)).at(n).signum() <= 0) {
      throw new IllegalStateException("an approximate cosine was not confirmed");
    }
    return ball;
  }

  private Ball squareRoot(BigInteger radicand) {
    StopSignal.poll();
    return radicand.equals(BigInteger.ONE)
        ? Ball.of(1, scale)
        : confirmRoot(radicand, ApfloatApproximations.squareRoot(radicand, scale), scale);
  }

  private Chebyshev halfAngle(int n) {
    StopSignal.poll();
    return new Chebyshev(
        confirmCosine(n, ApfloatApproximations.twiceCosineOfHalf(n, scale), scale));
  }

  /** The values at one point of the polynomials that take 2 cos(t) to 2 cos(kt). */
  private static final class Chebyshev {
    private final Map<Integer, Ball> values = new HashMap<>();

    Chebyshev(Ball point) {
      values.put(0, Ball.of(2, point.scale()));
      values.put(1, point);
    }

    Ball at(int k) {
      Ball value = values.get(k);
      if (value == null) {
        StopSignal.poll();
        value = at(k / 2).multiply(at(k - k / 2)).subtract(at(k % 2));
        values.put(k, value);
      }
      return value;
    }
  }
}
