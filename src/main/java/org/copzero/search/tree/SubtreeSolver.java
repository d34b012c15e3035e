package org.copzero.search.tree;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Objects;
import java.util.function.Predicate;
import org.copzero.matrix.SparseVector;
import org.copzero.proof.NonnegativePart;
import org.copzero.proof.ProofSteps;
import org.copzero.search.clique.GraphBlock;
import org.copzero.search.clique.GraphWalk;
import org.copzero.search.node.PausePolicy;
import org.copzero.search.node.Precision;
import org.copzero.search.node.Subtree;
import org.copzero.search.node.SubtreeResult;
import org.copzero.search.node.VectorVerifier;
import org.copzero.search.rays.ExtremeRays;
import org.copzero.search.tableau.SchurDefiniteness;
import org.copzero.search.tableau.SemidefiniteSplit;
import org.copzero.search.tableau.Sign;
import org.copzero.search.tableau.Tableau;
import org.copzero.search.tableau.TableauPool;
import org.copzero.search.tableau.TableauWalk;
import org.copzero.search.tree.Blocks.Block;
import org.jspecify.annotations.Nullable;

/**
 * One thread's means of turning subtrees into harvests, each by the method that suits its block.
 *
 * @param <E> the scalars of the cleared matrix
 */
public final class SubtreeSolver<E> {
  private final Problem<?, E> problem;
  private final TableauPool<E> tableaux;
  private final ByteArrayOutputStream text = new ByteArrayOutputStream(0);
  private final @Nullable ProofSteps proof;

  /** An explorer for the calling thread. */
  public SubtreeSolver(Problem<?, E> problem) {
    this.problem = problem;
    tableaux = new TableauPool<>(problem.entries);
    proof = problem.prover == null ? null : problem.prover.steps(text);
  }

  /**
   * Works on the subtree until it is closed, a witness is found or the pace asks for a pause. The
   * harvest's proof is valid until the next call. The thread's stop signal abandons the work.
   */
  public SubtreeResult<E> explore(Subtree subtree, PausePolicy pace) throws IOException {
    VectorVerifier<E> collector = new VectorVerifier<>(problem.entries, problem.goal);
    text.reset();
    collector.harvest.proof = text;
    if (subtree.fixed().length + subtree.candidates().length == 0) {
      if (proof != null) {
        proof.closeEmpty();
      }
      return collector.harvest;
    }
    Block block = problem.blocks.of(subtree);
    boolean whole = subtree.candidates().length == block.indices().length;
    if (whole && proof != null && !problem.blocks.isLast(block)) {
      proof.part(block.indices().clone());
    }
    GraphBlock graph = block.graph();
    if (block.nonpositive() >= 0) {
      takeUnitZero(block.nonpositive(), collector);
    } else if (graph != null) {
      new GraphWalk<>(problem.entries, graph, collector, proof).walk(subtree, pace);
    } else if (!whole || !takesShortcut(subtree, collector, pace)) {
      new TableauWalk<>(problem.entries, tableaux, collector, proof).walk(subtree, pace);
    }
    return collector.harvest;
  }

  private void takeUnitZero(int index, VectorVerifier<E> collector) throws IOException {
    problem.takeDiagonal(index, collector);
    if (proof != null) {
      proof.split(index);
      proof.closeZero();
      proof.closeEmpty();
    }
  }

  /** Whether a whole block is served without the tree. */
  private boolean takesShortcut(Subtree root, VectorVerifier<E> collector, PausePolicy pace)
      throws IOException {
    return enumerateRays(root, collector, pace) || closesByFit(root, collector);
  }

  /** The minimal zeros of a semidefinite block are the extreme rays of its nonnegative kernel. */
  private boolean enumerateRays(Subtree root, VectorVerifier<E> collector, PausePolicy pace) {
    ExtremeRays<E> rays = raysOf(root);
    if (rays == null) {
      return false;
    }
    Predicate<SparseVector<E>> sink =
        ray -> {
          collector.zero(ray);
          return !collector.hasEnoughZeros();
        };
    while (rays.advance(sink)) {
      collector.harvest.nodes++;
      if (pace.shouldSave(collector.harvest)) {
        Subtree rest = root.at(rays.bookmark());
        problem.paused.put(rest, rays);
        collector.harvest.rest.add(rest);
        break;
      }
    }
    return true;
  }

  /** Rule 3 on a whole block, with a nonnegative matrix that is fitted to it. */
  private boolean closesByFit(Subtree root, VectorVerifier<E> collector) throws IOException {
    int[] block = root.candidates();
    if (block.length < problem.shortcuts.fitOrder()
        || block.length > SemidefiniteSplit.MOST_ORDER) {
      return false;
    }
    Tableau<E> node = tableaux.build(new int[0], block, Precision.DOUBLE);
    NonnegativePart ceiling = SemidefiniteSplit.ceilingOf(node, new SchurDefiniteness<>(tableaux));
    tableaux.release(node);
    if (ceiling == null) {
      return false;
    }
    collector.harvest.closedShare += root.share();
    if (proof != null) {
      proof.closeDefinite(new int[0], block.clone(), ceiling);
    }
    return true;
  }

  /** Null if the tree must serve. An enumeration leaves no proof. */
  private @Nullable ExtremeRays<E> raysOf(Subtree root) {
    int[] block = root.candidates();
    if (root.bookmark().length == 0) {
      return proof == null && block.length >= problem.shortcuts.rayOrder() && maybeSingular(block)
          ? ExtremeRays.of(problem.entries.matrix, block)
          : null;
    }
    ExtremeRays<E> rays = problem.paused.remove(root);
    if (rays == null) {
      rays = Objects.requireNonNull(ExtremeRays.of(problem.entries.matrix, block));
      rays.seek(root.bookmark());
    }
    return rays;
  }

  /** Spares the exact test where an approximate one shows the block definite or indefinite. */
  private boolean maybeSingular(int[] block) {
    Tableau<E> root = tableaux.build(new int[0], block, Precision.DOUBLE);
    Sign sign = new SchurDefiniteness<>(tableaux).ofComplement(root, 0);
    tableaux.release(root);
    return sign == Sign.ZERO || sign == Sign.UNKNOWN;
  }
}
