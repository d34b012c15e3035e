package org.copzero.analysis;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.copzero.analysis.Findings.Scope;
import org.copzero.certificate.CertificateFile;
import org.copzero.face.MinimalFace;
import org.copzero.matrix.ExactMatrix;
import org.copzero.matrix.Origin;
import org.copzero.matrix.SparseVector;
import org.copzero.minimum.Minimization;
import org.copzero.minimum.PointAndValue;
import org.copzero.runtime.FileFailures;
import org.copzero.runtime.StopSignal;
import org.copzero.runtime.StoppedException;
import org.copzero.search.Search;
import org.copzero.search.paper.PaperAlgorithm;
import org.copzero.search.run.CheckpointException;
import org.copzero.search.run.FrontierExecutor;
import org.copzero.search.run.SearchSettings;
import org.copzero.search.tree.Shortcuts;
import org.copzero.structure.PointLocation;
import org.copzero.structure.ZeroSet;
import org.copzero.zeros.Outcome;
import org.copzero.zeros.ZeroList;
import org.hipparchus.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * Takes one matrix through the stages of a question: search, structure, location, face,
 * near-minimizers. What each stage finds is published at once, so that another thread can report it
 * if a later stage is slow to stop.
 *
 * @param <T> the scalars
 */
public final class Stages<T> {
  /**
   * What to do besides the question, and by which means.
   *
   * @param paperAlgorithm whether the paper's algorithm takes the place of the tree search
   * @param face whether to find the minimal face
   * @param within how far above the minimum to list near-minimizers, if at all
   * @param certificate the file for a proof, if any
   * @param checkpoint the file to resume from and save to, if any
   * @param executor what searches the tree, if not this machine's threads
   */
  public record Plan(
      boolean paperAlgorithm,
      boolean face,
      @Nullable BigFraction within,
      @Nullable Path certificate,
      @Nullable Path checkpoint,
      @Nullable FrontierExecutor executor) {}

  private final Origin origin;
  private final ExactMatrix<T> matrix;
  private final Scope scope;
  private final List<T> point;
  private final Plan plan;

  private volatile Outcome<T> outcome = new Outcome.Stopped<>(ZeroList.empty());
  private volatile @Nullable ZeroSet<T> zeroSet;
  private volatile @Nullable PointLocation<T> location;
  private volatile @Nullable MinimalFace<T> face;
  private volatile @Nullable MinimumFindings<T> minimum;

  /** Throws IllegalArgumentException if the algorithm refuses the matrix. */
  public Stages(Origin origin, ExactMatrix<T> matrix, Scope scope, List<T> point, Plan plan) {
    if (plan.paperAlgorithm() && matrix.order() > PaperAlgorithm.MAX_ORDER) {
      throw new IllegalArgumentException(
          "order "
              + matrix.order()
              + " is past the limit of "
              + PaperAlgorithm.MAX_ORDER
              + " for the paper's algorithm, which tries every support; use the algorithm branch");
    }
    this.origin = origin;
    this.matrix = matrix;
    this.scope = scope;
    this.point = point;
    this.plan = plan;
    if (scope == Scope.MINIMIZE) {
      // However soon the run is stopped, it has a point to show.
      SparseVector<T> vertex = new SparseVector<>(new int[] {0}, List.of(matrix.domain().one()));
      publish(new PointAndValue<>(vertex, matrix.get(0, 0)), null, null);
    }
  }

  /**
   * Runs the stages on the calling thread, until they end or are stopped. After a stop this may be
   * called again, and starts afresh.
   *
   * @param stopsSearch when to stop the search
   * @param stopsRest when to stop the later stages
   */
  public Findings<T> run(
      int threads,
      BooleanSupplier stopsSearch,
      BooleanSupplier stopsRest,
      SearchSettings.@Nullable Listener listener)
      throws IOException {
    try {
      if (scope == Scope.MINIMIZE) {
        return new StopSignal(stopsSearch).govern(() -> minimize(threads, stopsRest, listener));
      }
      outcome = new StopSignal(stopsSearch).govern(() -> search(threads, listener));
      return outcome instanceof Outcome.Copositive<T> copositive
          ? new StopSignal(stopsRest).govern(() -> describe(copositive.zeros()))
          : findings(true);
    } catch (StoppedException stopped) {
      return soFar();
    } catch (UncheckedIOException failure) {
      throw failure.getCause();
    }
  }

