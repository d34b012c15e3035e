package org.copzero.number.field;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentNavigableMap;
import java.util.concurrent.ConcurrentSkipListMap;
import org.copzero.runtime.StopSignal;

/**
 * Places coordinates on the real line, by refining a ball until it answers the question. An
 * irrational number is no end point of a dyadic interval, so that always ends. Each answer is a
 * function of the number alone, not of the precision that earlier questions left behind.
 */
final class RealEmbedding {
  private static final int FIRST_SCALE = 128;

  /** Covers the slack of a cosine's ball and its growth through the Chebyshev polynomials. */
  private static final int GUARD_BITS = Enclosures.SLACK_BITS + 56;

  private final List<Monomial> basis;
  private final ConcurrentNavigableMap<Integer, List<Ball>> ballsByScale =
      new ConcurrentSkipListMap<>();

  RealEmbedding(List<Monomial> basis) {
    this.basis = basis;
  }

  int signum(Coordinates number) {
    if (number.isZeroFrom(1)) {
      return number.numerators()[0].signum();
    }
    return awayFromZero(number).signum();
  }

  /** The greatest integer that is at most the number times 2^shift. */
  BigInteger floor(Coordinates number, int shift) {
    BigInteger denominator = number.denominator();
    if (number.isZeroFrom(1)) {
      return floorDivide(number.numerators()[0].shiftLeft(shift), denominator);
    }
    int needed = shift + number.numeratorBits() - denominator.bitLength() + Integer.SIZE;
    for (int scale = Math.max(needed, FIRST_SCALE); ; scale = Math.multiplyExact(scale, 2)) {
      Ball ball = numerator(number, scale);
      BigInteger lower = floorDivide(ball.lower().shiftLeft(shift - ball.scale()), denominator);
      BigInteger upper = ball.upper().shiftLeft(shift - ball.scale());
      if (upper.compareTo(lower.add(BigInteger.ONE).multiply(denominator)) < 0) {
        return lower;
      }
    }
  }

  /** For a nonzero number, the exponent e with 2^(e-1) &lt;= |number| &lt; 2^e. */
  int magnitude(Coordinates number) {
    Ball ball =
        number.isZeroFrom(1)
            ? new Ball(number.numerators()[0], BigInteger.ZERO, 0)
            : awayFromZero(number);
    BigInteger least = ball.center().abs().subtract(ball.radius());
    // With this shift the number is at least 1 in size, so its integer part has its length.
    int shift = ball.scale() + number.denominator().bitLength() - least.bitLength() + 1;
    return floor(ball.center().signum() < 0 ? number.negate() : number, shift).bitLength() - shift;
  }

  private Ball awayFromZero(Coordinates number) {
    for (int scale = FIRST_SCALE; ; scale = Math.multiplyExact(scale, 2)) {
      Ball ball = numerator(number, scale);
      if (ball.signum() != 0) {
        return ball;
      }
    }
  }

  /** A ball around the number times its denominator, on the scale or a slightly finer one. */
  private Ball numerator(Coordinates number, int leastScale) {
    // Few distinct scales are kept: four from one power of two to the next.
    int step = Integer.highestOneBit(leastScale) / 4;
    int scale = (leastScale + step - 1) / step * step;
    List<Ball> balls = balls(scale);
    BigInteger center = BigInteger.ZERO;
    BigInteger radius = BigInteger.ZERO;
    for (int at = 0; at < balls.size(); at++) {
      BigInteger weight = number.numerators()[at];
      if (weight.signum() != 0) {
        center = center.add(weight.multiply(balls.get(at).center()));
        radius = radius.add(weight.abs().multiply(balls.get(at).radius()));
      }
    }
    return new Ball(center, radius, scale);
  }

  /** Threads may do the same work twice, but none waits for another that it cannot stop. */
  private List<Ball> balls(int scale) {
    Map.Entry<Integer, List<Ball>> known = ballsByScale.ceilingEntry(scale);
    if (known != null && known.getKey() == scale) {
      return known.getValue();
    }
    StopSignal.poll();
    List<Ball> finer =
        known != null
            ? known.getValue()
            : basis.stream().map(new Enclosures(scale + GUARD_BITS)::of).toList();
    List<Ball> balls = finer.stream().map(ball -> ball.coarsen(scale)).toList();
    ballsByScale.put(scale, balls);
    return balls;
  }

  private static BigInteger floorDivide(BigInteger dividend, BigInteger divisor) {
    BigInteger[] division = dividend.divideAndRemainder(divisor);
    return division[1].signum() < 0 ? division[0].subtract(BigInteger.ONE) : division[0];
  }
}
