package org.copzero;

import org.copzero.report.ReportWriter;
import org.jspecify.annotations.Nullable;

/**
 * One place in a batch. One thread at a time fills it in, and the {@link ReorderBuffer}'s lock
 * hands it from one to the next.
 */
final class Job {
  /** What to answer; null if there is only a failure to hand over. */
  final @Nullable Inquiry<?> inquiry;

  /** A rough count of the numbers that its matrix holds in memory. */
  final long weight;

  /** Likewise for its result. */
  long resultWeight;

  @Nullable Result<?> result;

  ReportWriter.@Nullable Prepared prepared;

  /** An InputException, which the batch may outlive, or anything else, which ends it. */
  @Nullable Throwable failure;

  /** Whether its search on one thread was given up, to be repeated on all. */
  boolean deferred;

  boolean done;

  Job(@Nullable Inquiry<?> inquiry, long weight) {
    this.inquiry = inquiry;
    this.weight = weight;
  }

  Job(Throwable failure) {
    this(null, 0);
    this.failure = failure;
    this.done = true;
  }

  /** The same inquiry, without the fields that a worker may still be writing. */
  Job unfinishedCopy() {
    return new Job(inquiry, weight);
  }
}
