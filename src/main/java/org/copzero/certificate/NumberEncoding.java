package org.copzero.certificate;

import java.io.IOException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import org.copzero.number.Domain;
import org.copzero.number.Integers;
import org.copzero.number.algebraic.AlgebraicNumber;
import org.copzero.number.field.NumberField;
import org.copzero.number.field.PowerBasis;
import org.hipparchus.fraction.BigFraction;

/**
 * How a certificate writes the numbers of one field.
 *
 * @param field the words that state the field
 * @param coordinates a number as a polynomial in the stated root, from the constant up
 */
record NumberEncoding<T>(List<String> field, Function<T, List<BigFraction>> coordinates) {
  /** The checker's limit on the degree times the bits of an integer in the field line. */
  private static final int MAX_FIELD_BITS = 1 << 20;

  static <T> NumberEncoding<T> of(Domain<T> domain) throws IOException {
    if (!(domain instanceof NumberField field)) {
      return new NumberEncoding<>(List.of("rational"), value -> List.of((BigFraction) value));
    }
    PowerBasis basis = field.powerBasis();
    return new NumberEncoding<>(
        fieldWords(field), value -> trimmed(basis.coefficients((AlgebraicNumber) value)));
  }

  private static List<String> fieldWords(NumberField field) throws IOException {
    PowerBasis basis = field.powerBasis();
    List<BigInteger> polynomial = basis.minimalPolynomial();
    int bits = intervalBits(field);
    BigInteger middle = field.approximate(basis.generator(), bits);
    int longest = Math.max(bits, middle.bitLength()) + 1;
    for (BigInteger coefficient : polynomial) {
      longest = Math.max(longest, coefficient.bitLength());
    }
    if (longest > MAX_FIELD_BITS / field.degree()) {
      throw new IOException("the numbers that define the field are too long for a certificate");
    }
    return List.of(
        "algebraic",
        String.join(",", Numerators.decimal(polynomial)),
        middle.subtract(BigInteger.ONE).toString(),
        middle.add(BigInteger.ONE).toString(),
        BigInteger.ONE.shiftLeft(bits).toString());
  }

  /** So fine a scale that p' passes the sign test, by a bound on p'' near the root. */
  private static int intervalBits(NumberField field) {
    PowerBasis basis = field.powerBasis();
    List<BigInteger> polynomial = basis.minimalPolynomial();
    BigInteger reach = field.approximate(basis.generator(), 0).abs().add(BigInteger.TWO);
    List<BigFraction> derivative = new ArrayList<>();
    BigInteger curvature = BigInteger.ZERO;
    for (int i = 1; i < polynomial.size(); i++) {
      derivative.add(new BigFraction(polynomial.get(i)).multiply(i));
      BigInteger term = polynomial.get(i).abs().multiply(BigInteger.valueOf(i * (i - 1L)));
      curvature = curvature.add(term.multiply(reach.pow(Math.max(0, i - 2))));
    }
    return Math.max(2, curvature.bitLength() - field.magnitude(basis.evaluate(derivative)) + 5);
  }

  private static List<BigFraction> trimmed(List<BigFraction> coefficients) {
    int size = coefficients.size();
    while (size > 1 && coefficients.get(size - 1).signum() == 0) {
      size--;
    }
    return coefficients.subList(0, size);
  }

  /** The least positive integer that clears the values' coordinates. */
  BigInteger denominator(List<T> values) {
    List<BigFraction> all = new ArrayList<>(List.of(BigFraction.ONE));
    for (T value : values) {
      all.addAll(coordinates.apply(value));
    }
    return Integers.RING.clear(all).get(0);
  }

  /** The values times their {@link #denominator}. */
  List<String> words(List<T> values) {
    int[] sizes = new int[values.size()];
    List<BigFraction> all = new ArrayList<>(sizes.length);
    for (int at = 0; at < sizes.length; at++) {
      List<BigFraction> polynomial = coordinates.apply(values.get(at));
      sizes[at] = polynomial.size();
      all.addAll(polynomial);
    }
    Iterator<BigInteger> cleared = Integers.RING.clear(all).iterator();
    List<String> words = new ArrayList<>(sizes.length);
    for (int size : sizes) {
      StringBuilder word = new StringBuilder(Integers.RING.encode(cleared.next()));
      for (int power = 1; power < size; power++) {
        word.append(',').append(Integers.RING.encode(cleared.next()));
      }
      words.add(word.toString());
    }
    return words;
  }
}
