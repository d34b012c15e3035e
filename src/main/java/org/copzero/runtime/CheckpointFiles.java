package org.copzero.runtime;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/**
 * The files that one checkpoint occupies. No other output may take their names.
 *
 * @param state the checkpoint itself
 */
public record CheckpointFiles(Path state) {
  /** Holds the finished parts of the proof. */
  public Path proof() {
    return state.resolveSibling(state.getFileName() + ".proof");
  }

  /** Is locked during a run. The checkpoint itself cannot be, as each save replaces it. */
  public Path lock() {
    Path real = state;
    try {
      real = FilePaths.resolve(state);
    } catch (IOException unreachable) {
      // Whoever opens the checkpoint reports this.
    }
    return real.resolveSibling(real.getFileName() + ".lock");
  }

  /** The further checkpoint of the search for near-minimizers that the text names. */
  public Path stage(String name) {
    return state.resolveSibling(
        state.getFileName() + ".within-" + Integer.toHexString(name.hashCode()));
  }

  /** The three that any run may need. */
  public List<Path> all() {
    return List.of(state, proof(), lock());
  }
}
