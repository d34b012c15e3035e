package org.copzero.runtime;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The files that one checkpoint occupies. No other output may take their names.
 *
 * @param state the checkpoint itself
 */
public record CheckpointFiles(Path state) {
  private static final String STAGE = ".within-";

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
    return state.resolveSibling(state.getFileName() + STAGE + Integer.toHexString(name.hashCode()));
  }

  /** The three that any run may need, and the further checkpoints that exist. */
  public List<Path> all() {
    List<Path> files = new ArrayList<>(List.of(state, proof(), lock()));
    Pattern stage = Pattern.compile(Pattern.quote(state.getFileName() + STAGE) + "[0-9a-f]{1,8}");
    try (Stream<Path> siblings = Files.list(state.resolveSibling(""))) {
      siblings
          .filter(file -> stage.matcher(String.valueOf(file.getFileName())).matches())
          .forEach(files::add);
    } catch (IOException | UncheckedIOException unreachable) {
      // Whoever opens the checkpoint reports this.
    }
    return files;
  }
}
