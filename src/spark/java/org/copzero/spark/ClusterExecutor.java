package org.copzero.spark;

import java.io.IOException;
import java.util.Locale;
import java.util.function.Consumer;
import org.copzero.search.run.Frontier;
import org.copzero.search.run.FrontierExecutor;
import org.copzero.search.run.SearchSettings;
import org.copzero.search.tree.Problem;
import org.jspecify.annotations.Nullable;

/** Searches one matrix at a time on all cores of a cluster. */
public final class ClusterExecutor implements FrontierExecutor {
  /**
   * A request to cut the work as for another cluster, and to tell how long it would take there.
   *
   * @param cores that cluster's
   * @param reader gets one line for each search that is finished
   */
  public record Projection(int cores, Consumer<String> reader) {}

  private final Cluster cluster;
  private final Slicing slicing;
  private final @Nullable Projection projection;

  /** An executor that leaves the cluster open. */
  public ClusterExecutor(Cluster cluster, @Nullable Projection projection) {
    this(cluster, Slicing.USUAL, projection);
  }

  ClusterExecutor(Cluster cluster, Slicing slicing, @Nullable Projection projection) {
    this.cluster = cluster;
    this.slicing = slicing;
    this.projection = projection;
  }

  @Override
  public <E> void execute(
      Problem<?, E> problem, Frontier<E> frontier, SearchSettings<?> settings, Saver saver)
      throws IOException {
    if (frontier.isFinished()) {
      return;
    }
    // The first question starts the cluster, which is no part of the search's time.
    width();
    long start = System.nanoTime();
    Timeline timeline = new Timeline(projection != null);
    new Dispatcher<>(cluster, this::width, slicing, timeline, problem, frontier)
        .run(settings, saver);
    if (projection != null && frontier.isFinished()) {
      projection.reader.accept(describe(timeline, System.nanoTime() - start, projection.cores));
    }
  }

  private int width() {
    int present = cluster.cores();
    return projection == null ? present : projection.cores;
  }

  private static String describe(Timeline timeline, long elapsedNanos, int cores) {
    long work = timeline.taskNanos() + timeline.driverNanos();
    long projected = timeline.replay(cores);
    return String.format(
        Locale.ROOT,
        "measured: %.2f s for %d tasks, with %.2f s of CPU in them and %.2f s on the driver;"
            + " projected for %d cores: %.2f s, a speed-up of %.1f",
        elapsedNanos / 1e9,
        timeline.tasks(),
        timeline.taskNanos() / 1e9,
        timeline.driverNanos() / 1e9,
        cores,
        projected / 1e9,
        (double) work / projected);
  }
}
