package org.copzero.theory;

import static java.util.stream.Collectors.toSet;
import static org.copzero.theory.Definitions.barycentre;
import static org.copzero.theory.Definitions.inHull;
import static org.copzero.theory.Definitions.isSubset;
import static org.copzero.theory.Definitions.isZero;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.Provide;
import net.jqwik.api.statistics.Statistics;
import org.copzero.matrix.ExactMatrix;
import org.copzero.structure.CliqueHull;
import org.copzero.testing.BruteForce;
import org.copzero.testing.Outcomes;
import org.hipparchus.fraction.BigFraction;

/**
 * Each statement of the paper, on what the product computes for a subclass's matrices. The names
 * carry the paper's numbers, and proofs/README.md has the statements.
 */
@PropertyDefaults(tries = 80)
abstract class PaperStatements {
  /** Beyond this many cliques, going through all of them or their families takes too long. */
  private static final int FEW_CLIQUES = 130;

  /** Copositive matrices with zeros, and with small integer entries. */
  abstract Arbitrary<ExactMatrix<BigFraction>> samples();

  @Provide
  Arbitrary<ExactMatrix<BigFraction>> matrices() {
    return samples();
  }

  @Property
  void lemma1SupportsAreTheSemidefiniteBlocksWithOnePositiveKernelVector(
      @ForAll("matrices") ExactMatrix<BigFraction> x) {
    var solved = new Solved(x);
    assertSupportsAre(
        solved,
        set ->
            Definitions.isSemidefinite(solved.submatrix(set))
                && Definitions.positiveKernel(solved.submatrix(set)) != null);
  }

  @Property
  void proposition1ConditionsAAndBGiveTheMinimalZeros(
      @ForAll("matrices") ExactMatrix<BigFraction> x) {
    var solved = new Solved(x);
    assertSupportsAre(solved, set -> Definitions.positiveKernel(solved.submatrix(set)) != null);
    for (int j = 0; j < solved.zeros.size(); j++) {
      var kernel = Definitions.positiveKernel(solved.submatrix(solved.support(j)));
      assertEquals(kernel, solved.zeros.values(j));
    }
    assertEquals(Outcomes.lines(Outcomes.zeros(BruteForce.solve(x))), Outcomes.lines(solved.zeros));
  }

  private static void assertSupportsAre(Solved solved, IntPredicate condition) {
    var expected = IntStream.range(1, 1 << solved.x.order()).filter(condition).boxed().toList();
    assertEquals(expected, solved.supports().stream().sorted().toList());
  }

  @Property
  void proposition2ASupportLessOneIndexIsNonsingular(
      @ForAll("matrices") ExactMatrix<BigFraction> x) {
    var solved = new Solved(x);
    for (int support : solved.supports()) {
      for (int i : Definitions.members(support)) {
        assertEquals(
            Integer.bitCount(support) - 1, Definitions.rank(solved.submatrix(support ^ 1 << i)));
      }
    }
  }

  @Property
  void corollary1TheSupportsFormAnAntichain(@ForAll("matrices") ExactMatrix<BigFraction> x) {
    assertAntichain(new Solved(x).supports());
  }

  private static void assertAntichain(List<Integer> sets) {
    for (int i = 0; i < sets.size(); i++) {
      for (int j = 0; j < sets.size(); j++) {
        assertEquals(i == j, isSubset(sets.get(i), sets.get(j)));
      }
    }
  }

  @Property
  void remark3BothDefinitionsGiveTheEdges(@ForAll("matrices") ExactMatrix<BigFraction> x) {
    var solved = new Solved(x);
    var graph = solved.zeroSet.graph();
    long edges = 0;
    for (int j = 0; j < solved.zeros.size(); j++) {
      for (int k = 0; k < x.order(); k++) {
        int sign = Definitions.image(x, solved.tau.get(j), k).signum();
        assertEquals(isSubset(1 << k, solved.extendedSupport(j)) ? 0 : 1, sign);
      }
      for (int i = 0; i < j; i++) {
        boolean edge = Definitions.product(x, solved.tau.get(i), solved.tau.get(j)).signum() == 0;
        assertEquals(edge, isSubset(solved.support(i), solved.extendedSupport(j)));
        assertEquals(edge, isSubset(solved.support(j), solved.extendedSupport(i)));
        assertEquals(edge, graph.containsEdge(i, j));
        edges += edge ? 1 : 0;
      }
    }
    assertEquals(edges, solved.zeroSet.edgeCount());
  }

