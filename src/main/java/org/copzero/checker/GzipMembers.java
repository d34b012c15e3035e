package org.copzero.checker;

import static org.copzero.checker.Flaw.require;

import java.io.IOException;
import java.io.InputStream;
import java.util.zip.CRC32;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;

/**
 * The contents of whole gzip members (RFC 1952) that fill a stream. The JDK's reader ignores bytes
 * after a member that it does not understand, and may miss a member that a pipe delivers late.
 */
final class GzipMembers {
  private static final String DAMAGED = "format: the gzip data is damaged or cut short";
  private static final int MAGIC_AND_METHOD = 0x088b1f;
  private static final int HEADER_CHECKSUM = 2;
  private static final int EXTRA = 4;
  private static final int NAME = 8;
  private static final int COMMENT = 16;
  private static final int FIRST_RESERVED = 32;

  private final InputStream in;
  private final byte[] buffer = new byte[1 << 16];
  private final Inflater inflater = new Inflater(true);
  private final CRC32 checksum = new CRC32();
  private int at;
  private int filled;

  GzipMembers(InputStream in) throws IOException {
    this.in = in;
    readHeader();
  }

  /** As {@link InputStream#read(byte[])}, but not to be called again after the end. */
  int read(byte[] text) throws IOException {
    int count = 0;
    while (count == 0) {
      if (inflater.finished()) {
        long expected = checksum.getValue();
        require(integer(4) == expected, DAMAGED);
        require(integer(4) == (inflater.getBytesWritten() & 0xffff_ffffL), DAMAGED);
        if (!hasByte()) {
          inflater.end();
          return -1;
        }
        readHeader();
      }
      require(hasByte(), DAMAGED);
      inflater.setInput(buffer, at, filled - at);
      try {
        count = inflater.inflate(text);
      } catch (DataFormatException e) {
        throw new Flaw(DAMAGED);
      }
      at = filled - inflater.getRemaining();
    }
    checksum.update(text, 0, count);
    return count;
  }

  private void readHeader() throws IOException {
    checksum.reset();
    require(integer(3) == MAGIC_AND_METHOD, "format: the file has bytes that are no gzip member");
    long flags = integer(1);
    require(flags < FIRST_RESERVED, DAMAGED);
    integer(6); // The time, the level and the system.
    for (long left = (flags & EXTRA) == 0 ? 0 : integer(2); left > 0; left--) {
      integer(1);
    }
    for (int texts = Long.bitCount(flags & (NAME | COMMENT)); texts > 0; ) {
      texts -= integer(1) == 0 ? 1 : 0;
    }
    long expected = checksum.getValue() & 0xffff;
    require((flags & HEADER_CHECKSUM) == 0 || integer(2) == expected, DAMAGED);
    checksum.reset();
    inflater.reset();
  }

  /** Reads so many bytes, the lowest first, and adds them to the checksum. */
  private long integer(int bytes) throws IOException {
    long value = 0;
    for (int i = 0; i < bytes; i++) {
      require(hasByte(), DAMAGED);
      checksum.update(buffer[at]);
      value |= (buffer[at++] & 0xffL) << (8 * i);
    }
    return value;
  }

  private boolean hasByte() throws IOException {
    if (at == filled) {
      filled = Math.max(0, in.read(buffer));
      at = 0;
    }
    return at < filled;
  }
}
