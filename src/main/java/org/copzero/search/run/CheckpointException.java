package org.copzero.search.run;

import java.io.IOException;
import java.nio.file.Path;

/** A checkpoint cannot be used or saved. The message names the file and the cause. */
public final class CheckpointException extends IOException {
  private static final long serialVersionUID = 1L;

  /** The cause completes a sentence that starts with the file's name. */
  public CheckpointException(Path file, String cause) {
    super(file + ": " + cause);
  }
}
