package org.copzero;

import java.io.IOException;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A thread of a batch that answers jobs and renders their reports.
 *
 * <p>A matrix gets one thread while there are enough to keep all busy. One that turns out hard
 * while a thread is idle is set aside, and searched again with all threads when its turn comes.
 */
final class BatchWorker implements Runnable {
  /** A search this short is cheaper to finish on one thread than to repeat on all. */
  private static final long SHORT_SEARCH_NANOS = TimeUnit.MILLISECONDS.toNanos(50);

  private final Options options;
  private final @Nullable Report report;
  private final ReorderBuffer window;
  private final BooleanSupplier cancelled;

  BatchWorker(
      Options options, @Nullable Report report, ReorderBuffer window, BooleanSupplier cancelled) {
    this.options = options;
    this.report = report;
    this.window = window;
    this.cancelled = cancelled;
  }

  @Override
  public void run() {
    for (Job job = window.exchange(null); job != null; job = window.exchange(job)) {
      try {
        answer(job, Objects.requireNonNull(job.inquiry));
      } catch (IOException | RuntimeException | Error failure) {
        job.failure = failure;
      }
    }
  }

  /** Leaves the job without a result if it is to be searched again with all threads. */
  private void answer(Job job, Inquiry<?> inquiry) throws IOException {
    Deadline deadline = new Deadline(options, cancelled);
    boolean wide = window.isHead(job) || options.algorithm() == Algorithm.PAPER;
    Trial trial = new Trial(deadline, window);
    Result<?> result =
        wide
            ? inquiry.answer(options.threads(), deadline, deadline, progressOf(job))
            : inquiry.answer(1, deadline, trial, progressOf(job));
    // A search that was given up may still end with a witness, but not with that of a whole run.
    // One that ran out of memory may have lost it to its neighbours.
    if (!wide && (trial.givenUp || result instanceof Incomplete<?>) && !deadline.getAsBoolean()) {
      return;
    }
    if (report != null) {
      job.prepared = report.writer().prepare(result.findings());
    }
    job.resultWeight = (long) inquiry.zeroCount() * result.matrix().order();
    job.result = result;
  }

  /** Stops a search on one thread when it proves hard and other threads could help. */
  private static final class Trial implements BooleanSupplier {
    private final Deadline deadline;
    private final ReorderBuffer window;
    private volatile boolean givenUp;

    Trial(Deadline deadline, ReorderBuffer window) {
      this.deadline = deadline;
      this.window = window;
    }

    @Override
    public boolean getAsBoolean() {
      if (!givenUp && window.hasIdleThread() && deadline.elapsedNanos() > SHORT_SEARCH_NANOS) {
        givenUp = true;
      }
      return givenUp || deadline.getAsBoolean();
    }
  }

  private @Nullable Consumer<Progress> progressOf(Job job) {
    Consumer<Progress> heard = options.progressListener();
    if (heard == null) {
      return null;
    }
    return progress -> {
      if (window.isHead(job) && !cancelled.getAsBoolean()) {
        heard.accept(progress);
      }
    };
  }
}
