package org.copzero;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.copzero.report.ReportWriter;
import org.copzero.runtime.StopSignal;
import org.jspecify.annotations.Nullable;

/**
 * Answers many matrices: one thread reads, workers answer and render, and the calling thread hands
 * the results over in order. That thread never blocks on the input or in a computation, so it can
 * end a cancelled batch on time whatever the others are doing.
 */
final class Batch {
  /**
   * After a cancellation: how long the workers may take to stop, and long reports to be written.
   */
  private static final long STOPPING_NANOS = TimeUnit.MILLISECONDS.toNanos(450);

  private static final long WRITING_NANOS = TimeUnit.MILLISECONDS.toNanos(500);
  private static final long BUSY_WAIT_MILLIS = 4;
  private static final long IDLE_WAIT_MILLIS = 25;

  private final Question question;
  private final Options options;
  private final @Nullable Report report;
  private final BatchListener listener;
  private final ReorderBuffer window;
  private final StopSignal outer = StopSignal.current();
  private final BooleanSupplier cancelled = this::isCancelled;
  private volatile boolean over;
  private volatile @Nullable Throwable crash;
  private boolean stopping;
  private long stoppingSince;

  Batch(Question question, Options options, @Nullable Report report, BatchListener listener) {
    options.requireConsistent();
    this.question = question;
    this.options = options;
    this.report = report;
    this.listener = listener;
    this.window = new ReorderBuffer(options.threads());
  }

  /** Answers whether the source was read to its end. */
  boolean run(MatrixSource source) throws IOException {
    start("copzero-reader", () -> read(source));
    try {
      handOverUntilEnd();
      for (Job job : window.close()) {
        handOver(job);
      }
      return window.hasInputEnded();
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("the batch was interrupted");
    } finally {
      over = true;
      window.close();
    }
  }

  private boolean isCancelled() {
    return over || options.isCancelled() || outer.isRaised();
  }

  private void start(String name, Runnable work) {
    Thread thread = new Thread(work, name);
    // A thread that is blocked on a stalled pipe must not keep the process alive.
    thread.setDaemon(true);
    // Even the window can run out of memory, and the batch must not then wait for ever.
    thread.setUncaughtExceptionHandler((dead, failure) -> crash = failure);
    thread.start();
  }

  private void read(MatrixSource source) {
    BatchWorker worker = new BatchWorker(options, report, window, cancelled);
    BatchReader intake = new BatchReader(question, options, window);
    new StopSignal(cancelled)
        .govern(() -> intake.read(source, () -> start("copzero-worker", worker)));
  }

  private void handOverUntilEnd() throws IOException, InterruptedException {
    boolean unflushed = false;
    while (true) {
      List<Job> finished = window.takeFinished(unflushed ? BUSY_WAIT_MILLIS : IDLE_WAIT_MILLIS);
      for (Job job : finished) {
        handOver(job);
      }
      rethrow(crash);
      if (unflushed && finished.isEmpty() && report != null) {
        report.flush();
      }
      unflushed = !finished.isEmpty();
      long stopped = nanosSinceCancelled();
      // The input's end is read first: after it, nothing enters the window.
      if ((stopped >= 0 || window.hasInputEnded()) && window.isEmpty()) {
        return;
      }
      // A search that is saving its checkpoint is waited for, since that may hold hours of work.
      if (stopped > STOPPING_NANOS && options.checkpoint() == null) {
        return;
      }
    }
  }

  /** Negative until the cancellation, which this notices on behalf of the calling thread. */
  private long nanosSinceCancelled() {
    if (!stopping && isCancelled()) {
      stopping = true;
      stoppingSince = System.nanoTime();
      window.stopAdmitting();
    }
    return stopping ? System.nanoTime() - stoppingSince : -1;
  }

  private void handOver(Job job) throws IOException {
    if (job.failure instanceof InputException refusal) {
      listener.refused(refusal);
      if (report != null) {
        report.addRefusal(refusal);
      }
    } else {
      rethrow(job.failure);
      Inquiry<?> inquiry = Objects.requireNonNull(job.inquiry);
      Result<?> result =
          job.result == null ? inquiry.soFar(Incomplete.Cause.CANCELLED) : job.result;
      listener.answered(result);
      Deadline writing = new Deadline(options, () -> nanosSinceCancelled() > WRITING_NANOS);
      if (!write(job, result, writing) && !(result instanceof Incomplete<?>)) {
        listener.answered(inquiry.soFar(writing.cause()));
      }
    }
  }

  private static void rethrow(@Nullable Throwable failure) throws IOException {
    if (failure instanceof IOException checked) {
      throw checked;
    }
    if (failure instanceof RuntimeException unchecked) {
      throw unchecked;
    }
    if (failure instanceof Error error) {
      throw error;
    }
  }

  /** Answers false if the deadline cut the report short. */
  private boolean write(Job job, Result<?> result, Deadline deadline) throws IOException {
    if (report == null) {
      return true;
    }
    ReportWriter writer = report.writer();
    try {
      return new StopSignal(deadline)
          .govern(
              () -> {
                try {
                  return job.prepared == null
                      ? writer.write(result.findings())
                      : writer.write(job.prepared);
                } catch (IOException failure) {
                  throw new UncheckedIOException(failure);
                }
              });
    } catch (UncheckedIOException failure) {
      throw failure.getCause();
    }
  }
}
