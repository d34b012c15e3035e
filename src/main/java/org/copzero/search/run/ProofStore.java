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
import org.copzero.runtime.FileFailures;
import org.copzero.runtime.StopSignal;

/**
 * A file that takes segments of a proof in the order in which they are finished. It only grows, so
 * the segments that a checkpoint names stay valid whenever the process dies.
 */
final class ProofStore implements Closeable {
  /** Where a segment lies, and its CRC-32. */
  record Segment(long offset, int length, long checksum) {}

  /** The first line of a lasting store, as the released format has it. */
  private static final byte[] SIGNATURE =
      "copzero proof stretches 1\n".getBytes(StandardCharsets.US_ASCII);

  /** Where the segments of a lasting store begin. */
  static final int START = SIGNATURE.length;

  private final FileChannel file;

  /** Whom a failure names: the file, or the folder of one that has no lasting name. */
  private final Path name;

  ProofStore(FileChannel file, Path name) {
    this.file = file;
    this.name = name;
  }

  /** A store that vanishes when it is closed. */
  static ProofStore temporary(Path neighbour) throws IOException {
    Path path = AtomicFile.createBeside(neighbour);
    Path folder = path.resolveSibling(".").normalize();
    return new ProofStore(FileChannel.open(path, READ, WRITE, DELETE_ON_CLOSE), folder);
  }

  /** A store that outlives the run. The caller holds the checkpoint's lock. */
  static ProofStore lasting(Path path) throws CheckpointException {
    try {
      if (!Files.exists(path) || Files.size(path) == 0) {
        Files.write(path, SIGNATURE, CREATE, WRITE);
      }
      return new ProofStore(FileChannel.open(path, READ, WRITE), path);
    } catch (IOException failure) {
      throw cannotWrite(path, failure);
    }
  }

  /** Whether an existing file is a lasting store, or empty, so that it is ours to append to. */
  static boolean isOne(Path path) {
    if (!Files.isRegularFile(path)) {
      return false;
    }
    try (InputStream in = Files.newInputStream(path)) {
      byte[] start = in.readNBytes(SIGNATURE.length);
      return start.length == 0 || Arrays.equals(start, SIGNATURE);
    } catch (IOException unreadable) {
      return false;
    }
  }

  Segment append(byte[] text) throws CheckpointException {
    try {
      long offset = file.size();
      ByteBuffer buffer = ByteBuffer.wrap(text);
      while (buffer.hasRemaining()) {
        file.write(buffer, offset + buffer.position());
      }
      return new Segment(offset, text.length, checksum(text));
    } catch (IOException failure) {
      throw cannotWrite(name, failure);
    }
  }

  /** Forces the segments to disk, before a checkpoint names them. */
  void force() throws CheckpointException {
    try {
      file.force(false);
    } catch (IOException failure) {
      throw cannotWrite(name, failure);
    }
  }

  /** Copies the segments, and fails if one is not as it was written. */
  void copy(List<Segment> segments, OutputStream out) throws IOException {
    for (Segment segment : segments) {
      StopSignal.poll();
      out.write(read(segment));
    }
  }

  @Override
  public void close() throws IOException {
    file.close();
  }

  private byte[] read(Segment segment) throws CheckpointException {
    try {
      boolean present = segment.length <= file.size() - segment.offset;
      ByteBuffer buffer = ByteBuffer.allocate(present ? segment.length : 1);
      while (buffer.hasRemaining()) {
        if (!present || file.read(buffer, segment.offset + buffer.position()) < 0) {
          throw new EOFException("it is cut short");
        }
      }
      if (checksum(buffer.array()) != segment.checksum) {
        throw new IOException("it has changed");
      }
      return buffer.array();
    } catch (IOException failure) {
      throw new CheckpointException(
          name, "the saved part of the proof cannot be used: " + FileFailures.cause(failure));
    }
  }

  private static CheckpointException cannotWrite(Path name, IOException failure) {
    return new CheckpointException(
        name, "a part of the proof cannot be saved: " + FileFailures.causeOfWriting(failure));
  }

  private static long checksum(byte[] text) {
    CRC32 crc = new CRC32();
    crc.update(text);
    return crc.getValue();
  }
}
