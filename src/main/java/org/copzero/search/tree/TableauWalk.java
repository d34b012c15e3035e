package org.copzero.search.tree;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.copzero.search.ProofSteps;
import org.jspecify.annotations.Nullable;

/**
 * Walks one subtree depth first under rules 1 to 3 (proofs/search.md). The stack holds the open
 * nodes; a step closes the top one, or splits it on an index and pushes the child. A step reads
 * nothing but the top node, so the walk can pause between any two and be taken up by anyone.
 */
final class TableauWalk<E> {
  /** The pace is asked once in this much work, counted in entries of S. */
  private static final int WORK_PER_ASKING = 4096;

  private final Tableaux<E> tableaux;
  private final Definiteness<E> definiteness;
  private final ColumnSieve<E> sieve;
  private final Branching branching = new Branching();
  private final Collector<E> collector;
  private final Harvest<E> harvest;
  private final @Nullable ProofSteps proof;
  private final List<Tableau<E>> stack = new ArrayList<>();

  TableauWalk(
      Entries<E> entries,
      Tableaux<E> tableaux,
      Collector<E> collector,
      @Nullable ProofSteps proof) {
    this.tableaux = tableaux;
    this.collector = collector;
    this.proof = proof;
    harvest = collector.harvest;
    definiteness = new Definiteness<>(tableaux);
    sieve = new ColumnSieve<>(entries, tableaux);
  }

  void walk(Subtree subtree, Pace pace) throws IOException {
    Tableau<E> start =
        tableaux.build(subtree.fixed(), subtree.candidates(), new Precision(subtree.bits()));
    start.share = subtree.share();
    stack.add(start);
    long work = 0;
    while (!stack.isEmpty() && !collector.isRefuted()) {
      Tableau<E> node = stack.get(stack.size() - 1);
      boolean cheap = node.precision.bits() <= Precision.DOUBLE.bits() && proof == null;
      work += cheap ? 64 + (long) node.size * node.size : WORK_PER_ASKING;
      if (step(node) && work >= WORK_PER_ASKING) {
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

  /** False if the node only moved to a better arithmetic, or a witness was found. */
  private boolean step(Tableau<E> node) throws IOException {
    dropUnneeded(node);
    int row = Branching.shortestRow(node);
    if (closesByRow(node, row) || closesAsDefinite(node)) {
      harvest.closedShare += node.share;
      pop();
      return true;
    }
    int p = branching.column(node, row);
    Tableau<E> child = tableaux.childOf(node, p);
    if (!pivot(node, p, child)) {
      tableaux.release(child);
      if (!collector.isRefuted()) {
        stack.set(stack.size() - 1, tableaux.sharpen(node));
      }
      return false;
    }
    descend(node, row, p, child);
    return true;
  }

  /** Rule 1 with u = y: an index whose row of S has no negative entry is in no critical set. */
  private void dropUnneeded(Tableau<E> node) throws IOException {
    for (boolean dropped = !isClosedByRow(node); dropped; ) {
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
  }

  private boolean closesByRow(Tableau<E> node, int row) throws IOException {
    boolean closed = row < 0 ? node.liveCount() == 0 : branches(node, row) == 0;
    if (closed && proof != null) {
      if (row < 0) {
        proof.closeEmpty();
      } else {
        proof.closeByRow(node.fixedAnd(), row, node.candidates());
      }
    }
    return closed;
  }

  private boolean closesAsDefinite(Tableau<E> node) throws IOException {
    boolean negativePart = definiteness.ofNegativePart(node);
    boolean closed = negativePart || definiteness.ofComplement(node) == Sign.POSITIVE;
    if (closed && proof != null) {
      proof.closeDefinite(node.fixedAnd(), node.candidates(), negativePart);
    }
    return closed;
  }

  /** Computes the child: its diagonal, then W, and S only if no row of W closes it. */
  private boolean pivot(Tableau<E> node, int p, Tableau<E> child) {
    return node.canPivot(p)
        && sieve.sift(node, p, child, collector)
        && child.beginPivot(node, p)
        && child.pivotRows(node, p)
        && (isClosedByRow(child) || child.pivotComplement(node, p));
  }

  private void descend(Tableau<E> node, int row, int p, Tableau<E> child) throws IOException {
    int branches = row < 0 ? node.liveCount() / 2 : branches(node, row);
    child.share = node.share * 2 / (branches + 1);
    node.share -= child.share;
    node.remove(p);
    harvest.nodes++;
    if (proof != null) {
      proof.split(node.columns[p]);
    } else if (row >= 0 && branches == 1) {
      // The row now closes the node. Letting it go early keeps a long chain of nodes small.
      pop();
    }
    sieve.record(child, collector, proof);
    stack.add(child);
  }

  private static boolean isClosedByRow(Tableau<?> node) {
    return node.depth > 0 && branches(node, Branching.shortestRow(node)) == 0;
  }

  private static int branches(Tableau<?> node, int row) {
    return node.liveNegatives(node.negativeInW, row);
  }

  private void pop() {
    tableaux.release(stack.remove(stack.size() - 1));
  }
}
