package org.copzero.batch;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One place in a batch. One thread at a time fills it in, and the {@link ReorderBuffer}'s lock
 * hands it from one to the next.
 *
 * @param <I> the input
 * @param <R> the result
 */
public final class Job<I, R> {
  private final @Nullable I input;
  private @Nullable R result;
  private @Nullable Throwable failure;

  /** A rough count of the numbers that the input holds in memory. */
  final long weight;

  /** Likewise for the result. */
  long resultWeight;

  /** Whether a worker left it unanswered, to be tried again when it is the first in line. */
  boolean deferred;

  boolean done;

  /** A job that is still to be done, with a rough count of the numbers in its input. */
  public Job(@Nullable I input, long weight) {
    this.input = input;
    this.weight = weight;
  }

  /** A job that has no input, only a failure to hand over in its turn. */
  public static <I, R> Job<I, R> failed(Throwable failure) {
    Job<I, R> job = new Job<>(null, 0);
    job.failure = failure;
    job.done = true;
    return job;
  }

  /** The input, which every job has that was not made by {@link #failed}. */
  public I input() {
    return Objects.requireNonNull(input);
  }

  public @Nullable R result() {
    return result;
  }

  public @Nullable Throwable failure() {
    return failure;
  }

  /** Sets the result, with a rough count of the numbers in it. */
  public void complete(R value, long valueWeight) {
    resultWeight = valueWeight;
    result = value;
  }

  public void fail(Throwable cause) {
    failure = cause;
  }

  /** The same input, without the fields that a worker may still be writing. */
  Job<I, R> unfinishedCopy() {
    return new Job<>(input, weight);
  }
}
