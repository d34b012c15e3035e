package org.copzero.search.tableau;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.copzero.linalg.PrincipalKernels;
import org.copzero.runtime.StopSignal;
import org.copzero.search.node.MatrixViews;
import org.copzero.search.node.Precision;
import org.copzero.search.node.Subtree;
import org.jspecify.annotations.Nullable;

/** One thread's tableaux: builds that of any node in any arithmetic, and reuses their buffers. */
public final class TableauPool<E> {
  /** What a pivot computes. */
  enum Parts {
    ALL,
    /** S alone. */
    COMPLEMENT,
    /** W, and S unless a row of W closes the node. */
    NEEDED
  }

  /** Settles what no approximate tableau can: that a diagonal entry is exactly 0. */
  final PrincipalKernels<E> kernels;

  final MatrixViews<E> views;
  private final List<Tableau<E>> spareLongs = new ArrayList<>();
  private final List<Tableau<E>> spareDoubles = new ArrayList<>();

  public TableauPool(MatrixViews<E> views) {
    this.views = views;
    kernels = new PrincipalKernels<>(views.matrix);
  }

  /** A tableau with no columns yet, to become the parent's child on p. */
  Tableau<E> childOf(Tableau<E> parent, int p) {
    Tableau<E> child = take(parent.precision);
    child.shapeAsChild(parent, p);
    return child;
  }

  /** Takes back a tableau that is no longer used. */
  public void release(Tableau<E> tableau) {
    if (tableau.refinement != null) {
      release(tableau.refinement);
      tableau.refinement = null;
    }
    if (tableau instanceof LongTableau) {
      spareLongs.add(tableau);
    } else if (tableau instanceof DoubleTableau) {
      spareDoubles.add(tableau);
    }
  }

  /**
   * The node's tableau in the first arithmetic, from the given one on, that can hold it. Its
   * numbers are, bit for bit, those that a descent from the root would have left.
   */
  public Tableau<E> build(int[] fixed, int[] candidates, Precision first) {
    for (Precision precision = first; ; precision = precision.next(exactBits(fixed.length))) {
      Tableau<E> tableau = tryBuild(fixed, candidates, precision);
      if (tableau != null) {
        return tableau;
      }
    }
  }

  /** The same for a walk that takes up a subtree. A node that a row of W closes may lack S. */
  Tableau<E> resume(Subtree subtree) {
    Precision precision = new Precision(subtree.bits());
    Tableau<E> node = tryBuild(subtree.fixed(), subtree.candidates(), precision, Parts.NEEDED);
    return node != null ? node : build(subtree.fixed(), subtree.candidates(), precision);
  }

  /** The same node in a more precise arithmetic. It is kept for further unknown signs. */
  Tableau<E> refine(Tableau<E> node) {
    if (node.refinement == null) {
      Precision next = node.precision.next(exactBits(node.depth));
      node.refinement = build(node.fixedAnd(), node.candidates(), next);
      node.refinementSkipped = !node.refinement.precision.equals(next);
    }
    return node.refinement;
  }

  /** About how long the exact numbers are in the children of a node at this depth. */
  long exactBits(int depth) {
    return (long) views.bits * (depth + 2);
  }

  @Nullable Tableau<E> tryBuild(int[] fixed, int[] candidates, Precision precision) {
    return tryBuild(fixed, candidates, precision, Parts.ALL);
  }

  private @Nullable Tableau<E> tryBuild(
      int[] fixed, int[] candidates, Precision precision, Parts last) {
    int[] all = Arrays.copyOf(fixed, fixed.length + candidates.length);
    System.arraycopy(candidates, 0, all, fixed.length, candidates.length);
    Arrays.sort(all);
    Tableau<E> node = take(precision);
    node.shapeAsRoot(all);
    if (!node.loadRoot()) {
      release(node);
      return null;
    }
    for (int at = 0; at < fixed.length && node != null; at++) {
      Tableau<E> parent = node;
      node = pivot(parent, parent.columnOf(fixed[at]), at + 1 < fixed.length ? Parts.ALL : last);
      release(parent);
    }
    return node;
  }

  /** The child on p with all the other live columns, or null if the arithmetic fails. */
  @Nullable Tableau<E> pivot(Tableau<E> parent, int p, Parts parts) {
    StopSignal.poll();
    Tableau<E> child = childOf(parent, p);
    child.keep(parent, parent.live, p);
    if (parent.canPivot(p)
        && child.beginPivot(parent, p)
        && (parts == Parts.COMPLEMENT || child.pivotRows(parent, p))
        && ((parts == Parts.NEEDED && child.isClosedByRow()) || child.pivotComplement(parent, p))) {
      return child;
    }
    release(child);
    return null;
  }

  private Tableau<E> take(Precision precision) {
    if (precision.bits() == Precision.LONG.bits()) {
      return spareLongs.isEmpty()
          ? new LongTableau<>(views)
          : spareLongs.remove(spareLongs.size() - 1);
    }
    if (precision.bits() == Precision.DOUBLE.bits()) {
      return spareDoubles.isEmpty()
          ? new DoubleTableau<>(views)
          : spareDoubles.remove(spareDoubles.size() - 1);
    }
    return precision.isExact() ? new ExactTableau<>(views) : new WideTableau<>(views, precision);
  }
}
