package org.copzero.search.node;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.List;
import org.copzero.matrix.SparseVector;
import org.copzero.zeros.ZeroBuffer;
import org.jspecify.annotations.Nullable;

/**
 * What one walk made of a subtree: zeros or a witness, a segment of the proof, and the subtrees
 * that it left open, in preorder. It counts whole or not at all, so a walk that is lost can be
 * repeated without listing a zero twice.
 *
 * @param <E> the scalars of the cleared matrix
 */
public final class SubtreeResult<E> {
  public final ZeroBuffer<E> zeros;
  public final List<Subtree> rest = new ArrayList<>();

  /** For each subtree of the rest, the place in the proof where its own belongs. */
  public final List<Integer> proofOffsets = new ArrayList<>();

  public ByteArrayOutputStream proof = new ByteArrayOutputStream(0);
  public @Nullable SparseVector<E> witness;
  public long nodes;

  /** The estimated part of the whole search that the walk has closed. */
  public double closedShare;

  SubtreeResult(int order) {
    zeros = new ZeroBuffer<>(order);
  }

  /** Adds a subtree to the rest. Its proof belongs after what has been written so far. */
  public void leaveOpen(Subtree subtree) {
    rest.add(subtree);
    proofOffsets.add(proof.size());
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
