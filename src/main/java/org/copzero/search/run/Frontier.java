package org.copzero.search.run;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.copzero.matrix.SparseVector;
import org.copzero.search.node.Subtree;
import org.copzero.search.node.SubtreeResult;
import org.copzero.search.run.ProofStore.Stretch;
import org.copzero.zeros.ZeroBuffer;
import org.jspecify.annotations.Nullable;

/**
 * The whole state of a search: the open subtrees in preorder, the finished stretches of the proof
 * between them, and the zeros. Threads, checkpoints and clusters all work on it.
 *
 * <p>A witness cancels the subtrees after its own and waits for those before it. So the one that is
 * reported is the first in preorder, however the work was shared. Callers synchronize on the
 * frontier.
 *
 * @param <E> the scalars of the cleared matrix
 */
public final class Frontier<E> {
  /** An open subtree's place in the frontier. */
  public static final class Place {
    private final Subtree subtree;
    final List<Stretch> proofBefore = new ArrayList<>(0);
    private boolean claimed;
    private volatile boolean open = true;

    private Place(Subtree subtree) {
      this.subtree = subtree;
    }

    /** The work to do. */
    public Subtree subtree() {
      return subtree;
    }

    /** False once its harvest is in or a witness has cancelled it. Needs no synchronization. */
    public boolean isOpen() {
      return open;
    }
  }

  final List<Place> places = new ArrayList<>();
  final List<Stretch> proofAtEnd = new ArrayList<>(0);
  final ZeroBuffer<E> zeros;
  @Nullable SparseVector<E> witness;
  long nodes;
  private final @Nullable ProofStore store;

  /** A frontier with nothing open. */
  Frontier(int order, @Nullable ProofStore store) {
    zeros = new ZeroBuffer<>(order);
    this.store = store;
  }

  /** Adds a subtree after all others, and after the proof that is there. */
  void append(Subtree subtree) {
    Place place = new Place(subtree);
    place.proofBefore.addAll(proofAtEnd);
    proofAtEnd.clear();
    places.add(place);
  }

  /** Whether no subtree is open. */
  public boolean isFinished() {
    return places.isEmpty();
  }

  /** Takes the first subtree that nobody has taken, if there is one. */
  public @Nullable Place claim() {
    for (Place place : places) {
      if (!place.claimed) {
        place.claimed = true;
        return place;
      }
    }
    return null;
  }

  /**
   * Replaces a subtree by its harvest. A second harvest of the same place is ignored.
   *
   * @return the places of the subtrees that the harvest left open, in preorder
   */
  public List<Place> commit(Place place, SubtreeResult<E> harvest) throws IOException {
    if (!place.open) {
      return List.of();
    }
    int at = places.indexOf(place);
    nodes += harvest.nodes;
    if (harvest.witness != null) {
      witness = harvest.witness;
      while (places.size() > at) {
        places.remove(places.size() - 1).open = false;
      }
      return List.of();
    }
    if (store != null) {
      place.proofBefore.add(store.append(harvest.proof.toByteArray()));
    }
    if (place.subtree.bookmark().length == 0) {
      zeros.addAll(harvest.zeros);
    } else {
      zeros.addUnlisted(harvest.zeros); // From a bookmark, rays may come again.
    }
    place.open = false;
    places.remove(at);
    for (int k = 0; k < harvest.rest.size(); k++) {
      places.add(at + k, new Place(harvest.rest.get(k)));
    }
    (at < places.size() ? places.get(at).proofBefore : proofAtEnd).addAll(0, place.proofBefore);
    return List.copyOf(places.subList(at, at + harvest.rest.size()));
  }

  /** The nodes of all harvests. */
  public long nodes() {
    return nodes;
  }

  /** The zeros of all harvests. */
  public long zeroCount() {
    return zeros.size();
  }

  /** An estimate of the part of the search that is done. */
  public double share() {
    double open = 0;
    for (Place place : places) {
      open += place.subtree.share();
    }
    return Math.max(0, 1 - open);
  }
}
