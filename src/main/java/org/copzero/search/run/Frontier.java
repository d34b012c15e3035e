package org.copzero.search.run;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.copzero.matrix.SparseVector;
import org.copzero.search.node.Subtree;
import org.copzero.search.node.SubtreeResult;
import org.copzero.search.run.ProofStore.Segment;
import org.copzero.zeros.ZeroBuffer;
import org.jspecify.annotations.Nullable;

/**
 * The whole state of a search: the open subtrees in preorder, the finished segments of the proof
 * between them, and the zeros. Threads, checkpoints and clusters all work on it.
 *
 * <p>A witness cancels the subtrees after its own and waits for those before it. So the one that is
 * reported is the first in preorder, however the work was shared. Callers synchronize on the
 * frontier.
 *
 * @param <E> the scalars of the cleared matrix
 */
public final class Frontier<E> {
  /** An open subtree's place in the frontier, which is a ring of them. */
  public static final class Place {
    private final Subtree subtree;
    List<Segment> proofBefore = new ArrayList<>(0);
    private Place previous = this;
    private Place next = this;
    private boolean claimed;
    private volatile boolean open = true;

    private Place(Subtree subtree) {
      this.subtree = subtree;
    }

    /** The work to do. */
    public Subtree subtree() {
      return subtree;
    }

    /** False once its result is in or a witness has cancelled it. Needs no synchronization. */
    public boolean isOpen() {
      return open;
    }
  }

  /** Closes the ring, and holds the proof that follows all open subtrees. */
  private final Place end = new Place(new Subtree(new int[0], new int[0], 0, 0));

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
    List<Segment> none = place.proofBefore;
    place.proofBefore = end.proofBefore;
    end.proofBefore = none;
    link(end.previous, place);
    link(place, end);
  }

  /** The open subtrees, in preorder. */
  List<Place> places() {
    List<Place> places = new ArrayList<>();
    for (Place place = end.next; place != end; place = place.next) {
      places.add(place);
    }
    return places;
  }

  /** The proof after the last open subtree, which is all of it in the end. */
  List<Segment> proofAtEnd() {
    return end.proofBefore;
  }

  /** Whether no subtree is open. */
  public boolean isFinished() {
    return end.next == end;
  }

  /** Takes the first subtree that nobody has taken, if there is one. */
  public @Nullable Place claim() {
    for (Place place = end.next; place != end; place = place.next) {
      if (!place.claimed) {
        place.claimed = true;
        return place;
      }
    }
    return null;
  }

  /**
   * Replaces a subtree by its result. A second result for the same place is ignored.
   *
   * <p>If this throws, even for lack of memory, the frontier is as it was. Other threads may still
   * save it, and a checkpoint with half a result would resume to a wrong answer.
   *
   * @return the places of the subtrees that the result left open, in preorder
   */
  public List<Place> commit(Place place, SubtreeResult<E> result) throws IOException {
    List<Place> parts = new ArrayList<>();
    if (!place.open) {
      return parts;
    }
    if (result.witness != null) {
      cancelFrom(place);
      witness = result.witness;
      nodes += result.nodes;
      return parts;
    }
    Place first = place.next;
    Place last = place.previous;
    for (Subtree subtree : result.rest) {
      Place part = new Place(subtree);
      if (parts.isEmpty()) {
        first = part;
        part.previous = last;
      } else {
        link(last, part);
      }
      parts.add(part);
      last = part;
    }
    List<Segment> proof = new ArrayList<>(place.proofBefore);
    byte[] text = result.proof.toByteArray();
    for (int at = 0, from = 0; store != null && at <= parts.size(); at++) {
      int to = at < parts.size() ? result.proofOffsets.get(at) : text.length;
      if (from < to) {
        proof.add(store.append(Arrays.copyOfRange(text, from, to)));
      }
      if (at < parts.size()) {
        parts.get(at).proofBefore = proof;
        proof = new ArrayList<>(0);
      }
      from = to;
    }
    proof.addAll(place.next.proofBefore);
    // The last step that can fail, and the first that changes anything. It too is all or nothing.
    if (place.subtree.bookmark().length == 0) {
      zeros.addAll(result.zeros);
    } else {
      zeros.addUnlisted(result.zeros); // From a bookmark, rays may come again.
    }
    place.next.proofBefore = proof;
    place.previous.next = first;
    last.next = place.next;
    place.next.previous = last;
    close(place);
    nodes += result.nodes;
    return parts;
  }

  /** The nodes of all results. */
  public long nodes() {
    return nodes;
  }

  /** The zeros of all results. */
  public long zeroCount() {
    return zeros.size();
  }

  /** An estimate of the part of the search that is done. */
  public double share() {
    double open = 0;
    for (Place place = end.next; place != end; place = place.next) {
      open += place.subtree.share();
    }
    return Math.max(0, 1 - open);
  }

  private void cancelFrom(Place place) {
    while (place.open) {
      Place last = end.previous;
      link(last.previous, end);
      close(last);
    }
  }

  private static void link(Place left, Place right) {
    left.next = right;
    right.previous = left;
  }

  /** Whoever still holds the place must not keep its former neighbours in memory. */
  private static void close(Place place) {
    place.open = false;
    link(place, place);
  }
}
