package org.copzero.input.text;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import org.copzero.runtime.StopSignal;

/** Holds what one file unpacks to, in all its parts, to the limit on size. */
public final class Unpacked {
  private static final int BUFFER_BYTES = 1 << 13;

  private long total;

  /** The bytes of a packed or binary file, which is checked whole before anything is answered. */
  public static byte[] hold(InputStream file) throws IOException {
    return new Unpacked().read(file);
  }

  /** The rest of a stream, which is counted. */
  public byte[] read(InputStream in) throws IOException {
    ByteArrayOutputStream content = new ByteArrayOutputStream();
    byte[] buffer = new byte[BUFFER_BYTES];
    for (int length = in.read(buffer); length >= 0; length = in.read(buffer)) {
      count(length);
      content.write(buffer, 0, length);
    }
    return content.toByteArray();
  }

  /** Counts bytes that the caller has unpacked. */
  public void count(long bytes) throws SyntaxException {
    StopSignal.poll();
    total += bytes;
    if (total > Limits.UNPACKED_BYTES) {
      throw new SyntaxException(
          "the data unpacks to more than the limit of "
              + (Limits.UNPACKED_BYTES >> 20)
              + " MiB; give it as plain text or .npy");
    }
  }
}
