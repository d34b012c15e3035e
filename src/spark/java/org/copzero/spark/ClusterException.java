package org.copzero.spark;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.copzero.runtime.StopSignal;

/** The cluster cannot be reached, or has given a task up. Its cause holds a whole message. */
final class ClusterException extends UncheckedIOException {
  private static final long serialVersionUID = 1L;
  private static final long SIGNAL_NANOS = TimeUnit.MILLISECONDS.toNanos(100);

  ClusterException(String what, Throwable cause) {
    super(new IOException(what + ": " + firstLine(cause), cause));
  }

  /**
   * Throws the failure of a finished task, if it has one. Ctrl-C stops Spark as well as the run,
   * perhaps a moment earlier, and what fails for that reason is no error.
   *
   * @return false if it has failed in a run that was stopped
   */
  static boolean hasResult(CompletableFuture<?> finished) {
    try {
      finished.join();
      return true;
    } catch (CompletionException failure) {
      LockSupport.parkNanos(SIGNAL_NANOS);
      if (StopSignal.current().isRaised()) {
        return false;
      }
      throw failure.getCause() instanceof ClusterException known ? known : failure;
    }
  }

  /** Spark puts the executor's stack trace into the message, and has logged it already. */
  private static String firstLine(Throwable failure) {
    String message = failure.getMessage();
    return message == null ? failure.toString() : message.lines().findFirst().orElse("");
  }
}
