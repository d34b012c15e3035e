package org.copzero.family;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.copzero.matrix.ExactMatrix;
import org.copzero.matrix.ExpressionMatrices;
import org.copzero.number.Expression;
import org.copzero.number.Rationals;
import org.copzero.number.field.FieldException;
import org.hipparchus.fraction.BigFraction;

/**
 * Hildebrand's extremal matrices of order 5 (2012). For angles psi_i &gt; 0 with a sum below pi,
 * the diagonal is 1, X(i,i+1) = -cos psi_i and X(i,i+2) = cos(psi_i + psi_(i+1)), modulo 5.
 */
public final class Hildebrand {
  private static final int ORDER = 5;
  private static final String SUM = "the five angles must have a sum below pi";

  private Hildebrand() {}

  /** The rational member with these tan(psi_i / 2). One value stands for five equal ones. */
  public static ExactMatrix<BigFraction> ofTangents(List<BigFraction> tangents) {
    List<CirclePoint<BigFraction>> psi =
        five(tangents).stream().map(CirclePoint::ofHalfTangent).toList();
    CirclePoint<BigFraction> sum = CirclePoint.zero(Rationals.DOMAIN);
    for (CirclePoint<BigFraction> angle : psi) {
      // Each angle is below pi, so the first sum to reach pi is below 2 pi, and its sine shows it.
      sum = sum.plus(angle);
      Parameters.require(
          sum.sin().signum() > 0, SUM + ", where psi = 2 atan(t): five equal t are below 0.3249");
    }
    return ExactMatrix.of(
        Rationals.DOMAIN,
        ORDER,
        (i, j) -> {
          CirclePoint<BigFraction> first = psi.get(start(i, j));
          return switch (distance(i, j)) {
            case 0 -> BigFraction.ONE;
            case 1 -> first.cos().negate();
            default -> first.plus(psi.get((start(i, j) + 1) % ORDER)).cos();
          };
        });
  }

  /** The member with these psi_i / pi. One value stands for five equal ones. */
  public static ExactMatrix<?> ofAngles(List<BigFraction> multiplesOfPi) {
    List<BigFraction> psi = five(multiplesOfPi);
    BigFraction sum = Rationals.DOMAIN.sum(psi);
    Parameters.require(
        sum.compareTo(BigFraction.ONE) < 0,
        SUM + ", and theirs is " + Rationals.DOMAIN.format(sum) + " times pi");
    List<Expression> triangle = new ArrayList<>();
    Expression minusOne = new Expression.Rational(BigFraction.MINUS_ONE);
    for (int i = 0; i < ORDER; i++) {
      for (int j = i; j < ORDER; j++) {
        BigFraction first = psi.get(start(i, j));
        triangle.add(
            switch (distance(i, j)) {
              case 0 -> new Expression.Rational(BigFraction.ONE);
              case 1 -> new Expression.Product(minusOne, new Expression.Cosine(first));
              default -> new Expression.Cosine(first.add(psi.get((start(i, j) + 1) % ORDER)));
            });
      }
    }
    try {
      return ExpressionMatrices.of(ORDER, triangle);
    } catch (FieldException refusal) {
      throw new IllegalArgumentException(refusal.getMessage(), refusal);
    }
  }

  private static List<BigFraction> five(List<BigFraction> values) {
    Parameters.require(
        values.size() == 1 || values.size() == ORDER,
        "Hildebrand's matrix has five angles: give five values, or one for all, not "
            + values.size());
    for (BigFraction value : values) {
      Parameters.require(value.signum() > 0, "each of the five angles must be positive");
    }
    return values.size() == 1 ? Collections.nCopies(ORDER, values.get(0)) : values;
  }

  private static int distance(int i, int j) {
    return Math.min(j - i, ORDER - j + i);
  }

  /** The index from which the other is one or two steps ahead, around the cycle. */
  private static int start(int i, int j) {
    return j - i <= 2 ? i : j;
  }
}
