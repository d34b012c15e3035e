package org.copzero.cli.io;

import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.copzero.runtime.AtomicFile;
import org.jspecify.annotations.Nullable;

/**
 * Stops a run at its time limit or on a signal. The run is first asked to stop, so that it reports
 * what it knows. One that does not answer, being blocked on a pipe for instance, is then ended by
 * force.
 */
public final class Watchdog {
  private static final long PATIENCE_MILLIS = 700;
  private static final long SILENCE_MILLIS = 200;

  /** On a busy machine a last report that is still flowing is better late than torn. */
  private static final long WRITING_PATIENCE_MILLIS = 3_000;

  /** A checkpoint holds hours of work, so a slow disk may take longer than the second promised. */
  private static final long SAVING_PATIENCE_MILLIS = 60_000;

  private final long startNanos = System.nanoTime();
  private final Runnable force;
  private final CountDownLatch ended = new CountDownLatch(1);
  private volatile boolean stopping;
  private volatile String reason = "stopped";
  private volatile boolean saving;
  private volatile boolean active;
  private volatile @Nullable Thread reporter;

  /** Takes the action that ends the process. */
  public Watchdog(Runnable force) {
    this.force = force;
  }

  /** Whether the run should stop. */
  public boolean isStopping() {
    return stopping;
  }

  /** Why it should, as the start of a message. */
  public String reason() {
    return reason;
  }

  /** The time since the run began. */
  public Duration elapsed() {
    return Duration.ofNanos(System.nanoTime() - startNanos);
  }

  /** Says whether the run has a file to force to disk before it may end. */
  public void saving(boolean saving) {
    this.active = true;
    this.saving = saving;
  }

  /** Names the thread that from now on computes nothing but the report, and is waited for. */
  public void reportsOn(Thread thread) {
    reporter = thread;
  }

  /** Numbers of many thousand digits take seconds to format, and meanwhile nothing is written. */
  private boolean isFormatting() {
    Thread thread = reporter;
    if (thread == null || thread.getState() != Thread.State.RUNNABLE) {
      return false;
    }
    // A thread that is blocked on a pipe counts as runnable too, but is in native code.
    StackTraceElement[] stack = thread.getStackTrace();
    return stack.length > 0 && !stack[0].isNativeMethod();
  }

  /** Says that some output has been accepted. */
  void wrote() {
    if (stopping) {
      active = true;
    }
  }

  /** Stops the run when the run has lasted this long. */
  public void stopAfter(Duration limit) {
    Thread timer =
        new Thread(
            () -> {
              if (!endsWithin(limit.minus(elapsed()).toMillis())) {
                stop("stopped at the time limit");
              }
            },
            "copzero-time-limit");
    timer.setDaemon(true);
    timer.start();
  }

  /** Asks the run to stop, and returns when it has. */
  public void stop(String why) {
    reason = why;
    stopping = true;
    if (endsWithin(PATIENCE_MILLIS)) {
      return;
    }
    long writing = PATIENCE_MILLIS;
    for (long waited = PATIENCE_MILLIS; waited < SAVING_PATIENCE_MILLIS; waited += SILENCE_MILLIS) {
      active = false;
      boolean wasFormatting = isFormatting();
      if (endsWithin(SILENCE_MILLIS)) {
        return;
      }
      boolean busy = saving || wasFormatting || isFormatting();
      writing += busy ? 0 : SILENCE_MILLIS;
      if (!busy && (!active || writing > WRITING_PATIENCE_MILLIS)) {
        break;
      }
    }
    AtomicFile.removeUnfinished();
    force.run();
  }

  /** Says that the run is over. */
  public void release() {
    ended.countDown();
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
