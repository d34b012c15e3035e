package org.copzero.search.tree;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.copzero.matrix.ExactMatrix;
import org.copzero.matrix.SparseVector;
import org.copzero.number.Subring;
import org.copzero.proof.StepSource;
import org.copzero.search.bound.LocalDescent;
import org.copzero.search.clique.GraphBlock;
import org.copzero.search.clique.TabuCliqueSearch;
import org.copzero.search.node.Clashes;
import org.copzero.search.node.Goal;
import org.copzero.search.node.MatrixViews;
import org.copzero.search.node.Subtree;
import org.copzero.search.node.SubtreeResult;
import org.copzero.search.node.VectorVerifier;
import org.copzero.search.rays.ExtremeRays;
import org.copzero.search.tableau.BlockBounds;
import org.copzero.search.tree.Blocks.Block;
import org.jspecify.annotations.Nullable;

/**
 * One matrix made ready for the tree, and what is asked of it. It depends on nothing but its
 * arguments, so each machine of a cluster may make its own. Safe for many threads.
 *
 * @param <T> the scalars of the matrix
 * @param <E> the scalars once denominators are cleared
 */
public final class Problem<T, E> {
  public final ExactMatrix<T> matrix;
  public final Subring<T, E> subring;
  public final MatrixViews<E> views;
  final Blocks blocks;
  final Shortcuts shortcuts;
  public final Goal goal;
  public final @Nullable StepSource prover;

  /** Ray enumerations that can go on without the loss that a bookmark alone brings. */
  final Map<Subtree, ExtremeRays<E>> paused = new ConcurrentHashMap<>(0);

  private final Clashes<E> clashes;

  /** By the least index of their block. */
  private final Map<Integer, BlockBounds<E>> bounds = new ConcurrentHashMap<>(0);

  private Problem(
      ExactMatrix<T> matrix,
      Subring<T, E> subring,
      Shortcuts shortcuts,
      Goal goal,
      @Nullable StepSource prover) {
    this.matrix = matrix;
    this.subring = subring;
    this.shortcuts = shortcuts;
    this.goal = goal == Goal.VERDICT && prover != null ? Goal.ZEROS : goal;
    this.prover = prover;
    views = new MatrixViews<>(matrix.cleared(subring));
    clashes = new Clashes<>(views);
    blocks = new Blocks(views, shortcuts, goal == Goal.CRITICAL_SETS);
  }

  /** Prepares the matrix. A proof lists all zeros, whether or not they are asked for. */
  public static <T> Problem<T, ?> of(
      ExactMatrix<T> matrix, Shortcuts shortcuts, Goal goal, @Nullable StepSource prover) {
    return new Problem<>(matrix, matrix.subring(), shortcuts, goal, prover);
  }

  /** The matrix as it was given. */
  public ExactMatrix<T> matrix() {
    return matrix;
  }

  /** A verifier that keeps every vector, for those that are read back from a text. */
  public VectorVerifier<E> readingVerifier() {
    return new VectorVerifier<>(views, goal == Goal.VERDICT ? Goal.ZEROS : goal);
  }

  /** The first result: a witness that is quickly found, or else each block as an open subtree. */
  public SubtreeResult<E> start() {
    VectorVerifier<E> verifier = new VectorVerifier<>(views, goal);
    List<Subtree> roots = new ArrayList<>();
    for (Block block : blocks.all) {
      int[] indices = block.indices();
      if (goal != Goal.CRITICAL_SETS) {
        lookForWitness(block, verifier);
      }
      if (verifier.isRefuted()) {
        return verifier.result;
      }
      double share = (double) indices.length / views.order;
      roots.add(new Subtree(new int[0], indices, shortcuts.start().bits(), share));
    }
    roots.forEach(verifier.result::leaveOpen);
    return verifier.result;
  }

  BlockBounds<E> boundsOf(Block block) {
    return bounds.computeIfAbsent(
        block.indices()[0],
        first -> new BlockBounds<>(views, clashes, block.indices(), shortcuts.boundOrder()));
  }

  private void lookForWitness(Block block, VectorVerifier<E> verifier) {
    int[] indices = block.indices();
    int index = block.nonpositive();
    GraphBlock graph = block.graph();
    if (index >= 0 && (indices.length > 1 || !subring.isZero(views.matrix.get(index, index)))) {
      takeDiagonal(index, verifier);
    } else if (indices.length >= shortcuts.descentOrder() && graph == null) {
      new LocalDescent<>(views, indices).run(verifier);
    } else if (indices.length >= shortcuts.descentOrder() && graph != null) {
      TabuCliqueSearch.run(graph, views, verifier);
    }
  }

  /** Takes e_i for a diagonal entry that is not positive: a witness, unless it is a whole block. */
  void takeDiagonal(int index, VectorVerifier<E> verifier) {
    SparseVector<E> unit = new SparseVector<>(new int[] {index}, List.of(subring.one()));
    if (subring.isZero(views.matrix.get(index, index))) {
      verifier.zero(unit);
    } else {
      verifier.witness(unit);
    }
  }
}
