package org.copzero.search.run;

import java.nio.file.Path;
import org.copzero.proof.Prover;
import org.jspecify.annotations.Nullable;

/**
 * How the tree is searched. The running thread's {@code StopSignal} stops it.
 *
 * @param threads the most threads to use, the calling one included; a short search starts none
 * @param verdictOnly whether one minimal zero will do in place of all
 * @param prover who writes the certificate, if anybody
 * @param checkpoint the file to resume from and save to, if any
 * @param listener who hears of progress, if anybody
 * @param <T> the scalars
 */
public record SearchSettings<T>(
    int threads,
    boolean verdictOnly,
    @Nullable Prover<T> prover,
    @Nullable Path checkpoint,
    @Nullable Listener listener) {

  /** Hears of a search's progress some ten times a second, from one thread at a time. */
  @FunctionalInterface
  public interface Listener {
    /** The counts so far, and an estimate between 0 and 1 of the share that is done. */
    void progress(long nodes, long zeros, double share);

    /** Hears of a failure that does not touch the answer, in a whole message. */
    default void warning(String message) {}
  }

  /** All minimal zeros, on the calling thread alone. */
  public static <T> SearchSettings<T> plain() {
    return new SearchSettings<>(1, false, null, null, null);
  }
}
