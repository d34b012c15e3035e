package org.copzero.cli;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.copzero.runtime.AtomicFile;

/**
 * Stops a run at its time limit or on a signal. The run is first asked to stop, so that it reports
 * what it knows. One that cannot hear, being blocked on a pipe for instance, is then ended by
 * force.
 */
final class Brake {
  private static final long PATIENCE_MILLIS = 900;

  /** A checkpoint holds hours of work, so a slow disk may take longer than the second promised. */
  private static final long CHECKPOINT_PATIENCE_MILLIS = 60_000;

  private final long startNanos = System.nanoTime();
  private final Runnable force;
  private final CountDownLatch ended = new CountDownLatch(1);
  private final List<Path> outputs = new CopyOnWriteArrayList<>();
  private volatile boolean applied;
  private volatile String reason = "stopped";
  private volatile boolean savesCheckpoint;

  /** Takes the action that ends the process. */
  Brake(Runnable force) {
    this.force = force;
  }

  /** Whether the run should stop. */
  boolean isApplied() {
    return applied;
  }

  /** Why it should, as the start of a message. */
  String reason() {
    return reason;
  }

  /** The time since the run began. */
  Duration elapsed() {
    return Duration.ofNanos(System.nanoTime() - startNanos);
  }

  /** Notes a file that is being written, so that a forced end leaves no temporary one beside it. */
  void cleanBeside(Path output) {
    outputs.add(output);
  }

  void waitForCheckpoint() {
    savesCheckpoint = true;
  }

  /** Applies the brake when the run has lasted this long. */
  void applyAfter(Duration limit) {
    Thread timer =
        new Thread(
            () -> {
              if (!endsWithin(limit.minus(elapsed()).toMillis())) {
                apply("stopped at the time limit");
              }
            },
            "copzero-time-limit");
    timer.setDaemon(true);
    timer.start();
  }

  /** Asks the run to stop, and returns when it has. */
  void apply(String why) {
    reason = why;
    applied = true;
    if (!endsWithin(savesCheckpoint ? CHECKPOINT_PATIENCE_MILLIS : PATIENCE_MILLIS)) {
      removeTemporaryFiles();
      force.run();
    }
  }

  /** Says that the run is over. */
  void release() {
    if (applied) {
      removeTemporaryFiles();
    }
    ended.countDown();
  }

  private void removeTemporaryFiles() {
    for (Path output : outputs) {
      AtomicFile.removeUnfinishedBeside(output);
    }
  }

  private boolean endsWithin(long millis) {
    try {
      return ended.await(millis, TimeUnit.MILLISECONDS);
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      return false;
    }
  }
}
