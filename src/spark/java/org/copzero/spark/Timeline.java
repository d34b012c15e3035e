package org.copzero.spark;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.concurrent.TimeUnit;

/**
 * The processor time of each step of a search, and which steps it had to wait for. Replayed on
 * another number of cores, that projects the time of the search there.
 */
final class Timeline {
  /** Assumed, not measured: what Spark adds to each task, on its core and on the driver. */
  static final long CORE_NANOS_PER_TASK = TimeUnit.MILLISECONDS.toNanos(10);

  static final long DRIVER_NANOS_PER_TASK = TimeUnit.MILLISECONDS.toNanos(1);

  /** A task, or a piece of the driver's own work. */
  static final class Step {
    private final boolean task;
    private final long nanos;
    private final List<Step> followers = new ArrayList<>(0);
    private int awaited;
    private int stillAwaited;
    private long readyAt;

    private Step(boolean task, long nanos) {
      this.task = task;
      this.nanos = nanos;
    }
  }

  private final boolean kept;
  private final List<Step> steps = new ArrayList<>();
  private long tasks;
  private long taskNanos;
  private long driverNanos;

  /** Unless the steps are {@code kept}, there are only sums, in constant memory. */
  Timeline(boolean kept) {
    this.kept = kept;
  }

  Step onExecutor(long nanos, List<Step> awaited) {
    tasks++;
    taskNanos += nanos;
    return add(new Step(true, nanos), awaited);
  }

  Step onDriver(long nanos, List<Step> awaited) {
    driverNanos += nanos;
    return add(new Step(false, nanos), awaited);
  }

  long tasks() {
    return tasks;
  }

  long taskNanos() {
    return taskNanos;
  }

  long driverNanos() {
    return driverNanos;
  }

  /** When the last step ends, if each starts as soon as it is ready and has a free processor. */
  long replay(int cores) {
    PriorityQueue<Step> ready = new PriorityQueue<>(Comparator.comparingLong(step -> step.readyAt));
    for (Step step : steps) {
      step.readyAt = 0;
      step.stillAwaited = step.awaited;
      if (step.awaited == 0) {
        ready.add(step);
      }
    }
    PriorityQueue<Long> coreFreeAt = new PriorityQueue<>(Collections.nCopies(cores, 0L));
    long driverFreeAt = 0;
    long last = 0;
    while (!ready.isEmpty()) {
      Step step = ready.remove();
      driverFreeAt =
          Math.max(driverFreeAt, step.readyAt) + (step.task ? DRIVER_NANOS_PER_TASK : step.nanos);
      long end = driverFreeAt;
      if (step.task) {
        end = Math.max(end, coreFreeAt.remove()) + CORE_NANOS_PER_TASK + step.nanos;
        coreFreeAt.add(end);
      }
      last = Math.max(last, end);
      for (Step follower : step.followers) {
        follower.readyAt = Math.max(follower.readyAt, end);
        if (--follower.stillAwaited == 0) {
          ready.add(follower);
        }
      }
    }
    return last;
  }

  private Step add(Step step, List<Step> awaited) {
    if (kept) {
      steps.add(step);
      step.awaited = awaited.size();
      awaited.forEach(earlier -> earlier.followers.add(step));
    }
    return step;
  }
}
