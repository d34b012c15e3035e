package org.copzero.family;

import org.copzero.number.Domain;
import org.copzero.number.Rationals;
import org.hipparchus.fraction.BigFraction;

/** An angle modulo 2 pi, by its exact cosine and sine. */
record CirclePoint<T>(Domain<T> field, T cos, T sin) {
  static <T> CirclePoint<T> zero(Domain<T> field) {
    return new CirclePoint<>(field, field.one(), field.zero());
  }

  /** The angle whose half has the given tangent: a rational point of the circle. */
  static CirclePoint<BigFraction> ofHalfTangent(BigFraction tangent) {
    BigFraction square = tangent.multiply(tangent);
    BigFraction norm = square.add(1);
    return new CirclePoint<>(
        Rationals.DOMAIN,
        BigFraction.ONE.subtract(square).divide(norm),
        tangent.multiply(2).divide(norm));
  }

  CirclePoint<T> plus(CirclePoint<T> other) {
    return new CirclePoint<>(
        field,
        field.subtract(field.multiply(cos, other.cos), field.multiply(sin, other.sin)),
        field.add(field.multiply(sin, other.cos), field.multiply(cos, other.sin)));
  }

  CirclePoint<T> times(int factor) {
    CirclePoint<T> multiple = zero(field);
    for (int bit = Integer.highestOneBit(factor); bit > 0; bit >>= 1) {
      multiple = multiple.plus(multiple);
      multiple = (factor & bit) == 0 ? multiple : multiple.plus(this);
    }
    return multiple;
  }
}
