package org.copzero.proof;

import java.io.OutputStream;

/** The part of a {@link Prover} that a walk needs: it formats the steps, and keeps no file. */
@FunctionalInterface
public interface StepSource {
  /**
   * A receiver for one thread, which has written each step to the buffered stream when its call
   * returns. It may be handed unrelated segments one after another. Any thread may call this.
   */
  ProofSteps steps(OutputStream out);
}
