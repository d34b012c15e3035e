package org.copzero.input;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;

/** Input that is refused. The message gives the place and the cause; the caller adds the file. */
public final class InputException extends IOException {
  private static final long serialVersionUID = 1;

  /** A fault that has no place in a text, such as a wrong kind of file. */
  public InputException(String cause) {
    super(cause);
  }

  /** A fault at a line and column, both counted from 1. */
  public InputException(int line, int column, String cause) {
    super("line " + line + ", column " + column + ": " + cause);
  }

  /** The whole message for a failure to read the named source. */
  public static String describe(String source, IOException failure) {
    if (failure instanceof NoSuchFileException) {
      return source + ": no such file";
    }
    if (failure instanceof AccessDeniedException) {
      return source + ": permission denied";
    }
    String lead = failure instanceof InputException ? ": " : ": cannot be read: ";
    return source + lead + failure.getMessage();
  }
}
