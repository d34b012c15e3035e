package org.copzero.runtime;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;

/** What a file name stands for, whether or not the file exists yet. */
public final class FilePaths {
  /** As many as Linux follows. */
  private static final int MOST_LINKS = 40;

  private FilePaths() {}

  /** Whether the names lead to one file, or will once it is written. */
  public static boolean isSameFile(Path one, Path other) {
    try {
      return (Files.exists(one) && Files.exists(other))
          ? Files.isSameFile(one, other)
          : resolve(one).equals(resolve(other));
    } catch (IOException unreachable) {
      return one.toAbsolutePath().normalize().equals(other.toAbsolutePath().normalize());
    }
  }

  /** Whether the name is that of a device, a pipe or an open stream, such as /dev/stdout. */
  public static boolean isStream(Path path) {
    try {
      return isDescriptor(resolve(path)) || (Files.exists(path) && !Files.isRegularFile(path));
    } catch (IOException unreachable) {
      return false;
    }
  }

  /**
   * The absolute path without links. A dangling link leads to the file that it would name. An open
   * stream's link is not followed, as the stream and not its file is meant.
   */
  static Path resolve(Path path) throws IOException {
    Path at = path.toAbsolutePath();
    for (int links = 0; links <= MOST_LINKS; links++) {
      Path folder = at.getParent();
      if (folder == null) {
        return at;
      }
      at = folder.toRealPath().resolve(at.getFileName());
      if (isDescriptor(at) || !Files.isSymbolicLink(at)) {
        return at;
      }
      at = at.resolveSibling(Files.readSymbolicLink(at));
    }
    throw new FileSystemException(path.toString(), null, "its links form a loop");
  }

  /** For a resolved path: whether it is a file descriptor, as Linux or macOS names one. */
  static boolean isDescriptor(Path resolved) {
    String name = resolved.toString();
    return name.startsWith("/dev/fd/") || (name.startsWith("/proc/") && name.contains("/fd/"));
  }
}
