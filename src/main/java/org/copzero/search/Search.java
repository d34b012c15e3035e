package org.copzero.search;

import java.io.IOException;
import org.copzero.matrix.ExactMatrix;
import org.copzero.proof.Prover;
import org.copzero.runtime.StoppedException;
import org.copzero.search.paper.PaperAlgorithm;
import org.copzero.search.run.FrontierExecutor;
import org.copzero.search.run.SearchSettings;
import org.copzero.search.run.TreeSearch;
import org.copzero.search.tree.Shortcuts;
import org.copzero.zeros.Outcome;
import org.copzero.zeros.ZeroList;
import org.jspecify.annotations.Nullable;

/**
 * The two algorithms for the verdict and the minimal zeros. Wherever both run they give the same
 * outcome, witness included. The running thread's stop signal makes it a stopped one.
 */
public final class Search {
  private Search() {}

  /** Searches the tree of critical sets. */
  public static <T> Outcome<T> branch(ExactMatrix<T> matrix, SearchSettings<T> settings)
      throws IOException {
    return branch(matrix, settings, Shortcuts.ALL);
  }

  /** The same, with a choice of fast paths. */
  public static <T> Outcome<T> branch(
      ExactMatrix<T> matrix, SearchSettings<T> settings, Shortcuts shortcuts) throws IOException {
    return branch(matrix, settings, shortcuts, null);
  }

  /** The same, by the executor if there is one, and else on this machine's threads. */
  public static <T> Outcome<T> branch(
      ExactMatrix<T> matrix,
      SearchSettings<T> settings,
      Shortcuts shortcuts,
      @Nullable FrontierExecutor executor)
      throws IOException {
    try (TreeSearch<T, ?> search = TreeSearch.open(matrix, settings, shortcuts)) {
      return conclude(
          matrix, settings, executor == null ? search.run() : search.run(executor), search);
    } catch (StoppedException e) {
      return new Outcome.Stopped<>(ZeroList.empty());
    }
  }

  /** Gives a witness its final form, and has the certificate written. */
  private static <T> Outcome<T> conclude(
      ExactMatrix<T> matrix, SearchSettings<T> settings, Outcome<T> found, TreeSearch<T, ?> search)
      throws IOException {
    Outcome<T> outcome = found;
    if (found instanceof Outcome.Refuted<T> refuted) {
      outcome = CanonicalWitness.of(matrix, refuted, settings.threads());
    }
    Prover<T> prover = settings.prover();
    if (prover != null && !(outcome instanceof Outcome.Stopped)) {
      try {
        prover.conclude(outcome, search::writeProof);
      } catch (StoppedException e) {
        return new Outcome.Stopped<>(outcome.zeros());
      }
    }
    return outcome;
  }

  /** Runs the paper's algorithm, up to order {@link PaperAlgorithm#MAX_ORDER}. */
  public static <T> Outcome<T> paper(ExactMatrix<T> matrix) {
    try {
      Outcome<T> outcome = PaperAlgorithm.run(matrix);
      return outcome instanceof Outcome.Refuted<T> refuted
          ? CanonicalWitness.shorten(matrix, refuted)
          : outcome;
    } catch (StoppedException e) {
      return new Outcome.Stopped<>(ZeroList.empty());
    }
  }
}
