package org.copzero.family;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.copzero.matrix.ExactMatrix;
import org.copzero.number.Domain;
import org.copzero.number.Expression;
import org.copzero.number.field.FieldException;
import org.copzero.number.field.NumberFields;
import org.copzero.runtime.StopSignal;
import org.hipparchus.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * Hildebrand's circulants (2017), of order n with n zeros of support n - 2, minimal ones if n is
 * odd. They are built on the angles zeta_j = theta + j alpha, for 0 &lt;= j &lt; (n - 3)/2 rounded
 * down. docs/families.md has the formula.
 *
 * @param <T> the field of the cosines and sines of theta/2 and alpha/2
 */
public final class Circulants<T> {
  /** The entries' digits grow faster than n^3, and pass what the readers take soon after this. */
  private static final int MAX_ORDER = 50;

  private static final String RANGE =
      "theta and alpha must be positive, and each angle theta + j alpha must be below pi";

  private final int order;
  private final Domain<T> field;

  /** The angles zeta_j / 2. */
  private final List<CirclePoint<T>> halves = new ArrayList<>();

  private final List<T> cosines = new ArrayList<>();

  /** Both angles are in (0, pi). */
  private Circulants(int order, CirclePoint<T> halfTheta, CirclePoint<T> halfAlpha) {
    this.order = order;
    this.field = halfTheta.field();
    for (CirclePoint<T> half = halfTheta;
        halves.size() < (order - 3) / 2;
        half = half.plus(halfAlpha)) {
      halves.add(half);
      cosines.add(half.plus(half).cos());
    }
  }

  /** The member with these tan(theta/4) and tan(alpha/4), scaled to coprime integers. */
  public static ExactMatrix<BigFraction> ofTangents(
      int order, BigFraction theta, BigFraction alpha) {
    requireOrder(order);
    Parameters.require(theta.signum() > 0 && alpha.signum() > 0, RANGE);
    return rational(order, theta, alpha).matrix();
  }

  /** The member with these theta/pi and alpha/pi, up to a positive factor. */
  public static ExactMatrix<?> ofAngles(int order, BigFraction theta, BigFraction alpha) {
    requireOrder(order);
    for (BigFraction angle : List.of(theta, alpha)) {
      Parameters.require(angle.signum() > 0 && angle.compareTo(BigFraction.ONE) < 0, RANGE);
    }
    // Orders 5 and 6 have one angle, and an unused alpha should not enlarge the field.
    BigFraction step = order < 7 ? theta : alpha;
    List<Expression> points = new ArrayList<>();
    for (BigFraction half : List.of(theta.divide(2), step.divide(2))) {
      points.add(new Expression.Cosine(half));
      points.add(new Expression.Sine(half));
    }
    try {
      var evaluated = NumberFields.evaluate(points);
      var values = evaluated.values();
      return new Circulants<>(
              order,
              new CirclePoint<>(evaluated.domain(), values.get(0), values.get(1)),
              new CirclePoint<>(evaluated.domain(), values.get(2), values.get(3)))
          .matrix();
    } catch (FieldException refusal) {
      throw new IllegalArgumentException(refusal.getMessage(), refusal);
    }
  }

  /**
   * The first member that a search by growing denominators finds, for short entries. It aims at
   * zeta_j just above 2 pi (j + 2)/n; doubles propose, and the exact conditions decide.
   */
  public static ExactMatrix<BigFraction> simplest(int order) {
    requireOrder(order);
    for (int denominators = 2; ; denominators++) {
      for (int first = 1; first < denominators; first++) {
        int second = denominators - first;
        int theta = (int) Math.ceil(first * StrictMath.tan(Math.PI / order));
        int alpha = (int) Math.round(second * StrictMath.tan(Math.PI / (2 * order)));
        if (alpha > 0 && passesInDoubles(order, (double) theta / first, (double) alpha / second)) {
          var member =
              rational(order, new BigFraction(theta, first), new BigFraction(alpha, second));
          if (member.brokenCondition() == null) {
            return member.matrix();
          }
        }
      }
    }
  }

