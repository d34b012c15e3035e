package org.copzero.number.field;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * The automorphisms of a field, found from its generators alone. Their number is the degree.
 *
 * <p>The field lies in a cyclotomic field extended by square roots of integers prime to its order.
 * There an automorphism raises the roots of unity to a power and picks signs for those square
 * roots, and every such choice is one.
 */
final class GaloisGroup {
  /**
   * An automorphism, by its action on the generators.
   *
   * @param multipliers for each of the generators' denominators n, the k in 1..n-1 for which
   *     cos(pi/n) goes to cos(k pi/n)
   * @param negatedRoots a bit for each of the generators' square roots that changes sign
   */
  record Automorphism(List<Integer> multipliers, int negatedRoots) {}

  private final List<Integer> denominators;
  private final List<BigInteger> radicands;
  private final Set<Automorphism> members = new HashSet<>();
  private final List<Automorphism> chain = new ArrayList<>();

  GaloisGroup(Generators generators) {
    denominators = generators.denominators();
    radicands = generators.radicands();
    List<Integer> fixed = Collections.nCopies(denominators.size(), 1);
    members.add(new Automorphism(fixed, 0));
    RootsOfUnity roots = new RootsOfUnity(denominators);
    List<BigInteger> foreignParts = radicands.stream().map(roots::foreignPart).toList();
    SquareClasses foreign = new SquareClasses(foreignParts);
    int[] masks = foreignParts.stream().mapToInt(foreign::classOf).toArray();
    for (int bit = 1; bit < foreign.members().size(); bit *= 2) {
      int negated = 0;
      for (int at = 0; at < masks.length; at++) {
        negated |= (masks[at] & bit) == 0 ? 0 : 1 << at;
      }
      adjoin(new Automorphism(fixed, negated));
    }
    adjoinPowerMaps(roots);
  }

  int order() {
    return members.size();
  }

  /** Generators of the group, each of prime order modulo those before it. */
  List<Automorphism> chain() {
    return chain;
  }

  /** The automorphism that is the p-th power modulo p, an odd prime that divides no generator. */
  static Automorphism frobenius(Generators generators, int prime) {
    BigInteger p = BigInteger.valueOf(prime);
    int negated = 0;
    for (int at = 0; at < generators.radicands().size(); at++) {
      BigInteger symbol = generators.radicands().get(at).modPow(p.shiftRight(1), p);
      negated |= symbol.equals(BigInteger.ONE) ? 0 : 1 << at;
    }
    return new Automorphism(
        generators.denominators().stream().map(n -> Angle.of(prime, n).numerator()).toList(),
        negated);
  }

  /** The angle whose cosine is the image of the given angle's. */
  Angle apply(Automorphism automorphism, Angle angle) {
    int at = 0;
    while (denominators.get(at) % angle.denominator() != 0) {
      at++;
    }
    long multiplier = automorphism.multipliers().get(at);
    return Angle.of(multiplier * angle.numerator(), angle.denominator());
  }

  /** The units that are 1 modulo all prime powers of the order but one generate all units. */
  private void adjoinPowerMaps(RootsOfUnity roots) {
    int[] divided = new int[roots.primes().size()];
    for (int at = 0; at < radicands.size(); at++) {
      for (int prime = 0; prime < divided.length; prime++) {
        boolean odd = RootsOfUnity.dividesOddly(roots.primes().get(prime), radicands.get(at));
        divided[prime] |= odd ? 1 << at : 0;
      }
    }
    for (int prime : roots.primes()) {
      long step = roots.order() / roots.primePower(prime);
      for (long power = 1 + step; power < roots.order(); power += step) {
        if (power % prime != 0) {
          adjoin(powerMap(power, roots.primes(), divided));
        }
      }
    }
  }

  private Automorphism powerMap(long power, List<Integer> primes, int[] divided) {
    int negated = 0;
    for (int at = 0; at < divided.length; at++) {
      if (divided[at] != 0 && RootsOfUnity.negatesRoot(power, primes.get(at))) {
        negated ^= divided[at];
      }
    }
    List<Integer> multipliers = new ArrayList<>();
    for (int denominator : denominators) {
      multipliers.add(Angle.of(power, denominator).numerator());
    }
    return new Automorphism(multipliers, negated);
  }

  private void adjoin(Automorphism generator) {
    List<Automorphism> powers = new ArrayList<>();
    for (Automorphism power = generator; !members.contains(power); ) {
      powers.add(power);
      power = compose(power, generator);
    }
    List<Automorphism> subgroup = powers.isEmpty() ? List.of() : List.copyOf(members);
    for (Automorphism power : powers) {
      subgroup.forEach(member -> members.add(compose(member, power)));
    }
    int exponent = powers.size() + 1;
    for (int prime = 2; exponent > 1; prime++) {
      while (exponent % prime == 0) {
        exponent /= prime;
        chain.add(powers.get(exponent - 1));
      }
    }
  }

  private Automorphism compose(Automorphism a, Automorphism b) {
    List<Integer> multipliers = new ArrayList<>(denominators.size());
    for (int at = 0; at < denominators.size(); at++) {
      long product = (long) a.multipliers().get(at) * b.multipliers().get(at);
      multipliers.add(Angle.of(product, denominators.get(at)).numerator());
    }
    return new Automorphism(multipliers, a.negatedRoots() ^ b.negatedRoots());
  }
}
