package org.copzero.input.binary;

import java.math.BigInteger;
import java.nio.ByteBuffer;
import org.hipparchus.fraction.BigFraction;

/**
 * The kinds of machine numbers, by NumPy's codes: a letter and the bytes. A number is passed on as
 * a long, which for a float of either size holds the bits of a double.
 */
enum NumberType {
  F4,
  F8,
  I1,
  I2,
  I4,
  I8,
  U1,
  U2,
  U4,
  U8,
  B1;

  private final int size = name().charAt(1) - '0';

  int size() {
    return size;
  }

  boolean isFloat() {
    return this == F4 || this == F8;
  }

  /** The number at a position of an array. */
  long get(ByteBuffer array, int index) {
    int at = index * size;
    return switch (this) {
      case F4 -> Double.doubleToRawLongBits(array.getFloat(at));
      case F8, I8, U8 -> array.getLong(at);
      case I4 -> array.getInt(at);
      case U4 -> Integer.toUnsignedLong(array.getInt(at));
      case I2 -> array.getShort(at);
      case U2 -> Short.toUnsignedLong(array.getShort(at));
      case I1 -> array.get(at);
      case U1, B1 -> Byte.toUnsignedLong(array.get(at));
    };
  }

  /** The exact value of a finite number. */
  BigFraction value(long bits) {
    if (!isFloat()) {
      return new BigFraction(
          this == U8 ? new BigInteger(Long.toUnsignedString(bits)) : BigInteger.valueOf(bits));
    }
    double value = Double.longBitsToDouble(bits);
    int exponent = Math.max(Math.getExponent(value), Double.MIN_EXPONENT) - 52;
    BigInteger significand = BigInteger.valueOf((long) Math.scalb(value, -exponent));
    return new BigFraction(
        significand.shiftLeft(Math.max(exponent, 0)),
        BigInteger.ONE.shiftLeft(Math.max(-exponent, 0)));
  }
}
