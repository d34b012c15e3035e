package org.copzero.search.tree;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.List;
import org.copzero.matrix.SparseVector;
import org.jspecify.annotations.Nullable;

/**
 * What one walk made of a subtree: zeros or a witness, a stretch of the proof, and the subtrees
 * that it left open, in preorder. It counts whole or not at all, so a walk that is lost can be
 * repeated without listing a zero twice.
 *
 * @param <E> the scalars of the cleared matrix
 */
public final class Harvest<E> {
  final ZeroBuffer<E> zeros;
  final List<Subtree> rest = new ArrayList<>();
  ByteArrayOutputStream proof = new ByteArrayOutputStream(0);
  @Nullable SparseVector<E> witness;
  long nodes;

  /** The estimated part of the whole search that the walk has closed. */
  double closedShare;

  Harvest(int order) {
    zeros = new ZeroBuffer<>(order);
  }

  /** Whether it shows that the matrix is not copositive. */
  public boolean hasWitness() {
    return witness != null;
  }

  /** The number of zeros. */
  public int zeroCount() {
    return zeros.size();
  }

  /** The bytes of the proof. */
  public int proofLength() {
    return proof.size();
  }
}
