package org.copzero.linalg;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.copzero.collect.IndexList;
import org.copzero.matrix.RingMatrix;
import org.copzero.number.Integers;

class PrincipalKernelProperties {
  @Property(tries = 150)
  void remaindersAgreeWithElimination(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 5) int rank) {
    Random random = new Random(seed);
    var gram = gram(random, rank + 3, rank, 20 + random.nextInt(300));
    var kernels = new PrincipalKernels<>(gram);
    for (int last = rank; last < gram.order(); last++) {
      int[] indices = IndexList.range(rank + 1);
      indices[rank] = last;
      assertEquals(
          Elimination.kernel(Integers.RING, gram.rows(indices)), List.of(kernels.vector(indices)));
    }
    assertEquals(List.of(), kernels.vector(IndexList.range(rank)));
  }

  @Example
  void aPrimeThatDividesAPivotOrTheDeterminantMisleadsNobody() {
    BigInteger p = PrimeField.FIRST.prime();
    BigInteger one = BigInteger.ONE;
    var singular = new RingMatrix<>(Integers.RING, 2, List.of(p.pow(2), p.negate(), one));
    assertEquals(List.of(one, p), new PrincipalKernels<>(singular).vector(new int[] {0, 1}));
    var nonsingular = new RingMatrix<>(Integers.RING, 2, List.of(one, one, p.add(one)));
    assertEquals(List.of(), new PrincipalKernels<>(nonsingular).vector(new int[] {0, 1}));
  }

  @Example
  void anAnswerPastAllThePrimesIsStillFound() {
    BigInteger a = BigInteger.valueOf(3).pow(6000);
    BigInteger b = BigInteger.valueOf(5).pow(4000);
    var x = new RingMatrix<>(Integers.RING, 2, List.of(a.pow(2), a.multiply(b).negate(), b.pow(2)));
    assertEquals(List.of(b, a), new PrincipalKernels<>(x).vector(new int[] {0, 1}));
  }

  @Property
  void residuesOfLongNumbersAreThoseOfDivision(
      @ForAll long seed, @ForAll @IntRange(max = 400) int bits, @ForAll boolean negative) {
    BigInteger size = new BigInteger(bits, new Random(seed));
    BigInteger value = negative ? size.negate() : size;
    PrimeField field = PrimeField.FIRST.next();
    assertEquals(value.mod(field.prime()).longValueExact(), field.residue(value.toByteArray()));
  }

  private static RingMatrix<BigInteger> gram(Random random, int order, int rank, int bits) {
    BigInteger[][] vectors = new BigInteger[order][rank];
    for (BigInteger[] vector : vectors) {
      for (int k = 0; k < rank; k++) {
        vector[k] = new BigInteger(bits, random).subtract(BigInteger.ONE.shiftLeft(bits - 1));
      }
    }
    List<BigInteger> triangle = new ArrayList<>();
    for (int i = 0; i < order; i++) {
      for (int j = i; j < order; j++) {
        BigInteger sum = BigInteger.ZERO;
        for (int k = 0; k < rank; k++) {
          sum = sum.add(vectors[i][k].multiply(vectors[j][k]));
        }
        triangle.add(sum);
      }
    }
    return new RingMatrix<>(Integers.RING, order, triangle);
  }
}
