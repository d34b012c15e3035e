package org.copzero.search.run;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import org.copzero.matrix.ExactMatrix;
import org.copzero.proof.Prover;
import org.copzero.search.node.Goal;
import org.copzero.search.node.Subtree;
import org.copzero.search.node.SubtreeResult;
import org.copzero.search.tree.Problem;
import org.copzero.search.tree.Shortcuts;
import org.copzero.zeros.Outcome;
import org.copzero.zeros.SortedZeros;
import org.copzero.zeros.ZeroList;
import org.jspecify.annotations.Nullable;

/**
 * One search of one matrix, from a fresh or a saved {@link Frontier} to its outcome. Closing it
 * lets go of the proof and the checkpoint.
 *
 * @param <T> the scalars of the matrix
 * @param <E> the scalars once denominators are cleared
 */
public final class TreeSearch<T, E> implements Closeable {
  private final Problem<T, E> problem;
  private final SearchSettings<T> settings;
  private final @Nullable CheckpointFile ownFile;
  private final @Nullable Checkpoint<E> checkpoint;
  private final @Nullable ProofStore store;
  private final Frontier<E> frontier;
  private final boolean resuming;
  private boolean savedFinished;

  private TreeSearch(
      Problem<T, E> problem,
      SearchSettings<T> settings,
      @Nullable CheckpointFile lent,
      @Nullable String stage)
      throws IOException {
    this.problem = problem;
    this.settings = settings;
    Path path = settings.checkpoint();
    ownFile = path == null ? null : new CheckpointFile(path, problem.matrix, false);
    CheckpointFile file = ownFile == null ? lent : ownFile;
    checkpoint = file == null ? null : new Checkpoint<>(file, problem, stage);
    boolean opened = false;
    try {
      resuming = checkpoint != null && checkpoint.canResume();
      Prover<T> prover = settings.prover();
      if (prover == null) {
        store = null;
      } else if (checkpoint == null) {
        store = ProofStore.temporary(prover.scratchNeighbour());
      } else {
        store = checkpoint.openStore(resuming);
      }
      opened = true;
    } finally {
      if (!opened && ownFile != null) {
        ownFile.close();
      }
    }
    frontier = new Frontier<>(problem.views.order, store);
  }

  /** Prepares the search. A checkpoint keeps all zeros, so that any command can resume it. */
  public static <T> TreeSearch<T, ?> open(
      ExactMatrix<T> matrix, SearchSettings<T> settings, Shortcuts shortcuts) throws IOException {
    boolean allZeros = !settings.verdictOnly() || settings.checkpoint() != null;
    Goal goal = allZeros ? Goal.ZEROS : Goal.VERDICT;
    return open(Problem.of(matrix, shortcuts, goal, settings.prover()), settings);
  }

  /** The same for a problem that is prepared already, with the prover of the settings. */
  public static <T> TreeSearch<T, ?> open(Problem<T, ?> problem, SearchSettings<T> settings)
      throws IOException {
    return new TreeSearch<>(problem, settings, null, null);
  }

  /**
   * One of the searches of a minimization, whose settings name no checkpoint.
   *
   * @param file the minimization's checkpoint, if any, which is left open
   * @param stage a line that names this search; a file with another one is replaced
   */
  public static <T> TreeSearch<T, ?> open(
      Problem<T, ?> problem,
      SearchSettings<T> settings,
      @Nullable CheckpointFile file,
      @Nullable String stage)
      throws IOException {
    return new TreeSearch<>(problem, settings, file, stage);
  }

  /** Searches on this machine until the end or the running thread's stop signal. */
  public Outcome<T> run() throws IOException {
    begin();
    new LocalExecutor<>(problem, frontier, settings, checkpoint).run();
    return finish();
  }

  /** The same, with the executor in place of this machine's threads. */
  public Outcome<T> run(FrontierExecutor executor) throws IOException {
    begin();
    executor.execute(problem, frontier, settings, this::saveIfDue);
    return finish();
  }

  private void saveIfDue() throws CheckpointException {
    if (checkpoint != null) {
      checkpoint.saveIfDue(frontier);
    }
  }

  private Outcome<T> finish() throws CheckpointException {
    if (checkpoint != null && !savedFinished) {
      try {
        checkpoint.save(frontier);
      } catch (CheckpointException unsaved) {
        if (!frontier.isFinished()) {
          throw unsaved;
        }
        // An answer in hand is not given up for a full disk.
        SearchSettings.Listener listener = settings.listener();
        if (listener != null) {
          listener.warning(unsaved.getMessage() + "; the search itself is finished");
        }
      }
    }
    return outcome();
  }

  /** Fills the frontier, from the checkpoint or with the blocks. */
  private void begin() throws IOException {
    if (checkpoint != null && resuming) {
      checkpoint.load(frontier);
      savedFinished = frontier.isFinished();
      return;
    }
    SubtreeResult<E> start = problem.start();
    frontier.witness = start.witness;
    for (Subtree root : start.rest) {
      frontier.append(root);
    }
    if (checkpoint != null) {
      checkpoint.save(frontier);
    }
  }

  /**
   * What the frontier shows. A witness behind open subtrees settles the verdict, but a run that can
   * be resumed waits for the first one in preorder, to end as an unbroken run would.
   */
  private Outcome<T> outcome() {
    if (frontier.witness != null && (frontier.isFinished() || checkpoint == null)) {
      return Outcome.Refuted.of(problem.matrix, problem.subring, frontier.witness);
    }
    ZeroList<T> zeros =
        new SortedZeros<>(
            frontier.zeros, problem.views.order, problem.matrix.domain(), problem.subring);
    return frontier.isFinished() ? new Outcome.Copositive<>(zeros) : new Outcome.Stopped<>(zeros);
  }

  /** Writes the text of a finished tree. */
  public void writeProof(OutputStream out) throws IOException {
    if (store != null) {
      store.copy(frontier.proofAtEnd(), out);
    }
  }

  @Override
  public void close() throws IOException {
    try {
      if (store != null) {
        store.close();
      }
    } finally {
      if (ownFile != null) {
        ownFile.close();
      }
    }
  }
}
