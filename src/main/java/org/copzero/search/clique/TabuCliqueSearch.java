package org.copzero.search.clique;

import java.util.Random;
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
  private static final int MOVES_PER_RESTART = 400;

  private final GraphBlock graph;
  private final Random random = new Random(1);
  private final long[] clique;

  /** For each vertex, the members of the clique that it is not joined to, itself included. */
  private final int[] conflicts;

  private final int[] bannedUntil;
  private final int[] choices;
  private int size;

  private TabuCliqueSearch(GraphBlock graph) {
    this.graph = graph;
    clique = new long[graph.words];
    conflicts = new int[graph.indices.length];
    bannedUntil = new int[conflicts.length];
    choices = new int[conflicts.length];
  }

  /** Gives the verifier a witness if it finds one. */
  public static <E> void run(GraphBlock graph, MatrixViews<E> views, VectorVerifier<E> verifier) {
    int n = graph.indices.length;
    long degrees = 0;
    for (int v = 0; v < n; v++) {
      degrees += graph.graph.degree(v);
    }
    if (n < LEAST_ORDER || degrees < LEAST_DENSITY * n * n) {
      return;
    }
    TabuCliqueSearch search = new TabuCliqueSearch(graph);
    int wanted = graph.cliqueSize + (graph.cliquesAreZeros ? 1 : 0);
    int moves = Math.min(n * n / 16, MOST_WORK / n);
    for (int move = 1; move <= moves && search.size < wanted; move++) {
      StopSignal.poll();
      search.enter(search.choose(move), move);
    }
    if (search.size >= wanted) {
      verifier.witness(graph.vectorOn(graph.indicesOf(search.clique), views));
    }
  }

  /** A vertex that grows the clique, else one that keeps its size, else any. */
  private int choose(int move) {
    int count = 0;
    int fewest = 1;
    for (int v = 0; v < conflicts.length; v++) {
      if (conflicts[v] <= fewest && bannedUntil[v] < move) {
        count = conflicts[v] < fewest ? 0 : count;
        fewest = conflicts[v];
        choices[count++] = v;
      }
    }
    boolean restart = count == 0 || (fewest > 0 && move % MOVES_PER_RESTART == 0);
    return restart ? random.nextInt(conflicts.length) : choices[random.nextInt(count)];
  }

  /** Puts the vertex in, after the members that it is not joined to have left. */
  private void enter(int v, int move) {
    for (int w = 0; w < graph.words; w++) {
      for (long rest = clique[w] & ~graph.graph.neighbours(v)[w]; rest != 0; rest &= rest - 1) {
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
    long[] neighbours = graph.graph.neighbours(v);
    for (int other = 0; other < conflicts.length; other++) {
      conflicts[other] += change * (int) (~neighbours[other >> 6] >>> other & 1);
    }
  }
}
