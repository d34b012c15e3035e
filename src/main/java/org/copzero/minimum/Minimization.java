package org.copzero.minimum;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.function.Consumer;
import org.copzero.matrix.ExactMatrix;
import org.copzero.matrix.SparseVector;
import org.copzero.number.Domain;
import org.copzero.proof.MinimumProver;
import org.copzero.proof.Prover;
import org.copzero.runtime.CheckpointFiles;
import org.copzero.runtime.StoppedException;
import org.copzero.search.Search;
import org.copzero.search.node.Goal;
import org.copzero.search.run.CheckpointFile;
import org.copzero.search.run.FrontierExecutor;
import org.copzero.search.run.SearchSettings;
import org.copzero.search.run.TreeSearch;
import org.copzero.search.tree.Problem;
import org.copzero.search.tree.Shortcuts;
import org.copzero.zeros.Outcome;
import org.copzero.zeros.ZeroList;
import org.hipparchus.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * Minimizes the form over the simplex (proofs/minimum.md). A value v that the form takes is the
 * minimum if X - vJ is copositive, and the zeros are then the minimizers. A witness leads to a
 * lower value and a new search, since a node that is closed for one value is not for a lower one.
 *
 * <p>The result and the certificate come from the last search alone, so they do not depend on the
 * way there. The running thread's stop signal ends each method with a {@link StoppedException}.
 *
 * @param <T> the scalars
 */
public final class Minimization<T> {
  /**
   * The proved minimum.
   *
   * @param best the first minimizer, and the minimum v
   * @param shifted a positive multiple of X - vJ
   * @param minimizers its minimal zeros
   */
  public record Solution<T>(
      PointAndValue<T> best, ExactMatrix<T> shifted, ZeroList<T> minimizers) {}

  /** From here on the test of convexity is worth a try. It leaves no certificate. */
  private static final int LARGE_SUPPORT = 6;

  private final ExactMatrix<T> matrix;
  private final Domain<T> domain;
  private final QuadraticProgram<T, ?> program;
  private final SearchSettings<T> settings;
  private final boolean paperAlgorithm;
  private final @Nullable FrontierExecutor executor;

  /**
   * Prepares the matrix.
   *
   * @param settings the threads, the checkpoint and the listener of each search
   * @param paperAlgorithm whether that takes the place of the tree in {@link #solve}
   * @param executor what searches the tree, if not this machine's threads
   */
  public Minimization(
      ExactMatrix<T> matrix,
      SearchSettings<T> settings,
      boolean paperAlgorithm,
      @Nullable FrontierExecutor executor) {
    this.matrix = matrix;
    this.domain = matrix.domain();
    this.program = new QuadraticProgram<>(matrix, matrix.subring());
    this.settings = settings;
    this.paperAlgorithm = paperAlgorithm;
    this.executor = executor;
  }

  /** Finds the minimum, and tells the listener of each better point on the way. */
  public Solution<T> solve(@Nullable MinimumProver<T> prover, Consumer<PointAndValue<T>> listener)
      throws IOException {
    PointAndValue<T> vertex = program.bestVertex();
    listener.accept(vertex);
    Path path = settings.checkpoint();
    try (CheckpointFile file = path == null ? null : new CheckpointFile(path, matrix, true)) {
      PointAndValue<T> saved = file == null ? null : StageLines.savedPoint(file, matrix);
      return solve(saved == null ? improve(vertex, 0, listener) : saved, prover, file, listener);
    }
  }

  private Solution<T> solve(
      PointAndValue<T> start,
      @Nullable MinimumProver<T> prover,
      @Nullable CheckpointFile file,
      Consumer<PointAndValue<T>> listener)
      throws IOException {
    PointAndValue<T> best = start;
    for (int round = 1; ; round++) {
      listener.accept(best);
      boolean mayClose = prover == null && !paperAlgorithm && best.point().size() >= LARGE_SUPPORT;
      ZeroList<T> only = mayClose ? program.minimizersByConvexity(best.point()) : null;
      if (only != null) {
        return new Solution<>(best, matrix.minus(best.value()), only);
      }
      String stage = file == null ? null : StageLines.best(domain, best.point());
      MinimumProver.Attempt<T> attempt = prover == null ? null : prover.attempt(best.value());
      ExactMatrix<T> shifted = attempt == null ? program.shifted(best.value()) : attempt.shifted();
      Prover<T> steps = attempt == null ? null : attempt.prover();
      Outcome<T> outcome =
          paperAlgorithm
              ? Search.paper(shifted)
              : search(
                  Problem.of(shifted, shortcutsAt(best.point()), Goal.ZEROS, steps),
                  steps,
                  file,
                  stage);
      if (!(outcome instanceof Outcome.Refuted<T> refuted)) {
        ZeroList<T> zeros = whole(outcome);
        SparseVector<T> first = new SparseVector<>(zeros.support(0), zeros.values(0));
        return new Solution<>(new PointAndValue<>(first, best.value()), shifted, zeros);
      }
      PointAndValue<T> below = program.descend(refuted.witness());
      listener.accept(below);
      best = improve(below, round, listener);
    }
  }

  /** The minimizer on each minimal index set where the form is at most the minimum + excess. */
  public ZeroList<T> nearMinimizers(Solution<T> solution, BigFraction excess) throws IOException {
    if (excess.signum() == 0) {
      return solution.minimizers();
    }
    T level = domain.add(solution.best().value(), domain.of(excess));
    String stage = StageLines.within(domain, level);
    Path main = settings.checkpoint();
    // Each level has a file of its own, so that none replaces the work on another.
    Path path = main == null ? null : new CheckpointFiles(main).stage(stage);
    try (CheckpointFile file = path == null ? null : new CheckpointFile(path, matrix, true)) {
      Problem<T, ?> problem =
          Problem.of(program.shifted(level), Shortcuts.ALL, Goal.CRITICAL_SETS, null);
      return whole(search(problem, null, file, stage));
    }
  }

  private PointAndValue<T> improve(
      PointAndValue<T> known, int round, Consumer<PointAndValue<T>> listener) {
    int[] start = known.point().support();
    return lower(
        known,
        program.searchLocally(start, round, rounded -> listener.accept(lower(known, rounded))));
  }

  private PointAndValue<T> lower(PointAndValue<T> known, PointAndValue<T> found) {
    return domain.signum(domain.subtract(found.value(), known.value())) < 0 ? found : known;
  }

  /**
   * The tree's own descent is weaker than the local search, and not worth its time. Its search for
   * cliques is stronger, and equal weights are the mark of a graph's matrix.
   */
  private static Shortcuts shortcutsAt(SparseVector<?> point) {
    return Collections.frequency(point.values(), point.values().get(0)) == point.size()
        ? Shortcuts.ALL
        : Shortcuts.ALL.withoutDescent();
  }

  private Outcome<T> search(
      Problem<T, ?> problem,
      @Nullable Prover<T> prover,
      @Nullable CheckpointFile file,
      @Nullable String stage)
      throws IOException {
    SearchSettings<T> own =
        new SearchSettings<>(settings.threads(), false, prover, null, settings.listener());
    try (TreeSearch<T, ?> search = TreeSearch.open(problem, own, file, stage)) {
      Outcome<T> outcome = executor == null ? search.run() : search.run(executor);
      if (prover != null && outcome instanceof Outcome.Copositive<T>) {
        prover.conclude(outcome, search::writeProof);
      }
      return outcome;
    }
  }

  private static <T> ZeroList<T> whole(Outcome<T> outcome) {
    if (outcome instanceof Outcome.Stopped<T>) {
      throw new StoppedException();
    }
    return outcome.zeros();
  }
}
