package org.copzero.runtime;

import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.concurrent.ThreadLocalRandom;

/**
 * A file that is written under a temporary name and renamed when whole. Closing it without {@link
 * #commit} leaves the target as it was. A device or a pipe, which a rename would replace, is
 * written directly.
 */
public final class AtomicFile implements Closeable {
  /** Starts the temporary names of this process, and of no other. */
  private static final String PREFIX =
      ".copzero-" + Integer.toHexString(ThreadLocalRandom.current().nextInt()) + "-";

  private final Path target;
  private final Path written;
  private final FileOutputStream file;
  private final OutputStream buffered;

  /** Starts writing; fails at once if the target cannot be written. */
  public AtomicFile(Path path) throws IOException {
    if (Files.isDirectory(path)) {
      throw new FileSystemException(path.toString(), null, "it is a folder");
    }
    boolean regular = Files.isRegularFile(path);
    target = regular ? path.toRealPath() : path.toAbsolutePath();
    written = regular || !Files.exists(path) ? createBeside(target) : target;
    if (regular && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
      Files.setPosixFilePermissions(written, Files.getPosixFilePermissions(target));
    }
    file = new FileOutputStream(written.toFile());
    buffered = new BufferedOutputStream(file, 1 << 16);
  }

  /** Creates an empty file with a fresh hidden name in the folder of the given one. */
  public static Path createBeside(Path path) throws IOException {
    String tag = Long.toHexString(ThreadLocalRandom.current().nextLong());
    return Files.createFile(path.resolveSibling(PREFIX + tag + ".part"));
  }

  /**
   * Removes this process's temporary files in the folder of the given one, when the process must
   * end before their writers do. Answers whether all are gone.
   */
  public static boolean removeUnfinishedBeside(Path path) {
    try {
      Path real = Files.isRegularFile(path) ? path.toRealPath() : path.toAbsolutePath();
      try (DirectoryStream<Path> files =
          Files.newDirectoryStream(real.resolveSibling("."), PREFIX + "*.part")) {
        for (Path file : files) {
          Files.deleteIfExists(file);
        }
      }
      return true;
    } catch (IOException failure) {
      return false;
    }
  }

  /** The buffered stream to write to. Do not close it. */
  public OutputStream stream() {
    return buffered;
  }

  /** Forces the content to disk and gives it the target's name. */
  public void commit() throws IOException {
    buffered.flush();
    if (!written.equals(target)) {
      file.getFD().sync();
      file.close();
      Files.move(written, target, StandardCopyOption.ATOMIC_MOVE);
    }
  }

  @Override
  public void close() throws IOException {
    try {
      file.close();
    } finally {
      if (!written.equals(target)) {
        Files.deleteIfExists(written);
      }
    }
  }
}