  private static boolean passesInDoubles(int order, double theta, double alpha) {
    int last = (order - 3) / 2 - 1;
    double zeta = 4 * (StrictMath.atan(theta) + last * StrictMath.atan(alpha));
    return Math.floor(zeta * order / (2 * Math.PI)) == last + 2;
  }

  private static Circulants<BigFraction> rational(int order, BigFraction theta, BigFraction alpha) {
    return new Circulants<>(
        order, CirclePoint.ofHalfTangent(theta), CirclePoint.ofHalfTangent(alpha));
  }

  private static void requireOrder(int order) {
    Parameters.require(
        order >= 5 && order <= MAX_ORDER,
        "the order of a circulant must be from 5 to " + MAX_ORDER + ", not " + order);
  }

  private @Nullable String brokenCondition() {
    for (CirclePoint<T> half : halves) {
      // A step is below pi, so the first half angle to leave the first quadrant cannot be back.
      if (field.signum(half.cos()) <= 0 || field.signum(half.sin()) <= 0) {
        return RANGE;
      }
    }
    for (int j = 0; j < halves.size(); j++) {
      if (field.signum(halves.get(j).times(order).sin()) != (j % 2 == 0 ? 1 : -1)) {
        return "the signs of sin(n zeta_j / 2), for zeta_j = theta + j alpha, must alternate and start positive; they fail at j = "
            + j;
      }
    }
    for (T coefficient : zero()) {
      if (field.signum(coefficient) <= 0) {
        return "the product of all x^2 - 2x cos(zeta_j) + 1, times x + 1 for an even order, must have positive coefficients";
      }
    }
    return null;
  }

  /** The coefficients of the polynomial whose cyclic shifts are the zeros. */
  private List<T> zero() {
    List<T> product = Collections.nCopies(order % 2 == 0 ? 2 : 1, field.one());
    for (T cosine : cosines) {
      T middle = field.negate(field.add(cosine, cosine));
      List<T> next = new ArrayList<>(Collections.nCopies(product.size() + 2, field.zero()));
      for (int k = 0; k < product.size(); k++) {
        next.set(k, field.add(next.get(k), product.get(k)));
        next.set(k + 1, field.add(next.get(k + 1), field.multiply(middle, product.get(k))));
        next.set(k + 2, product.get(k));
      }
      product = next;
    }
    return product;
  }

  private ExactMatrix<T> matrix() {
    String broken = brokenCondition();
    if (broken != null) {
      throw new IllegalArgumentException(broken);
    }
    int distances = order / 2 + 1;
    List<T> weights = new ArrayList<>();
    List<T> cosines = new ArrayList<>();
    for (int j = 0; j < halves.size(); j++) {
      StopSignal.poll();
      weights.add(field.divide(field.one(), denominator(j)));
      CirclePoint<T> zeta = halves.get(j).times(2);
      CirclePoint<T> multiple = CirclePoint.zero(field);
      for (int k = 0; k < distances; k++, multiple = multiple.plus(zeta)) {
        cosines.add(multiple.cos());
      }
    }
    // Without their denominators the terms add up with no gcd of long numbers.
    weights = field.primitive(weights);
    cosines = field.primitive(cosines);
    List<T> byDistance = new ArrayList<>(Collections.nCopies(distances, field.zero()));
    for (int at = 0; at < cosines.size(); at++) {
      StopSignal.poll();
      T term = field.multiply(weights.get(at / distances), cosines.get(at));
      byDistance.set(at % distances, field.add(byDistance.get(at % distances), term));
    }
    return Classics.circulant(field, order, field.primitive(byDistance));
  }

  private T denominator(int j) {
    CirclePoint<T> half = halves.get(j);
    T product = field.multiply(half.times(2 - order % 2).sin(), half.times(order).sin());
    for (int l = 0; l < cosines.size(); l++) {
      if (l != j) {
        product = field.multiply(product, field.subtract(cosines.get(j), cosines.get(l)));
      }
    }
    return product;
  }
}
