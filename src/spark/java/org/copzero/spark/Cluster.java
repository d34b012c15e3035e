package org.copzero.spark;

import java.io.IOException;
import java.io.Serializable;
import java.util.List;
import java.util.concurrent.CompletableFuture;

/** Machines that run tasks. Used by one thread at a time. */
public interface Cluster {
  /**
   * Work that may be run more than once, so it has no effect but its result. It runs under a stop
   * signal that is raised when the result is no longer wanted.
   *
   * @param <R> the result
   */
  @FunctionalInterface
  interface Task<R> extends Serializable {
    /** Does the work. */
    R run() throws IOException;
  }

  /**
   * A handle that tasks carry in place of a large value.
   *
   * @param <V> the value
   */
  @FunctionalInterface
  interface Shared<V> extends Serializable {
    /** The value, which travels to each machine once and is then kept there. */
    V get();
  }

  /** How many tasks can run at once, by now. */
  int cores();

  /** Makes a value known to all machines. */
  <V extends Serializable> Shared<V> share(V value);

  /**
   * Starts tasks, and gives a future for each. It has one result however often the task was tried,
   * or fails with a {@link ClusterException}. Cancelling it gives the task up.
   */
  <R extends Serializable> List<CompletableFuture<R>> submit(List<? extends Task<R>> tasks);
}
