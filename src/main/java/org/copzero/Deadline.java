package org.copzero;

import java.time.Duration;
import java.util.function.BooleanSupplier;

/** Becomes true when a piece of work, begun when this was made, is cancelled or out of time. */
final class Deadline implements BooleanSupplier {
  private static final Duration LONGEST = Duration.ofNanos(Long.MAX_VALUE);

  private final BooleanSupplier cancelled;
  private final long startNanos = System.nanoTime();
  private final long limitNanos;

  Deadline(Options options, BooleanSupplier cancelled) {
    this.cancelled = cancelled;
    Duration limit = options.timeLimit();
    limitNanos = limit == null || limit.compareTo(LONGEST) > 0 ? Long.MAX_VALUE : limit.toNanos();
  }

  @Override
  public boolean getAsBoolean() {
    return cancelled.getAsBoolean()
        || (limitNanos < Long.MAX_VALUE && elapsedNanos() >= limitNanos);
  }

  long elapsedNanos() {
    return System.nanoTime() - startNanos;
  }

  /** Why it became true. */
  Incomplete.Cause cause() {
    return cancelled.getAsBoolean() ? Incomplete.Cause.CANCELLED : Incomplete.Cause.TIME_LIMIT;
  }
}
