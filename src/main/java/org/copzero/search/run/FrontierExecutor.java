package org.copzero.search.run;

import java.io.IOException;
import org.copzero.search.tree.Problem;

/** Searches the subtrees of a frontier in place of this machine's threads, as a cluster does. */
public interface FrontierExecutor {
  /** Saves the frontier, if the search has a checkpoint and it is time to. */
  @FunctionalInterface
  interface Saver {
    /** To be called often, between two commits. */
    void saveIfDue() throws IOException;
  }

  /** Returns when the frontier is finished or the running thread's stop signal is raised. */
  <E> void execute(
      Problem<?, E> problem, Frontier<E> frontier, SearchSettings<?> settings, Saver saver)
      throws IOException;
}
