package org.copzero;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.copzero.analysis.Findings.Scope;
import org.copzero.matrix.ExpressionMatrices.Joined;
import org.copzero.runtime.StoppedException;
import org.jspecify.annotations.Nullable;

/** The reader of a batch: turns each matrix of a source into a job in the window. */
final class BatchReader {
  private final Question question;
  private final Options options;
  private final ReorderBuffer window;

  BatchReader(Question question, Options options, ReorderBuffer window) {
    this.question = question;
    this.options = options;
    this.window = window;
  }

  /**
   * Reads until the source ends, fails for good, or is no longer wanted; false in the last case.
   */
  boolean read(MatrixSource source, Runnable startWorker) {
    Job job = nextJob(source);
    if (job != null && options.writesFiles()) {
      // No file is touched before it is known that this matrix is the only one.
      job = job.failure == null ? alone(job, nextJob(source)) : job;
    }
    while (job != null) {
      if (job.failure instanceof StoppedException || !window.admit(job, startWorker)) {
        return false;
      }
      boolean goesOn = job.failure == null || job.failure instanceof InputException;
      job = goesOn && !options.writesFiles() ? nextJob(source) : null;
    }
    window.endInput();
    return true;
  }

  private static Job alone(Job first, @Nullable Job second) {
    if (second == null) {
      return first;
    }
    if (second.failure == null) {
      return new Job(
          new IOException(
              "a certificate or a checkpoint is for one matrix, and there are several"));
    }
    return second;
  }

  private @Nullable Job nextJob(MatrixSource source) {
    try {
      Optional<SymmetricMatrix<?>> next = source.next();
      return next.isEmpty() ? null : jobFor(next.get());
    } catch (InputException | RuntimeException | Error failure) {
      return new Job(failure);
    }
  }

  private Job jobFor(SymmetricMatrix<?> matrix) throws InputException {
    try {
      Inquiry<?> inquiry =
          question.scope() == Scope.LOCATE
              ? locating(matrix, Points.joined(matrix.exact(), question.point()))
              : new Inquiry<>(question.scope(), matrix, List.of(), options);
      return new Job(inquiry, (long) matrix.order() * matrix.order());
    } catch (IllegalArgumentException unfit) {
      throw new InputException(matrix.name(), matrix.name() + ": " + unfit.getMessage());
    }
  }

  private <T> Inquiry<T> locating(SymmetricMatrix<?> read, Joined<T> joined) {
    return new Inquiry<>(
        Scope.LOCATE,
        new SymmetricMatrix<>(joined.matrix(), read.origin()),
        Points.checked(joined.matrix(), joined.values()),
        options);
  }
}
