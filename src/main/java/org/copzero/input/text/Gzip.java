package org.copzero.input.text;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.zip.CRC32;
import java.util.zip.DataFormatException;
import java.util.zip.GZIPInputStream;
import java.util.zip.Inflater;

/**
 * Unpacks gzip data twice: once to check all of it, so that nothing of a damaged file is answered,
 * and once to hand it on. The JDK's stream alone takes a damaged later header for the end.
 */
final class Gzip {
  private static final int TRAILER = 8;

  private final ByteBuffer packed;
  private final byte[] buffer = new byte[1 << 16];
  private final Unpacked unpacked = new Unpacked();

  private Gzip(byte[] bytes) {
    packed = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }

  /** The content of whole members. Only zeros may follow them, as they pad a tape's last block. */
  static InputStream open(InputStream in) throws IOException {
    byte[] bytes;
    try (in) {
      bytes = Unpacked.hold(in);
    }
    int end = bytes.length;
    while (bytes[end - 1] == 0) {
      end--;
    }
    Gzip gzip = new Gzip(bytes);
    int kept = 0;
    while (gzip.packed.position() < end) {
      int start = gzip.packed.position();
      gzip.skipHeader();
      // The JDK's stream recurses at each empty member, so those are left out.
      if (gzip.checkMember() > 0) {
        System.arraycopy(bytes, start, bytes, kept, gzip.packed.position() - start);
        kept += gzip.packed.position() - start;
      }
    }
    InputStream members = new ByteArrayInputStream(bytes, 0, kept);
    return kept == 0 ? members : new GZIPInputStream(members, gzip.buffer.length);
  }

  /** The JDK's stream reads just the header when it is made. */
  private void skipHeader() throws SyntaxException {
    var rest = new ByteArrayInputStream(packed.array(), packed.position(), packed.remaining());
    try {
      new GZIPInputStream(rest).close();
    } catch (IOException e) {
      throw damaged();
    }
    packed.position(packed.limit() - rest.available());
  }

  /** Gives the length of the content. */
  private long checkMember() throws SyntaxException {
    Inflater inflater = new Inflater(true);
    CRC32 sum = new CRC32();
    try {
      inflater.setInput(packed);
      while (!inflater.finished() && packed.hasRemaining()) {
        int length = inflater.inflate(buffer);
        unpacked.count(length);
        sum.update(buffer, 0, length);
      }
      if (packed.remaining() < TRAILER
          || packed.getInt() != (int) sum.getValue()
          || packed.getInt() != (int) inflater.getBytesWritten()) {
        throw damaged();
      }
      return inflater.getBytesWritten();
    } catch (DataFormatException e) {
      throw damaged();
    } finally {
      inflater.end();
    }
  }

  private static SyntaxException damaged() {
    return new SyntaxException("the gzip data is damaged or cut short, or other data follows it");
  }
}
