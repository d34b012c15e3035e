package org.copzero.search.tree;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Objects;
import java.util.function.Predicate;
import org.copzero.matrix.SparseVector;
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
import org.copzero.search.tableau.Sign;
import org.copzero.search.tableau.Tableau;
import org.copzero.search.tableau.TableauPool;
import org.copzero.search.tableau.TableauWalk;
import org.copzero.search.tree.Blocks.Block;
import org.jspecify.annotations.Nullable;

/**
 * One thread's means of turning subtrees into results, each by the method that suits its block.
 *
 * @param <E> the scalars of the cleared matrix
 */
public final class SubtreeSolver<E> {
  private final Problem<?, E> problem;
  private final TableauPool<E> pool;
  private final ByteArrayOutputStream text = new ByteArrayOutputStream(0);
  private final @Nullable ProofSteps proof;

  /** A solver for the calling thread. */
  public SubtreeSolver(Problem<?, E> problem) {
    this.problem = problem;
    pool = new TableauPool<>(problem.views);
    proof = problem.prover == null ? null : problem.prover.steps(text);
  }

  /**
   * Works on the subtree until it is closed, a witness is found or the policy asks for a pause. The
   * result's proof is valid until the next call. The thread's stop signal abandons the work.
   */
  public SubtreeResult<E> explore(Subtree subtree, PausePolicy policy) throws IOException {
    VectorVerifier<E> verifier = new VectorVerifier<>(problem.views, problem.goal);
    text.reset();
    verifier.result.proof = text;
    if (subtree.fixed().length + subtree.candidates().length == 0) {
      if (proof != null) {
        proof.closeEmpty();
      }
      return verifier.result;
    }
    Block block = problem.blocks.of(subtree);
    boolean whole = subtree.candidates().length == block.indices().length;
    if (whole && proof != null && !problem.blocks.isLast(block)) {
      proof.part(block.indices().clone());
    }
    GraphBlock graph = block.graph();
    if (block.nonpositive() >= 0) {
      takeUnitZero(block.nonpositive(), verifier);
    } else if (graph != null && subtree.bookmark().length == 0) {
      new GraphWalk<>(problem.views, graph, verifier, proof).walk(subtree, policy);
    } else if (!whole || !enumerateRays(subtree, verifier, policy)) {
      new TableauWalk<>(pool, problem.boundsOf(block), verifier, proof).walk(subtree, policy);
    }
    if (whole && verifier.result.rest.isEmpty()) {
      problem.views.forgetRows(block.indices());
    }
    return verifier.result;
  }

  private void takeUnitZero(int index, VectorVerifier<E> verifier) throws IOException {
    problem.takeDiagonal(index, verifier);
    if (proof != null) {
      proof.split(index);
      proof.closeZero();
      proof.closeEmpty();
    }
  }

  /** The minimal zeros of a semidefinite block are the extreme rays of its nonnegative kernel. */
  private boolean enumerateRays(Subtree root, VectorVerifier<E> verifier, PausePolicy policy) {
    ExtremeRays<E> rays = raysOf(root);
    if (rays == null) {
      return false;
    }
    Predicate<SparseVector<E>> sink =
        ray -> {
          verifier.zero(ray);
          return !verifier.hasEnoughZeros();
        };
    while (rays.advance(sink)) {
      verifier.result.nodes++;
      if (policy.shouldSave(verifier.result)) {
        Subtree rest = root.at(rays.bookmark());
        problem.paused.put(rest, rays);
        verifier.result.leaveOpen(rest);
        break;
      }
    }
    return true;
  }

  /** Null if the tree must serve. An enumeration leaves no proof. */
  private @Nullable ExtremeRays<E> raysOf(Subtree root) {
    int[] block = root.candidates();
    if (root.bookmark().length == 0) {
      return proof == null && block.length >= problem.shortcuts.rayOrder() && maybeSingular(block)
          ? ExtremeRays.of(problem.views.matrix, block)
          : null;
    }
    ExtremeRays<E> rays = problem.paused.remove(root);
    if (rays == null) {
      rays = Objects.requireNonNull(ExtremeRays.of(problem.views.matrix, block));
      rays.seek(root.bookmark());
    }
    return rays;
  }

  /** Spares the exact test where an approximate one shows the block definite or indefinite. */
  private boolean maybeSingular(int[] block) {
    Tableau<E> root = pool.build(new int[0], block, Precision.DOUBLE);
    Sign sign = new SchurDefiniteness<>(pool).ofComplement(root, 0);
    pool.release(root);
    return sign == Sign.ZERO || sign == Sign.UNKNOWN;
  }
}
