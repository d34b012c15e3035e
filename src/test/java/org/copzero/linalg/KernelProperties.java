package org.copzero.linalg;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.copzero.matrix.SparseVector;
import org.copzero.number.Integers;
import org.copzero.number.RationalReconstruction;
import org.copzero.number.Rationals;
import org.copzero.number.Ring;
import org.hipparchus.fraction.BigFraction;
import org.hipparchus.linear.Array2DRowFieldMatrix;
import org.hipparchus.linear.FieldLUDecomposition;

class KernelProperties {
  private static final Integers RING = Integers.RING;
  private static final BigInteger PRIME = PrimeField.FIRST.prime();

  @Property(seed = "1", tries = 300)
  void theDeterminantIsThatOfHipparchus(@ForAll long seed) {
    Random random = new Random(seed);
    int order = 1 + random.nextInt(6);
    var rows = lowRank(random, order, order, order - random.nextInt(4) / 3);
    BigFraction[][] fractions =
        rows.stream()
            .map(row -> row.stream().map(BigFraction::new).toArray(BigFraction[]::new))
            .toArray(BigFraction[][]::new);
    var lu =
        new FieldLUDecomposition<>(
            new Array2DRowFieldMatrix<>(fractions), entry -> entry.signum() == 0, false);
    assertEquals(lu.getDeterminant().getNumerator(), Elimination.determinant(RING, rows));
  }

  @Property(seed = "2", tries = 300)
  void bareissGivesAPrimitiveEchelonBasisOfTheKernel(@ForAll long seed) {
    var rows = draw(new Random(seed));
    var basis = Elimination.kernel(RING, rows);
    assertEquals(rows.get(0).size(), basis.size() + Elimination.rank(RING, rows));
    int previous = -1;
    for (List<BigInteger> vector : basis) {
      var sparse = SparseVector.of(RING, vector);
      rows.forEach(row -> assertEquals(0, SparseVector.of(RING, row).dot(RING, sparse).signum()));
      assertEquals(BigInteger.ONE, vector.stream().reduce(BigInteger.ZERO, BigInteger::gcd));
      int free = sparse.support()[sparse.size() - 1];
      assertTrue(free > previous && vector.get(free).signum() > 0);
      assertEquals(1, basis.stream().filter(other -> other.get(free).signum() != 0).count());
      previous = free;
    }
  }

  @Property(seed = "3", tries = 500)
  void everyMethodGivesTheBasisOfBareiss(@ForAll long seed) {
    var rows = draw(new Random(seed));
    int columns = rows.get(0).size();
    var expected = Elimination.kernel(RING, rows);
    assertEquals(expected, Kernels.kernel(RING, rows));
    assertEquals(
        expected,
        ModularNullSpace.basis(columns, sparse(RING, rows)).stream()
            .map(vector -> vector.dense(RING, columns))
            .toList());
    assertEquals(
        expected, basis(new SparseEchelon<>(RING, columns, sparse(RING, rows), 0), columns));
  }

  @Property(seed = "4", tries = 500)
  void aNullSpaceHasTheTrueDimensionWhateverTheHint(@ForAll long seed) {
    Random random = new Random(seed);
    var rows = draw(random);
    int columns = rows.get(0).size();
    var expected = Elimination.kernel(RING, rows);
    var space =
        Kernels.nullSpace(RING, columns, sparse(RING, rows), random.nextInt(expected.size() + 1));
    var basis = basis(space, columns);
    assertEquals(expected.size(), space.dimension());
    assertEquals(expected.size(), Elimination.rank(RING, basis));
    basis.forEach(
        v -> assertTrue(LiftedVector.solves(sparse(RING, rows), SparseVector.of(RING, v))));
    var kept = space.independentRows().stream().map(row -> row.dense(RING, columns)).toList();
    assertEquals(columns - expected.size(), kept.size());
    assertEquals(kept.size(), Elimination.rank(RING, kept));
  }

  @Property(seed = "5", tries = 200)
  void aShortFractionComesBackFromItsResidue(@ForAll long seed) {
    Random random = new Random(seed);
    int bits = 1 + random.nextInt(1500);
    BigInteger modulus = PRIME.pow(2 * bits / 60 + 2);
    BigInteger numerator = signed(random, 1 + random.nextInt(bits));
    BigInteger denominator = new BigInteger(1 + random.nextInt(bits), random).setBit(0);
    BigInteger residue = numerator.multiply(denominator.modInverse(modulus)).mod(modulus);
    var found = new RationalReconstruction(residue, modulus, bits);
    BigInteger common = numerator.gcd(denominator);
    assertEquals(numerator.divide(common), found.numerator());
    assertEquals(denominator.divide(common), found.denominator());
  }

