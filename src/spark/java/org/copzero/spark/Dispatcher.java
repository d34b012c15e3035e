package org.copzero.spark;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.IntSupplier;
import org.copzero.runtime.StopSignal;
import org.copzero.runtime.StoppedException;
import org.copzero.search.node.Subtree;
import org.copzero.search.node.SubtreeResult;
import org.copzero.search.run.Frontier;
import org.copzero.search.run.Frontier.Place;
import org.copzero.search.run.FrontierExecutor;
import org.copzero.search.run.SearchSettings;
import org.copzero.search.run.SerializedResult;
import org.copzero.search.tree.Problem;
import org.copzero.search.tree.SubtreeSolver;
import org.copzero.spark.Backlog.OpenSubtree;

/**
 * The driver's part in one search. It hands open subtrees out as {@link Slice}s, commits what comes
 * back, and cuts the largest subtrees further while there are too few for all cores.
 *
 * <p>Only the driver changes the frontier, and a place takes one result. So a task that is lost or
 * repeated can neither drop a zero nor list one twice.
 */
final class Dispatcher<E> {
  /** One task to run and one to follow it, so that no core waits for the driver. */
  private static final int TASKS_PER_CORE = 2;

  /** Most subtrees are tiny, and several must share the milliseconds that a Spark task costs. */
  private static final int PIECES_PER_CORE = 16;

  private static final int LARGEST_BUNDLE = 64;
  private static final long WAIT_MILLIS = 50;

  private record Running(List<OpenSubtree> pieces, CompletableFuture<Slice.Completion> result) {}

  private final Cluster cluster;
  private final IntSupplier cores;
  private final Slicing slicing;
  private final Timeline timeline;
  private final Problem<?, E> problem;
  private final Frontier<E> frontier;
  private final SubtreeSolver<E> solver;
  private final Backlog backlog;
  private final Set<Running> running = Collections.newSetFromMap(new IdentityHashMap<>());
  private final BlockingQueue<Running> finished = new LinkedBlockingQueue<>();

  Dispatcher(
      Cluster cluster,
      IntSupplier cores,
      Slicing slicing,
      Timeline timeline,
      Problem<?, E> problem,
      Frontier<E> frontier) {
    this.cluster = cluster;
    this.cores = cores;
    this.slicing = slicing;
    this.timeline = timeline;
    this.problem = problem;
    this.frontier = frontier;
    solver = new SubtreeSolver<>(problem);
    List<Place> roots = new ArrayList<>();
    for (Place root = frontier.claim(); root != null; root = frontier.claim()) {
      roots.add(root);
    }
    backlog = new Backlog(roots, timeline.onDriver(0, List.of()));
  }

  /** Returns when the frontier is finished or the stop signal is raised. */
  void run(SearchSettings<?> settings, FrontierExecutor.Saver saver) throws IOException {
    var shared = cluster.share(new PackedProblem(problem, settings.prover() != null));
    SearchSettings.Listener listener = settings.listener();
    try {
      while (!frontier.isFinished() && !StopSignal.current().isRaised()) {
        int width = cores.getAsInt();
        boolean supplied = cutLargest(PIECES_PER_CORE * width);
        dispatch(shared, width);
        collect(supplied && !frontier.isFinished() ? WAIT_MILLIS : 0);
        saver.saveIfDue();
        if (listener != null) {
          listener.progress(frontier.nodes(), frontier.zeroCount(), frontier.share());
        }
      }
    } catch (StoppedException stopped) {
      // The piece in hand is still open on the frontier, which the caller reports and saves.
    } finally {
      running.forEach(task -> task.result.cancel(false));
    }
  }

  /** Answers false if there is more to cut, which must not keep the results waiting. */
  private boolean cutLargest(int wanted) throws IOException {
    long end = System.nanoTime() + slicing.cuttingNanos();
    while (backlog.size() < wanted) {
      OpenSubtree piece = backlog.takeLargest();
      if (piece == null) {
        return true;
      }
      long start = Slice.cpuNanos();
      SubtreeResult<E> result = solver.explore(piece.place().subtree(), soFar -> true);
      List<Place> parts = commit(piece, result);
      Timeline.Step cut = timeline.onDriver(Slice.cpuNanos() - start, List.of(piece.origin()));
      piece.parts(parts, cut).forEach(backlog::add);
      if (System.nanoTime() - end >= 0) {
        return false;
      }
    }
    return true;
  }

  @SuppressWarnings("FutureReturnValueIgnored") // A failure is read from the task's own future.
  private void dispatch(Cluster.Shared<PackedProblem> shared, int width) {
    int slots = TASKS_PER_CORE * width;
    int free = slots - running.size();
    // A job costs Spark more than a task, so a large cluster is refilled by many tasks at a time.
    if (free <= width / 4 || backlog.size() == 0) {
      return;
    }
    int bundleSize = Math.max(1, Math.min(LARGEST_BUNDLE, backlog.size() / slots));
    long nanos = slicing.nanos(timeline.taskNanos() / width);
    List<List<OpenSubtree>> bundles = new ArrayList<>();
    List<Slice> slices = new ArrayList<>();
    while (bundles.size() < free && backlog.size() > 0) {
      List<OpenSubtree> bundle = backlog.takeFirst(bundleSize);
      List<Subtree> subtrees = bundle.stream().map(piece -> piece.place().subtree()).toList();
      bundles.add(bundle);
      slices.add(new Slice(shared, subtrees, nanos));
    }
    List<CompletableFuture<Slice.Completion>> results = cluster.submit(slices);
    for (int at = 0; at < bundles.size(); at++) {
      Running task = new Running(bundles.get(at), results.get(at));
      running.add(task);
      task.result.whenComplete((result, failure) -> finished.add(task));
    }
  }

  private void collect(long waitMillis) throws IOException {
    try {
      Running task = finished.poll(waitMillis, TimeUnit.MILLISECONDS);
      for (; task != null; task = finished.poll()) {
        running.remove(task);
        if (!task.result.isCancelled() && ClusterException.hasResult(task.result)) {
          receive(task.pieces, task.result.join());
        }
        StopSignal.poll();
      }
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("the search was interrupted");
    }
  }

  private void receive(List<OpenSubtree> pieces, Slice.Completion output) throws IOException {
    long start = Slice.cpuNanos();
    List<List<Place>> parts = new ArrayList<>();
    for (SerializedResult serialized : output.results()) {
      parts.add(commit(pieces.get(parts.size()), serialized.open(problem)));
    }
    Timeline.Step task =
        timeline.onExecutor(output.cpuNanos(), pieces.stream().map(OpenSubtree::origin).toList());
    Timeline.Step receipt = timeline.onDriver(Slice.cpuNanos() - start, List.of(task));
    for (int at = 0; at < pieces.size(); at++) {
      if (at < parts.size()) {
        pieces.get(at).parts(parts.get(at), receipt).forEach(backlog::add);
      } else {
        backlog.add(pieces.get(at).returnedBy(receipt));
      }
    }
  }

  private List<Place> commit(OpenSubtree piece, SubtreeResult<E> result) throws IOException {
    List<Place> parts = frontier.commit(piece.place(), result);
    if (result.hasWitness()) {
      backlog.dropCancelled();
      for (Running task : running) {
        if (task.pieces.stream().noneMatch(held -> held.place().isOpen())) {
          task.result.cancel(false);
        }
      }
    }
    return parts;
  }
}
