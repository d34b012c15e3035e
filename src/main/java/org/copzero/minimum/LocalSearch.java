package org.copzero.minimum;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.copzero.matrix.RingMatrix;
import org.copzero.matrix.SparseVector;
import org.copzero.runtime.StopSignal;

/**
 * Proposes a minimizer by a tabu search in doubles. The index of steepest descent enters the
 * support; where none descends, a random one leaves and may not return for some moves. The effort
 * is counted in operations, never on the clock, so each run proposes the same point.
 */
final class LocalSearch {
  /** Relative to the size of the minimum, a smaller difference is rounding. */
  private static final double NOISE = 1e-13;

  private static final double WEIGHT_UNITS = 0x1p50;

  /** In multiplications: a few tenths of a second. */
  private static final long MOST_WORK = 1_500_000_000;

  /** What a move costs besides its multiplications. */
  private static final int WORK_PER_MOVE = 300;

  /** What the conversion of an entry costs. This also bounds the memory of the rows. */
  private static final int WORK_PER_ENTRY = 100;

  /** An index that leaves is barred for up to this many moves. */
  private static final int TENURE = 16;

  /** A walk ends after this many local minimizers without progress. */
  private static final int PATIENCE = 60;

  /** The search ends when this many walks have ended at the best value. */
  private static final int HITS = 8;

  private final DoubleRows<?> rows;
  private final int order;
  private final ActiveSet active;
  private final double[] image;
  private final long[] barredUntil;
  private final SplittableRandom random;
  private final long budget;
  private long moves;
  private long work;
  private double bestValue = Double.POSITIVE_INFINITY;
  private int[] bestSupport = {0};
  private double[] bestWeights = {1};

  private LocalSearch(DoubleRows<?> rows, long seed) {
    this.rows = rows;
    order = rows.order();
    active = new ActiveSet(rows);
    image = new double[order];
    barredUntil = new long[order];
    random = new SplittableRandom(seed);
    // A small matrix gets less effort, as a miss costs it little.
    budget = (long) Math.min(MOST_WORK, 10.0 * WORK_PER_MOVE * order + Math.pow(order, 4) / 8);
  }

  /** A nonnegative vector with a low value. The first descent starts on the given face. */
  static <E> SparseVector<E> propose(RingMatrix<E> matrix, int[] start, long seed) {
    LocalSearch search = new LocalSearch(new DoubleRows<>(matrix), seed);
    search.run(start);
    List<E> values = new ArrayList<>();
    for (double weight : search.bestWeights) {
      long units = weight > 0 ? Math.round(Math.min(1, weight) * WEIGHT_UNITS) : 0;
      values.add(matrix.ring().of(BigInteger.valueOf(Math.max(1, units))));
    }
    return SparseVector.of(matrix.ring(), search.bestSupport, values);
  }

  /** Walks from random vertices, until several walks agree. */
  private void run(int[] start) {
    int wanted = Math.min(HITS, 3 + order / 10);
    Arrays.fill(barredUntil, Long.MAX_VALUE);
    for (int index : start) {
      barredUntil[index] = 0;
    }
    active.reset(start[0]);
    descend();
    for (int hits = 0; hits < wanted; active.reset(random.nextInt(order))) {
      double before = bestValue;
      double reached = walk();
      hits = reached < before - NOISE ? 1 : reached < before + NOISE ? hits + 1 : hits;
      if (isSpent()) {
        return;
      }
    }
  }

  /** Goes on until it has long failed to improve, and gives the least value that it met. */
  private double walk() {
    Arrays.fill(barredUntil, 0);
    double least = Double.POSITIVE_INFINITY;
    for (int failures = 0; failures < Math.min(PATIENCE, order / 2 + 1); failures++) {
      double value = descend();
      if (value < bestValue - NOISE) {
        // A barred index may lead lower still.
        Arrays.fill(barredUntil, 0);
        value = descend();
        bestValue = value;
        bestSupport = active.support();
        bestWeights = active.weights();
      }
      if (value < least - NOISE) {
        least = value;
        failures = 0;
      }
      if (isSpent()) {
        break;
      }
      int position = 1 + random.nextInt(active.size());
      barredUntil[active.index(position)] = moves + 2 + random.nextInt(TENURE);
      active.drop(position);
    }
    return least;
  }

  private boolean isSpent() {
    return work > budget || WORK_PER_ENTRY * rows.converted() > MOST_WORK;
  }

  /** Adds indices while any that is not barred descends, and gives the value. */
  private double descend() {
    // Rounding can make a cycle.
    for (int left = 8 * order; ; left--) {
      StopSignal.poll();
      moves++;
      work += WORK_PER_MOVE + (long) (active.size() + 2) * (order + 2L * active.size());
      double value = active.multiply(image);
      int steepest = steepestBelow(value - NOISE);
      if (steepest < 0 || left == 0) {
        return value;
      }
      active.add(steepest);
    }
  }

  /** Starts at a random index, so that ties, as a graph's matrix has them, fall evenly. */
  private int steepestBelow(double level) {
    int first = random.nextInt(order);
    int later = leastBelow(level, first, order);
    int earlier = leastBelow(later < 0 ? level : image[later] - NOISE, 0, first);
    return earlier < 0 ? later : earlier;
  }

  private int leastBelow(double level, int from, int to) {
    int least = -1;
    double bound = level;
    for (int k = from; k < to; k++) {
      if (image[k] < bound && barredUntil[k] <= moves) {
        bound = image[k] - NOISE;
        least = k;
      }
    }
    return least;
  }
}
