package org.copzero.certificate;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.copzero.matrix.CompactEntries;
import org.copzero.matrix.ExactMatrix;
import org.copzero.matrix.RingMatrix;
import org.copzero.number.Domain;
import org.copzero.number.Integers;
import org.copzero.number.Rationals;
import org.copzero.runtime.StopSignal;
import org.hipparchus.fraction.BigFraction;

/**
 * The matrix as the certificate states it, to which all witnesses refer.
 *
 * @param matrix the user's matrix times the denominator
 * @param encode the words for a vector, or for a positive multiple if it has denominators
 * @param entryBits about the length of the longest entry
 */
record Numerators<E>(
    RingMatrix<E> matrix,
    BigInteger denominator,
    Function<List<E>, List<String>> encode,
    int entryBits) {
  private static final int BITS_PER_CHARACTER = 4;

  static <T> Numerators<?> of(ExactMatrix<T> matrix, NumberEncoding<T> encoding) {
    Domain<T> domain = matrix.domain();
    if (domain instanceof Rationals) {
      return rational(matrix);
    }
    List<T> stored = CompactEntries.stored(matrix.upperTriangle());
    BigInteger denominator = encoding.denominator(stored);
    List<T> entries = new ArrayList<>();
    int characters = 1;
    for (T entry : stored) {
      StopSignal.poll();
      T numerator = domain.multiply(domain.of(denominator), entry);
      entries.add(numerator);
      characters = Math.max(characters, domain.encode(numerator).length());
    }
    RingMatrix<T> cleared =
        new RingMatrix<>(
            domain, matrix.order(), CompactEntries.withStored(matrix.upperTriangle(), entries));
    return new Numerators<>(cleared, denominator, encoding::words, BITS_PER_CHARACTER * characters);
  }

  private static Numerators<BigInteger> rational(ExactMatrix<?> matrix) {
    List<BigFraction> values = new ArrayList<>();
    for (Object entry : CompactEntries.stored(matrix.upperTriangle())) {
      values.add((BigFraction) entry);
    }
    values.add(BigFraction.ONE);
    List<BigInteger> entries = new ArrayList<>(Integers.RING.clear(values));
    BigInteger denominator = entries.remove(entries.size() - 1);
    int bits = 1;
    for (BigInteger entry : entries) {
      bits = Math.max(bits, entry.bitLength());
    }
    RingMatrix<BigInteger> cleared =
        new RingMatrix<>(
            Integers.RING,
            matrix.order(),
            CompactEntries.withStored(matrix.upperTriangle(), entries));
    return new Numerators<>(cleared, denominator, Numerators::decimal, bits);
  }

  static List<String> decimal(List<BigInteger> integers) {
    List<String> words = new ArrayList<>(integers.size());
    for (BigInteger integer : integers) {
      words.add(Integers.RING.encode(integer));
    }
    return words;
  }

  /** The words of row i, from the diagonal on. */
  List<String> row(int i) {
    List<E> row = new ArrayList<>();
    for (int j = i; j < matrix.order(); j++) {
      row.add(matrix.get(i, j));
    }
    return encode.apply(row);
  }
}
