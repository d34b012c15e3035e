package org.copzero.input.text;

import java.io.EOFException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.nio.file.Path;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;

/** The content of a gzip stream, up to the limit on its size. */
final class Unpacked extends InputStream {
  private final InputStream content;
  private long count;

  Unpacked(InputStream packed) throws IOException {
    try {
      content = new GZIPInputStream(new NeverDry(packed), 1 << 16);
    } catch (ZipException | EOFException e) {
      throw damaged();
    }
  }

  /** Refuses a gzip file whose trailer states too large a size, without unpacking it. */
  static void checkStatedSize(Path path) throws IOException {
    try (RandomAccessFile file = new RandomAccessFile(path.toFile(), "r")) {
      file.seek(file.length() - Integer.BYTES);
      long stated = Integer.toUnsignedLong(Integer.reverseBytes(file.readInt()));
      // Deflate gains at most 1032 to 1, so a larger figure is no size but the end of a cut file.
      if (stated > Limits.UNPACKED_BYTES && stated <= 1032 * file.length()) {
        throw tooLarge();
      }
    }
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
  }

  @Override
  public int read(byte[] target, int offset, int length) throws IOException {
    try {
      int read = content.read(target, offset, length);
      count += Math.max(read, 0);
      if (count > Limits.UNPACKED_BYTES) {
        throw tooLarge();
      }
      return read;
    } catch (ZipException | EOFException e) {
      throw damaged();
    }
  }

  @Override
  public void close() throws IOException {
    content.close();
  }

  private static SyntaxException damaged() {
    return new SyntaxException("the gzip data is damaged or cut short");
  }

  private static SyntaxException tooLarge() {
    return new SyntaxException(
        "the gzip data unpacks to more than the limit of "
            + (Limits.UNPACKED_BYTES >> 20)
            + " MiB, or is damaged; unpack it first");
  }

  /** Java 17 drops the later members of a gzip stream when a slow pipe has no bytes available. */
  private static final class NeverDry extends FilterInputStream {
    NeverDry(InputStream in) {
      super(in);
    }

    @Override
    public int available() {
      return 1;
    }
  }
}
