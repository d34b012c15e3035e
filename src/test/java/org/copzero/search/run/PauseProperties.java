package org.copzero.search.run;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.copzero.certificate.Proofs;
import org.copzero.matrix.ExactMatrix;
import org.copzero.search.node.PausePolicy;
import org.copzero.search.node.Precision;
import org.copzero.search.node.SubtreeResult;
import org.copzero.search.run.Frontier.Place;
import org.copzero.search.tree.BoundProperties;
import org.copzero.search.tree.Problem;
import org.copzero.search.tree.ShortcutProperties;
import org.copzero.search.tree.Shortcuts;
import org.copzero.search.tree.SubtreeSolver;
import org.copzero.testing.Matrices;
import org.copzero.testing.Outcomes;
import org.hipparchus.fraction.BigFraction;

/** Pausing at every step changes no byte: not the zeros, the witness or the certificate. */
class PauseProperties {
  private static final int NEVER = Integer.MAX_VALUE;

  @Property(tries = 300)
  void whereLongsOverflow(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    int order = 6 + random.nextInt(4);
    var gram = ShortcutProperties.gram(random, order, 3 + random.nextInt(3), 2);
    var sparse =
        Matrices.of(
            order, (i, j) -> i != j && random.nextInt(3) == 0 ? BigFraction.ZERO : gram.get(i, j));
    var diagonal =
        Stream.generate(() -> new BigFraction(random.nextInt(1, 2 << random.nextInt(12))));
    var x = Matrices.scaled(random.nextBoolean() ? gram : sparse, diagonal.limit(order).toList());
    assertUnchanged(x, Shortcuts.none(Precision.LONG));
  }

  @Property(tries = 60)
  void withBoundsAndBitSets(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    var x =
        random.nextBoolean()
            ? BoundProperties.nearGraph(random, 12)
            : BoundProperties.nearSum(random, 10);
    assertUnchanged(x, new Shortcuts(Precision.LONG, random.nextBoolean(), NEVER, NEVER, 1));
  }

  private static void assertUnchanged(ExactMatrix<BigFraction> x, Shortcuts shortcuts)
      throws IOException {
    // The tree's own witness, before it is replaced by the canonical one of a small matrix.
    try (var whole = TreeSearch.open(x, SearchSettings.plain(), shortcuts);
        var paused = TreeSearch.open(x, SearchSettings.plain(), shortcuts)) {
      assertEquals(
          Outcomes.describe(x.domain(), whole.run()),
          Outcomes.describe(x.domain(), paused.run(new StepByStep())));
    }
    assertEquals(Proofs.certify(x, shortcuts), Proofs.certify(x, shortcuts, new StepByStep()));
  }

  /** Takes one step with a fresh solver, and sends its result through the text of a checkpoint. */
  private static final class StepByStep implements FrontierExecutor, PausePolicy {
    @Override
    public <E> void execute(
        Problem<?, E> problem, Frontier<E> frontier, SearchSettings<?> settings, Saver saver)
        throws IOException {
      for (Place place = frontier.claim(); place != null; place = frontier.claim()) {
        SubtreeResult<E> result = new SubtreeSolver<>(problem).explore(place.subtree(), this);
        frontier.commit(place, SerializedResult.of(problem, result).open(problem));
      }
    }

    @Override
    public boolean shouldPause(SubtreeResult<?> soFar) {
      return true;
    }

    @Override
    public int interval() {
      return 0;
    }
  }
}
