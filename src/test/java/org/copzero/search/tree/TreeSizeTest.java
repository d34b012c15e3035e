package org.copzero.search.tree;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.Random;
import org.copzero.matrix.ExactMatrix;
import org.copzero.search.node.Goal;
import org.copzero.search.node.Subtree;
import org.copzero.search.node.SubtreeResult;
import org.copzero.search.run.SharingProperties;
import org.copzero.testing.DenseMatrices;
import org.copzero.testing.Matrices;
import org.hipparchus.fraction.BigFraction;
import org.junit.jupiter.api.Test;

/** Matrices whose tree is tiny if the rules see what they should, and hopeless otherwise. */
class TreeSizeTest {
  @Test
  void anIllConditionedDefiniteMatrixClosesAtTheRoot() throws IOException {
    var hilbert = Matrices.of(40, (i, j) -> new BigFraction((i + j) % 2 == 0 ? 1 : -1, i + j + 1));
    assertClosed(hilbert, 0, 0);
  }

  @Test
  void aLongCycleWithOneZeroGoesToRayEnumeration() throws IOException {
    assertClosed(
        Matrices.ofIntegers(400, (i, j) -> i == j ? 2 : j - i == 1 || j - i == 399 ? -1 : 0), 1, 1);
  }

  @Test
  void aDominantDiagonalClosesTheRootWhateverThePositiveEntries() throws IOException {
    assertClosed(
        Matrices.ofIntegers(30, (i, j) -> i == j ? 30 : (i + j) % 2 == 1 ? -1 : 20 + i), 0, 0);
  }

  @Test
  void aFitClosesADefinitePlusANonnegativeMatrixAtTheRoot() throws IOException {
    assertClosed(ShortcutProperties.sum(new Random(1), 60, 30), 0, 0);
  }

  @Test
  void oneFitServesAllIndicesOfALargeZero() throws IOException {
    assertClosed(DenseMatrices.withOneZero(new Random(1), 70, 35, false), 1, 35);
  }

  @Test
  void aHornBlockBesideALargeZeroTakesAFewFits() throws IOException {
    assertClosed(DenseMatrices.withOneZero(new Random(1), 60, 30, true), 1, 400);
  }

  @Test
  void weightsKeepTheTreeOfAWeightedGraphSmall() throws IOException {
    assertClosed(DenseMatrices.weightedGraph(new Random(1), 80, 0.7, 10, 200), 0, 1000);
  }

  @Test
  void aScaledHornMatrixTakesTwoNodesForEachIndex() throws IOException {
    var horn = Matrices.horn(101);
    assertClosed(Matrices.of(101, (i, j) -> horn.get(i, j).multiply((i + 1) * (j + 1))), 101, 202);
  }

  @Test
  void aLargeCliqueIsFoundBeforeTheTreeGrows() {
    // A random graph of this order and density has cliques of about 30 vertices.
    var x = SharingProperties.cliqueMatrix(new Random(1), 500, 0.8, 26);
    assertEquals(27, Problem.of(x, Shortcuts.ALL, Goal.ZEROS, null).start().witness.size());
  }

  @Test
  void aDescentFindsAWitnessThatNoSmallSetShows() {
    var x = Matrices.ofIntegers(60, (i, j) -> i == j ? 80 + i : -1 - (i + j) % 3);
    assertTrue(Problem.of(x, Shortcuts.ALL, Goal.ZEROS, null).start().witness.size() > 20);
  }

  private static void assertClosed(ExactMatrix<BigFraction> x, int zeros, int mostNodes)
      throws IOException {
    SubtreeResult<?> result = explore(Problem.of(x, Shortcuts.ALL, Goal.ZEROS, null), mostNodes);
    assertTrue(result.rest.isEmpty() && result.nodes <= mostNodes, result.nodes + " nodes");
    assertEquals(zeros, result.zeros.size());
  }

  private static <E> SubtreeResult<E> explore(Problem<?, E> problem, int mostNodes)
      throws IOException {
    Subtree root = problem.start().rest.get(0);
    return new SubtreeSolver<>(problem).explore(root, soFar -> soFar.nodes > mostNodes);
  }
}