  @Property
  void proposition3ConvexCombinationsAreZeros(
      @ForAll("matrices") ExactMatrix<BigFraction> x, @ForAll Random random) {
    var solved = new Solved(x);
    assertFalse(solved.polytopes.isEmpty());
    for (CliqueHull polytope : solved.polytopes) {
      int[] weights = random.ints(polytope.zeros().length, 1, 100).toArray();
      assertTrue(isZero(x, Definitions.combination(solved.vertices(polytope), weights)));
    }
  }

  @Property
  void proposition3ZerosOfAGridLieInAPolytope(@ForAll("matrices") ExactMatrix<BigFraction> x) {
    var solved = new Solved(x);
    var zeros = solved.gridZeros();
    requireCommon("a zero that is not minimal", !solved.tau.containsAll(zeros));
    for (var zero : zeros) {
      assertTrue(solved.polytopes.stream().anyMatch(s -> inHull(solved.vertices(s), zero)));
    }
  }

  @Property
  void corollary2TheMinimalZerosAreTheVerticesOfTheHull(
      @ForAll("matrices") ExactMatrix<BigFraction> x) {
    var solved = new Solved(x);
    var gridZeros = solved.gridZeros();
    gridZeros.forEach(zero -> assertTrue(inHull(solved.tau, zero)));
    for (var vertex : solved.tau) {
      Set<List<BigFraction>> others = new HashSet<>(solved.tau);
      others.addAll(gridZeros);
      others.remove(vertex);
      assertFalse(inHull(List.copyOf(others), vertex));
    }
  }

  @Property
  void corollary3AZeroIsInAPolytopeExactlyWhenItsSupportIs(
      @ForAll("matrices") ExactMatrix<BigFraction> x) {
    var solved = new Solved(x);
    var zeros = new ArrayList<>(solved.gridZeros());
    zeros.addAll(solved.tau);
    for (CliqueHull polytope : solved.polytopes) {
      for (var zero : zeros) {
        assertEquals(
            inHull(solved.vertices(polytope), zero),
            isSubset(Definitions.support(zero), Solved.support(polytope)));
      }
    }
  }

  @Property
  void corollary4ThePolytopesSupportsAreIncomparable(
      @ForAll("matrices") ExactMatrix<BigFraction> x) {
    var solved = new Solved(x);
    requireCommon("several polytopes", solved.polytopes.size() > 1);
    for (CliqueHull polytope : solved.polytopes) {
      assertEquals(
          Definitions.support(barycentre(solved.vertices(polytope))), Solved.support(polytope));
    }
    assertAntichain(solved.polytopes.stream().map(Solved::support).toList());
  }

  @Property
  void corollary5AZeroOfFullSupportIsInOnePolytopeAlone(
      @ForAll("matrices") ExactMatrix<BigFraction> x) {
    var solved = new Solved(x);
    var gridZeros = solved.gridZeros();
    for (CliqueHull polytope : solved.polytopes) {
      var inner = new ArrayList<>(gridZeros);
      inner.removeIf(zero -> Definitions.support(zero) != Solved.support(polytope));
      inner.add(barycentre(solved.vertices(polytope)));
      for (CliqueHull other : solved.polytopes) {
        inner.forEach(
            zero -> assertEquals(other == polytope, inHull(solved.vertices(other), zero)));
      }
    }
  }

  @Property
  void corollary6ACliqueThatCoversAPolytopesSupportIsInThatOneAlone(
      @ForAll("matrices") ExactMatrix<BigFraction> x) {
    var solved = withFewCliques(x);
    var families = new CliqueFamilies(solved);
    for (List<Integer> clique : families.withConditionB()) {
      for (CliqueHull polytope : solved.polytopes) {
        if (isSubset(Solved.support(polytope), families.support(clique))) {
          assertEquals(Solved.support(polytope), families.support(clique));
          for (CliqueHull other : solved.polytopes) {
            assertEquals(other == polytope, Solved.clique(other).containsAll(clique));
          }
        }
      }
    }
  }

  @Property
  void proposition4NoConvexSetOfZerosHoldsTwoBarycentres(
      @ForAll("matrices") ExactMatrix<BigFraction> x) {
    var solved = new Solved(x);
    assertNoTwoShareAConvexSet(x, solved.polytopes.stream().map(solved::vertices).toList());
  }