  /** What is known by now, marked as incomplete. Any thread may ask. */
  public Findings<T> soFar() {
    return findings(false);
  }

  private Outcome<T> search(int threads, SearchSettings.@Nullable Listener listener)
      throws IOException {
    StopSignal.poll();
    if (plan.paperAlgorithm()) {
      return Search.paper(matrix);
    }
    Path file = plan.certificate();
    boolean verdictOnly = scope == Scope.CHECK && !plan.face() && file == null;
    try (CertificateFile<T> prover = file == null ? null : new CertificateFile<>(matrix, file)) {
      return Search.branch(
          matrix,
          new SearchSettings<>(threads, verdictOnly, prover, plan.checkpoint(), listener),
          Shortcuts.ALL,
          plan.executor());
    } catch (IOException failure) {
      throw explained(failure);
    }
  }

  private Findings<T> minimize(
      int threads, BooleanSupplier stopsRest, SearchSettings.@Nullable Listener listener)
      throws IOException {
    StopSignal.poll();
    Minimization<T> minimization =
        new Minimization<>(
            matrix,
            new SearchSettings<>(threads, false, null, plan.checkpoint(), listener),
            plan.paperAlgorithm(),
            plan.executor());
    Path file = plan.certificate();
    Minimization.Solution<T> solution;
    try (CertificateFile<T> prover = file == null ? null : new CertificateFile<>(matrix, file)) {
      solution = minimization.solve(prover, best -> publish(best, null, null));
    } catch (IOException failure) {
      throw explained(failure);
    }
    publish(solution.best(), solution.minimizers(), null);
    zeroSet =
        new StopSignal(stopsRest).govern(() -> zeroSet(solution.shifted(), solution.minimizers()));
    BigFraction within = plan.within();
    if (within != null) {
      publish(
          solution.best(), solution.minimizers(), minimization.nearMinimizers(solution, within));
    }
    return findings(true);
  }

  private void publish(
      PointAndValue<T> best, @Nullable ZeroList<T> minimizers, @Nullable ZeroList<T> near) {
    int sign = matrix.domain().signum(best.value());
    minimum = new MinimumFindings<>(best, sign, minimizers, plan.within(), near);
  }

  private IOException explained(IOException failure) {
    Path file = plan.certificate();
    return file == null || failure instanceof CheckpointException
        ? failure
        : FileFailures.cannotWrite(String.valueOf(file), failure);
  }

  /** Collects the polytopes now, under the deadline, unless they are too many to keep. */
  private static <T> ZeroSet<T> zeroSet(ExactMatrix<T> matrix, ZeroList<T> zeros) {
    ZeroSet<T> described = ZeroSet.of(matrix, zeros);
    described.polytopes();
    return described;
  }

  private Findings<T> describe(ZeroList<T> zeros) {
    if (scope == Scope.ANALYZE || scope == Scope.LOCATE) {
      ZeroSet<T> described = zeroSet(matrix, zeros);
      zeroSet = described;
      if (scope == Scope.LOCATE) {
        location = PointLocation.of(described, point);
      }
    }
    if (plan.face()) {
      face = MinimalFace.of(matrix, zeros);
    }
    return findings(true);
  }

  private Findings<T> findings(boolean complete) {
    // Read against the order of writing, so that no stage appears without those before it.
    MinimalFace<T> knownFace = face;
    PointLocation<T> knownLocation = location;
    ZeroSet<T> knownZeroSet = zeroSet;
    MinimumFindings<T> knownMinimum = minimum;
    Outcome<T> known = knownMinimum == null ? outcome : knownMinimum.outcome();
    return new Findings<>(
        origin,
        matrix,
        scope,
        known,
        knownZeroSet,
        knownFace,
        knownLocation,
        knownMinimum,
        complete);
  }
}
