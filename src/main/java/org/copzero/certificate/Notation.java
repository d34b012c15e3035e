package org.copzero.certificate;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import org.copzero.number.Domain;
import org.copzero.number.Integers;
import org.hipparchus.fraction.BigFraction;

/**
 * How a certificate spells the numbers of one field.
 *
 * @param field the words that state the field
 * @param coordinates a number as a polynomial in the stated root, from the constant up
 */
record Notation<T>(List<String> field, Function<T, List<BigFraction>> coordinates) {
  static <T> Notation<T> of(Domain<T> domain) {
    return new Notation<>(List.of("rational"), value -> List.of((BigFraction) value));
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
