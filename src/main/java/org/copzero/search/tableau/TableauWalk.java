package org.copzero.search.tableau;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.copzero.proof.NonnegativePart;
import org.copzero.proof.ProofSteps;
import org.copzero.search.bound.WeightedBound;
import org.copzero.search.bound.WeightedGraph;
import org.copzero.search.node.PausePolicy;
import org.copzero.search.node.Precision;
import org.copzero.search.node.Subtree;
import org.copzero.search.node.SubtreeResult;
import org.copzero.search.node.VectorVerifier;
import org.jspecify.annotations.Nullable;

/**
 * Walks one subtree depth first under the four rules (proofs/search.md). The stack holds the open
 * nodes; a step closes the top one, or splits it and pushes a child. A step reads nothing but the
 * top node, so the walk can pause between any two and be taken up by anyone.
 */
public final class TableauWalk<E> {
  /** With fewer columns, rule 3 without the positive entries seldom saves what it costs. */
  private static final int LEAST_FOR_NEGATIVE_PART = 12;

  /** A node with fewer branches, or deeper, has too small a subtree to pay for a fit. */
  private static final int LEAST_BRANCHES_FOR_FIT = 4;

  private static final int MOST_DEPTH_FOR_FIT = 8;

  /** A row of W is sparse if at most one in this many of its entries is negative. */
  private static final int SPARSE = 2;

  /** A node that a fit has closed. Its step is written once the stack is down to this height. */
  private record Closed(int height, int[] fixed, int[] candidates, NonnegativePart part) {}

  private final TableauPool<E> pool;
  private final BlockBounds<E> bounds;
  private final @Nullable WeightedBound weights;
  private final SchurDefiniteness<E> definiteness;
  private final ColumnSieve<E> sieve;
  private final Branching branching = new Branching();
  private final VectorVerifier<E> verifier;
  private final SubtreeResult<E> result;
  private final @Nullable ProofSteps proof;
  private final List<Tableau<E>> stack = new ArrayList<>();
  private final Deque<Closed> unwritten = new ArrayDeque<>(0);

  /** For one subtree of the block that the bounds belong to. */
  public TableauWalk(
      TableauPool<E> pool,
      BlockBounds<E> bounds,
      VectorVerifier<E> verifier,
      @Nullable ProofSteps proof) {
    this.pool = pool;
    this.bounds = bounds;
    this.verifier = verifier;
    this.proof = proof;
    result = verifier.result;
    WeightedGraph weighted = bounds.weighted();
    weights = weighted == null ? null : new WeightedBound(weighted);
    definiteness = new SchurDefiniteness<>(pool);
    sieve = new ColumnSieve<>(pool, bounds, verifier);
  }

  /** Walks until the subtree is closed, a witness is found or the policy asks for a pause. */
  public void walk(Subtree subtree, PausePolicy policy) throws IOException {
    Tableau<E> start = pool.resume(subtree);
    start.share = subtree.share();
    stack.add(start);
    int interval = policy.interval();
    long work = 0;
    while (!stack.isEmpty() && !verifier.isRefuted()) {
      Tableau<E> node = top();
      boolean cheap = node.precision.bits() <= Precision.DOUBLE.bits() && proof == null;
      work += cheap ? 64 + (long) node.size * node.size : interval;
      step(node);
      if (work >= interval) {
        work = 0;
        if (policy.shouldPause(result)) {
          break;
        }
      }
    }
    while (!stack.isEmpty()) {
      result.leaveOpen(top().toSubtree());
      pop();
    }
  }

  private void step(Tableau<E> node) throws IOException {
    int row = node.shortestRow();
    if (weights != null && stepByWeights(node, weights, branches(node, row))) {
      return;
    }
    if (branches(node, row) > 0 && dropUnneeded(node)) {
      row = node.shortestRow();
    }
    int branches = branches(node, row);
    // A split on an obstacle leaves a larger child than one on a row, so it must save half.
    int fewObstacles = Math.min(SchurDefiniteness.MOST_OBSTACLES, branches / (row < 0 ? 4 : 2) - 1);
    if (closesByRow(node, row) || closesAsDefinite(node, fewObstacles)) {
      closeTop();
      return;
    }
    int p = node.uncertainColumn();
    if (p >= 0) {
      split(node, p, Math.max(2, branches));
    } else if (wantsFit(node, branches) && stepByFit(node, branches)) {
      return;
    } else if (definiteness.obstacleCount <= fewObstacles) {
      int count = definiteness.obstacleCount;
      split(node, branching.among(node, definiteness.obstacles, count), Math.max(2, count));
    } else {
      splitOnRow(node, row, branches);
    }
  }

