package org.copzero.face;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.statistics.Statistics;
import org.copzero.linalg.Elimination;
import org.copzero.matrix.ExactMatrix;
import org.copzero.matrix.IndexPair;
import org.copzero.matrix.SparseVector;
import org.copzero.matrix.TriangleIndex;
import org.copzero.number.Domain;
import org.copzero.number.Integers;
import org.copzero.number.Rationals;
import org.copzero.number.field.FieldException;
import org.copzero.structure.StructureSamples;
import org.copzero.testing.Matrices;
import org.copzero.testing.Outcomes;
import org.copzero.zeros.Outcome;
import org.hipparchus.fraction.BigFraction;

class FaceProperties {
  /** Far below every margin of the samples, whose entries are small integers. */
  private static final BigFraction SMALL = new BigFraction(BigInteger.ONE, BigInteger.TEN.pow(40));

  @Provide
  Arbitrary<ExactMatrix<BigFraction>> boundary() {
    return StructureSamples.boundary();
  }

  @Property(seed = "1", tries = 70)
  void anEntryCanBeLoweredExactlyWhenItsPairIsReducible(
      @ForAll("boundary") ExactMatrix<BigFraction> x) {
    List<IndexPair> lowered = new ArrayList<>();
    for (int i = 0; i < x.order(); i++) {
      for (int j = i; j < x.order(); j++) {
        IndexPair pair = new IndexPair(i, j);
        var unit =
            Matrices.ofIntegers(x.order(), (k, l) -> pair.equals(new IndexPair(k, l)) ? 1 : 0);
        boolean copositive = staysCopositive(x, SMALL.negate(), unit);
        Statistics.label("reducible")
            .collect(copositive)
            .coverage(c -> c.check(true).percentage(p -> p > 10 && p < 90));
        if (copositive) {
          lowered.add(pair);
        }
      }
    }
    assertEquals(lowered, face(x).reduciblePairs());
  }

  @Property(seed = "2", tries = 200)
  void theDirectionCanBeFollowedBothWays(@ForAll("boundary") ExactMatrix<BigFraction> x) {
    assertDirection(x);
  }

  @Property(seed = "3", tries = 100)
  void theBasisSpansTheSolutionsOfTheWholeDenseSystem(
      @ForAll("boundary") ExactMatrix<BigFraction> x) {
    var zeros = Outcomes.zeros(StructureSamples.search(x));
    var face = MinimalFace.of(x, zeros);
    List<List<BigInteger>> equations = new ArrayList<>();
    for (int j = 0; j < zeros.size(); j++) {
      var zero = StructureSamples.vector(zeros, j);
      for (int k : zeros.extendedSupport(j)) {
        face.basis().forEach(b -> assertEquals(0, b.rowTimes(k, zero).signum()));
        List<BigFraction> row =
            new ArrayList<>(Collections.nCopies(TriangleIndex.size(x.order()), BigFraction.ZERO));
        for (int at = 0; at < zero.size(); at++) {
          row.set(TriangleIndex.place(x.order(), k, zero.support()[at]), zero.values().get(at));
        }
        equations.add(Integers.RING.clear(row));
      }
    }
    assertEquals(
        TriangleIndex.size(x.order()) - Elimination.rank(Integers.RING, equations),
        face.dimension());
    var basis = face.basis().stream().map(b -> Integers.RING.clear(b.upperTriangle())).toList();
    assertEquals(face.dimension(), Elimination.rank(Integers.RING, basis));
  }

  @Property(seed = "4", tries = 100)
  void aSquareCanBeTakenOffExactlyWhenTheZerosDoNotSpan(
      @ForAll("boundary") ExactMatrix<BigFraction> x) {
    var set = StructureSamples.zeroSet(x);
    var face = MinimalFace.of(x, set.zeros());
    var zeros =
        IntStream.range(0, set.zeros().size())
            .mapToObj(j -> StructureSamples.entries(set, j))
            .toList();
    assertEquals(Elimination.rank(Rationals.DOMAIN, zeros) == x.order(), face.zerosSpan());
    assertEquals(face.zerosSpan(), face.orthogonalVector().isEmpty());
    for (SparseVector<BigFraction> vector : face.orthogonalVector().stream().toList()) {
      assertTrue(vector.size() > 0);
      List<BigFraction> w = vector.dense(Rationals.DOMAIN, x.order());
      var square = Matrices.of(x.order(), (i, j) -> w.get(i).multiply(w.get(j)));
      assertTrue(staysCopositive(x, SMALL.negate(), square));
    }
  }

