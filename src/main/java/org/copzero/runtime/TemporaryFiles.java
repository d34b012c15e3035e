package org.copzero.runtime;

import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ThreadLocalRandom;

/**
 * The hidden files in which outputs grow. Each is locked while it is written, so one that is not
 * was left by a killed process, and the next writer of the same output removes it. Those of other
 * outputs are left alone, since on some shared disks a lock does not reach the other machines.
 */
final class TemporaryFiles {
  private static final String ENDING = ".part";

  /** This process must not probe these: closing any handle of a file gives up its lock. */
  private static final Set<Path> IN_USE = ConcurrentHashMap.newKeySet();

  private TemporaryFiles() {}

  /** The target, or a namesake in the system's temporary folder if its own is read-only. */
  static Path placeFor(Path target) throws IOException {
    return FilePaths.isStream(target)
            || (Files.exists(target) && !Files.isWritable(target.resolveSibling(".")))
        ? Path.of(System.getProperty("java.io.tmpdir")).toRealPath().resolve(target.getFileName())
        : target;
  }

  /** Creates an empty file beside the target, to be opened and then removed or kept. */
  static Path create(Path target) throws IOException {
    removeAbandoned(target);
    Path path = freshName(target);
    IN_USE.add(path);
    try {
      return Files.createFile(path);
    } catch (IOException failure) {
      IN_USE.remove(path);
      throw failure;
    }
  }

  static Path createScratch(Path target) throws IOException {
    return Files.createFile(freshName(placeFor(target)));
  }

  static FileOutputStream open(Path path) throws IOException {
    FileOutputStream out = new FileOutputStream(path.toFile());
    try {
      out.getChannel().tryLock();
    } catch (IOException unsupported) {
      // Nobody else can lock it either, so nobody takes it for abandoned.
    }
    return out;
  }

  /** Gives the file a name that nothing removes. */
  static Path keep(Path path) throws IOException {
    String name = String.valueOf(path.getFileName());
    return Files.move(path, path.resolveSibling(name.substring(1).replace(ENDING, ".kept")));
  }

  static void remove(Path path) throws IOException {
    Files.deleteIfExists(path);
    IN_USE.remove(path);
  }

  static void removeAll() {
    for (Path path : IN_USE) {
      try {
        remove(path);
      } catch (IOException failure) {
        // The next writer of that output tries again.
      }
    }
  }

  private static void removeAbandoned(Path target) {
    String prefix = prefix(target);
    try (DirectoryStream<Path> files = Files.newDirectoryStream(target.getParent())) {
      for (Path file : files) {
        String name = String.valueOf(file.getFileName());
        if (name.startsWith(prefix) && name.endsWith(ENDING) && !IN_USE.contains(file)) {
          removeUnlessLocked(file);
        }
      }
    } catch (IOException | DirectoryIteratorException unlisted) {
      // The folder may still be writable, and if not, writing tells why.
    }
  }

  private static void removeUnlessLocked(Path file) {
    if (!Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)) {
      return;
    }
    try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
      if (channel.tryLock() != null) {
        Files.delete(file);
      }
    } catch (IOException | OverlappingFileLockException notOurs) {
      // It is in use, another user's, or gone already.
    }
  }

  private static Path freshName(Path target) {
    String tag = Long.toHexString(ThreadLocalRandom.current().nextLong());
    return target.resolveSibling(prefix(target) + tag + ENDING);
  }

  /** Holds a hash, as the target's name may be as long as a name can be. */
  private static String prefix(Path target) {
    return ".copzero-" + Integer.toHexString(String.valueOf(target.getFileName()).hashCode()) + "-";
  }
}
