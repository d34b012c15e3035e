package org.copzero.search.run;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;
import org.copzero.matrix.ExactMatrix;
import org.copzero.search.Search;
import org.copzero.search.node.Precision;
import org.copzero.search.node.SubtreeResult;
import org.copzero.search.run.Frontier.Place;
import org.copzero.search.tree.Problem;
import org.copzero.search.tree.ShortcutProperties;
import org.copzero.search.tree.Shortcuts;
import org.copzero.search.tree.SubtreeSolver;
import org.copzero.testing.Matrices;
import org.copzero.testing.Outcomes;
import org.copzero.zeros.Outcome;
import org.hipparchus.fraction.BigFraction;

/** However the tree is cut and in whatever order its pieces end, the outcome is the same. */
public class SharingProperties {
  private static final Shortcuts TREE_ONLY =
      new Shortcuts(Precision.LONG, true, Integer.MAX_VALUE, Integer.MAX_VALUE, Integer.MAX_VALUE);

  @Property(tries = 120)
  void cuttingChangesNeitherZerosNorWitness(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    var x = branchy(random);
    try (var whole = TreeSearch.open(x, SearchSettings.plain(), TREE_ONLY);
        var pieces = TreeSearch.open(x, SearchSettings.plain(), TREE_ONLY)) {
      Outcome<BigFraction> expected = whole.run();
      var cut = pieces.run(new Shuffler(random));
      assertEquals(Outcomes.describe(x.domain(), expected), Outcomes.describe(x.domain(), cut));
      Outcomes.requireAllVerdictsCommon(expected);
    }
    Statistics.label("cut")
        .coverage(coverage -> coverage.check(true).percentage(percent -> percent > 30));
  }

  @Example
  void threadsGiveTheSameOutcomeAndReportProgress() throws IOException {
    for (int k : new int[] {15, 16, 17}) {
      var x = cliqueMatrix(new Random(3), 150, 0.72, k);
      var alone = Search.branch(x, SearchSettings.plain());
      List<Double> shares = new ArrayList<>();
      SearchSettings.Listener listener = (nodes, zeros, share) -> shares.add(share);
      var together = Search.branch(x, new SearchSettings<>(5, false, null, null, listener));
      assertEquals(Outcomes.describe(x.domain(), alone), Outcomes.describe(x.domain(), together));
      assertTrue(shares.stream().allMatch(share -> share >= 0 && share <= 1));
    }
  }

  /** The matrix whose critical sets are the cliques of size k in a random graph. */
  public static ExactMatrix<BigFraction> cliqueMatrix(
      Random random, int order, double density, int k) {
    return Matrices.ofIntegers(
        order, (i, j) -> i != j && random.nextDouble() < density ? -1 : k - 1);
  }

  /** A matrix whose tree has some hundred nodes, in any arithmetic. */
  static ExactMatrix<BigFraction> branchy(Random random) {
    if (random.nextInt(3) == 0) {
      return cliqueMatrix(random, 60, 0.7, 11 + random.nextInt(3));
    }
    var gram = ShortcutProperties.gram(random, 14, 4 + random.nextInt(5), 2);
    int lowered = random.nextInt(3) == 0 ? 60 : Integer.MAX_VALUE;
    var x =
        Matrices.of(
            14,
            (i, j) ->
                gram.get(i, j)
                    .add(i != j && random.nextInt(8) == 0 ? 1 : 0)
                    .subtract(new BigFraction(random.nextInt(lowered) == 0 ? 1 : 0, 50)));
    return random.nextInt(3) == 0 ? ShortcutProperties.disturbed(x, random) : x;
  }

  /**
   * Works as a cluster does. It pauses at every chance, and finishes the claimed pieces in random
   * order, some twice.
   */
  private record Shuffler(Random random) implements FrontierExecutor {
    @Override
    public <E> void execute(
        Problem<?, E> problem, Frontier<E> frontier, SearchSettings<?> settings, Saver saver)
        throws IOException {
      List<Place> claimed = new ArrayList<>();
      int pieces = 0;
      for (; !frontier.isFinished(); pieces++) {
        for (Place place = frontier.claim(); place != null; place = frontier.claim()) {
          claimed.add(place);
        }
        Place place = claimed.remove(random.nextInt(claimed.size()));
        for (int attempts = 1 + random.nextInt(2); attempts > 0; attempts--) {
          SubtreeResult<E> sent =
              new SubtreeSolver<>(problem).explore(place.subtree(), soFar -> true);
          SubtreeResult<E> received = SerializedResult.of(problem, sent).open(problem);
          assertEquals(sent.witness != null, received.hasWitness());
          boolean counts = place.isOpen() && !received.hasWitness();
          long expected = frontier.zeroCount() + (counts ? received.zeroCount() : 0);
          frontier.commit(place, received);
          assertEquals(expected, frontier.zeroCount());
        }
      }
      Statistics.label("cut").collect(pieces > 5);
    }
  }
}
