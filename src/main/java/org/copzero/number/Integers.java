package org.copzero.number;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.copzero.runtime.StopSignal;
import org.hipparchus.fraction.BigFraction;

/** The integers, in which rational matrices are eliminated. */
public enum Integers implements Subring<BigFraction, BigInteger> {
  /** The only instance. */
  RING;

  /** With a factor this short, the JDK multiplies by the schoolbook method, in machine code. */
  private static final int PIECE_BITS = 78 * Integer.SIZE;

  private static final int MOST_PIECES = 6;
  private static final int LEAST_RATIO = 4;

  /** As {@link BigInteger#gcd}, and faster for long numbers. */
  public static BigInteger gcd(BigInteger a, BigInteger b) {
    return LongFractions.isLong(a, b) ? RationalReconstruction.gcd(a.abs(), b.abs()) : a.gcd(b);
  }

  @Override
  public BigInteger zero() {
    return BigInteger.ZERO;
  }

  @Override
  public BigInteger one() {
    return BigInteger.ONE;
  }

  @Override
  public BigInteger of(BigInteger integer) {
    return integer;
  }

  @Override
  public BigInteger add(BigInteger a, BigInteger b) {
    return a.add(b);
  }

  @Override
  public BigInteger subtract(BigInteger a, BigInteger b) {
    return a.subtract(b);
  }

  @Override
  public BigInteger multiply(BigInteger a, BigInteger b) {
    int shorter = Math.min(a.bitLength(), b.bitLength());
    if (shorter <= PIECE_BITS
        || shorter > MOST_PIECES * PIECE_BITS
        || a.bitLength() + b.bitLength() < LEAST_RATIO * shorter) {
      return a.multiply(b);
    }
    return a.bitLength() == shorter ? multiplyInPieces(b, a) : multiplyInPieces(a, b);
  }

  /** The JDK splits both factors by the longer one's length, which is slow if they differ much. */
  private static BigInteger multiplyInPieces(BigInteger longer, BigInteger shorter) {
    BigInteger product = BigInteger.ZERO;
    BigInteger rest = shorter;
    for (int shift = (rest.bitLength() - 1) / PIECE_BITS * PIECE_BITS;
        shift >= 0;
        shift -= PIECE_BITS) {
      BigInteger piece = rest.shiftRight(shift);
      rest = rest.subtract(piece.shiftLeft(shift));
      product = product.shiftLeft(PIECE_BITS).add(longer.multiply(piece));
    }
    return product;
  }

  @Override
  public BigInteger negate(BigInteger a) {
    return a.negate();
  }

  @Override
  public BigInteger divide(BigInteger a, BigInteger b) {
    if (b.equals(BigInteger.ONE)) {
      return a;
    }
    BigInteger[] division = a.divideAndRemainder(b);
    if (division[1].signum() != 0) {
      throw new ArithmeticException("an exact division left a remainder");
    }
    return division[0];
  }

  @Override
  public int signum(BigInteger a) {
    return a.signum();
  }

  @Override
  public boolean isZero(BigInteger a) {
    return a.signum() == 0;
  }

  @Override
  public BigInteger approximate(BigInteger a, int shift) {
    return a.shiftLeft(shift);
  }

  @Override
  public int magnitude(BigInteger a) {
    return a.abs().bitLength();
  }

  @Override
  public double toDouble(BigInteger a, int shift) {
    // Within the normal range the JDK rounds once, and allocates nothing.
    boolean inRange = a.bitLength() + Math.abs((long) shift) < Double.MAX_EXPONENT - 1;
    return inRange ? Math.scalb(a.doubleValue(), shift) : Subring.super.toDouble(a, shift);
  }

  @Override
  public List<BigInteger> primitive(List<BigInteger> vector) {
    BigInteger common = BigInteger.ZERO;
    for (BigInteger entry : vector) {
      common = gcd(common, entry);
      if (common.equals(BigInteger.ONE)) {
        return vector;
      }
    }
    List<BigInteger> reduced = new ArrayList<>(vector.size());
    for (BigInteger entry : vector) {
      reduced.add(common.signum() == 0 ? entry : entry.divide(common));
    }
    return reduced;
  }

  @Override
  public String encode(BigInteger a) {
    return a.bitLength() < Long.SIZE ? Long.toString(a.longValue()) : a.toString();
  }

  @Override
  public BigInteger parse(String text) {
    return new BigInteger(text);
  }

  @Override
  public List<BigInteger> clear(List<BigFraction> values) {
    BigInteger multiple = BigInteger.ONE;
    for (BigFraction value : values) {
      BigInteger denominator = value.getDenominator();
      if (denominator.bitCount() == 1 && multiple.bitCount() == 1) {
        // Doubles have only powers of two, which need no division.
        multiple = multiple.max(denominator);
      } else if (!denominator.equals(BigInteger.ONE) && !denominator.equals(multiple)) {
        StopSignal.poll();
        BigInteger rest = multiple.mod(denominator);
        if (rest.signum() != 0) {
          multiple = multiple.multiply(denominator.divide(gcd(denominator, rest)));
        }
      }
    }
    List<BigInteger> cleared = new ArrayList<>(values.size());
    for (BigFraction value : values) {
      if (value.getDenominator().equals(multiple) || value.signum() == 0) {
        cleared.add(value.getNumerator());
      } else if (multiple.bitCount() == 1) {
        int shift = multiple.bitLength() - value.getDenominator().bitLength();
        cleared.add(value.getNumerator().shiftLeft(shift));
      } else {
        StopSignal.poll();
        cleared.add(value.getNumerator().multiply(multiple.divide(value.getDenominator())));
      }
    }
    return cleared;
  }

  @Override
  public BigFraction quotient(BigInteger numerator, BigInteger denominator) {
    return LongFractions.isLong(numerator, denominator)
        ? LongFractions.quotient(numerator, denominator)
        : new BigFraction(numerator, denominator);
  }
}
