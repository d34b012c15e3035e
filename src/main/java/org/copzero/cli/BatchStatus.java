package org.copzero.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import org.copzero.BatchListener;
import org.copzero.Incomplete;
import org.copzero.InputException;
import org.copzero.Result;
import org.copzero.Verdict;
import org.jspecify.annotations.Nullable;

/** Follows a batch: tells the user what went wrong, and decides the exit code. */
final class BatchStatus implements BatchListener {
  private final Invocation invocation;
  private boolean anyKnown;
  private boolean anyRefused;
  private boolean anyIncomplete;
  private boolean anyUnproved;
  private boolean anyResumable;
  private boolean stopped;

  BatchStatus(Invocation invocation) {
    this.invocation = invocation;
  }

  @Override
  public void answered(Result<?> result) {
    if (result instanceof Incomplete<?> cut && cut.bestSoFar().isPresent()) {
      // A minimization may know its verdict long before its minimum.
      anyResumable = true;
      anyUnproved |= !cut.isMinimumProved();
    } else if (result.verdict() == Verdict.UNDECIDED) {
      anyResumable = true;
      anyUnproved = true;
    }
    answered(
        result.matrix().name(),
        result.verdict() == Verdict.UNDECIDED,
        result instanceof Incomplete<?> incomplete ? incomplete.cause() : null);
  }

  /** Notes a result, which is whole unless it has a cause for stopping. */
  void answered(String name, boolean undecided, Incomplete.@Nullable Cause cause) {
    // Any checkpoint is saved by now.
    invocation.watchdog().saving(false);
    invocation.progressBar().erase();
    if (cause == null) {
      anyKnown = true;
      return;
    }
    anyIncomplete = true;
    anyKnown |= !undecided || cause != Incomplete.Cause.OUT_OF_MEMORY;
    switch (cause) {
      case OUT_OF_MEMORY -> invocation.tell(name + ": " + Commands.outOfMemory());
      case TIME_LIMIT -> invocation.tell(name + ": stopped at its time limit");
      case CANCELLED -> stopped = true;
    }
  }

  @Override
  public void refused(InputException refusal) {
    anyRefused = true;
    invocation.tell(String.valueOf(refusal.getMessage()));
  }

  /** Notes that a stop left an input unread. */
  void unread() {
    anyIncomplete = true;
    stopped = true;
  }

  /** Whether the report should replace the file of {@code -o}: not if it holds failures alone. */
  boolean isWorthKeeping(@Nullable Path output) {
    return anyKnown || (stopped && output != null && !Files.exists(output));
  }

  ExitCode conclude(@Nullable Path certificate, @Nullable Path checkpoint) {
    if (stopped) {
      invocation.tell(invocation.watchdog().reason() + "; the answer is incomplete");
    }
    if (anyUnproved && certificate != null) {
      invocation.tell("no certificate was written");
    }
    if (anyResumable && checkpoint != null && Files.exists(checkpoint)) {
      invocation.tell("the same command resumes from " + checkpoint);
    }
    if (stopped || (anyIncomplete && !anyRefused)) {
      return ExitCode.LIMIT_REACHED;
    }
    return anyRefused ? ExitCode.BAD_INPUT : ExitCode.ANSWERED;
  }
}
