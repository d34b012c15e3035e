package org.copzero.proof;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import org.copzero.zeros.Outcome;

/**
 * Turns the search of one matrix into a certificate.
 *
 * @param <T> the scalars
 */
public interface Prover<T> extends StepSource {
  /** The text of a whole tree. */
  @FunctionalInterface
  interface TreeText {
    /** Copies all segments, in preorder. */
    void writeTo(OutputStream out) throws IOException;
  }

  /** A path in the folder where the search may keep segments until the end. */
  Path scratchNeighbour();

  /** Writes the certificate. The outcome is never a stopped one; a refutation ignores the tree. */
  void conclude(Outcome<T> outcome, TreeText tree) throws IOException;
}
