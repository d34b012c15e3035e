package org.copzero.search.bound;

import java.math.BigInteger;
import java.util.Arrays;
import org.copzero.collect.Bits;
import org.copzero.collect.IndexList;
import org.copzero.graph.BitGraph;
import org.copzero.runtime.StopSignal;
import org.copzero.search.node.Clashes;
import org.copzero.search.node.MatrixViews;
import org.jspecify.annotations.Nullable;

/**
 * A block seen as a graph with vertex weights, in which two indices are joined unless they clash.
 * Each critical set is a clique whose weight reaches the capacity.
 *
 * <p>Take any a, w &gt; 0 with Z_jk &gt;= -a_j a_k. A vertex weighs a_j w_j, and the capacity is
 * the least Z_jj w_j / a_j + a_j w_j. That is rule 4 with the weights w (proofs/arithmetic.md). It
 * loses nothing on a graph's matrix that is scaled or weighted, and little on a disturbed one.
 */
public final class WeightedGraph {
  /** The mean of -Z_jk / (a_j a_k) over the edges, below which the bound does not pay. */
  private static final double LEAST_TIGHTNESS = 0.7;

  private static final int TELLING_ROWS = 32;
  private static final int MOST_SWEEPS = 40;
  private static final double SETTLED = 1e-9;
  private static final double RANGE = 0x1p30;
  private static final double LEAST_WEIGHT = 0x1p20;

  /** Covers all rounding: that of the entries, and that of a sum of 2^16 vertex weights. */
  private static final double MARGIN = 1 + 0x1p-30;

  /** Vertex weights this close count as equal, which leaves their order to the degrees. */
  private static final double CLOSE = 1 + 0x1p-8;

  final BitGraph graph;

  /** The matrix index of each vertex. */
  final int[] indices;

  /** The vertex of each matrix index of the block. */
  final int[] vertices;

  /** They descend. */
  final double[] vertexWeights;

  final double capacity;

  /** For each vertex, the w of rule 4 for X. */
  final BigInteger[] ruleWeights;

  private WeightedGraph(MatrixViews<?> views, int[] block, BitGraph joined, double[] a) {
    int n = block.length;
    double[] w = new double[n];
    Arrays.setAll(w, j -> a[j] / (diagonal(views, block[j]) + a[j] * a[j]));
    double unit = Arrays.stream(w).min().orElseThrow() / LEAST_WEIGHT;
    Arrays.setAll(w, j -> Math.rint(w[j] / unit));
    double least = Double.POSITIVE_INFINITY;
    double[] weights = new double[n];
    for (int j = 0; j < n; j++) {
      weights[j] = a[j] * w[j];
      least = Math.min(least, diagonal(views, block[j]) * w[j] / a[j] + weights[j]);
    }
    capacity = least / MARGIN;
    int[] byDegree = joined.smallestLast();
    double top = Double.POSITIVE_INFINITY;
    for (int j : IndexList.largestFirst(byDegree, v -> weights[v])) {
      top = weights[j] * CLOSE < top ? weights[j] : top;
      weights[j] = top;
    }
    int[] order = IndexList.largestFirst(byDegree, v -> weights[v]);
    graph = joined.renumbered(order);
    indices = new int[n];
    vertices = new int[views.order];
    vertexWeights = new double[n];
    BigInteger[] integers = new BigInteger[n];
    for (int v = 0; v < n; v++) {
      indices[v] = block[order[v]];
      vertices[indices[v]] = v;
      vertexWeights[v] = weights[order[v]];
      integers[v] = BigInteger.valueOf((long) w[order[v]]);
    }
    ruleWeights = views.unscaleIntegers(indices, integers);
  }

  /** Null if the block is too far from a graph's matrix. */
  public static @Nullable WeightedGraph of(MatrixViews<?> views, Clashes<?> clashes, int[] block) {
    int n = block.length;
    BitGraph joined = new BitGraph(n);
    int[][] negatives = new int[n][];
    int[] list = new int[n];
    long edges = 0;
    long negative = 0;
    for (int j = 0; j < n; j++) {
      long[] clashing = clashes.of(block[j], block);
      double[] row = views.scaledRow(block[j]);
      int count = 0;
      for (int k = 0; k < n; k++) {
        if (k != j && !Bits.contains(clashing, 0, block[k])) {
          joined.join(j, k);
          edges++;
          list[count] = k;
          count += row[block[k]] < 0 ? 1 : 0;
        }
      }
      negatives[j] = Arrays.copyOf(list, count);
      negative += count;
      // The first rows tell enough of most blocks.
      if (j >= Math.min(n - 1, TELLING_ROWS) && negative < LEAST_TIGHTNESS * edges) {
        return null;
      }
    }
    double[] a = rankOneBound(views, block, negatives);
    double tightness = 0;
    for (int j = 0; j < n; j++) {
      if (!isInRange(a[j])) {
        return null;
      }
      double[] row = views.scaledRow(block[j]);
      for (int k : negatives[j]) {
        tightness -= row[block[k]] / (a[j] * a[k]);
      }
    }
    boolean pays = edges < (long) n * (n - 1) && tightness >= LEAST_TIGHTNESS * edges;
    return pays ? new WeightedGraph(views, block, joined, a) : null;
  }

  /**
   * Fits -a a' to the negative entries by their row sums, and raises a until it lies below all. An
   * entry of a that leaves the range becomes 0.
   */
  private static double[] rankOneBound(MatrixViews<?> views, int[] block, int[][] negatives) {
    double[] a = new double[block.length];
    Arrays.fill(a, 1);
    double change = 1;
    for (int sweep = 0; sweep < MOST_SWEEPS && change > SETTLED; sweep++) {
      change = 0;
      for (int j = 0; j < a.length; j++) {
        StopSignal.poll();
        double[] row = views.scaledRow(block[j]);
        double wanted = 0;
        double fitted = 0;
        for (int k : negatives[j]) {
          wanted -= row[block[k]];
          fitted += a[k];
        }
        double next = Math.sqrt(a[j] * wanted / fitted);
        change = Math.max(change, Math.abs(next / a[j] - 1));
        a[j] = next;
      }
    }
    double[] raised = new double[a.length];
    for (int j = 0; j < a.length; j++) {
      double[] row = views.scaledRow(block[j]);
      double ratio = 0;
      for (int k : negatives[j]) {
        ratio = Math.max(ratio, -row[block[k]] / a[j] / a[k]);
      }
      raised[j] = isInRange(a[j]) ? a[j] * Math.sqrt(ratio) * MARGIN : 0;
    }
    return raised;
  }

  private static boolean isInRange(double value) {
    return value > 1 / RANGE && value < RANGE;
  }

  private static double diagonal(MatrixViews<?> views, int index) {
    return views.scaledRow(index)[index];
  }
}
