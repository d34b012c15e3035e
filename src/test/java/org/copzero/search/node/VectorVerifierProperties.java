package org.copzero.search.node;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.copzero.matrix.RingMatrix;
import org.copzero.matrix.SparseVector;
import org.copzero.number.Integers;
import org.copzero.number.Rationals;
import org.copzero.testing.Matrices;
import org.copzero.zeros.SortedZeros;
import org.hipparchus.fraction.BigFraction;

class VectorVerifierProperties {
  /** X is 0 on the first two indices, and (X t)_2 = a t_0 - b t_1 is 0 or just beside it. */
  @Property
  void theSignOfAProductIsExactAtEveryLength(
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 66) int entryBits,
      @ForAll @IntRange(min = 1, max = 66) int factorBits,
      @ForAll @IntRange(min = -1, max = 1) int offset) {
    Random random = new Random(seed);
    BigInteger a = new BigInteger(entryBits, random).setBit(0);
    BigInteger b = new BigInteger(entryBits, random).setBit(0);
    BigInteger factor = new BigInteger(factorBits, random).setBit(1);
    BigInteger zero = BigInteger.ZERO;
    var x = new RingMatrix<>(Integers.RING, 3, List.of(zero, zero, a, zero, b.negate(), a));
    var t = List.of(b.multiply(factor).add(BigInteger.valueOf(offset)), a.multiply(factor));
    var verifier = new VectorVerifier<>(new MatrixViews<>(x), Goal.ZEROS);
    verifier.zero(new SparseVector<>(new int[] {0, 1}, t));
    assertEquals(offset < 0, verifier.isRefuted());
    if (offset >= 0) {
      var zeros = new SortedZeros<>(verifier.result.zeros, 3, Rationals.DOMAIN, Integers.RING);
      assertArrayEquals(
          offset == 0 ? new int[] {0, 1, 2} : new int[] {0, 1}, zeros.extendedSupport(0));
      var values = t.stream().map(v -> new BigFraction(v, t.get(0).add(t.get(1)))).toList();
      assertEquals(values, zeros.values(0));
      assertEquals(
          values.stream().map(Rationals.DOMAIN::format).toList(), zeros.formattedValues(0));
    }
  }

  @Example
  void aVectorThatIsNeitherZeroNorWitnessDoesNotPass() {
    var entries = new MatrixViews<>(Matrices.parse("2 -1; -1 2").cleared(Integers.RING));
    var ones = new SparseVector<>(new int[] {0, 1}, List.of(BigInteger.ONE, BigInteger.ONE));
    assertThrows(
        IllegalStateException.class, () -> new VectorVerifier<>(entries, Goal.ZEROS).zero(ones));
    assertThrows(
        IllegalStateException.class, () -> new VectorVerifier<>(entries, Goal.ZEROS).witness(ones));
  }
}
