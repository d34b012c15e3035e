package org.copzero.number.field;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.copzero.runtime.StopSignal;

/** Multiplies coordinates by a table of the products of basis elements. */
final class Multiplication {
  /** From this degree on, or this many bits, one product is long enough to poll in. */
  private static final int SLOW_DEGREE = 16;

  private static final int SLOW_BITS = 1 << 14;

  /** For each pair of basis elements, the number of their product among the distinct ones. */
  private final int[][] productOfPair;

  private final int productCount;
  private final LinearMap products;

  Multiplication(Basis basis) {
    List<Monomial> monomials = basis.monomials();
    productOfPair = new int[monomials.size()][monomials.size()];
    Map<Monomial, Coordinates> known = new HashMap<>();
    Map<Coordinates, Integer> numbers = new HashMap<>();
    List<Coordinates> distinct = new ArrayList<>();
    for (int i = 0; i < monomials.size(); i++) {
      StopSignal.poll();
      for (int j = 0; j <= i; j++) {
        Coordinates product =
            known
                .computeIfAbsent(monomials.get(i).times(monomials.get(j)), basis::coordinates)
                .scale(monomials.get(i).commonFactor(monomials.get(j)), BigInteger.ONE);
        int number = numbers.computeIfAbsent(product, unseen -> distinct.size());
        if (number == distinct.size()) {
          distinct.add(product);
        }
        productOfPair[i][j] = number;
        productOfPair[j][i] = number;
      }
    }
    productCount = distinct.size();
    products = new LinearMap(distinct);
  }

  /** The common denominator of the table. */
  BigInteger denominator() {
    return products.denominator();
  }

  Coordinates multiply(Coordinates a, Coordinates b) {
    if (a.isZeroFrom(1)) {
      return b.scale(a.numerators()[0], a.denominator());
    }
    if (b.isZeroFrom(1)) {
      return a.scale(b.numerators()[0], b.denominator());
    }
    BigInteger[] weights = Coordinates.zeros(productCount);
    for (int i = 0; i < a.size(); i++) {
      BigInteger left = a.numerators()[i];
      if (left.signum() == 0) {
        continue;
      }
      if (a.size() >= SLOW_DEGREE || left.bitLength() >= SLOW_BITS) {
        StopSignal.poll();
      }
      for (int j = 0; j < b.size(); j++) {
        if (b.numerators()[j].signum() != 0) {
          int product = productOfPair[i][j];
          weights[product] = weights[product].add(left.multiply(b.numerators()[j]));
        }
      }
    }
    return products.apply(weights, a.denominator().multiply(b.denominator()));
  }
}