  /**
   * Rule 1. Where a row has few negative entries, most children are closed at once, and choosing
   * afresh after each would cost as much as they do.
   */
  private void splitOnRow(Tableau<E> node, int row, int branches) throws IOException {
    boolean sparse = branches <= Math.min(Branching.MOST_CONTENDERS, node.liveCount() / SPARSE);
    boolean closed = split(node, branching.fromRow(node, row), branches);
    for (int left = branches - 1; sparse && closed && left > 0; left--) {
      closed = split(node, branching.next(), left);
    }
  }

  /** Rule 4 with weights, if it leaves fewer branches than rule 1. It spares most pivots. */
  private boolean stepByWeights(Tableau<E> node, WeightedBound bound, int branches)
      throws IOException {
    bound.start(node.fixed, node.depth);
    for (int c = node.nextLive(0); c >= 0; c = node.nextLive(c + 1)) {
      bound.add(node.columns[c]);
    }
    int count = bound.countObstacles();
    if (count >= branches || node.uncertainColumn() >= 0) {
      return false;
    }
    if (count == 0) {
      if (proof != null) {
        bound.proveNode(node.fixedAnd(), proof);
      }
      closeTop();
    }
    for (int left = count; left > 0; left--) {
      int index = bound.obstacle(left - 1);
      if (!bound.closesChild(index)) {
        split(node, node.columnOf(index), Math.max(2, left));
        break;
      }
      node.remove(node.columnOf(index));
      result.nodes++;
      if (proof != null) {
        bound.proveChild(node.fixedAnd(index), proof);
      }
    }
    return true;
  }

  private boolean wantsFit(Tableau<E> node, int branches) {
    return node.liveCount() >= bounds.fitOrder
        && weights == null
        && definiteness.appearedIndefinite
        && node.precision.bits() <= Precision.DOUBLE.bits()
        && node.depth <= MOST_DEPTH_FOR_FIT
        && branches >= Math.min(bounds.fitOrder, LEAST_BRANCHES_FOR_FIT)
        && (node.depth == 0 || bounds.isPromising(pool));
  }

  /** Rule 3 with a fitted part. False if the fit is of no use here. */
  private boolean stepByFit(Tableau<E> node, int branches) throws IOException {
    int[] indices = node.fixedAnd(node.candidates());
    Arrays.sort(indices);
    Fit fit = bounds.fit(indices, pool);
    if (fit.closes(indices)) {
      proveLater(node, fit);
      closeTop();
      return true;
    }
    if (Arrays.stream(fit.required).anyMatch(node::isCandidate)) {
      fixRequired(fit);
      return true;
    }
    for (int index : fit.obstacles) {
      if (node.isCandidate(index) && fit.obstacles.length < branches) {
        split(node, node.columnOf(index), Math.max(2, fit.obstacles.length));
        return true;
      }
    }
    return false;
  }

  /** Splits on one required index after another. The fit closes each side that lacks one. */
  private void fixRequired(Fit fit) throws IOException {
    for (int index : fit.required) {
      Tableau<E> node = top();
      if (node.isCandidate(index)) {
        Tableau<E> child = child(node, index);
        if (child == null) {
          return;
        }
        node.remove(node.columnOf(index));
        proveLater(node, fit);
        replaceTop(child);
        if (!enter(child)) {
          return;
        }
      } else if (Arrays.stream(node.fixedAnd()).noneMatch(fixed -> fixed == index)) {
        proveLater(node, fit);
        closeTop();
        return;
      }
    }
  }

  /** The proof has the top node's step after those of the child that takes its place, if any. */
  private void proveLater(Tableau<E> node, Fit fit) {
    if (proof != null) {
      int[] candidates = node.candidates();
      NonnegativePart part = fit.partOn(node.fixedAnd(candidates));
      unwritten.push(new Closed(stack.size() - 1, node.fixedAnd(), candidates, part));
    }
  }

