package org.copzero.input;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Objects;
import org.copzero.input.build.Adjustments;
import org.copzero.input.build.PendingMatrices;
import org.copzero.input.build.Reading;
import org.copzero.input.format.Npy;
import org.copzero.input.text.Lines;
import org.copzero.input.text.Notes;
import org.copzero.input.text.SyntaxException;
import org.jspecify.annotations.Nullable;

/**
 * Reads the matrices of one input, in any form that docs/input.md lists, one at a time. Every
 * failure, even a missing file, comes as a {@link Reading.Refused}. Not thread-safe.
 */
public final class MatrixReader implements Closeable {
  private final String name;
  private final @Nullable Path path;
  private final Notes notes = new Notes();
  private final PendingMatrices pending;
  private @Nullable Lines lines;
  private @Nullable FormatDispatcher document;
  private @Nullable Npy npy;
  private boolean ended;

  private MatrixReader(
      String name, @Nullable Path path, @Nullable Lines lines, Adjustments options) {
    this.name = name;
    this.path = path;
    this.lines = lines;
    this.pending = new PendingMatrices(notes, options);
  }

  /** Reads a file, which is opened when the first matrix is asked for. */
  public static MatrixReader open(Path path, Adjustments options) {
    return new MatrixReader(path.toString(), path, null, options);
  }

  /** Reads a stream, and closes it when this reader is closed. */
  public static MatrixReader of(InputStream in, String name, Adjustments options) {
    return new MatrixReader(name, null, Lines.of(in), options);
  }

  /** Reads a text, such as {@code [1 -1; -1 1]}. */
  public static MatrixReader inline(String text, String name, Adjustments options) {
    return new MatrixReader(name, null, Lines.of(text), options);
  }

  /**
   * The next matrix or refusal, or null at the end. There is always at least one. An n# line of a
   * stream is returned without waiting for the next line.
   */
  public @Nullable Reading next() {
    while (!ended && pending.waiting() < (isStreaming() ? 1 : 2)) {
      try {
        ended = !step();
      } catch (IOException failure) {
        ended = true;
        pending.refuse(lines == null ? 0 : lines.number(), SyntaxException.of(failure));
      }
      if (ended) {
        pending.close();
      }
    }
    PendingMatrices.Draft draft = pending.poll();
    if (draft == null) {
      return null;
    }
    return draft.named(name, ended && pending.count() == 1 ? name : name + ":" + draft.line);
  }

  private boolean isStreaming() {
    return document != null && document.isAfterCompactLine() && lines != null && lines.mayWait();
  }

  private boolean step() throws IOException {
    if (document != null) {
      return document.step();
    }
    if (npy != null) {
      return npy.read(pending);
    }
    if (lines == null) {
      lines = Lines.open(Objects.requireNonNull(path));
    }
    if (lines.signature().isNpy()) {
      npy = new Npy(lines.bytes());
    } else {
      document = new FormatDispatcher(lines, notes, pending);
    }
    return true;
  }

  @Override
  public void close() throws IOException {
    ended = true;
    if (lines != null) {
      lines.close();
    }
  }
}
