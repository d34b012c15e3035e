package org.copzero;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.copzero.BatchWorker.Answer;
import org.copzero.batch.Job;
import org.copzero.batch.ReorderBuffer;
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
  private final ReorderBuffer<Query<?>, Answer> buffer;
  private final StopSignal outer = StopSignal.current();
  private final BooleanSupplier cancelled = this::isCancelled;
  private volatile boolean over;
  private volatile @Nullable Throwable uncaught;
  private boolean stopping;
  private long stoppingSince;

  Batch(Question question, Options options, @Nullable Report report, BatchListener listener) {
    options.requireConsistent(question);
    this.question = question;
    this.options = options;
    this.report = report;
    this.listener = listener;
    this.buffer = new ReorderBuffer<>(options.threads());
  }

  /** Returns whether the source was read to its end. */
  boolean run(MatrixSource source) throws IOException {
    start("copzero-reader", () -> read(source));
    try {
      handOverUntilEnd();
      for (Job<Query<?>, Answer> job : buffer.close()) {
        handOver(job);
      }
      return buffer.hasInputEnded();
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("the batch was interrupted");
    } finally {
      over = true;
      buffer.close();
    }
  }

  private boolean isCancelled() {
    return over || options.isCancelled() || outer.isRaised();
  }

  private void start(String name, Runnable work) {
    Thread thread = new Thread(work, name);
    // A thread that is blocked on a stalled pipe must not keep the process alive.
    thread.setDaemon(true);
    // Even the buffer can run out of memory, and the batch must not then wait for ever.
    thread.setUncaughtExceptionHandler((ended, failure) -> uncaught = failure);
    thread.start();
  }

  private void read(MatrixSource source) {
    BatchWorker worker = new BatchWorker(options, report, buffer, cancelled);
    BatchReader reader = new BatchReader(question, options, buffer);
    new StopSignal(cancelled)
        .govern(() -> reader.read(source, () -> start("copzero-worker", worker)));
  }

  private void handOverUntilEnd() throws IOException, InterruptedException {
    boolean unflushed = false;
    while (true) {
      List<Job<Query<?>, Answer>> finished =
          buffer.takeFinished(unflushed ? BUSY_WAIT_MILLIS : IDLE_WAIT_MILLIS);
      for (Job<Query<?>, Answer> job : finished) {
        handOver(job);
      }
      rethrow(uncaught);
      if (unflushed && finished.isEmpty() && report != null) {
        report.flush();
      }
      unflushed = !finished.isEmpty();
      long stopped = nanosSinceCancelled();
      // The input's end is read first: after it, nothing enters the buffer.
      if ((stopped >= 0 || buffer.hasInputEnded()) && buffer.isEmpty()) {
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
      buffer.stopAdmitting();
    }
    return stopping ? System.nanoTime() - stoppingSince : -1;
  }

  private void handOver(Job<Query<?>, Answer> job) throws IOException {
    if (job.failure() instanceof InputException refusal) {
      listener.refused(refusal);
      if (report != null) {
        report.addRefusal(refusal);
      }
    } else {
      rethrow(job.failure());
      Query<?> query = job.input();
      Answer answer = job.result();
      if (answer == null) {
        answer = new Answer(query.soFar(Incomplete.Cause.CANCELLED), null);
      }
      Result<?> result = answer.result();
      listener.answered(result);
      Deadline writing = new Deadline(options, () -> nanosSinceCancelled() > WRITING_NANOS);
      if (!write(answer, writing) && !(result instanceof Incomplete<?>)) {
        listener.answered(query.soFar(writing.cause()));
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

  /** Returns false if the deadline cut the report short. */
  private boolean write(Answer answer, Deadline deadline) throws IOException {
    if (report == null) {
      return true;
    }
    ReportWriter writer = report.writer();
    ReportWriter.Prepared prepared = answer.prepared();
    return new StopSignal(deadline)
        .govern(
            () ->
                prepared == null
                    ? writer.write(answer.result().findings())
                    : writer.write(prepared));
  }
}
