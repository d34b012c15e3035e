package org.copzero.runtime;

import java.util.function.BooleanSupplier;

/**
 * Tells long loops that time is up or that the user has cancelled.
 *
 * <p>The signal belongs to the running thread, so that arithmetic far below a stage can poll it.
 * Thread interruption would do the same, but it also closes the files that a stopping run must
 * still write.
 */
public final class StopSignal {
  /**
   * A computation that may throw a checked exception.
   *
   * @param <R> its result
   * @param <X> what it throws
   */
  @FunctionalInterface
  public interface Work<R, X extends Exception> {
    /** Does the work. */
    R run() throws X;
  }

  /** Is never raised. */
  public static final StopSignal NEVER = new StopSignal(() -> false);

  private static final ThreadLocal<StopSignal> CURRENT = new ThreadLocal<>();

  private final BooleanSupplier raised;

  /** A signal that is raised when the condition, which any thread may test, holds. */
  public StopSignal(BooleanSupplier raised) {
    this.raised = raised;
  }

  /** The running thread's signal. Code that starts threads hands it on with {@link #govern}. */
  public static StopSignal current() {
    StopSignal signal = CURRENT.get();
    return signal == null ? NEVER : signal;
  }

  /** Throws {@link StoppedException} if the running thread's signal is raised. Costs some 30 ns. */
  public static void poll() {
    if (current().isRaised()) {
      throw new StoppedException();
    }
  }

  /** Whether work should stop. */
  public boolean isRaised() {
    return raised.getAsBoolean();
  }

  /** Runs the work with this as the running thread's signal. */
  public <R, X extends Exception> R govern(Work<R, X> work) throws X {
    StopSignal outer = current();
    CURRENT.set(this);
    try {
      return work.run();
    } finally {
      CURRENT.set(outer);
    }
  }
}
