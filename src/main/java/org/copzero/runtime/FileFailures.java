package org.copzero.runtime;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;

/** Whole messages for file system failures, whose own often give a path and no cause. */
public final class FileFailures {
  private FileFailures() {}

  /** The failure to write the named file, told for its user. */
  public static IOException cannotWrite(String name, IOException failure) {
    String cause = failure instanceof NoSuchFileException ? "no such folder" : cause(failure);
    return new IOException(name + ": cannot be written: " + cause, failure);
  }

  /** The cause alone, in a few words. */
  public static String cause(IOException failure) {
    if (failure instanceof NoSuchFileException) {
      return "no such file";
    }
    if (failure instanceof AccessDeniedException) {
      return "permission denied";
    }
    String reason =
        failure instanceof FileSystemException system ? system.getReason() : failure.getMessage();
    return reason == null ? failure.getClass().getSimpleName() : reason;
  }
}
