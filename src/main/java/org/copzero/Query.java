package org.copzero;

import java.io.IOException;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import org.copzero.analysis.Findings;
import org.copzero.analysis.Findings.Scope;
import org.copzero.analysis.MinimumFindings;
import org.copzero.analysis.Points;
import org.copzero.analysis.Stages;
import org.copzero.matrix.ExpressionMatrices.Joined;
import org.copzero.runtime.StopSignal;
import org.copzero.search.run.SearchSettings;
import org.copzero.structure.ZeroSet;
import org.copzero.zeros.Outcome;

/** One question about one matrix: runs its {@link Stages}, and makes a result of the findings. */
final class Query<T> {
  /** Passes what a search tells on to the listeners of the options. */
  private final class Relay implements SearchSettings.Listener {
    private final BooleanSupplier reportsProgress;

    Relay(BooleanSupplier reportsProgress) {
      this.reportsProgress = reportsProgress;
    }

    @Override
    public void progress(long nodes, long zeros, double share) {
      if (!reportsProgress.getAsBoolean()) {
        return;
      }
      MinimumFindings<T> minimum = stages.soFar().minimum();
      DoubleConsumer bestValue = options.bestValueListener();
      if (minimum != null && bestValue != null) {
        bestValue.accept(matrix.exact().domain().toDouble(minimum.best().value(), 0));
      }
      Consumer<Progress> progress = options.progressListener();
      if (progress != null) {
        progress.accept(new Progress(nodes, zeros, share));
      }
    }

    @Override
    public void warning(String message) {
      Consumer<String> warnings = options.warningListener();
      if (warnings != null) {
        warnings.accept(message);
      }
    }
  }

  private final SymmetricMatrix<T> matrix;
  private final Options options;
  private final Stages<T> stages;

  /** Throws IllegalArgumentException if the algorithm refuses the matrix. */
  Query(Scope scope, SymmetricMatrix<T> matrix, List<T> point, Options options) {
    this.matrix = matrix;
    this.options = options;
    this.stages = new Stages<>(matrix.origin(), matrix.exact(), scope, point, options.plan());
  }

  /** The same for any question. A point may take the matrix into a larger number field. */
  static Query<?> of(Question question, SymmetricMatrix<?> matrix, Options options)
      throws InputException {
    try {
      return question.scope() == Scope.LOCATE
          ? locating(matrix, Points.joined(matrix.exact(), question.point()), options)
          : new Query<>(question.scope(), matrix, List.of(), options);
    } catch (IllegalArgumentException unfit) {
      throw new InputException(matrix.name(), matrix.name() + ": " + unfit.getMessage());
    }
  }

  private static <T> Query<T> locating(SymmetricMatrix<?> read, Joined<T> joined, Options options) {
    return new Query<>(
        Scope.LOCATE,
        new SymmetricMatrix<>(joined.matrix(), read.origin()),
        Points.checked(joined.matrix(), joined.values()),
        options);
  }

  /** Answers on the calling thread, with all that the options allow. */
  Result<T> answer() throws IOException {
    StopSignal outer = StopSignal.current();
    Deadline deadline = new Deadline(options, () -> options.isCancelled() || outer.isRaised());
    return answer(options.threads(), deadline, deadline, () -> true);
  }

  /** Answers until the deadline. The search alone is stopped by its own, stricter condition. */
  Result<T> answer(
      int threads, Deadline deadline, BooleanSupplier stopsSearch, BooleanSupplier reportsProgress)
      throws IOException {
    Relay relay = options.hasListener() ? new Relay(reportsProgress) : null;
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
      Witness<T> witness =
          new Witness<>(new SimplexPoint<>(matrix.exact(), refuted.witness(), refuted.value()));
      return new NotCopositive<>(matrix, findings, witness);
    }
    ZeroSet<T> zeroSet = findings.zeroSet();
    if (zeroSet != null && findings.minimum() == null) {
      return new Analysis<>(matrix, findings, zeroSet);
    }
    return findings.scope() == Scope.ZEROS
        ? new MinimalZeros<>(matrix, findings)
        : new Copositive<>(matrix, findings);
  }
}
