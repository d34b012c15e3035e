package org.copzero.number.field;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.copzero.runtime.StopSignal;
import org.jspecify.annotations.Nullable;

/**
 * A group of positive integers modulo squares. Nothing is factored: two integers share a class
 * exactly when their product is a square.
 *
 * <p>A class is named by a bit mask of the independent integers whose product lies in it.
 */
final class SquareClasses {
  /** The squares of these are sought in radicands, for the sake of short output alone. */
  private static final List<BigInteger> TRIAL_PRIMES =
      IntStream.range(2, 1000)
          .filter(SquareClasses::isPrime)
          .mapToObj(BigInteger::valueOf)
          .toList();

  private static final int[] SIEVE_MODULI = {64, 63, 65, 11, 17, 19, 23};

  private final List<BigInteger> members = new ArrayList<>(List.of(BigInteger.ONE));

  /** The group that the integers generate. */
  SquareClasses(List<BigInteger> integers) {
    for (BigInteger integer : integers) {
      add(integer);
    }
  }

  /** Extends the group by the integer's class, and tells whether that was new. */
  boolean add(BigInteger integer) {
    if (classOf(integer) >= 0) {
      return false;
    }
    for (BigInteger member : List.copyOf(members)) {
      members.add(product(member, integer));
    }
    return true;
  }

  /** One integer of each class, by mask. */
  List<BigInteger> members() {
    return members;
  }

  /** The mask of the integer's class, or -1 if that is not in the group. */
  int classOf(BigInteger integer) {
    int known = members.indexOf(integer);
    for (int mask = 0; known < 0 && mask < members.size(); mask++) {
      if (exactRoot(integer.multiply(members.get(mask))) != null) {
        known = mask;
      }
    }
    return known;
  }

  /** Independent integers that generate the group: the least possible, in ascending order. */
  List<BigInteger> leastGenerators() {
    SquareClasses spanned = new SquareClasses(List.of());
    List<BigInteger> generators = new ArrayList<>();
    for (BigInteger member : members.stream().sorted().toList()) {
      if (spanned.add(member)) {
        generators.add(member);
      }
    }
    return List.copyOf(generators);
  }

  /** The product of two integers without the square of their greatest common divisor. */
  static BigInteger product(BigInteger a, BigInteger b) {
    BigInteger common = a.gcd(b);
    return a.divide(common).multiply(b.divide(common));
  }

  /** A positive integer without those square factors that are cheap to find. */
  static BigInteger shorten(BigInteger integer) {
    BigInteger kept = BigInteger.ONE;
    BigInteger rest = integer;
    for (int at = 0; at < TRIAL_PRIMES.size() && TRIAL_PRIMES.get(at).compareTo(rest) < 0; at++) {
      BigInteger prime = TRIAL_PRIMES.get(at);
      if (rest.mod(prime).signum() == 0) {
        rest = withoutPowers(rest, prime.multiply(prime));
        if (rest.mod(prime).signum() == 0) {
          kept = kept.multiply(prime);
          rest = rest.divide(prime);
        }
      }
    }
    return exactRoot(rest) == null ? kept.multiply(rest) : kept;
  }

  /** The integer without any factor that is a power of the base. */
  static BigInteger withoutPowers(BigInteger integer, BigInteger base) {
    if (integer.mod(base).signum() != 0) {
      return integer;
    }
    // Squaring the base keeps this quick for the likes of 10^100000.
    BigInteger rest = withoutPowers(integer, base.multiply(base));
    return rest.mod(base).signum() == 0 ? rest.divide(base) : rest;
  }

  /** The square root of an integer, or null if the integer is no square. */
  static @Nullable BigInteger exactRoot(BigInteger integer) {
    for (int modulus : SIEVE_MODULI) {
      if (!isSquareModulo(integer.mod(BigInteger.valueOf(modulus)).intValue(), modulus)) {
        return null;
      }
    }
    BigInteger root = floorRoot(integer);
    return root.multiply(root).equals(integer) ? root : null;
  }

  /** Whether a residue, from 0 to the modulus less 1, is a square. */
  static boolean isSquareModulo(int residue, int modulus) {
    for (int root = 0; root <= modulus / 2; root++) {
      if (root * root % modulus == residue) {
        return true;
      }
    }
    return false;
  }

  static boolean isPrime(int integer) {
    int divisor = 2;
    while (divisor * divisor <= integer && integer % divisor != 0) {
      divisor++;
    }
    return divisor * divisor > integer;
  }

  /** Doubles the precision at each step, where Java 17's own root divides at full length. */
  private static BigInteger floorRoot(BigInteger integer) {
    if (integer.bitLength() < Long.SIZE) {
      return integer.sqrt();
    }
    StopSignal.poll();
    int half = integer.bitLength() / 4 - 1;
    BigInteger estimate = floorRoot(integer.shiftRight(2 * half)).shiftLeft(half);
    BigInteger root = estimate.add(integer.divide(estimate)).shiftRight(1);
    while (root.multiply(root).compareTo(integer) > 0) {
      root = root.subtract(BigInteger.ONE);
    }
    return root;
  }
}
