package org.copzero.number.field;

import java.math.BigInteger;
import java.util.Optional;
import org.copzero.number.algebraic.AlgebraicNumber;
import org.hipparchus.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/** A number by its coordinates in the basis of one field. */
final class FieldNumber implements AlgebraicNumber {
  private static final int SIGNIFICAND_BITS = 53;

  /** The least positive double is 2^-FINEST_SHIFT. */
  private static final int FINEST_SHIFT = 1074;

  private final NumberField field;
  private final Coordinates coordinates;

  /**
   * An elimination step divides a whole tableau by one pivot. Racing threads store equal values.
   */
  private volatile @Nullable FieldNumber reciprocal;

  FieldNumber(NumberField field, Coordinates coordinates) {
    this.field = field;
    this.coordinates = coordinates;
  }

  static FieldNumber cast(AlgebraicNumber number) {
    if (number instanceof FieldNumber ours) {
      return ours;
    }
    throw new IllegalArgumentException("not a number of this library: " + number);
  }

  Coordinates coordinates() {
    return coordinates;
  }

  @Override
  public NumberField getField() {
    return field;
  }

  @Override
  public AlgebraicNumber add(AlgebraicNumber other) {
    return field.join(cast(other).field).add(this, other);
  }

  @Override
  public AlgebraicNumber subtract(AlgebraicNumber other) {
    return field.join(cast(other).field).subtract(this, other);
  }

  @Override
  public AlgebraicNumber multiply(AlgebraicNumber other) {
    return field.join(cast(other).field).multiply(this, other);
  }

  @Override
  public AlgebraicNumber multiply(int factor) {
    return multiply(new BigFraction(factor));
  }

  @Override
  public AlgebraicNumber multiply(BigFraction factor) {
    return new FieldNumber(field, coordinates.scale(factor));
  }

  @Override
  public AlgebraicNumber divide(AlgebraicNumber other) {
    return multiply(other.reciprocal());
  }

  @Override
  public AlgebraicNumber negate() {
    return new FieldNumber(field, coordinates.negate());
  }

  @Override
  public AlgebraicNumber reciprocal() {
    FieldNumber known = reciprocal;
    if (known == null) {
      if (isZero()) {
        throw new ArithmeticException("division by zero");
      }
      known = new FieldNumber(field, field.conjugation().reciprocal(coordinates));
      reciprocal = known;
    }
    return known;
  }

  @Override
  public boolean isZero() {
    return coordinates.isZeroFrom(0);
  }

  @Override
  public int signum() {
    return field.signum(this);
  }

  @Override
  public Optional<BigFraction> toRational() {
    return coordinates.isZeroFrom(1) ? Optional.of(coordinates.get(0)) : Optional.empty();
  }

  @Override
  public double getReal() {
    if (isZero()) {
      return 0;
    }
    int shift = Math.min(SIGNIFICAND_BITS - field.magnitude(this), FINEST_SHIFT);
    BigInteger halves = field.approximate(this, shift + 1);
    boolean tie =
        halves.testBit(0)
            && coordinates.isZeroFrom(1)
            && halves.negate().equals(field.approximate(negate(), shift + 1));
    long nearest = (halves.longValueExact() + 1) >> 1;
    return Math.scalb((double) (tie ? nearest & -2 : nearest), -shift);
  }

  @Override
  public int compareTo(AlgebraicNumber other) {
    FieldNumber that = cast(other);
    NumberField common;
    try {
      common = field.join(that.field);
    } catch (ArithmeticException tooLarge) {
      return compareWithoutCommonField(that);
    }
    return common.signum(common.subtract(this, that));
  }

  private int compareWithoutCommonField(FieldNumber that) {
    // The difference times both denominators is an algebraic integer. Unless it is 0 its norm is
    // at least 1, and the size of its other conjugates then keeps it away from 0.
    long heightBits = heightBits() + that.heightBits() + 1;
    long separation = heightBits * ((long) field.degree() * that.field.degree() + 1);
    for (long shift = Long.SIZE; ; shift = Math.min(2 * shift, separation)) {
      int bits = Math.toIntExact(shift);
      int order = field.approximate(this, bits).compareTo(that.field.approximate(that, bits));
      if (order != 0 || shift >= separation) {
        return order;
      }
    }
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof FieldNumber that
        && (field.equals(that.field) ? coordinates.equals(that.coordinates) : compareTo(that) == 0);
  }

  /** Goes by the leading bits, as the coordinates of one number differ from field to field. */
  @Override
  public int hashCode() {
    if (isZero()) {
      return 0;
    }
    int magnitude = field.magnitude(this);
    return 31 * field.approximate(this, Long.SIZE - magnitude).hashCode() + magnitude;
  }

  @Override
  public String toString() {
    return field.fieldFormat().standalone(coordinates);
  }

  /** 2^heightBits bounds the denominator, and every conjugate of the numerator. */
  long heightBits() {
    BigInteger height = coordinates.denominator();
    for (int at = 0; at < coordinates.size(); at++) {
      int bits = field.basis().monomials().get(at).conjugateBits();
      height = height.add(coordinates.numerators()[at].abs().shiftLeft(bits));
    }
    return height.bitLength();
  }
}
