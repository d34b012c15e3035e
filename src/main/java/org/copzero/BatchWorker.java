package org.copzero;

import java.io.IOException;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.copzero.batch.Job;
import org.copzero.batch.ReorderBuffer;
import org.copzero.report.ReportWriter;
import org.jspecify.annotations.Nullable;

/**
 * A thread of a batch that answers jobs and renders their reports.
 *
 * <p>A matrix gets one thread while there are enough to keep all busy. One that turns out hard
 * while a thread is idle is set aside, and searched again with all threads when its turn comes.
 */
final class BatchWorker implements Runnable {
  /** A result, with as much of its report as could be rendered ahead of its turn. */
  record Answer(Result<?> result, ReportWriter.@Nullable Prepared prepared) {}

  /** A search this short is cheaper to finish on one thread than to repeat on all. */
  private static final long SHORT_SEARCH_NANOS = TimeUnit.MILLISECONDS.toNanos(50);

  private final Options options;
  private final @Nullable Report report;
  private final ReorderBuffer<Query<?>, Answer> buffer;
  private final BooleanSupplier cancelled;

  BatchWorker(
      Options options,
      @Nullable Report report,
      ReorderBuffer<Query<?>, Answer> buffer,
      BooleanSupplier cancelled) {
    this.options = options;
    this.report = report;
    this.buffer = buffer;
    this.cancelled = cancelled;
  }

  @Override
  public void run() {
    for (Job<Query<?>, Answer> job = buffer.exchange(null);
        job != null;
        job = buffer.exchange(job)) {
      try {
        answer(job, job.input());
      } catch (IOException | RuntimeException | Error failure) {
        job.fail(failure);
      }
    }
  }

  /** Leaves the job without a result if it is to be searched again with all threads. */
  private void answer(Job<Query<?>, Answer> job, Query<?> query) throws IOException {
    Deadline deadline = new Deadline(options, cancelled);
    boolean allThreads = buffer.isHead(job) || options.algorithm() == Algorithm.PAPER;
    Trial trial = new Trial(deadline, buffer);
    BooleanSupplier isHead = () -> buffer.isHead(job) && !cancelled.getAsBoolean();
    Result<?> result =
        allThreads
            ? query.answer(options.threads(), deadline, deadline, isHead)
            : query.answer(1, deadline, trial, isHead);
    // A search that was given up may still end with a witness, but not with that of a whole run.
    // One that ran out of memory may have lost it to its neighbours.
    if (!allThreads
        && (trial.givenUp || result instanceof Incomplete<?>)
        && !deadline.getAsBoolean()) {
      return;
    }
    ReportWriter.Prepared prepared =
        report == null ? null : report.writer().prepare(result.findings());
    long zeros = result.findings().vectorCount();
    job.complete(new Answer(result, prepared), zeros * result.matrix().order());
  }

  /** Stops a search on one thread when it proves hard and other threads could help. */
  private static final class Trial implements BooleanSupplier {
    private final Deadline deadline;
    private final ReorderBuffer<Query<?>, Answer> buffer;
    private volatile boolean givenUp;

    Trial(Deadline deadline, ReorderBuffer<Query<?>, Answer> buffer) {
      this.deadline = deadline;
      this.buffer = buffer;
    }

    @Override
    public boolean getAsBoolean() {
      if (!givenUp && buffer.hasIdleThread() && deadline.elapsedNanos() > SHORT_SEARCH_NANOS) {
        givenUp = true;
      }
      return givenUp || deadline.getAsBoolean();
    }
  }
}
