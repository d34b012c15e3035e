package org.copzero.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.copzero.InputException;
import org.copzero.MatrixSource;
import org.copzero.ReadOptions;
import org.copzero.SymmetricMatrix;
import org.jspecify.annotations.Nullable;

/**
 * The matrices of a command line's arguments: files, standard input, or matrices typed in place.
 */
final class Inputs implements MatrixSource {
  /** Gives the matrices of one argument. */
  @FunctionalInterface
  interface Opener {
    MatrixSource open(String argument) throws InputException;
  }

  private final List<String> arguments;
  private final Opener opener;
  private volatile int position;
  private @Nullable MatrixSource current;

  Inputs(List<String> arguments, ReadOptions options, Invocation invocation) {
    this(arguments, argument -> open(argument, options, invocation));
  }

  Inputs(List<String> arguments, Opener opener) {
    this.arguments = arguments;
    this.opener = opener;
  }

  @Override
  public Optional<SymmetricMatrix<?>> next() throws InputException {
    while (position < arguments.size()) {
      int at = position;
      String argument = arguments.get(at);
      try {
        current = current == null ? opener.open(argument) : current;
      } catch (InputException unopened) {
        position = at + 1;
        throw unopened;
      }
      Optional<SymmetricMatrix<?>> matrix = current.next();
      if (matrix.isPresent()) {
        return matrix;
      }
      MatrixSource finished = current;
      current = null;
      position = at + 1;
      try {
        finished.close();
      } catch (IOException failure) {
        throw new InputException(argument, argument + ": " + failure.getMessage());
      }
    }
    return Optional.empty();
  }

  /** The names of the arguments that have not been read to their end. Any thread may ask. */
  List<String> unread() {
    return arguments.subList(position, arguments.size()).stream()
        .map(argument -> isInline(argument) ? "inline" : argument)
        .toList();
  }

  /** The matrices of one argument. */
  static MatrixSource open(String argument, ReadOptions options, Invocation invocation)
      throws InputException {
    if (isInline(argument)) {
      return MatrixSource.parse(argument, options);
    }
    Path path = argument.equals(Invocation.STANDARD) ? null : Invocation.pathOrNull(argument);
    return path != null && Files.isRegularFile(path)
        ? MatrixSource.open(path, options)
        : MatrixSource.open(invocation.open(argument), argument, options);
  }

  /**
   * A file that exists always wins. Otherwise the argument is a matrix if it has a matrix's
   * punctuation and no file's ending: a mistyped name must be told "no such file", and never be
   * answered.
   */
  static boolean isInline(String argument) {
    Path path = Invocation.pathOrNull(argument);
    if (argument.equals(Invocation.STANDARD) || (path != null && Files.exists(path))) {
      return false;
    }
    return argument.chars().anyMatch(c -> "[{(;#\n".indexOf(c) >= 0)
        && !argument.matches("(?s).*\\.(?![eE]\\d)\\p{Alpha}\\p{Alnum}*");
  }
}
