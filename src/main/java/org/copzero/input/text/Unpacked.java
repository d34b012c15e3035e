package org.copzero.input.text;

import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import org.copzero.runtime.StopSignal;

/** Holds what one file unpacks to, in all its parts, to the limit on size. */
public final class Unpacked {
  private static final int BUFFER_BYTES = 1 << 13;

  private long total;

  /** Packed data that can be unpacked more than once. */
  @FunctionalInterface
  public interface Part {
    InputStream open() throws IOException;
  }

  /** The bytes of a packed or binary file, which is checked whole before anything is answered. */
  public static byte[] hold(InputStream file) throws IOException {
    ByteArrayOutputStream content = new ByteArrayOutputStream();
    new Unpacked().copy(file, content);
    return content.toByteArray();
  }

  /** The content of a part. It is measured first, so that too large a one takes no memory. */
  public byte[] read(Part part) throws IOException {
    long before = total;
    try (InputStream measured = part.open();
        InputStream in = part.open()) {
      copy(measured, OutputStream.nullOutputStream());
      byte[] content = new byte[(int) (total - before)];
      new DataInputStream(in).readFully(content);
      return content;
    }
  }

  private void copy(InputStream in, OutputStream out) throws IOException {
    byte[] buffer = new byte[BUFFER_BYTES];
    for (int length = in.read(buffer); length >= 0; length = in.read(buffer)) {
      count(length);
      out.write(buffer, 0, length);
    }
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
