package org.copzero.spark;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.TreeSet;
import org.copzero.search.run.Frontier.Place;
import org.jspecify.annotations.Nullable;

/** The open subtrees that no task holds, by their order in the tree and by their likely size. */
final class Backlog {
  /**
   * An open subtree.
   *
   * @param path its number among the parts of each piece that it was cut from, outermost first
   * @param origin the step that made it ready
   */
  record OpenSubtree(Place place, int[] path, Timeline.Step origin) {
    /** The pieces that a result of this one has left open. */
    List<OpenSubtree> parts(List<Place> places, Timeline.Step cut) {
      return numbered(places, path, cut);
    }

    /** The same piece, back from a task that had no time for it. */
    OpenSubtree returnedBy(Timeline.Step step) {
      return new OpenSubtree(place, path, step);
    }
  }

  private static final Comparator<OpenSubtree> PREORDER =
      Comparator.comparing(OpenSubtree::path, Arrays::compare);

  private final TreeSet<OpenSubtree> inOrder = new TreeSet<>(PREORDER);

  /** Those that have been part of a task. The others may be whole blocks that cannot pause. */
  private final TreeSet<OpenSubtree> cuttable =
      new TreeSet<>(
          Comparator.comparingDouble((OpenSubtree piece) -> -piece.place.subtree().share())
              .thenComparing(PREORDER));

  Backlog(List<Place> roots, Timeline.Step start) {
    inOrder.addAll(numbered(roots, new int[0], start));
  }

  private static List<OpenSubtree> numbered(List<Place> places, int[] outer, Timeline.Step origin) {
    List<OpenSubtree> pieces = new ArrayList<>();
    for (Place place : places) {
      int[] path = Arrays.copyOf(outer, outer.length + 1);
      path[outer.length] = pieces.size();
      pieces.add(new OpenSubtree(place, path, origin));
    }
    return pieces;
  }

  int size() {
    return inOrder.size();
  }

  void add(OpenSubtree piece) {
    if (piece.place.isOpen()) {
      inOrder.add(piece);
      if (piece.path.length > 1) {
        cuttable.add(piece);
      }
    }
  }

  /** Takes the first pieces in preorder, since a witness waits for all that is before it. */
  List<OpenSubtree> takeFirst(int most) {
    List<OpenSubtree> first = new ArrayList<>();
    while (first.size() < most && !inOrder.isEmpty()) {
      first.add(remove(inOrder.first()));
    }
    return first;
  }

  @Nullable OpenSubtree takeLargest() {
    return cuttable.isEmpty() ? null : remove(cuttable.first());
  }

  /** Drops what a witness has cancelled, which is always the end of the preorder. */
  void dropCancelled() {
    while (!inOrder.isEmpty() && !inOrder.last().place.isOpen()) {
      remove(inOrder.last());
    }
  }

  private OpenSubtree remove(OpenSubtree piece) {
    inOrder.remove(piece);
    cuttable.remove(piece);
    return piece;
  }
}
