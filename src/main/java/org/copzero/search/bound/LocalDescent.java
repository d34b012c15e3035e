package org.copzero.search.bound;

import java.math.BigInteger;
import java.util.Arrays;
import org.copzero.matrix.SparseVector;
import org.copzero.runtime.StopSignal;
import org.copzero.search.node.MatrixViews;
import org.copzero.search.node.VectorVerifier;

/**
 * Looks for a witness before the tree is grown: from several vertices of the simplex, it moves
 * weight between pairs of indices while the form falls. It only proposes, and has a fixed budget,
 * so it answers the same on every run.
 */
public final class LocalDescent<E> {
  private static final int STARTS = 48;
  private static final int MOVES = 400;
  private static final double NOISE = 1e-13;
  private static final double WEIGHT_UNITS = 0x1p50;

  private final MatrixViews<E> views;
  private final int[] block;
  private final double[] point;

  /** Z times the point. */
  private final double[] image;

  public LocalDescent(MatrixViews<E> views, int[] block) {
    this.views = views;
    this.block = block;
    point = new double[block.length];
    image = new double[views.order];
  }

  /** Gives the verifier a witness if it finds one. */
  public void run(VectorVerifier<E> verifier) {
    int starts = Math.min(STARTS, block.length);
    for (int start = 0; start < starts && !verifier.isRefuted(); start++) {
      StopSignal.poll();
      if (descendFrom(start * block.length / starts) < -NOISE) {
        BigInteger[] weights = new BigInteger[block.length];
        for (int at = 0; at < weights.length; at++) {
          weights[at] = BigInteger.valueOf(Math.round(point[at] * WEIGHT_UNITS));
        }
        verifier.tryWitness(SparseVector.of(views.ring, block, views.unscale(block, weights)));
      }
    }
  }

  private double descendFrom(int vertex) {
    Arrays.fill(point, 0);
    point[vertex] = 1;
    System.arraycopy(views.scaledRow(block[vertex]), 0, image, 0, image.length);
    int moves = 0;
    while (moves < MOVES && move()) {
      moves++;
    }
    double value = 0;
    for (int at = 0; at < block.length; at++) {
      value += point[at] == 0 ? 0 : point[at] * image[block[at]];
    }
    return value;
  }

  /** The best step from the steepest index of the support to the flattest of all. */
  private boolean move() {
    int from = -1;
    int to = 0;
    double steepest = Double.NaN;
    double flattest = image[block[0]];
    for (int at = 0; at < block.length; at++) {
      double slope = image[block[at]];
      if (slope < flattest) {
        to = at;
        flattest = slope;
      }
      if (point[at] > 0 && (from < 0 || slope > steepest)) {
        from = at;
        steepest = slope;
      }
    }
    double gap = steepest - flattest;
    if (!(gap > NOISE) || Double.isInfinite(gap)) {
      return false;
    }
    double[] fromRow = views.scaledRow(block[from]);
    double[] toRow = views.scaledRow(block[to]);
    double curvature = fromRow[block[from]] + toRow[block[to]] - 2 * toRow[block[from]];
    double step = curvature > 0 ? Math.min(point[from], gap / curvature) : point[from];
    point[from] -= step;
    point[to] += step;
    for (int k = 0; k < image.length; k++) {
      image[k] += step * (toRow[k] - fromRow[k]);
    }
    return true;
  }
}
