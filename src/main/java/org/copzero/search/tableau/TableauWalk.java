package org.copzero.search.tableau;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.copzero.proof.NonnegativePart;
import org.copzero.proof.ProofSteps;
import org.copzero.search.node.MatrixViews;
import org.copzero.search.node.PausePolicy;
import org.copzero.search.node.Precision;
import org.copzero.search.node.Subtree;
import org.copzero.search.node.SubtreeResult;
import org.copzero.search.node.VectorVerifier;
import org.jspecify.annotations.Nullable;

/**
 * Walks one subtree depth first under rules 1 to 3 (proofs/search.md). The stack holds the open
 * nodes; a step closes the top one, or splits it on an index and pushes the child. A step reads
 * nothing but the top node, so the walk can pause between any two and be taken up by anyone.
 */
public final class TableauWalk<E> {
  /** The pace is asked once in this much work, counted in entries of S. */
  private static final int WORK_PER_ASKING = 4096;

  /** With fewer columns, rule 3 on the negative part seldom saves what it costs. */
  private static final int LEAST_FOR_NEGATIVE_PART = 12;

  private final TableauPool<E> tableaux;
  private final SchurDefiniteness<E> definiteness;
  private final ColumnSieve<E> sieve;
  private final Branching branching = new Branching();
  private final VectorVerifier<E> collector;
  private final SubtreeResult<E> harvest;
  private final @Nullable ProofSteps proof;
  private final List<Tableau<E>> stack = new ArrayList<>();

  public TableauWalk(
      MatrixViews<E> entries,
      TableauPool<E> tableaux,
      VectorVerifier<E> collector,
      @Nullable ProofSteps proof) {
    this.tableaux = tableaux;
    this.collector = collector;
    this.proof = proof;
    harvest = collector.harvest;
    definiteness = new SchurDefiniteness<>(tableaux);
    sieve = new ColumnSieve<>(entries, tableaux);
  }

  public void walk(Subtree subtree, PausePolicy pace) throws IOException {
    Tableau<E> start =
        tableaux.build(subtree.fixed(), subtree.candidates(), new Precision(subtree.bits()));
    start.share = subtree.share();
    stack.add(start);
    long work = 0;
    while (!stack.isEmpty() && !collector.isRefuted()) {
      Tableau<E> node = stack.get(stack.size() - 1);
      boolean cheap = node.precision.bits() <= Precision.DOUBLE.bits() && proof == null;
      work += cheap ? 64 + (long) node.size * node.size : WORK_PER_ASKING;
      step(node);
      if (work >= WORK_PER_ASKING) {
        work = 0;
        if (pace.shouldPause(harvest)) {
          break;
        }
      }
    }
    while (!stack.isEmpty()) {
      harvest.rest.add(stack.get(stack.size() - 1).toSubtree());
      pop();
    }
  }

  private void step(Tableau<E> node) throws IOException {
    int row = node.shortestRow();
    if (branches(node, row) > 0 && dropUnneeded(node)) {
      row = node.shortestRow();
    }
    int branches = branches(node, row);
    // A split on an obstacle leaves a larger child than one on a row, so it must save half.
    int fewObstacles = Math.min(SchurDefiniteness.MOST_OBSTACLES, branches / (row < 0 ? 4 : 2) - 1);
    if (closesByRow(node, row) || closesAsDefinite(node, fewObstacles)) {
      harvest.closedShare += node.share;
      pop();
      return;
    }
    boolean onObstacle = definiteness.obstacleCount <= fewObstacles;
    int p = node.blurredColumn();
    boolean lastChild = p < 0 && branches == 1;
    if (p < 0) {
      p =
          onObstacle
              ? branching.among(node, definiteness.obstacles, definiteness.obstacleCount)
              : branching.fromRow(node, row);
    }
    Tableau<E> child = child(node, node.columns[p]);
    if (child != null) {
      int siblings =
          lastChild ? 1 : Math.max(2, onObstacle ? definiteness.obstacleCount : branches);
      child.share = node.share * 2 / (1 + siblings);
      descend(node, p, child, lastChild);
    }
  }

  /** Rule 1 with u = y: an index whose row of S has no negative entry is in no critical set. */
  private boolean dropUnneeded(Tableau<E> node) throws IOException {
    boolean any = false;
    for (boolean dropped = true; dropped; any |= dropped) {
      dropped = false;
      for (int c = node.nextLive(0); c >= 0; c = node.nextLive(c + 1)) {
        if (node.liveNegatives(node.negativeInS, c) == 0) {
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
    boolean negativePart =
        node.liveCount() >= LEAST_FOR_NEGATIVE_PART
            && definiteness.under(NonnegativePart.ZERO, node);
    boolean closed = negativePart || definiteness.ofComplement(node, fewObstacles) == Sign.POSITIVE;
    if (closed && proof != null) {
      proof.closeDefinite(
          node.fixedAnd(), node.candidates(), negativePart ? NonnegativePart.ZERO : null);
    }
    return closed;
  }

  /** The child in the first arithmetic that can compute it, or null if a witness turns up. */
  private @Nullable Tableau<E> child(Tableau<E> node, int index) {
    for (Tableau<E> parent = node; ; parent = tableaux.twinOf(parent)) {
      int p = parent.columnOf(index);
      Tableau<E> child = tableaux.childOf(parent, p);
      if (pivot(parent, p, child)) {
        return child;
      }
      tableaux.release(child);
      if (collector.isRefuted()) {
        return null;
      }
    }
  }

  /** Computes the child: its diagonal, then W, and S only if no row of W closes it. */
  private boolean pivot(Tableau<E> node, int p, Tableau<E> child) {
    return node.canPivot(p)
        && sieve.sift(node, p, child, collector)
        && child.beginPivot(node, p)
        && child.pivotRows(node, p)
        && (branches(child, child.shortestRow()) == 0 || child.pivotComplement(node, p));
  }

  private void descend(Tableau<E> node, int p, Tableau<E> child, boolean lastChild)
      throws IOException {
    node.share -= child.share;
    node.remove(p);
    harvest.nodes++;
    if (proof != null) {
      proof.split(node.columns[p]);
    } else if (lastChild) {
      // A row now closes the node. Letting it go early keeps a long chain of nodes small.
      pop();
    }
    sieve.record(child, collector, proof);
    stack.add(child);
  }

  /** The columns that must go before the row of W closes the node; at the root, all. */
  private static int branches(Tableau<?> node, int row) {
    return row < 0 ? node.liveCount() : node.liveNegatives(node.negativeInW, row);
  }

  private void pop() {
    tableaux.release(stack.remove(stack.size() - 1));
  }
}
