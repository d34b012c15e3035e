package org.copzero.runtime;

/** Unwinds a computation whose {@link StopSignal} was raised. Each stage's caller catches it. */
public final class StoppedException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** For a caller that has learnt of the stop from a result, and must go on unwinding. */
  public StoppedException() {
    super("stopped before the end", null, false, false);
  }
}
