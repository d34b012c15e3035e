package org.copzero.cli;

import java.io.ByteArrayInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import org.copzero.InputException;
import org.copzero.MatrixSource;
import org.copzero.ReadOptions;
import org.copzero.SymmetricMatrix;
import org.copzero.cli.io.Message;
import org.jspecify.annotations.Nullable;

/**
 * The matrices that {@link ServeCommand} receives for one query. A message holds a file's content
 * or its path, and says which matrices to take: the {@code only} one, {@code all}, or the one at a
 * position from 0. The client limits how many messages wait here.
 */
final class ServedMatrices implements Closeable {
  private final BlockingQueue<Message> messages = new LinkedBlockingQueue<>();
  private volatile @Nullable MatrixSource several;

  void add(Message message) {
    messages.add(message);
  }

  /** Waits for the next matrix, as {@link MatrixSource#next} does. */
  Optional<SymmetricMatrix<?>> next(ReadOptions options) throws InputException {
    if (several != null) {
      return several.next();
    }
    Message message = take();
    if (message.kind().equals("end")) {
      return Optional.empty();
    }
    String name = message.text(1);
    if (message.text(2).equals("all")) {
      several = open(message, options);
      return several.next();
    }
    try (MatrixSource source = open(message, options)) {
      SymmetricMatrix<?> matrix = pick(source, name, message.text(2));
      return Optional.of(
          message.fields().size() > 4 ? matrix.withLabels(message.textsFrom(4)) : matrix);
    } catch (InputException refusal) {
      throw refusal;
    } catch (IOException failure) {
      throw new InputException(name, name + ": " + failure.getMessage());
    }
  }

  /** Closes a file that was read in part. */
  @Override
  public void close() throws IOException {
    if (several != null) {
      several.close();
    }
  }

  private Message take() {
    try {
      return messages.take();
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException("nothing interrupts the reader of a batch", interrupted);
    }
  }

  private static MatrixSource open(Message message, ReadOptions options) throws InputException {
    String name = message.text(1);
    if (message.kind().equals("matrix")) {
      return MatrixSource.open(new ByteArrayInputStream(message.fields().get(3)), name, options);
    }
    Path path = Invocation.pathOrNull(name);
    if (path == null) {
      throw new InputException(name, name + ": " + Invocation.unusableName());
    }
    return MatrixSource.open(path, options);
  }

  private static SymmetricMatrix<?> pick(MatrixSource source, String name, String which)
      throws InputException {
    boolean only = which.equals("only");
    Optional<SymmetricMatrix<?>> matrix = source.next();
    for (long skipped = only ? 0 : Long.parseLong(which); skipped > 0; skipped--) {
      matrix = source.next();
    }
    if (only && source.next().isPresent()) {
      throw new InputException(name, name + ": one matrix is expected, and there are several");
    }
    return matrix.orElseThrow(() -> new InputException(name, name + ": the matrix is missing"));
  }
}
