package org.copzero;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.Optional;
import org.copzero.input.MatrixReader;

/** Matrices, one after another. They are read on demand, so there may be any number. */
@FunctionalInterface
public interface MatrixSource extends Closeable {
  /**
   * {@return the next matrix, or nothing at the end}
   *
   * @throws InputException if this one is refused; the next call goes on after it
   */
  Optional<SymmetricMatrix<?>> next() throws InputException;

  /** Releases the file or stream, if there is one. */
  @Override
  default void close() throws IOException {}

  /**
   * {@return the matrices of a file, in any form that is recognised by its content} A file that
   * cannot be opened is refused by {@link #next}.
   *
   * @param file the file
   * @param options the changes allowed
   */
  static MatrixSource open(Path file, ReadOptions options) {
    return new ReadMatrices(MatrixReader.open(file, options.allowed()));
  }

  /**
   * {@return the matrices of a stream, which is closed with the source}
   *
   * @param in the bytes
   * @param name what messages and reports call the stream
   * @param options the changes allowed
   */
  static MatrixSource open(InputStream in, String name, ReadOptions options) {
    return new ReadMatrices(MatrixReader.of(in, name, options.allowed()));
  }

  /**
   * {@return the matrices of a text, which reports call {@code inline}}
   *
   * @param text such as {@code [1 -1; -1 1]}
   * @param options the changes allowed
   */
  static MatrixSource parse(String text, ReadOptions options) {
    return new ReadMatrices(MatrixReader.inline(text, "inline", options.allowed()));
  }

  /**
   * {@return the given matrices}
   *
   * @param matrices iterated once, on demand
   */
  static MatrixSource of(Iterable<? extends SymmetricMatrix<?>> matrices) {
    Iterator<? extends SymmetricMatrix<?>> rest = matrices.iterator();
    return () -> rest.hasNext() ? Optional.of(rest.next()) : Optional.empty();
  }
}
