package org.copzero.number.field;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.copzero.number.algebraic.AlgebraicNumber;
import org.copzero.runtime.StopSignal;

/**
 * A ring homomorphism from a field's numbers to the integers modulo a prime. A minor whose residue
 * is not 0 is not 0, so an elimination in machine words bounds a rank from below.
 */
public final class Reduction {
  private static final int PRIME_BITS = 61;
  private static final int CERTAINTY = 64;

  private final NumberField field;
  private final BigInteger prime;
  private final List<BigInteger> basisResidues = new ArrayList<>();

  /** The prime is one modulo which the roots of unity and the foreign square roots all exist. */
  Reduction(NumberField field) {
    this.field = field;
    Basis basis = field.basis();
    BigInteger order = BigInteger.valueOf(basis.roots().order());
    List<BigInteger> foreign = basis.foreignRadicands();
    BigInteger candidate = BigInteger.ONE.shiftLeft(PRIME_BITS).divide(order).multiply(order);
    while (!splits(candidate.add(BigInteger.ONE), foreign)) {
      StopSignal.poll();
      candidate = candidate.subtract(order);
    }
    prime = candidate.add(BigInteger.ONE);
    BigInteger seed = nonPower(basis.roots().primes());
    BigInteger rootOfUnity = seed.modPow(candidate.divide(order), prime);
    List<BigInteger> foreignRoots = squareRoots(foreign, seed);
    for (Monomial monomial : basis.monomials()) {
      Basis.Expansion expansion = basis.expand(monomial);
      BigInteger sum = BigInteger.ZERO;
      for (Map.Entry<Long, Long> term : expansion.sum().entrySet()) {
        BigInteger[] place = BigInteger.valueOf(term.getKey()).divideAndRemainder(order);
        BigInteger unit = rootOfUnity.modPow(place[1], prime);
        BigInteger root = foreignRoots.get(place[0].intValue());
        sum = sum.add(unit.multiply(root).multiply(BigInteger.valueOf(term.getValue())));
      }
      basisResidues.add(
          quotient(
              sum.multiply(expansion.factor().getNumerator()),
              expansion.factor().getDenominator()));
    }
    confirm();
  }

  /** The modulus, an odd prime of 61 bits. */
  public BigInteger prime() {
    return prime;
  }

  /** The number's image. Throws {@link ArithmeticException} if the prime divides a denominator. */
  public BigInteger residue(AlgebraicNumber number) {
    Coordinates coordinates = field.coordinates(number);
    BigInteger sum = BigInteger.ZERO;
    for (int at = 0; at < coordinates.size(); at++) {
      sum = sum.add(coordinates.numerators()[at].multiply(basisResidues.get(at)));
    }
    return quotient(sum, coordinates.denominator());
  }

  /** A linear map that respects the basis's products is a homomorphism, however it was found. */
  private void confirm() {
    for (int i = 0; i < field.degree(); i++) {
      for (int j = 0; j <= i; j++) {
        BigInteger product = basisResidues.get(i).multiply(basisResidues.get(j)).mod(prime);
        if (!product.equals(residue(field.unit(i).multiply(field.unit(j))))) {
          throw new IllegalStateException("the residues of " + field + " do not multiply");
        }
      }
    }
  }

  private static boolean splits(BigInteger candidate, List<BigInteger> radicands) {
    BigInteger half = candidate.shiftRight(1);
    return radicands.stream().allMatch(r -> r.modPow(half, candidate).equals(BigInteger.ONE))
        && candidate.isProbablePrime(CERTAINTY);
  }

  /** The least residue that is no q-th power for any of the primes q, of which one is 2. */
  private BigInteger nonPower(List<Integer> exponents) {
    for (BigInteger base = BigInteger.TWO; ; base = base.add(BigInteger.ONE)) {
      boolean isPower = false;
      for (int exponent : exponents) {
        BigInteger cofactor = prime.divide(BigInteger.valueOf(exponent));
        isPower |= base.modPow(cofactor, prime).equals(BigInteger.ONE);
      }
      if (!isPower) {
        return base;
      }
    }
  }

  /** Roots for the members of {@link SquareClasses}, by mask, that multiply as the real ones do. */
  private List<BigInteger> squareRoots(List<BigInteger> members, BigInteger nonSquare) {
    List<BigInteger> roots = new ArrayList<>(List.of(BigInteger.ONE));
    for (int mask = 1; mask < members.size(); mask++) {
      int top = Integer.highestOneBit(mask);
      BigInteger common = members.get(top).gcd(members.get(mask - top));
      roots.add(
          mask == top
              ? squareRoot(members.get(mask), nonSquare)
              : quotient(roots.get(top).multiply(roots.get(mask - top)), common));
    }
    return roots;
  }

  /** Halves the exponents in square^a * nonSquare^b = 1 until a is odd. */
  private BigInteger squareRoot(BigInteger square, BigInteger nonSquare) {
    BigInteger half = prime.shiftRight(1);
    BigInteger a = half;
    BigInteger b = BigInteger.ZERO;
    while (!a.testBit(0)) {
      a = a.shiftRight(1);
      b = b.shiftRight(1);
      BigInteger sign = square.modPow(a, prime).multiply(nonSquare.modPow(b, prime)).mod(prime);
      b = sign.equals(BigInteger.ONE) ? b : b.add(half);
    }
    BigInteger root = square.modPow(a.add(BigInteger.ONE).shiftRight(1), prime);
    return root.multiply(nonSquare.modPow(b.shiftRight(1), prime)).mod(prime);
  }

  private BigInteger quotient(BigInteger dividend, BigInteger divisor) {
    return divisor.equals(BigInteger.ONE)
        ? dividend.mod(prime)
        : dividend.multiply(divisor.modInverse(prime)).mod(prime);
  }
}
