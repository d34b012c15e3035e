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
import org.jspecify.annotations.Nullable;

/**
 * Takes one matrix through the stages of a question: search, structure, location, face. What each
 * stage finds is published at once, so that another thread can report it if a later stage is slow
 * to stop.
 *
 * @param <T> the scalars
 */
public final class Stages<T> {
  /**
   * What to do besides the question, and by which means.
   *
   * @param paperAlgorithm whether the paper's algorithm takes the place of the tree search
   * @param face whether to find the minimal face
   * @param certificate the file for a proof, if any
   * @param checkpoint the file to resume from and save to, if any
   * @param executor what searches the tree, if not this machine's threads
   */
  public record Plan(
      boolean paperAlgorithm,
      boolean face,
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
      boolean explained = file == null || failure instanceof CheckpointException;
      throw explained ? failure : FileFailures.cannotWrite(String.valueOf(file), failure);
    }
  }

  private Findings<T> describe(ZeroList<T> zeros) {
    if (scope == Scope.ANALYZE || scope == Scope.LOCATE) {
      ZeroSet<T> described = ZeroSet.of(matrix, zeros);
      // Collects the polytopes now, under the deadline, unless they are too many to keep.
      described.polytopes();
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
    return new Findings<>(
        origin, matrix, scope, outcome, knownZeroSet, knownFace, knownLocation, complete);
  }
}
