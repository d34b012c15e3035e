package org.copzero;

import java.io.IOException;

/** Input was refused. The message is whole: it names the source, the place and the cause. */
public final class InputException extends IOException {
  private static final long serialVersionUID = 1L;

  private final String source;

  /**
   * Makes a refusal.
   *
   * @param source the name of the file or stream
   * @param message a whole message, which names the source too
   */
  public InputException(String source, String message) {
    super(message);
    this.source = source;
  }

  /** {@return the name of the file or stream that was refused} */
  public String source() {
    return source;
  }
}
