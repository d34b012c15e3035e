package org.copzero.spark;

import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static java.util.concurrent.TimeUnit.SECONDS;

/**
 * How long a task works before it hands back what is left. Long slices spare the driver, and short
 * ones leave fewer cores idle at the end, so they grow with the run.
 *
 * @param cuttingNanos how long the driver cuts subtrees before it turns to the tasks again
 */
record Slicing(long shortestNanos, long longestNanos, long cuttingNanos) {
  static final Slicing USUAL =
      new Slicing(MILLISECONDS.toNanos(200), SECONDS.toNanos(20), MILLISECONDS.toNanos(20));

  private static final int SLICES_PER_RUN = 16;

  /** The slice for cores that have each worked this long. */
  long nanos(long workedNanos) {
    return Math.max(shortestNanos, Math.min(longestNanos, workedNanos / SLICES_PER_RUN));
  }
}