  /** Rule 1 with u = y: an index whose row of S has no negative entry is in no critical set. */
  private boolean dropUnneeded(Tableau<E> node) throws IOException {
    boolean any = false;
    for (boolean dropped = true; dropped; any |= dropped) {
      dropped = false;
      for (int c = node.nextLive(0); c >= 0; c = node.nextLive(c + 1)) {
        if (!node.hasNegativeEntry(c)) {
          node.remove(c);
          dropped = true;
          if (proof != null) {
            proof.split(node.columns[c]);
            proof.closeByRow(node.fixedAnd(node.columns[c]), node.depth, node.candidates());
          }
        }
      }
    }
    return any;
  }

  private boolean closesByRow(Tableau<E> node, int row) throws IOException {
    boolean closed = branches(node, row) == 0;
    if (closed && proof != null) {
      if (row < 0) {
        proof.closeEmpty();
      } else {
        proof.closeByRow(node.fixedAnd(), row, node.candidates());
      }
    }
    return closed;
  }

  private boolean closesAsDefinite(Tableau<E> node, int fewObstacles) throws IOException {
    NonnegativePart part = NonnegativePart.POSITIVE_ENTRIES;
    boolean lowered =
        node.liveCount() >= LEAST_FOR_NEGATIVE_PART && definiteness.without(part, node);
    boolean closed = lowered || definiteness.ofComplement(node, fewObstacles) == Sign.POSITIVE;
    if (closed && proof != null) {
      proof.closeDefinite(node.fixedAnd(), node.candidates(), lowered ? part : null);
    }
    return closed;
  }

  /**
   * Splits on a column, and tells whether the child is closed already. If it is the node's only
   * branch, a row of W closes what is left.
   */
  private boolean split(Tableau<E> node, int p, int branches) throws IOException {
    Tableau<E> child = child(node, node.columns[p]);
    if (child == null) {
      return false;
    }
    node.remove(p);
    if (branches == 1 && proof == null) {
      // Letting the node go early keeps a long chain of nodes small.
      replaceTop(child);
    } else {
      child.share = node.share * 2 / (1 + branches);
      node.share -= child.share;
      stack.add(child);
    }
    return !enter(child) && !verifier.isRefuted();
  }

  /** The child in the first arithmetic that can compute it, or null if a witness turns up. */
  private @Nullable Tableau<E> child(Tableau<E> node, int index) {
    for (Tableau<E> parent = node; ; parent = pool.refine(parent)) {
      int p = parent.columnOf(index);
      Tableau<E> child = pool.childOf(parent, p);
      if (pivot(parent, p, child)) {
        return child;
      }
      pool.release(child);
      if (verifier.isRefuted()) {
        return null;
      }
    }
  }

  /** Computes the child: its diagonal, then W, and S only if no row of W closes it. */
  private boolean pivot(Tableau<E> node, int p, Tableau<E> child) {
    return node.canPivot(p)
        && sieve.sift(node, p, child)
        && child.beginPivot(node, p)
        && child.pivotRows(node, p)
        && (child.isClosedByRow() || child.pivotComplement(node, p));
  }

  /** Records the split that has put a child on top, and tells whether no row of W closes it. */
  private boolean enter(Tableau<E> child) throws IOException {
    result.nodes++;
    if (proof != null) {
      proof.split(child.fixed[child.depth - 1]);
    }
    sieve.record(child, proof);
    if (verifier.isRefuted()) {
      return false;
    }
    boolean closed = closesByRow(child, child.shortestRow());
    if (closed) {
      closeTop();
    }
    return !closed;
  }

  /** The columns that must go before the row of W closes the node; at the root, all. */
  private static int branches(Tableau<?> node, int row) {
    return row < 0 ? node.liveCount() : node.liveNegatives(row);
  }

  private Tableau<E> top() {
    return stack.get(stack.size() - 1);
  }

  private void replaceTop(Tableau<E> child) {
    child.share = top().share;
    pool.release(stack.set(stack.size() - 1, child));
  }

  private void closeTop() throws IOException {
    result.closedShare += top().share;
    pop();
  }

  private void pop() throws IOException {
    pool.release(stack.remove(stack.size() - 1));
    while (!unwritten.isEmpty() && unwritten.element().height() == stack.size()) {
      Closed closed = unwritten.pop();
      if (proof != null && !verifier.isRefuted()) {
        proof.closeDefinite(closed.fixed(), closed.candidates(), closed.part());
      }
    }
  }
}
