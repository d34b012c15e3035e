package org.copzero.number.field;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.IntStream;
import org.copzero.runtime.StopSignal;

/** A sparse rational matrix, by the images of the unit vectors, over one denominator. */
final class LinearMap {
  private static final BigInteger MINUS_ONE = BigInteger.ONE.negate();

  private final int[][] rows;
  private final BigInteger[][] entries;
  private final BigInteger denominator;
  private final int targetSize;

  /** The map that takes each unit vector to its image. There is at least one. */
  LinearMap(List<Coordinates> images) {
    BigInteger multiple = BigInteger.ONE;
    for (Coordinates image : images) {
      multiple = multiple.multiply(image.denominator().divide(multiple.gcd(image.denominator())));
    }
    denominator = multiple;
    targetSize = images.get(0).size();
    rows = new int[images.size()][];
    entries = new BigInteger[images.size()][];
    for (int column = 0; column < rows.length; column++) {
      BigInteger[] image = images.get(column).numerators();
      BigInteger factor = multiple.divide(images.get(column).denominator());
      rows[column] = IntStream.range(0, image.length).filter(i -> image[i].signum() != 0).toArray();
      entries[column] = new BigInteger[rows[column].length];
      for (int at = 0; at < rows[column].length; at++) {
        entries[column][at] = image[rows[column][at]].multiply(factor);
      }
    }
  }

  BigInteger denominator() {
    return denominator;
  }

  Coordinates apply(Coordinates vector) {
    return apply(vector.numerators(), vector.denominator());
  }

  /** The image of the vector numerators / divisor. */
  Coordinates apply(BigInteger[] numerators, BigInteger divisor) {
    BigInteger[] image = Coordinates.zeros(targetSize);
    for (int column = 0; column < numerators.length; column++) {
      if (numerators[column].signum() != 0) {
        addColumn(image, column, numerators[column]);
      }
    }
    return Coordinates.reduced(image, divisor.multiply(denominator));
  }

  private void addColumn(BigInteger[] image, int column, BigInteger weight) {
    if (weight.bitLength() > Short.MAX_VALUE) {
      StopSignal.poll();
    }
    for (int at = 0; at < rows[column].length; at++) {
      int row = rows[column][at];
      BigInteger entry = entries[column][at];
      if (entry.equals(BigInteger.ONE)) {
        image[row] = image[row].add(weight);
      } else if (entry.equals(MINUS_ONE)) {
        image[row] = image[row].subtract(weight);
      } else {
        image[row] = image[row].add(weight.multiply(entry));
      }
    }
  }
}
