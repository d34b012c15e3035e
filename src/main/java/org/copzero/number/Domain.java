package org.copzero.number;

import java.math.BigInteger;
import java.util.List;
import org.hipparchus.fraction.BigFraction;

/**
 * The field that holds a matrix's entries: the rationals, or one real number field.
 *
 * @param <T> the elements
 */
public interface Domain<T> extends Subring<T, T> {
  /**
   * What a name that {@link #format} and {@link #latex} use stands for.
   *
   * @param symbol the name in ASCII
   * @param text a whole phrase in ASCII that starts with the name, such as t = 2*cos(pi/31)
   * @param latex the same for LaTeX's math mode
   */
  record Definition(String symbol, String text, String latex) {}

  /** A rational number as an element. */
  T of(BigFraction rational);

  /** The least positive integer whose product with the element has no denominator. */
  BigInteger denominator(T a);

  /** Where to compute without fractions. */
  Subring<T, ?> subring();

  /** The exact value in plain ASCII for people and for JSON, such as 1/2 or (1 + sqrt(5))/2. */
  String format(T a);

  /** The exact value for LaTeX's math mode, without the dollar signs. */
  String latex(T a);

  /** The names that a report must define once. Most fields need none. */
  List<Definition> definitions();

  /**
   * A short ASCII text without white space from which {@code NumberFields.domain} rebuilds this
   * field, so that {@link #parse} there reads what {@link #encode} wrote here.
   */
  String descriptor();
}
