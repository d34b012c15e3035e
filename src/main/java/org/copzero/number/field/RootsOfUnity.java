package org.copzero.number.field;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hipparchus.util.ArithmeticUtils;

/**
 * A cyclotomic field that holds given cosines, and the square root of each prime that divides its
 * order. An element is a sum of roots of unity: a map from exponents to integer coefficients.
 */
final class RootsOfUnity {
  /** Makes room for the cosines that {@link Angle#isRadical} lets no generator stand for. */
  private static final long LEAST_ORDER = 120;

  private final long order;
  private final List<Integer> primes = new ArrayList<>();

  /** The field for all cos(k pi / n) with n among the denominators. */
  RootsOfUnity(List<Integer> denominators) {
    long multiple = LEAST_ORDER;
    for (int denominator : denominators) {
      multiple = ArithmeticUtils.lcm(multiple, 2L * denominator);
    }
    order = multiple;
    for (int prime = 2; multiple > 1; prime++) {
      if (multiple % prime == 0) {
        primes.add(prime);
        multiple /= primePower(prime);
      }
    }
  }

  long order() {
    return order;
  }

  /** The primes that divide the order. */
  List<Integer> primes() {
    return primes;
  }

  /** The highest power of the prime that divides the order. */
  int primePower(int prime) {
    int power = 1;
    while (order / power % prime == 0) {
      power *= prime;
    }
    return power;
  }

  /** The greatest divisor of the integer that is prime to the order. */
  BigInteger foreignPart(BigInteger integer) {
    BigInteger rest = integer;
    for (int prime : primes) {
      rest = SquareClasses.withoutPowers(rest, BigInteger.valueOf(prime));
    }
    return rest;
  }

  /** Whether the prime divides the integer an odd number of times. */
  static boolean dividesOddly(int prime, BigInteger integer) {
    BigInteger rest =
        SquareClasses.withoutPowers(integer, BigInteger.valueOf((long) prime * prime));
    return rest.mod(BigInteger.valueOf(prime)).signum() == 0;
  }

  /** Whether raising the roots of unity to the power, a unit, negates sqrt(prime). */
  static boolean negatesRoot(long power, int prime) {
    if (prime == 2) {
      return power % 8 == 3 || power % 8 == 5;
    }
    boolean negatesGaussSum = !SquareClasses.isSquareModulo((int) (power % prime), prime);
    return negatesGaussSum != (prime % 4 == 3 && power % 4 == 3);
  }

  /** The number 2 cos(angle). */
  Map<Long, Long> twiceCosine(Angle angle) {
    long step = 2L * angle.denominator();
    if (order % step != 0) {
      throw new IllegalArgumentException("no root of unity of order " + step);
    }
    Map<Long, Long> sum = new HashMap<>();
    accumulate(sum, order / step * angle.numerator(), 1);
    accumulate(sum, -order / step * angle.numerator(), 1);
    return sum;
  }

  /** The positive square root of a prime that divides the order, by Gauss's sum. */
  Map<Long, Long> squareRoot(int prime) {
    if (prime == 2) {
      return twiceCosine(new Angle(1, 4));
    }
    // The sum is sqrt(p) for p = 1 modulo 4, and else i sqrt(p).
    long turn = prime % 4 == 1 ? 0 : -order / 4;
    Map<Long, Long> sum = new HashMap<>();
    for (int residue = 1; residue < prime; residue++) {
      int sign = SquareClasses.isSquareModulo(residue, prime) ? 1 : -1;
      accumulate(sum, order / prime * residue + turn, sign);
    }
    return sum;
  }

  Map<Long, Long> multiply(Map<Long, Long> a, Map<Long, Long> b) {
    Map<Long, Long> product = new HashMap<>();
    for (Map.Entry<Long, Long> left : a.entrySet()) {
      for (Map.Entry<Long, Long> right : b.entrySet()) {
        long coefficient = Math.multiplyExact(left.getValue(), right.getValue());
        accumulate(product, left.getKey() + right.getKey(), coefficient);
      }
    }
    return product;
  }

  /**
   * The one way to write the sum with linearly independent roots. For each prime p the roots form
   * regular p-gons, which sum to 0; one corner of each is replaced by the others.
   */
  Map<Long, Long> normalForm(Map<Long, Long> sum) {
    Map<Long, Long> current = sum;
    for (int prime : primes) {
      int power = primePower(prime);
      Map<Long, Long> next = new HashMap<>();
      for (Map.Entry<Long, Long> term : current.entrySet()) {
        if (term.getKey() % power < power - power / prime) {
          accumulate(next, term.getKey(), term.getValue());
        } else {
          for (int corner = 1; corner < prime; corner++) {
            accumulate(next, term.getKey() + order / prime * corner, -term.getValue());
          }
        }
      }
      current = next;
    }
    return current;
  }

  private void accumulate(Map<Long, Long> sum, long exponent, long coefficient) {
    Long key = Math.floorMod(exponent, order);
    long total = Math.addExact(sum.getOrDefault(key, 0L), coefficient);
    if (total == 0) {
      sum.remove(key);
    } else {
      sum.put(key, total);
    }
  }
}
