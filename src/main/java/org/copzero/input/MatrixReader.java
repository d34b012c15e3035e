package org.copzero.input;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.copzero.input.binary.Npy;
import org.copzero.input.binary.Sheet;
import org.copzero.input.binary.Variable;
import org.copzero.input.binary.Variables;
import org.copzero.input.build.Adjustments;
import org.copzero.input.build.PendingMatrices;
import org.copzero.input.build.Reading;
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
  private Variable.@Nullable Matrices binary;
  private @Nullable Iterator<Variable> variables;
  private @Nullable Variable variable;
  private @Nullable MatrixReader ofVariable;
  private List<String> fileNotes = List.of();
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
    return of(Lines.of(in), name, options);
  }

  /** Reads an input of which no line has been taken yet. */
  public static MatrixReader of(Lines lines, String name, Adjustments options) {
    return new MatrixReader(name, null, lines, options);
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
    while (!ended && variables == null && pending.waiting() < (isStreaming() ? 1 : 2)) {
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
    if (variables != null) {
      return ended ? null : nextOf(variables);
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
    if (binary != null) {
      return binary.read(pending);
    }
    if (lines == null) {
      lines = Lines.open(Objects.requireNonNull(path));
    }
    String wanted = pending.options().variable();
    if (lines.signature().hasVariables()) {
      Variables file = Variables.of(lines, wanted, this::holdsMatrix);
      variables = file.chosen().iterator();
      fileNotes = file.notes();
    } else if (wanted != null) {
      throw new SyntaxException(Variables.NONE);
    } else if (lines.signature().isNpy()) {
      binary = new Npy(lines.bytes());
    } else {
      document = new FormatDispatcher(lines, notes, pending);
    }
    return true;
  }

  private @Nullable Reading nextOf(Iterator<Variable> rest) {
    Reading reading = ofVariable == null ? null : ofVariable.next();
    if (reading == null && rest.hasNext()) {
      variable = rest.next();
      ofVariable = readerOf(variable);
      reading = ofVariable.next();
    }
    if (reading instanceof Reading.Refused refused && variable instanceof Sheet sheet) {
      return new Reading.Refused(refused.source(), sheet.withCell(refused.message()));
    }
    if (!(reading instanceof Reading.Read read)) {
      return reading;
    }
    List<String> allNotes = Stream.concat(fileNotes.stream(), read.notes().stream()).toList();
    fileNotes = List.of();
    String form = variable instanceof Sheet ? Sheet.form(read.form()) : read.form();
    return new Reading.Read(
        read.source(), read.matrix(), read.labels(), form, allNotes, read.changes());
  }

  private MatrixReader readerOf(Variable part) {
    MatrixReader reader =
        new MatrixReader(part.within(name), null, null, pending.options().withVariable(null));
    if (part instanceof Variable.Array array) {
      reader.binary = array.matrices();
    } else {
      reader.lines = ((Sheet) part).lines();
    }
    return reader;
  }

  private boolean holdsMatrix(Sheet sheet) {
    MatrixReader reader = readerOf(sheet);
    for (Reading reading = reader.next(); reading != null; reading = reader.next()) {
      if (reading instanceof Reading.Read read && read.matrix().order() > 1) {
        return true;
      }
    }
    return false;
  }

  @Override
  public void close() throws IOException {
    ended = true;
    if (lines != null) {
      lines.close();
    }
  }
}
