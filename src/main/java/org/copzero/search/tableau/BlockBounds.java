package org.copzero.search.tableau;

import org.copzero.search.bound.WeightedGraph;
import org.copzero.search.node.Clashes;
import org.copzero.search.node.MatrixViews;
import org.jspecify.annotations.Nullable;

/**
 * What the walks of one block may consult. Each part is found when it is first needed, and depends
 * on the block alone, so all threads and machines have the same.
 */
public final class BlockBounds<E> {
  /** With more obstacles at the root, the fits below it cost more than the nodes that they save. */
  private static final int MOST_OBSTACLES = 10;

  private final MatrixViews<E> views;
  private final Clashes<E> clashes;
  private final int[] block;
  private final boolean large;
  private boolean weighed;
  private @Nullable WeightedGraph weighted;
  private @Nullable Fit ofBlock;

  /** The least size of C at which a node is fitted. */
  final int fitOrder;

  /** The bounds are for blocks and nodes of at least the given order. */
  public BlockBounds(MatrixViews<E> views, Clashes<E> clashes, int[] block, int leastOrder) {
    this.views = views;
    this.clashes = clashes;
    this.block = block;
    this.fitOrder = block.length <= Fit.MOST_ORDER ? leastOrder : Integer.MAX_VALUE;
    large = block.length >= leastOrder;
  }

  /** Null in a small block, where the sieve drops them sooner than they are listed. */
  long @Nullable [] clashesOf(int index) {
    return large ? clashes.of(index, block) : null;
  }

  synchronized @Nullable WeightedGraph weighted() {
    if (large && !weighed) {
      weighted = WeightedGraph.of(views, clashes, block);
      weighed = true;
    }
    return weighted;
  }

  /** A fit for some indices, which ascend. That of the whole block, unless their own may pay. */
  Fit fit(int[] indices, TableauPool<E> pool) {
    Fit whole = fitOfBlock(pool);
    return !isPromising(pool) || indices.length == block.length || whole.closes(indices)
        ? whole
        : new Fit(indices, pool);
  }

  boolean isPromising(TableauPool<E> pool) {
    return fitOfBlock(pool).obstacles.length <= MOST_OBSTACLES;
  }

  private synchronized Fit fitOfBlock(TableauPool<E> pool) {
    if (ofBlock == null) {
      ofBlock = new Fit(block, pool);
    }
    return ofBlock;
  }
}