  /** So no fewer convex sets cover the zeros. */
  private static void assertNoTwoShareAConvexSet(
      ExactMatrix<BigFraction> x, List<List<List<BigFraction>>> polytopes) {
    var centres = polytopes.stream().map(Definitions::barycentre).toList();
    for (int s = 0; s < centres.size(); s++) {
      for (int r = 0; r <= s; r++) {
        assertEquals(r == s, isZero(x, barycentre(List.of(centres.get(r), centres.get(s)))));
      }
    }
  }

  @Property
  void proposition4NoPolytopeCanGrow(@ForAll("matrices") ExactMatrix<BigFraction> x) {
    var solved = new Solved(x);
    var zeros = new ArrayList<>(solved.gridZeros());
    zeros.addAll(solved.tau);
    for (CliqueHull polytope : solved.polytopes) {
      var centre = barycentre(solved.vertices(polytope));
      for (var zero : zeros) {
        assertEquals(
            inHull(solved.vertices(polytope), zero), isZero(x, barycentre(List.of(centre, zero))));
      }
    }
  }

  @Property
  void proposition5ThePolytopesMeetConditionsAToC(@ForAll("matrices") ExactMatrix<BigFraction> x) {
    var solved = new Solved(x);
    var families = new CliqueFamilies(solved);
    var cliques = solved.polytopes.stream().map(Solved::clique).toList();
    assertTrue(families.conditionA(cliques));
    for (int s = 0; s < cliques.size(); s++) {
      assertTrue(families.conditionB(cliques.get(s)));
      for (int r = 0; r < s; r++) {
        assertTrue(families.conditionC(cliques.get(r), cliques.get(s)));
      }
    }
  }

  @Property
  void proposition6TheLargestSuchFamilyIsThePolytopes(
      @ForAll("matrices") ExactMatrix<BigFraction> x) {
    var solved = withFewCliques(x);
    assertEquals(
        new CliqueFamilies(solved).largest(),
        solved.polytopes.stream().map(Solved::clique).collect(toSet()));
  }

  @Property
  void corollary7TheLargestSuchFamilyIsTheMinimalRepresentation(
      @ForAll("matrices") ExactMatrix<BigFraction> x) {
    var solved = withFewCliques(x);
    var hulls =
        new CliqueFamilies(solved)
            .largest().stream().map(set -> set.stream().map(solved.tau::get).toList()).toList();
    assertNoTwoShareAConvexSet(x, hulls);
    for (var zero : solved.gridZeros()) {
      assertTrue(hulls.stream().anyMatch(hull -> inHull(hull, zero)));
    }
  }

  /** Beyond the paper: proofs/structure.md. */
  @Property
  void aPolytopesDimensionIsThatOfItsVerticesAffineHull(
      @ForAll("matrices") ExactMatrix<BigFraction> x) {
    var solved = new Solved(x);
    int largest = -1;
    for (CliqueHull polytope : solved.polytopes) {
      int dimension = Definitions.rank(solved.vertices(polytope)) - 1;
      int corank =
          polytope.support().length - Definitions.rank(solved.submatrix(Solved.support(polytope)));
      assertEquals(dimension, polytope.dimension());
      assertEquals(dimension, corank - 1);
      largest = Math.max(largest, dimension);
    }
    assertEquals(largest, solved.zeroSet.dimension());
  }

  /** Beyond the paper: proofs/structure.md. */
  @Property
  void zerosWithEqualExtendedSupportsAreInTheSamePolytopes(
      @ForAll("matrices") ExactMatrix<BigFraction> x) {
    var solved = new Solved(x);
    for (int j = 0; j < solved.zeros.size(); j++) {
      for (int i = 0; i < j; i++) {
        if (solved.extendedSupport(i) == solved.extendedSupport(j)) {
          for (CliqueHull polytope : solved.polytopes) {
            assertEquals(Solved.clique(polytope).contains(i), Solved.clique(polytope).contains(j));
          }
        }
      }
    }
  }

  private static Solved withFewCliques(ExactMatrix<BigFraction> x) {
    var solved = new Solved(x);
    Assume.that(
        solved.polytopes.stream().mapToDouble(s -> Math.pow(2, s.zeros().length)).sum()
            <= FEW_CLIQUES);
    return solved;
  }

  /** Fails the property if fewer than a third of its samples have the trait. */
  static void requireCommon(String trait, boolean present) {
    Statistics.label(trait)
        .collect(present)
        .coverage(coverage -> coverage.check(true).percentage(percent -> percent >= 33));
  }
}