  @Property(seed = "6")
  void theLongStepIsRightOrSaysThatItFailed(@ForAll long seed) {
    Random random = new Random(seed);
    long[] v = random.longs(5).map(value -> value >> random.nextInt(64)).toArray();
    long positive = Math.max(1, Math.abs(v[4]));
    if (random.nextBoolean()) {
      v[0] -= v[0] % positive;
      v[2] -= v[2] % positive;
    }
    BigInteger minor = big(v[0]).multiply(big(v[1])).subtract(big(v[2]).multiply(big(v[3])));
    BigInteger[] division = minor.divideAndRemainder(big(positive));
    boolean fits = division[1].signum() == 0 && LongDivisor.isOperand(division[0]);
    LongDivisor divisor = new LongDivisor();
    divisor.set(positive);
    assertEquals(
        fits ? division[0].longValue() : LongDivisor.FAILED,
        divisor.tryEliminate(v[0], v[1], v[2], v[3]));
  }

  @Example
  void aPrimeThatHidesRankOrMovesAPivotIsPassedOver() {
    BigInteger twoPrimes = PRIME.multiply(PrimeField.FIRST.next().prime());
    var nonsingular = List.of(List.of(big(1), big(1)), List.of(big(1), twoPrimes.add(big(1))));
    assertEquals(List.of(), Kernels.kernel(RING, nonsingular));
    assertEquals(0, Kernels.nullSpace(RING, 2, sparse(RING, nonsingular), 0).dimension());
    assertEquals(
        List.of(List.of(big(-1), twoPrimes)),
        Kernels.kernel(RING, List.of(List.of(twoPrimes, big(1)))));
  }

  @Example
  void aLargeMatrixOverAFieldHasTheSameKernel() {
    List<List<BigFraction>> path =
        IntStream.range(0, 38)
            .mapToObj(
                i ->
                    IntStream.range(0, 40)
                        .mapToObj(j -> new BigFraction(j == i ? 2 : j == i + 2 ? -3 : 0, 5))
                        .toList())
            .toList();
    assertEquals(
        Elimination.kernel(Rationals.DOMAIN, path), Kernels.kernel(Rationals.DOMAIN, path));
  }

  @Example
  void onlyASquareMatrixHasADeterminant() {
    assertEquals(BigInteger.ONE, Elimination.determinant(RING, List.of()));
    assertThrows(
        IllegalArgumentException.class,
        () -> Elimination.determinant(RING, List.of(List.of(big(1), big(2)))));
  }

  private static List<List<BigInteger>> draw(Random random) {
    return lowRank(random, 1 + random.nextInt(7), 1 + random.nextInt(7), random.nextInt(7));
  }

  /** A product of sparse factors whose entries are tiny, near a word's size, or long. */
  private static List<List<BigInteger>> lowRank(Random random, int rows, int columns, int rank) {
    int bits = new int[] {1, 2, 8, 16, 31, 150}[random.nextInt(6)];
    boolean unlucky = random.nextInt(3) == 0;
    Supplier<BigInteger> entry =
        () ->
            signed(random, random.nextInt(4) == 0 ? 0 : bits)
                .multiply(unlucky && random.nextBoolean() ? PRIME : BigInteger.ONE);
    var right = Stream.generate(() -> Stream.generate(entry).limit(rank).toList());
    var factors = sparse(RING, right.limit(columns).toList());
    List<List<BigInteger>> product = new ArrayList<>();
    for (int row = 0; row < rows; row++) {
      var left = SparseVector.of(RING, Stream.generate(entry).limit(rank).toList());
      product.add(factors.stream().map(column -> column.dot(RING, left)).toList());
    }
    return product;
  }

  private static BigInteger signed(Random random, int bits) {
    BigInteger size = new BigInteger(bits, random);
    return random.nextBoolean() ? size : size.negate();
  }

  private static BigInteger big(long value) {
    return BigInteger.valueOf(value);
  }

  private static <E> List<SparseVector<E>> sparse(Ring<E> ring, List<List<E>> rows) {
    return rows.stream().map(row -> SparseVector.of(ring, row)).toList();
  }

  private static List<List<BigInteger>> basis(NullSpace<BigInteger> space, int columns) {
    return IntStream.range(0, space.dimension())
        .mapToObj(number -> space.vector(number).dense(RING, columns))
        .toList();
  }
}
