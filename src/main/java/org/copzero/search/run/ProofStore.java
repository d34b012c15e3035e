package org.copzero.search.run;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.zip.CRC32;
import org.copzero.runtime.AtomicFile;
import org.copzero.runtime.StopSignal;

/**
 * A file that takes stretches of a proof in the order in which they are finished. It only grows, so
 * the stretches that a checkpoint names stay valid whenever the process dies.
 */
final class ProofStore implements Closeable {
  /** Where a stretch lies, and its CRC-32. */
  record Stretch(long offset, int length, long checksum) {}

  private static final byte[] SIGNATURE =
      "copzero proof stretches 1\n".getBytes(StandardCharsets.US_ASCII);

  private final FileChannel file;

  private ProofStore(FileChannel file) {
    this.file = file;
  }

  /** A store that vanishes when it is closed. */
  static ProofStore temporary(Path neighbour) throws IOException {
    Path path = AtomicFile.createBeside(neighbour.toAbsolutePath());
    return new ProofStore(FileChannel.open(path, READ, WRITE, DELETE_ON_CLOSE));
  }

  /** A store that outlives the run. It is locked, as two writers would spoil it. */
  static ProofStore lasting(Path path) throws IOException {
    FileChannel file = FileChannel.open(path, READ, WRITE, CREATE);
    if (file.tryLock() == null) {
      file.close();
      throw new IOException("another run is using " + path);
    }
    ProofStore store = new ProofStore(file);
    if (file.size() == 0) {
      store.append(SIGNATURE);
    }
    return store;
  }

  /** Whether an existing file is a lasting store, or empty, so that it is ours to append to. */
  static boolean isOne(Path path) {
    try (InputStream in = Files.newInputStream(path)) {
      byte[] start = in.readNBytes(SIGNATURE.length);
      return start.length == 0 || Arrays.equals(start, SIGNATURE);
    } catch (IOException unreadable) {
      return false;
    }
  }

  Stretch append(byte[] text) throws IOException {
    long offset = file.size();
    ByteBuffer buffer = ByteBuffer.wrap(text);
    while (buffer.hasRemaining()) {
      file.write(buffer, offset + buffer.position());
    }
    return new Stretch(offset, text.length, checksum(text));
  }

  /** Forces the stretches to disk, before a checkpoint names them. */
  void force() throws IOException {
    file.force(false);
  }

  /** Copies the stretches, and fails if one is not as it was written. */
  void copy(List<Stretch> stretches, OutputStream out) throws IOException {
    for (Stretch stretch : stretches) {
      StopSignal.poll();
      ByteBuffer buffer = ByteBuffer.allocate(stretch.length);
      while (buffer.hasRemaining()) {
        if (file.read(buffer, stretch.offset + buffer.position()) < 0) {
          throw new EOFException("the saved part of the proof is cut short");
        }
      }
      if (checksum(buffer.array()) != stretch.checksum) {
        throw new IOException("the saved part of the proof has changed");
      }
      out.write(buffer.array());
    }
  }

  @Override
  public void close() throws IOException {
    file.close();
  }

  private static long checksum(byte[] text) {
    CRC32 crc = new CRC32();
    crc.update(text);
    return crc.getValue();
  }
}
