package org.copzero.cli.io;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;
import java.nio.file.Path;
import org.copzero.runtime.AtomicFile;
import org.copzero.runtime.FileFailures;
import org.jspecify.annotations.Nullable;

/**
 * Where results go, buffered: standard output, or the file of {@code -o}. Closing without {@link
 * #commit} leaves an existing file as it was. A failure's message names the destination.
 */
public final class Output extends OutputStream {
  /** The reader of a pipe has gone, as {@code head} does when it has seen enough. */
  public static final class PipeClosedException extends IOException {
    private static final long serialVersionUID = 1L;
  }

  private static final int BUFFER_BYTES = 1 << 16;

  private final String name;
  private final OutputStream stream;
  private final @Nullable AtomicFile file;
  private final Watchdog watchdog;

  private Output(String name, OutputStream stream, @Nullable AtomicFile file, Watchdog watchdog) {
    this.watchdog = watchdog;
    this.name = name;
    this.stream = stream;
    this.file = file;
  }

  public static Output standard(OutputStream stream, Watchdog watchdog) {
    return new Output(
        "standard output", new BufferedOutputStream(stream, BUFFER_BYTES), null, watchdog);
  }

  public static Output to(Path path, Watchdog watchdog) throws IOException {
    try {
      AtomicFile file = new AtomicFile(path);
      return new Output(path.toString(), file.stream(), file, watchdog);
    } catch (IOException failure) {
      throw FileFailures.cannotWrite(path.toString(), failure);
    }
  }

  @Override
  public void write(int oneByte) throws IOException {
    try {
      stream.write(oneByte);
    } catch (IOException failure) {
      throw explained(failure);
    }
  }

  @Override
  public void write(byte[] bytes, int from, int length) throws IOException {
    try {
      stream.write(bytes, from, length);
      watchdog.wrote();
    } catch (IOException failure) {
      throw explained(failure);
    }
  }

  @Override
  public void flush() throws IOException {
    try {
      stream.flush();
    } catch (IOException failure) {
      throw explained(failure);
    }
  }

  /** Flushes, and gives a file its name. */
  public void commit() throws IOException {
    flush();
    if (file != null) {
      watchdog.saving(true);
      try {
        file.commit();
      } catch (IOException failure) {
        throw explained(failure);
      } finally {
        watchdog.saving(false);
      }
    }
  }

  @Override
  public void close() throws IOException {
    if (file == null) {
      flush();
    } else {
      file.close();
    }
  }

  private IOException explained(IOException failure) {
    return brokenPipeMessage().equals(failure.getMessage())
        ? new PipeClosedException()
        : FileFailures.cannotWrite(name, failure);
  }

  /** Java gives EPIPE only as text in the user's language, so provoke one to learn that text. */
  private static String brokenPipeMessage() {
    try {
      Pipe pipe = Pipe.open();
      pipe.source().close();
      try (var sink = pipe.sink()) {
        sink.write(ByteBuffer.allocate(1));
      }
      return "";
    } catch (IOException expected) {
      return String.valueOf(expected.getMessage());
    }
  }
}
