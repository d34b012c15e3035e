package org.copzero.runtime;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/**
 * Opens files to read, and words the failures of the file system, whose own messages often give a
 * path and no cause.
 */
public final class FileFailures {
  private FileFailures() {}

  /** Opens a file or a pipe, such as the shell's {@code <(...)}. */
  public static InputStream open(Path path) throws IOException {
    if (Files.isDirectory(path)) {
      throw new FileSystemException(path.toString(), null, "it is a folder");
    }
    // On a pipe, a channel's stream fails in available(), which buffers and gzip call.
    return Files.isRegularFile(path) || !Files.isReadable(path)
        ? Files.newInputStream(path)
        : new FileInputStream(path.toFile());
  }

  /** The whole message for a failure to read the named file. */
  public static String cannotRead(String name, IOException failure) {
    return name + ": " + whyUnread(failure);
  }

  /** The same without the name. */
  public static String whyUnread(IOException failure) {
    return "cannot be read: " + cause(failure);
  }

  /** The failure to write the named file, told for its user. */
  public static IOException cannotWrite(String name, IOException failure) {
    return new IOException(name + ": cannot be written: " + causeOfWriting(failure), failure);
  }

  /** The cause alone, where the file was to be created. */
  public static String causeOfWriting(IOException failure) {
    return failure instanceof NoSuchFileException ? "no such folder" : cause(failure);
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
