package org.copzero;

import java.io.IOException;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.copzero.analysis.Findings;
import org.copzero.analysis.Findings.Scope;
import org.copzero.analysis.Stages;
import org.copzero.search.run.SearchSettings;
import org.copzero.structure.ZeroSet;
import org.copzero.zeros.Outcome;
import org.jspecify.annotations.Nullable;

/** One question about one matrix: runs its {@link Stages}, and makes a result of the findings. */
final class Query<T> {
  /** Passes what a search tells on to the listeners of the options. */
  private record Relay(@Nullable Consumer<Progress> progress, @Nullable Consumer<String> warnings)
      implements SearchSettings.Listener {
    @Override
    public void progress(long nodes, long zeros, double share) {
      if (progress != null) {
        progress.accept(new Progress(nodes, zeros, share));
      }
    }

    @Override
    public void warning(String message) {
      if (warnings != null) {
        warnings.accept(message);
      }
    }
  }

  private final SymmetricMatrix<T> matrix;
  private final @Nullable Consumer<String> warnings;
  private final Stages<T> stages;

  /** Throws IllegalArgumentException if the algorithm refuses the matrix. */
  Query(Scope scope, SymmetricMatrix<T> matrix, List<T> point, Options options) {
    this.matrix = matrix;
    this.warnings = options.warningListener();
    this.stages = new Stages<>(matrix.origin(), matrix.exact(), scope, point, options.plan());
  }

  /** Answers until the deadline. The search alone is stopped by its own, stricter condition. */
  Result<T> answer(
      int threads,
      Deadline deadline,
      BooleanSupplier stopsSearch,
      @Nullable Consumer<Progress> listener)
      throws IOException {
    Relay relay = listener == null && warnings == null ? null : new Relay(listener, warnings);
    try {
      Findings<T> findings = stages.run(threads, stopsSearch, deadline, relay);
      return findings.complete() ? resultOf(findings) : soFar(deadline.cause());
    } catch (OutOfMemoryError exhausted) {
      // What filled the heap belonged to the stage that has just been unwound.
      return soFar(Incomplete.Cause.OUT_OF_MEMORY);
    }
  }

  /** What is known by now. Any thread may ask. */
  Incomplete<T> soFar(Incomplete.Cause cause) {
    return new Incomplete<>(matrix, stages.soFar(), cause);
  }

  private Result<T> resultOf(Findings<T> findings) {
    if (findings.outcome() instanceof Outcome.Refuted<T> refuted) {
      Witness<T> witness = new Witness<>(matrix.exact(), refuted.witness(), refuted.value());
      return new NotCopositive<>(matrix, findings, witness);
    }
    ZeroSet<T> zeroSet = findings.zeroSet();
    if (zeroSet != null) {
      return new Analysis<>(matrix, findings, zeroSet);
    }
    return findings.scope() == Scope.ZEROS
        ? new MinimalZeros<>(matrix, findings)
        : new Copositive<>(matrix, findings);
  }
}
