package org.copzero.theory;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.copzero.GraphMatrices;
import org.copzero.family.Classics;
import org.copzero.family.PlantedZeros;
import org.copzero.matrix.ExactMatrix;
import org.copzero.search.paper.PaperAlgorithm;
import org.copzero.testing.DegenerateMatrices;
import org.copzero.testing.Matrices;
import org.copzero.testing.RandomGraphs;
import org.copzero.zeros.Outcome;
import org.copzero.zeros.ZeroList;
import org.hipparchus.fraction.BigFraction;

/** The paper's statements where Y cannot test them: on zeros whose supports overlap. */
class OverlapStatementProperties extends PaperStatements {
  @Override
  Arbitrary<ExactMatrix<BigFraction>> samples() {
    return overlapping();
  }

  static Arbitrary<ExactMatrix<BigFraction>> overlapping() {
    return DegenerateMatrices.drawn(
        (random, order) -> {
          int kind = random.nextInt(5);
          while (true) {
            var x = draw(kind, Math.max(order, 5), random);
            if (PaperAlgorithm.run(x) instanceof Outcome.Copositive<BigFraction> found
                && overlap(found.zeros())) {
              return x;
            }
          }
        });
  }

  @Property
  void theSamplesAreRich(@ForAll("matrices") ExactMatrix<BigFraction> x) {
    var solved = new Solved(x);
    List<Integer> supports = solved.supports();
    requireCommon("a support of three", supports.stream().anyMatch(s -> Integer.bitCount(s) > 2));
    requireCommon(
        "unequal entries",
        solved.tau.stream()
            .anyMatch(t -> t.stream().filter(e -> e.signum() > 0).distinct().count() > 1));
    requireCommon("several polytopes", solved.polytopes.size() > 1);
    requireCommon("a segment or more", solved.zeroSet.dimension() > 0);
  }

  private static ExactMatrix<BigFraction> draw(int kind, int order, Random random) {
    return switch (kind) {
      case 0 ->
          GraphStatementProperties.exact(
              GraphMatrices.stable().of(RandomGraphs.draw(random, order)));
      case 1 -> DegenerateMatrices.plantedKernel(random, order);
      case 2 -> new PlantedZeros(order, order - 2, 3, random.nextLong()).matrix();
      case 3 -> DegenerateMatrices.drawSmall(random, order);
      default -> blownUp(order < 7 ? Matrices.horn(5) : Classics.hoffmanPereira(), order, random);
    };
  }

  /** Repeats some indices, raises some entries and scales some rows. */
  private static ExactMatrix<BigFraction> blownUp(
      ExactMatrix<BigFraction> x, int order, Random random) {
    var repeated =
        x.principal(
            IntStream.range(0, order)
                .map(i -> i < x.order() ? i : random.nextInt(x.order()))
                .toArray());
    var raised =
        Matrices.of(order, (i, j) -> repeated.get(i, j).add(random.nextInt(12) == 0 ? 1 : 0));
    return Matrices.scaled(raised, random.ints(order, 1, 3).mapToObj(BigFraction::new).toList());
  }

  private static boolean overlap(ZeroList<BigFraction> zeros) {
    int covered = 0;
    for (int j = 0; j < zeros.size(); j++) {
      int support = Definitions.set(zeros.support(j));
      if ((covered & support) != 0) {
        return true;
      }
      covered |= support;
    }
    return false;
  }
}
