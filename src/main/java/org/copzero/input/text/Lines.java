package org.copzero.input.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.SequenceInputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.copzero.runtime.FileFailures;
import org.copzero.runtime.StopSignal;
import org.jspecify.annotations.Nullable;

/**
 * The decoding layer: bytes to lines, through gzip, UTF-8, UTF-16, Windows-1252, byte-order marks
 * and any line end. A line is handed on as soon as it is complete, so a pipe may be endless.
 */
public final class Lines implements Closeable {
  private static final int BUFFER_BYTES = 1 << 16;

  /** A sign, three digits and the line end. */
  private static final int SHORT_LINE = 5;

  private final byte[] buffer = new byte[BUFFER_BYTES];
  private final @Nullable Path file;
  private InputStream in;
  private @Nullable Signature signature;
  private @Nullable Reader wide;
  private @Nullable IOException failure;
  private int position;
  private int limit;
  private int number;
  private boolean afterReturn;
  private boolean ended;

  private Lines(InputStream in, @Nullable Path file) {
    this.in = in;
    this.file = file;
  }

  /** The lines of a file. */
  public static Lines open(Path path) throws IOException {
    return new Lines(FileFailures.open(path), Files.isRegularFile(path) ? path : null);
  }

  /** The lines of a stream, which is not touched before the first line is asked for. */
  public static Lines of(InputStream in) {
    return new Lines(in, null);
  }

  /** The lines of a text. */
  public static Lines of(String text) {
    return of(new ByteArrayInputStream(text.getBytes(UTF_8)));
  }

  /** An input that fails as soon as it is read. */
  public static Lines refused(SyntaxException cause) {
    Lines lines = of("");
    lines.failure = cause;
    return lines;
  }

  /** The next line without its end, or null after the last. A failure is final, and repeats. */
  public @Nullable String next() throws IOException {
    if (failure != null) {
      throw failure;
    }
    try {
      return readLine();
    } catch (IOException e) {
      failure = e;
      throw e;
    }
  }

  private @Nullable String readLine() throws IOException {
    signature();
    if (position == limit && !fill()) {
      return null;
    }
    if (afterReturn && buffer[position] == '\n' && ++position == limit && !fill()) {
      return null;
    }
    number++;
    int start = position;
    boolean ascii = advanceToLineEnd();
    if (position == limit) {
      return longLine(start, ascii);
    }
    afterReturn = buffer[position++] == '\r';
    return decode(buffer, start, position - 1 - start, ascii);
  }

  /** The number of the line that was returned last, from 1. */
  public int number() {
    return number;
  }

  @Override
  public void close() throws IOException {
    in.close();
  }

  /**
   * Takes up to a number of buffered lines that each hold just a short integer, and counts them.
   * Most of a large Matrix Market file is such lines, and this makes no object of them.
   */
  public int takeIntegers(int[] target, int most) {
    int count = 0;
    while (count < most && !afterReturn && position < limit - SHORT_LINE) {
      int first = buffer[position] == '-' ? position + 1 : position;
      int at = first;
      int value = 0;
      while (at < first + SHORT_LINE - 2 && buffer[at] >= '0' && buffer[at] <= '9') {
        value = 10 * value + buffer[at++] - '0';
      }
      if (at == first || buffer[at] != '\n') {
        break;
      }
      target[count++] = first > position ? -value : value;
      position = at + 1;
    }
    number += count;
    return count;
  }

  /** Whether reading ahead might wait for a writer. */
  public boolean mayWait() {
    return file == null && !(in instanceof ByteArrayInputStream);
  }

  /** The kind of the content, after any unpacking. */
  public Signature signature() throws IOException {
    if (signature == null) {
      signature = readHead();
      if (signature.isGzip()) {
        in = Gzip.open(bytes());
        signature = readHead();
      }
      signature.requireReadable();
      Charset encoding = signature.wideEncoding();
      if (encoding != null) {
        wide = new InputStreamReader(bytes(), encoding);
      }
    }
    return signature;
  }

  /** Gives up the bytes that are not yet read. */
  public InputStream bytes() {
    byte[] buffered = Arrays.copyOfRange(buffer, position, limit);
    position = 0;
    limit = 0;
    return new SequenceInputStream(new ByteArrayInputStream(buffered), in);
  }

  private Signature readHead() throws IOException {
    int read = 0;
    while (read >= 0 && limit < Signature.LENGTH && !endsInLineBreak()) {
      read = in.read(buffer, limit, buffer.length - limit);
      limit += Math.max(read, 0);
    }
    return Signature.of(buffer, limit);
  }

  private boolean endsInLineBreak() {
    return limit > 0 && (buffer[limit - 1] == '\n' || buffer[limit - 1] == '\r');
  }

  /** Moves to the end of the line or of the buffer, and tells whether all between is ASCII. */
  private boolean advanceToLineEnd() throws SyntaxException {
    boolean ascii = true;
    int at = position;
    for (; at < limit; at++) {
      byte b = buffer[at];
      if (b <= '\r') {
        if (b == '\n' || b == '\r') {
          break;
        }
        if (b == 0) {
          throw new SyntaxException(
              number, at - position + 1, "this is binary data, not text; export it as text or CSV");
        }
        ascii &= b > 0;
      }
    }
    position = at;
    return ascii;
  }

  /** Keeps the pieces apart until the end is seen: a growing array would need twice the limit. */
  private String longLine(int start, boolean asciiSoFar) throws IOException {
    List<byte[]> pieces = new ArrayList<>();
    pieces.add(Arrays.copyOfRange(buffer, start, limit));
    int length = limit - start;
    boolean ascii = asciiSoFar;
    while (position == limit && fill()) {
      ascii &= advanceToLineEnd();
      pieces.add(Arrays.copyOf(buffer, position));
      length += position;
      if (length > Limits.LINE_BYTES) {
        throw new SyntaxException(
            number,
            1,
            "the line is longer than the limit of " + (Limits.LINE_BYTES >> 20) + " MiB");
      }
    }
    afterReturn = position < limit && buffer[position++] == '\r';
    ByteBuffer whole = ByteBuffer.allocate(length);
    for (byte[] piece : pieces) {
      whole.put(piece);
    }
    pieces.clear();
    return decode(whole.array(), 0, length, ascii);
  }

  private boolean fill() throws IOException {
    StopSignal.poll();
    position = 0;
    limit = 0;
    while (limit == 0 && !ended) {
      int read = wide == null ? in.read(buffer) : transcode(wide);
      ended = read < 0;
      limit = Math.max(read, 0);
    }
    return limit > 0;
  }

  private int transcode(Reader reader) throws IOException {
    char[] characters = new char[BUFFER_BYTES / 4];
    int count = reader.read(characters);
    if (count < 0) {
      return count;
    }
    byte[] bytes = new String(characters, 0, count).getBytes(UTF_8);
    System.arraycopy(bytes, 0, buffer, 0, bytes.length);
    return bytes.length;
  }

  private static String decode(byte[] bytes, int start, int length, boolean ascii) {
    if (ascii) {
      return length == 0 ? "" : new String(bytes, start, length, ISO_8859_1);
    }
    try {
      String line = UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes, start, length)).toString();
      // Joined files have a byte-order mark at the start of each part.
      return line.replace("\uFEFF", "");
    } catch (CharacterCodingException notUtf8) {
      return new String(bytes, start, length, Charset.forName("windows-1252"));
    }
  }
}
