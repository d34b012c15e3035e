package org.copzero.search.clique;

import java.util.Collections;
import java.util.Random;
import org.copzero.collect.Bits;
import org.copzero.matrix.SparseVector;
import org.copzero.runtime.StopSignal;
import org.copzero.search.node.MatrixViews;
import org.copzero.search.node.VectorVerifier;

/**
 * The {@link LocalDescent} of a graph's matrix: a tabu search for a clique that is large enough to
 * be a witness. It grows a clique, swaps one vertex for another when it cannot, and now and then
 * forces a random vertex in. Its seed and budget are fixed, so it answers the same on every run.
 */
public final class TabuCliqueSearch {
  /** On smaller or sparser graphs the tree is as quick. */
  private static final int LEAST_ORDER = 150;

  private static final double LEAST_DENSITY = 0.45;
  private static final int MOST_WORK = 40_000_000;
  private static final int TENURE = 7;
  private static final int MOVES_PER_KICK = 400;

  private final GraphBlock graph;
  private final Random random = new Random(1);
  private final long[] clique;

  /** For each vertex, the members of the clique that it is not joined to, itself included. */
  private final int[] strangers;

  private final int[] bannedUntil;
  private final int[] choices;
  private int size;

  private TabuCliqueSearch(GraphBlock graph) {
    this.graph = graph;
    clique = new long[graph.words];
    strangers = new int[graph.indices.length];
    bannedUntil = new int[strangers.length];
    choices = new int[strangers.length];
  }

  /** Gives the collector a witness if it finds one. */
  public static <E> void run(
      GraphBlock graph, MatrixViews<E> entries, VectorVerifier<E> collector) {
    int n = graph.indices.length;
    long degrees = 0;
    for (long[] row : graph.neighbours) {
      degrees += Bits.count(row, 0, graph.words);
    }
    if (n < LEAST_ORDER || degrees < LEAST_DENSITY * n * n) {
      return;
    }
    TabuCliqueSearch hunt = new TabuCliqueSearch(graph);
    int wanted = graph.cliqueSize + (graph.cliquesAreZeros ? 1 : 0);
    int moves = Math.min(n * n / 16, MOST_WORK / n);
    for (int move = 1; move <= moves && hunt.size < wanted; move++) {
      StopSignal.poll();
      hunt.enter(hunt.choose(move), move);
    }
    if (hunt.size >= wanted) {
      int[] support = graph.indicesOf(hunt.clique);
      collector.witness(
          new SparseVector<>(support, Collections.nCopies(support.length, entries.ring.one())));
    }
  }

  /** A vertex that grows the clique, else one that keeps its size, else any. */
  private int choose(int move) {
    int count = 0;
    int fewest = 1;
    for (int v = 0; v < strangers.length; v++) {
      if (strangers[v] <= fewest && bannedUntil[v] < move) {
        count = strangers[v] < fewest ? 0 : count;
        fewest = strangers[v];
        choices[count++] = v;
      }
    }
    boolean kick = count == 0 || (fewest > 0 && move % MOVES_PER_KICK == 0);
    return kick ? random.nextInt(strangers.length) : choices[random.nextInt(count)];
  }

  /** Puts the vertex in, after the members that it is not joined to have left. */
  private void enter(int v, int move) {
    for (int w = 0; w < graph.words; w++) {
      for (long rest = clique[w] & ~graph.neighbours[v][w]; rest != 0; rest &= rest - 1) {
        int member = w << 6 | Long.numberOfTrailingZeros(rest);
        flip(member, -1);
        bannedUntil[member] = move + TENURE + random.nextInt(TENURE);
      }
    }
    flip(v, 1);
    bannedUntil[v] = Integer.MAX_VALUE;
  }

  private void flip(int v, int change) {
    clique[v >> 6] ^= 1L << v;
    size += change;
    long[] neighbours = graph.neighbours[v];
    for (int other = 0; other < strangers.length; other++) {
      strangers[other] += change * (int) (~neighbours[other >> 6] >>> other & 1);
    }
  }
}
