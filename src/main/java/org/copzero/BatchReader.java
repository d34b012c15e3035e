package org.copzero;

import java.io.IOException;
import java.util.Optional;
import org.copzero.BatchWorker.Answer;
import org.copzero.batch.Job;
import org.copzero.batch.ReorderBuffer;
import org.copzero.runtime.StoppedException;
import org.jspecify.annotations.Nullable;

/** The reader of a batch: turns each matrix of a source into a job in the buffer. */
final class BatchReader {
  private final Question question;
  private final Options options;
  private final ReorderBuffer<Query<?>, Answer> buffer;

  BatchReader(Question question, Options options, ReorderBuffer<Query<?>, Answer> buffer) {
    this.question = question;
    this.options = options;
    this.buffer = buffer;
  }

  /**
   * Reads until the source ends, fails for good, or is no longer wanted; false in the last case.
   */
  boolean read(MatrixSource source, Runnable startWorker) {
    Job<Query<?>, Answer> job = nextJob(source);
    if (job != null && options.writesFiles()) {
      // No file is touched before it is known that this matrix is the only one.
      job = job.failure() == null ? alone(job, nextJob(source)) : job;
    }
    while (job != null) {
      if (job.failure() instanceof StoppedException || !buffer.admit(job, startWorker)) {
        return false;
      }
      boolean goesOn = job.failure() == null || job.failure() instanceof InputException;
      job = goesOn && !options.writesFiles() ? nextJob(source) : null;
    }
    buffer.endInput();
    return true;
  }

  private static Job<Query<?>, Answer> alone(
      Job<Query<?>, Answer> first, @Nullable Job<Query<?>, Answer> second) {
    if (second == null) {
      return first;
    }
    if (second.failure() == null) {
      return Job.failed(
          new IOException(
              "a certificate or a checkpoint is for one matrix, and there are several"));
    }
    return second;
  }

  private @Nullable Job<Query<?>, Answer> nextJob(MatrixSource source) {
    try {
      Optional<SymmetricMatrix<?>> next = source.next();
      return next.isEmpty() ? null : jobFor(next.get());
    } catch (InputException | RuntimeException | Error failure) {
      return Job.failed(failure);
    }
  }

  private Job<Query<?>, Answer> jobFor(SymmetricMatrix<?> matrix) throws InputException {
    return new Job<>(Query.of(question, matrix, options), (long) matrix.order() * matrix.order());
  }
}
