package org.copzero.runtime;

import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermission;
import org.jspecify.annotations.Nullable;

/**
 * A file that is written under a temporary name and renamed when whole. Closing it without {@link
 * #commit} leaves the target as it was. A link is followed. A device, a pipe or an open stream,
 * which a rename would replace, is written directly.
 */
public final class AtomicFile implements Closeable {
  private final Path target;

  /** Null for a stream. */
  private final @Nullable Path temporary;

  private final @Nullable FileDescriptor standardStream;
  private final FileOutputStream file;
  private final OutputStream buffered;
  private final boolean mayCopy;

  /**
   * Starts writing; fails at once if the target cannot be written. An existing file that cannot be
   * replaced, being a mount point or in a read-only folder, is overwritten by the commit.
   */
  public AtomicFile(Path path) throws IOException {
    this(path, true);
  }

  private AtomicFile(Path path, boolean mayCopy) throws IOException {
    this.mayCopy = mayCopy;
    if (Files.isDirectory(path)) {
      throw new FileSystemException(path.toString(), null, "it is a folder");
    }
    target = FilePaths.resolve(path);
    standardStream = standardStream(target);
    if (standardStream != null) {
      // Opening it anew would fail on a socket, and would not move the shell's place in a file.
      temporary = null;
      file = new FileOutputStream(standardStream);
    } else if (FilePaths.isStream(target)) {
      requireWritable(target);
      temporary = null;
      file = new FileOutputStream(target.toFile(), true);
    } else {
      temporary = createTemporary(target, mayCopy);
      file = TemporaryFiles.open(temporary);
    }
    buffered = new BufferedOutputStream(file, 1 << 16);
  }

  /** A file that is never overwritten in place, for one whose old content must survive a crash. */
  public static AtomicFile replacing(Path path) throws IOException {
    return new AtomicFile(path, false);
  }

  /** Creates an empty file on the disk where this one grows. The caller deletes it. */
  public static Path createBeside(Path path) throws IOException {
    return TemporaryFiles.createScratch(FilePaths.resolve(path));
  }

  /** Removes this process's temporary files, when it must end before their writers do. */
  public static void removeUnfinished() {
    TemporaryFiles.removeAll();
  }

  /** The buffered stream to write to. Do not close it. */
  public OutputStream stream() {
    return buffered;
  }

  /** Forces the content to disk and gives it the target's name. */
  public void commit() throws IOException {
    buffered.flush();
    if (temporary == null) {
      return;
    }
    file.getFD().sync();
    file.close();
    try {
      Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
    } catch (FileSystemException refused) {
      if (!mayCopy || !Files.isRegularFile(target) || !Files.exists(temporary)) {
        throw refused;
      }
      copyInPlace(temporary);
      return;
    }
    syncFolder();
  }

  @Override
  public void close() throws IOException {
    try {
      if (standardStream == null) {
        file.close();
      }
    } finally {
      if (temporary != null) {
        TemporaryFiles.remove(temporary);
      }
    }
  }

  private static @Nullable FileDescriptor standardStream(Path target) {
    if (!FilePaths.isDescriptor(target)
        || !FilePaths.isSameFile(target.resolveSibling("."), Path.of("/dev/fd"))) {
      return null;
    }
    return target.endsWith("1")
        ? FileDescriptor.out
        : target.endsWith("2") ? FileDescriptor.err : null;
  }

  /** Linux would reopen for writing a descriptor that is open for reading, such as Java's own. */
  private static void requireWritable(Path target) throws IOException {
    if (FilePaths.isDescriptor(target)
        && !(Files.exists(target)
            && Files.getPosixFilePermissions(target, LinkOption.NOFOLLOW_LINKS)
                .contains(PosixFilePermission.OWNER_WRITE))) {
      throw new FileSystemException(target.toString(), null, "it is not open for writing");
    }
    if (!Files.isWritable(target)) {
      throw new AccessDeniedException(target.toString());
    }
  }

  private static Path createTemporary(Path target, boolean mayCopy) throws IOException {
    if (!Files.exists(target)) {
      return TemporaryFiles.create(target);
    }
    requireWritable(target);
    Path temporary = TemporaryFiles.create(mayCopy ? TemporaryFiles.placeFor(target) : target);
    if (Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
      Files.setPosixFilePermissions(temporary, Files.getPosixFilePermissions(target));
    }
    return temporary;
  }

  private void copyInPlace(Path whole) throws IOException {
    // From here on the old content is gone, so the new one outlives any failure.
    Path kept = TemporaryFiles.keep(whole);
    try (FileOutputStream out = new FileOutputStream(target.toFile())) {
      Files.copy(kept, out);
      out.getFD().sync();
    } catch (IOException failure) {
      throw new IOException(FileFailures.cause(failure) + "; the content is in " + kept, failure);
    }
    Files.delete(kept);
  }

  /** Without this, a power cut could undo the rename. */
  private void syncFolder() {
    try (FileChannel folder = FileChannel.open(target.resolveSibling("."))) {
      folder.force(true);
    } catch (IOException unsupported) {
      // Windows and some network file systems cannot sync a folder. The file is in place.
    }
  }
}
