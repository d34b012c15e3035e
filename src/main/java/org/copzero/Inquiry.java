package org.copzero;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.copzero.analysis.Findings;
import org.copzero.analysis.Findings.Scope;
import org.copzero.certificate.CertificateFile;
import org.copzero.face.MinimalFace;
import org.copzero.runtime.FileFailures;
import org.copzero.runtime.StopSignal;
import org.copzero.runtime.StoppedException;
import org.copzero.search.Search;
import org.copzero.search.paper.PaperAlgorithm;
import org.copzero.search.run.CheckpointException;
import org.copzero.search.run.SearchSettings;
import org.copzero.search.tree.Shortcuts;
import org.copzero.structure.PointLocation;
import org.copzero.structure.ZeroSet;
import org.copzero.zeros.Outcome;
import org.copzero.zeros.ZeroList;
import org.jspecify.annotations.Nullable;

/**
 * One question about one matrix, taken through its stages: search, structure, location, face. What
 * each stage finds is published at once, so that another thread can report it if a later stage is
 * slow to stop.
 */
final class Inquiry<T> {
  private final Scope scope;
  private final SymmetricMatrix<T> matrix;
  private final List<T> point;
  private final Options options;

  private volatile Outcome<T> outcome = new Outcome.Stopped<>(new NoZeros<>());
  private volatile @Nullable ZeroSet<T> zeroSet;
  private volatile @Nullable PointLocation<T> location;
  private volatile @Nullable MinimalFace<T> face;

  /** Throws IllegalArgumentException if the algorithm refuses the matrix. */
  Inquiry(Scope scope, SymmetricMatrix<T> matrix, List<T> point, Options options) {
    if (options.algorithm() == Algorithm.PAPER && matrix.order() > PaperAlgorithm.MAX_ORDER) {
      throw new IllegalArgumentException(
          "order "
              + matrix.order()
              + " is past the limit of "
              + PaperAlgorithm.MAX_ORDER
              + " for the paper's algorithm, which tries every support; use the algorithm branch");
    }
    this.scope = scope;
    this.matrix = matrix;
    this.point = point;
    this.options = options;
  }

  /** Answers on the calling thread, with all that the options allow. */
  Result<T> answer() throws IOException {
    StopSignal outer = StopSignal.current();
    Deadline deadline = new Deadline(options, () -> options.isCancelled() || outer.isRaised());
    return answer(options.threads(), deadline, deadline, options.progressListener());
  }

  /** Answers until the deadline. The search alone is stopped by its own, stricter condition. */
  Result<T> answer(
      int threads,
      Deadline deadline,
      BooleanSupplier stopsSearch,
      @Nullable Consumer<Progress> listener)
      throws IOException {
    try {
      outcome = new StopSignal(stopsSearch).govern(() -> search(threads, listener));
      if (outcome instanceof Outcome.Refuted<T> refuted) {
        Witness<T> witness = new Witness<>(matrix.exact(), refuted.witness(), refuted.value());
        return new NotCopositive<>(matrix, findings(true), witness);
      }
      if (outcome instanceof Outcome.Copositive<T> copositive) {
        return new StopSignal(deadline).govern(() -> describe(copositive.zeros()));
      }
      return soFar(deadline.cause());
    } catch (StoppedException stopped) {
      return soFar(deadline.cause());
    } catch (OutOfMemoryError exhausted) {
      // What filled the heap belonged to the stage that has just been unwound.
      return soFar(Incomplete.Cause.OUT_OF_MEMORY);
    } catch (UncheckedIOException failure) {
      throw failure.getCause();
    }
  }

  /** What is known by now. Any thread may ask. */
  Incomplete<T> soFar(Incomplete.Cause cause) {
    Findings<T> findings = findings(false);
    return new Incomplete<>(matrix, findings, zerosOf(findings.outcome()), cause);
  }

  /** How many zeros are held. */
  int zeroCount() {
    return zerosOf(outcome).size();
  }

  private static <T> ZeroList<T> zerosOf(Outcome<T> outcome) {
    if (outcome instanceof Outcome.Copositive<T> copositive) {
      return copositive.zeros();
    }
    return outcome instanceof Outcome.Stopped<T> stopped ? stopped.zerosSoFar() : new NoZeros<>();
  }

  private Outcome<T> search(int threads, @Nullable Consumer<Progress> listener) {
    StopSignal.poll();
    if (options.algorithm() == Algorithm.PAPER) {
      return Search.paper(matrix.exact());
    }
    Path file = options.certificate();
    boolean verdictOnly = scope == Scope.CHECK && !options.face() && file == null;
    SearchSettings.Listener relay =
        listener == null
            ? null
            : (nodes, zeros, share) -> listener.accept(new Progress(nodes, zeros, share));
    try (CertificateFile<T> prover =
        file == null ? null : new CertificateFile<>(matrix.exact(), file)) {
      return Search.branch(
          matrix.exact(),
          new SearchSettings<>(threads, verdictOnly, prover, options.checkpoint(), relay),
          Shortcuts.ALL,
          options.crew());
    } catch (IOException failure) {
      boolean explained = file == null || failure instanceof CheckpointException;
      throw new UncheckedIOException(
          explained ? failure : FileFailures.cannotWrite(String.valueOf(file), failure));
    }
  }

  private Result<T> describe(ZeroList<T> zeros) {
    ZeroSet<T> described = null;
    if (scope == Scope.ANALYZE || scope == Scope.LOCATE) {
      described = ZeroSet.of(matrix.exact(), zeros);
      // Collects the polytopes now, under the deadline, unless they are too many to keep.
      described.polytopes();
      zeroSet = described;
      if (scope == Scope.LOCATE) {
        location = PointLocation.of(described, point);
      }
    }
    if (options.face()) {
      face = MinimalFace.of(matrix.exact(), zeros);
    }
    if (described != null) {
      return new Analysis<>(matrix, findings(true), described);
    }
    return scope == Scope.ZEROS
        ? new MinimalZeros<>(matrix, findings(true), zeros)
        : new Copositive<>(matrix, findings(true));
  }

  private Findings<T> findings(boolean complete) {
    // Read against the order of writing, so that no stage appears without those before it.
    MinimalFace<T> knownFace = face;
    PointLocation<T> knownLocation = location;
    ZeroSet<T> knownZeroSet = zeroSet;
    return new Findings<>(
        matrix.origin(),
        matrix.exact(),
        scope,
        outcome,
        knownZeroSet,
        knownFace,
        knownLocation,
        complete);
  }
}
