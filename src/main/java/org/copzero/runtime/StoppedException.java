package org.copzero.runtime;

/** Unwinds a computation whose {@link StopSignal} was raised. Each stage's caller catches it. */
public final class StoppedException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  StoppedException() {
    super("stopped before the end", null, false, false);
  }
}
