package org.copzero.search.tree;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.copzero.matrix.ExactMatrix;
import org.copzero.search.node.Goal;
import org.copzero.search.node.Precision;
import org.copzero.search.run.SearchSettings;
import org.copzero.search.run.TreeSearch;
import org.copzero.testing.BruteForce;
import org.copzero.testing.DegenerateMatrices;
import org.copzero.testing.Matrices;
import org.copzero.testing.Outcomes;
import org.hipparchus.fraction.BigFraction;

/** Asked for all critical sets, the tree goes on where the form is negative. */
class CriticalSetProperties {
  @Property(tries = 120)
  void eachPathListsTheCriticalSets(@ForAll("lowered") ExactMatrix<BigFraction> x)
      throws IOException {
    List<String> expected =
        BruteForce.criticalSets(x, BigFraction.ZERO).stream()
            .map(point -> Arrays.toString(point.vector().support()) + point.vector().values())
            .toList();
    for (Shortcuts shortcuts :
        List.of(
            Shortcuts.ALL,
            new Shortcuts(Precision.LONG, true, 1, 1, 1),
            Shortcuts.none(Precision.DOUBLE),
            Shortcuts.none(Precision.WIDE),
            Shortcuts.none(Precision.EXACT))) {
      var problem = Problem.of(x, shortcuts, Goal.CRITICAL_SETS, null);
      try (var search = TreeSearch.open(problem, SearchSettings.plain())) {
        var sets = Outcomes.zeros(search.run());
        List<String> found = new ArrayList<>();
        for (int j = 0; j < sets.size(); j++) {
          found.add(Arrays.toString(sets.support(j)) + sets.values(j));
        }
        assertEquals(expected, found, shortcuts::toString);
      }
    }
  }

  @Provide
  Arbitrary<ExactMatrix<BigFraction>> lowered() {
    return DegenerateMatrices.drawn(
        (random, order) -> {
          var x =
              order > 5
                  ? DegenerateMatrices.drawSmall(random, order)
                  : DegenerateMatrices.draw(random, order);
          var shift = new BigFraction(random.nextInt(3), 1 << random.nextInt(6));
          return Matrices.of(order, (i, j) -> x.get(i, j).subtract(shift));
        });
  }
}