  @Example
  void hornIsExtremalAndIrreducibleAtOrderFiveOnly() {
    var face = face(Matrices.horn(5));
    assertTrue(face.extremal() && face.zerosSpan() && face.direction().isEmpty());
    assertEquals(List.of(), face.reduciblePairs());
    assertEquals(8, face(Matrices.horn(7)).dimension());
  }

  @Example
  void aLargeSparseFaceHasALazyBasis() {
    // Entries more than two places from the diagonal are free, and the rest move together.
    var face = face(Matrices.horn(151));
    assertEquals(151 * 146 / 2, face.reduciblePairs().size());
    assertEquals(151 * 146 / 2 + 1, face.dimension());
    var strict = face(Matrices.ofIntegers(1000, (i, j) -> 1));
    assertEquals(500_500, strict.dimension());
    assertEquals(BigFraction.ONE, strict.basis().get(500_499).get(999, 999));
    assertEquals(new IndexPair(999, 999), strict.reduciblePairs().get(500_499));
  }

  @Example
  void aSystemWithoutSolutionsAddsNothingToTheBasis() {
    // Horn's zeros span, so the systems for the entries between two blocks force them to 0.
    var half = Matrices.directSum(Matrices.horn(5), Matrices.horn(5));
    var x = Matrices.directSum(half, half);
    theBasisSpansTheSolutionsOfTheWholeDenseSystem(x);
    assertEquals(4, face(x).dimension());
  }

  @Example
  void theDirectionIsNoMultipleEvenIfTheBasisStartsWithOne() {
    var x = Matrices.parse("1 -1 0 1 -1; -1 1 0 0 1; 0 0 1 -1 1; 1 0 -1 1 -1; -1 1 1 -1 1");
    var first = face(x).basis().get(0).upperTriangle();
    assertEquals(1, Elimination.rank(x.domain(), List.of(x.upperTriangle(), first)));
    assertDirection(x);
  }

  @Example
  void theDirectionIsNoMultipleIfTheMatrixStartsWithAZeroRow() {
    assertDirection(
        Matrices.parse(
            "0 0 0 0 0 0; 0 1 0 -1 0 1; 0 0 1 1 0 -1; 0 -1 1 1 0 -1; 0 0 0 0 0 0; 0 1 -1 -1 0 1"));
  }

  @Example
  void aSystemOnWhichTheMatrixVanishesNeedNotHaveASolution() {
    var x = Matrices.directSum(Matrices.horn(5), Matrices.parse("1 -1; -1 1"));
    assertEquals(2, face(x).dimension());
  }

  @Example
  void theZeroMatrixIsTheApexAndNoRay() {
    var face = face(Matrices.ofIntegers(3, (i, j) -> 0));
    assertEquals(0, face.dimension());
    assertFalse(face.extremal());
    assertTrue(face(Matrices.parse("0 1; 1 0")).extremal());
  }

  @Example
  void irrationalEntriesHaveFacesToo() throws FieldException {
    assertTrue(face(StructureSamples.hildebrand(7)).extremal());
    assertEquals(3, face(StructureSamples.hildebrand(5)).dimension());
    assertDirection(StructureSamples.hildebrand(5));
  }

  private static <T> void assertDirection(ExactMatrix<T> x) {
    var face = face(x);
    assertEquals(face.dimension() > 1, face.direction().isPresent());
    for (ExactMatrix<T> b : face.direction().stream().toList()) {
      assertEquals(2, Elimination.rank(x.domain(), List.of(x.upperTriangle(), b.upperTriangle())));
      assertTrue(staysCopositive(x, SMALL, b));
      assertTrue(staysCopositive(x, SMALL.negate(), b));
    }
  }

  private static <T> boolean staysCopositive(ExactMatrix<T> x, BigFraction step, ExactMatrix<T> b) {
    Domain<T> field = x.domain();
    T factor = field.of(step);
    var moved =
        ExactMatrix.of(
            field,
            x.order(),
            (i, j) -> field.add(x.get(i, j), field.multiply(factor, b.get(i, j))));
    return StructureSamples.search(moved) instanceof Outcome.Copositive;
  }

  private static <T> MinimalFace<T> face(ExactMatrix<T> x) {
    return MinimalFace.of(x, Outcomes.zeros(StructureSamples.search(x)));
  }
}
