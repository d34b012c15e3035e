package org.copzero.runtime;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * An empty file whose lock keeps other runs out, in this process or another. The system frees the
 * lock when its holder dies, so a file that is left behind is in nobody's way.
 */
public final class LockFile implements Closeable {
  /** This process must not open these again: closing any handle of a file gives up its lock. */
  private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

  private final Path path;
  private @Nullable FileChannel channel;

  private LockFile(Path path) {
    this.path = path;
  }

  /** Takes the lock at a path without links, or gives null if another run has it. */
  public static @Nullable LockFile tryAcquire(Path path) throws IOException {
    if (!HELD.add(path)) {
      return null;
    }
    LockFile lock = new LockFile(path);
    boolean acquired = false;
    try {
      acquired = lock.acquire();
      return acquired ? lock : null;
    } finally {
      if (!acquired) {
        lock.release();
      }
    }
  }

  private boolean acquire() throws IOException {
    if (!Files.isWritable(path.resolveSibling("."))) {
      return true; // This run cannot replace anything there.
    }
    while (true) {
      Object before = identity();
      FileChannel opened = FileChannel.open(path, CREATE, WRITE);
      channel = opened;
      try {
        if (opened.tryLock() == null) {
          return false;
        }
      } catch (IOException unsupported) {
        return true; // Some network file systems have no locks, and are still of use.
      }
      // The last holder may have removed the file after it was opened here.
      if (before != null && before.equals(identity())) {
        return true;
      }
      opened.close();
    }
  }

  private @Nullable Object identity() throws IOException {
    try {
      BasicFileAttributes attributes = Files.readAttributes(path, BasicFileAttributes.class);
      if (!attributes.isRegularFile()) {
        throw new IOException("it is not a plain file");
      }
      return attributes.fileKey() == null ? attributes.creationTime() : attributes.fileKey();
    } catch (NoSuchFileException absent) {
      return null;
    }
  }

  /** Frees the lock, and removes the file unless somebody keeps something in it. */
  @Override
  public void close() throws IOException {
    try {
      if (channel != null && Files.size(path) == 0) {
        Files.delete(path);
      }
    } catch (IOException unremovable) {
      // It is in nobody's way.
    } finally {
      release();
    }
  }

  private void release() throws IOException {
    try {
      if (channel != null) {
        channel.close();
      }
    } finally {
      HELD.remove(path);
    }
  }
}
