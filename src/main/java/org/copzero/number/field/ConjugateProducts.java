package org.copzero.number.field;

import java.math.BigInteger;
import org.copzero.number.RationalReconstruction;
import org.copzero.number.field.GaloisGroup.Automorphism;
import org.copzero.runtime.StopSignal;
import org.hipparchus.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * Finds y * s(y) from x = y^2 alone, for an automorphism s. Modulo a prime p at which s is the p-th
 * power, it is x^((p + 1)/2). Newton's iteration lifts that to a power of p, and the fractions
 * behind the residues are confirmed by squaring. proofs/fields.md has the bound that ends the
 * search.
 */
final class ConjugateProducts {
  private final NumberField field;
  private final Multiplication products;
  private final Coordinates square;
  private final Coordinates reciprocal;

  /** No numerator or denominator of a product's coordinates is longer. */
  private final long mostBits;

  /** The square is nonzero, and has integer coordinates. */
  ConjugateProducts(FieldNumber square) {
    field = square.getField();
    products = field.multiplication();
    this.square = square.coordinates();
    reciprocal = field.coordinates(square.reciprocal());
    int basisBits =
        field.basis().monomials().stream().mapToInt(Monomial::conjugateBits).max().orElseThrow();
    int degreeBits = BigInteger.valueOf(field.degree()).bitLength();
    mostBits = 2L * field.degree() * (degreeBits + basisBits) + square.heightBits();
  }

  /** The product up to its sign, or null if y lies in no field with a commutative Galois group. */
  @Nullable Coordinates of(Automorphism generator) {
    Coordinates target = products.multiply(square, field.conjugation().apply(generator, square));
    BigInteger modulus = BigInteger.valueOf(primeFor(generator));
    Coordinates inverseRoot = power(reciprocal, (modulus.intValue() + 1) / 2, modulus);
    Coordinates minusThree = Coordinates.single(field.degree(), 0, new BigFraction(-3));
    while (true) {
      Coordinates root = times(target, inverseRoot, modulus);
      int bits = modulus.bitLength() / 2 - 1;
      Coordinates proposal = reconstruct(root, modulus, bits);
      if (proposal != null && products.multiply(proposal, proposal).equals(target)) {
        return proposal;
      }
      if (bits > mostBits) {
        return null;
      }
      modulus = modulus.multiply(modulus);
      Coordinates step = times(times(target, inverseRoot, modulus), inverseRoot, modulus);
      inverseRoot = times(inverseRoot, step.add(minusThree).scale(new BigFraction(-1, 2)), modulus);
    }
  }

  /** By Chebotarev's theorem one prime in as many as the degree has this automorphism. */
  private int primeFor(Automorphism generator) {
    BigInteger excluded =
        field.generators().radicands().stream()
            .reduce(reciprocal.denominator(), BigInteger::multiply)
            .multiply(products.denominator())
            .multiply(BigInteger.valueOf(field.basis().roots().order()));
    int prime = 3;
    while (!SquareClasses.isPrime(prime)
        || excluded.mod(BigInteger.valueOf(prime)).signum() == 0
        || !GaloisGroup.frobenius(field.generators(), prime).equals(generator)) {
      StopSignal.poll();
      prime += 2;
    }
    return prime;
  }

  private Coordinates power(Coordinates base, int exponent, BigInteger modulus) {
    Coordinates power = field.coordinates(field.one());
    for (int bit = Integer.highestOneBit(exponent); bit > 0; bit /= 2) {
      power = times(power, power, modulus);
      power = (exponent & bit) == 0 ? power : times(power, base, modulus);
    }
    return power;
  }

  private Coordinates times(Coordinates a, Coordinates b, BigInteger modulus) {
    Coordinates product = products.multiply(a, b);
    BigInteger inverse = product.denominator().modInverse(modulus);
    BigInteger[] residues = new BigInteger[product.size()];
    for (int at = 0; at < residues.length; at++) {
      residues[at] = product.numerators()[at].multiply(inverse).mod(modulus);
    }
    return new Coordinates(residues, BigInteger.ONE);
  }

  private static @Nullable Coordinates reconstruct(
      Coordinates residues, BigInteger modulus, int bits) {
    Coordinates sum = new Coordinates(Coordinates.zeros(residues.size()), BigInteger.ONE);
    for (int at = 0; at < residues.size(); at++) {
      var fraction = new RationalReconstruction(residues.numerators()[at], modulus, bits);
      BigFraction entry = new BigFraction(fraction.numerator(), fraction.denominator());
      sum = sum.add(Coordinates.single(residues.size(), at, entry));
      if (sum.denominator().bitLength() > bits) {
        return null;
      }
    }
    return sum;
  }
}
