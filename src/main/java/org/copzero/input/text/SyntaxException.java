package org.copzero.input.text;

import java.io.IOException;
import org.copzero.runtime.FileFailures;

/** Input that is refused. The message gives the place and the cause; the caller adds the file. */
public final class SyntaxException extends IOException {
  private static final long serialVersionUID = 1;

  /** An error that has no place in a text, such as a wrong kind of file. */
  public SyntaxException(String cause) {
    super(cause);
  }

  /** An error at a line and column, both counted from 1. */
  public SyntaxException(int line, int column, String cause) {
    super("line " + line + ", column " + column + ": " + cause);
  }

  /** The whole message for a failure to read the named source. */
  public static String describe(String source, IOException failure) {
    return source + ": " + of(failure).getMessage();
  }

  public static SyntaxException of(IOException failure) {
    if (failure instanceof SyntaxException refusal) {
      return refusal;
    }
    return new SyntaxException(FileFailures.whyUnread(failure));
  }
}
