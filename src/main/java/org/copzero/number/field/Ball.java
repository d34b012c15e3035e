package org.copzero.number.field;

import java.math.BigInteger;

/** The real numbers within radius / 2^scale of center / 2^scale. Operands share their scale. */
record Ball(BigInteger center, BigInteger radius, int scale) {
  static Ball of(int integer, int scale) {
    return new Ball(BigInteger.valueOf(integer).shiftLeft(scale), BigInteger.ZERO, scale);
  }

  BigInteger lower() {
    return center.subtract(radius);
  }

  BigInteger upper() {
    return center.add(radius);
  }

  /** The sign that all the ball's numbers share, or 0 if they share none. */
  int signum() {
    return center.abs().compareTo(radius) > 0 ? center.signum() : 0;
  }

  Ball subtract(Ball other) {
    return new Ball(center.subtract(other.center), radius.add(other.radius), scale);
  }

  Ball multiply(Ball other) {
    BigInteger spread =
        center
            .abs()
            .multiply(other.radius)
            .add(other.center.abs().add(other.radius).multiply(radius));
    return new Ball(center.multiply(other.center), spread, 2 * scale).coarsen(scale);
  }

  /** A ball around this one on a scale that is no finer. Two roundings down cost a unit each. */
  Ball coarsen(int target) {
    int shift = scale - target;
    return new Ball(center.shiftRight(shift), radius.shiftRight(shift).add(BigInteger.TWO), target);
  }
}
