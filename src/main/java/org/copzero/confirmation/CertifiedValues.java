package org.copzero.confirmation;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.copzero.certificate.StatedRoot;
import org.copzero.checker.StatedMatrix;
import org.copzero.number.Domain;

/**
 * Compares numbers of a result with those of a certificate, which are polynomials in its root t.
 * Each comparison asks whether one polynomial over the result's field vanishes at t.
 *
 * @param <T> the elements of the result's field
 */
final class CertifiedValues<T> {
  private final StatedMatrix matrix;
  private final Domain<T> field;
  private final StatedRoot<T> root;

  CertifiedValues(StatedMatrix matrix, Domain<T> field) {
    this.matrix = matrix;
    this.field = field;
    this.root = new StatedRoot<>(matrix, field);
  }

  /** Whether x = a / b. */
  boolean isQuotient(T x, List<BigInteger> a, BigInteger b) {
    List<T> difference = root.embedded(a);
    addMultiple(difference, field.negate(x), List.of(b));
    return root.isRootOf(difference);
  }

  /** Whether x is the vector v divided by its sum. */
  boolean isNormalized(List<T> x, List<List<BigInteger>> v) {
    List<BigInteger> sum = new ArrayList<>();
    for (List<BigInteger> entry : v) {
      for (int k = 0; k < entry.size(); k++) {
        if (k == sum.size()) {
          sum.add(BigInteger.ZERO);
        }
        sum.set(k, sum.get(k).add(entry.get(k)));
      }
    }
    for (int i = 0; i < x.size(); i++) {
      List<T> difference = root.embedded(v.get(i));
      addMultiple(difference, field.negate(x.get(i)), sum);
      if (!root.isRootOf(difference)) {
        return false;
      }
    }
    return true;
  }

  /** Whether the stated matrix's form has this value at the vector x on the ascending support. */
  boolean isForm(T value, int[] support, List<T> x) {
    List<T> difference = new ArrayList<>();
    addMultiple(difference, field.negate(value), List.of(matrix.denominator()));
    for (int i = 0; i < support.length; i++) {
      List<List<BigInteger>> row = matrix.rows().get(support[i]);
      for (int j = i; j < support.length; j++) {
        T product = field.multiply(x.get(i), x.get(j));
        T factor = j == i ? product : field.add(product, product);
        addMultiple(difference, factor, row.get(support[j] - support[i]));
      }
    }
    return root.isRootOf(difference);
  }

  private void addMultiple(List<T> sum, T factor, List<BigInteger> polynomial) {
    for (int k = 0; k < polynomial.size(); k++) {
      if (k == sum.size()) {
        sum.add(field.zero());
      }
      sum.set(k, field.add(sum.get(k), field.multiply(factor, field.of(polynomial.get(k)))));
    }
  }
}
