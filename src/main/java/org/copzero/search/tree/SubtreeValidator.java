package org.copzero.search.tree;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.copzero.matrix.RingMatrix;
import org.copzero.search.node.Precision;
import org.copzero.search.node.Subtree;
import org.copzero.search.rays.ExtremeRays;
import org.copzero.search.tableau.NodeCheck;
import org.copzero.search.tableau.TableauPool;
import org.copzero.search.tree.Blocks.Block;

/**
 * Checks what {@link Subtree} promises, for one that comes from a file. The walks rely on it, and
 * might otherwise fail, never end, or answer wrongly.
 *
 * @param <E> the scalars of the cleared matrix
 */
public final class SubtreeValidator<E> {
  /** Fixed-point numbers of this length cost little, whichever release chose them. */
  private static final int HARMLESS_BITS = 1 << 16;

  private final Problem<?, E> problem;
  private final TableauPool<E> pool;

  /** A validator for the calling thread. */
  public SubtreeValidator(Problem<?, E> problem) {
    this.problem = problem;
    pool = new TableauPool<>(problem.views);
  }

  /** The number of the component of the graph of negative entries that holds the index. */
  public int blockOf(int index) {
    return problem.blocks.numberOf(index);
  }

  /** Throws {@link IllegalArgumentException} with the cause. The indices must be in range. */
  public void validate(Subtree subtree) {
    int[] fixed = subtree.fixed();
    int[] all = IntStream.concat(IntStream.of(fixed), IntStream.of(subtree.candidates())).toArray();
    require(Arrays.stream(all).distinct().count() == all.length, "an index occurs twice");
    require(isArithmeticOfASearch(subtree.bits(), fixed.length), "no search has its arithmetic");
    boolean paused = subtree.bookmark().length > 0;
    if (all.length == 0) {
      require(!paused, "only a whole block has rays");
      return;
    }
    require(
        Arrays.stream(all).allMatch(index -> blockOf(index) == blockOf(all[0])),
        "it spans two blocks");
    Block block = problem.blocks.of(subtree);
    if (block.nonpositive() >= 0) {
      require(
          fixed.length == 0 && block.indices().length == 1 && !paused,
          "a diagonal entry is not positive");
    } else if (paused) {
      require(subtree.candidates().length == block.indices().length, "only a whole block has rays");
      require(problem.prover == null, "rays leave no proof");
      problem.paused.put(subtree, raysAt(subtree));
    } else if (block.graph() == null) {
      require(NodeCheck.isDefinite(pool, subtree), "the matrix is not definite on it");
    } else {
      require(isJoinedToFixed(fixed, all), "its fixed indices are not joined to all others");
      Subtree clique = new Subtree(fixed, new int[0], subtree.bits(), 0);
      require(NodeCheck.isDefinite(pool, clique), "it has too many fixed indices");
    }
  }

  /** A search turns to exact numbers before its fixed-point ones are as long as those. */
  private boolean isArithmeticOfASearch(int bits, int depth) {
    long longest = Math.max(HARMLESS_BITS, (long) problem.views.bits * (depth + 2));
    return new Precision(bits).isExact()
        || bits == Precision.DOUBLE.bits()
        || (bits >= Precision.WIDE.bits() && bits <= longest);
  }

  private ExtremeRays<E> raysAt(Subtree root) {
    ExtremeRays<E> rays = ExtremeRays.of(problem.views.matrix, root.candidates());
    if (rays == null) {
      throw new IllegalArgumentException("its block is not semidefinite");
    }
    rays.seek(root.bookmark());
    return rays;
  }

  private boolean isJoinedToFixed(int[] fixed, int[] all) {
    RingMatrix<E> x = problem.views.matrix;
    for (int i : fixed) {
      for (int j : all) {
        if (i != j && x.ring().signum(x.get(i, j)) >= 0) {
          return false;
        }
      }
    }
    return true;
  }

  private static void require(boolean holds, String otherwise) {
    if (!holds) {
      throw new IllegalArgumentException(otherwise);
    }
  }
}
