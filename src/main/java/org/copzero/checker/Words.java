package org.copzero.checker;

import static org.copzero.checker.Flaw.require;

import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Cuts a stream into lines of words and numbers, and bounds the memory that they may take. */
final class Words {
  static final String TOO_LARGE = "limit: the certificate needs more memory than Java's heap has";
  private static final int LONGEST_WORD = 1_000_000;
  private static final int BYTES_PER_NUMBER = 80;
  private static final int DIGITS_IN_LONG = 18;

  private final byte[] buffer = new byte[1 << 16];
  private final StringBuilder word = new StringBuilder();
  private final Map<Integer, BigInteger> powersOfTen = new HashMap<>();
  private final PushbackInputStream in;
  private @Nullable GzipMembers gzip;
  private int at;
  private int filled;
  private long line;
  private boolean lineOver = true;
  private long memoryLeft;
  private long memoryOfLine;

  Words(InputStream in, long memory) {
    this.in = new PushbackInputStream(in, 2);
    this.memoryLeft = memory;
  }

  long line() {
    return Math.max(line, 1);
  }

  /** The first word of the next line. */
  String nextLine() throws IOException {
    endLine();
    if (line++ == 0) {
      byte[] magic = in.readNBytes(2);
      in.unread(magic);
      if (magic.length == 2 && magic[0] == 0x1f && magic[1] == (byte) 0x8b) {
        gzip = new GzipMembers(in);
      }
    }
    lineOver = false;
    memoryOfLine = 0;
    return next();
  }

  void expectLine(String keyword) throws IOException {
    if (!nextLine().equals(keyword)) {
      throw new Flaw("format: expected a line that starts with '" + keyword + "'");
    }
  }

  boolean hasNext() {
    return !lineOver;
  }

  void endLine() {
    require(lineOver, "format: the line is too long");
  }

  void endFile() throws IOException {
    endLine();
    require(read() < 0, "format: something follows the line 'end'");
  }

  String next() throws IOException {
    require(!lineOver, "format: the line is too short");
    word.setLength(0);
    int c = read();
    for (; c > ' ' && c <= '~'; c = read()) {
      require(word.length() < LONGEST_WORD, "limit: a word has over 1000000 characters");
      word.append((char) c);
    }
    require(c >= 0, "format: the file ends before the proof does");
    lineOver = c == '\n' || (c == '\r' && read() == '\n');
    require(
        (lineOver || c == ' ') && word.length() > 0,
        "format: expected ASCII words with one space between them");
    return word.toString();
  }

  /** Checks that the word is a number from least to most. */
  int bounded(String word, int least, int most, String what) {
    BigInteger integer = parse(word);
    long value = integer.bitLength() < Long.SIZE ? integer.longValue() : Long.MAX_VALUE;
    if (value < least || value > most) {
      throw new Flaw("format: " + what + " must be from " + least + " to " + most);
    }
    return (int) value;
  }

  BigInteger integer(String word) {
    memoryOfLine += BYTES_PER_NUMBER + word.length();
    require(memoryOfLine <= memoryLeft, TOO_LARGE);
    return parse(word);
  }

  private BigInteger parse(String word) {
    boolean negative = word.startsWith("-");
    BigInteger size = digits(word, negative ? 1 : 0, word.length());
    return negative ? size.negate() : size;
  }

  /** Integers with commas between them. */
  List<BigInteger> coefficients(String word, int most) {
    String[] parts = word.indexOf(',') < 0 ? new String[] {word} : word.split(",", most + 1);
    require(parts.length <= most, "format: a number has more coefficients than the field's degree");
    List<BigInteger> coefficients = new ArrayList<>(parts.length);
    for (String part : parts) {
      coefficients.add(integer(part));
    }
    return coefficients;
  }

  /** Counts memory that is held to the end. */
  void hold(long bytes) {
    memoryLeft -= bytes;
    require(memoryLeft >= 0, TOO_LARGE);
  }

  /** Counts the numbers of this line, and the table that finds them, as held to the end. */
  void holdLine() {
    hold(3 * memoryOfLine);
  }

  /** Halves the text, as BigInteger's own parser takes quadratic time. The depth stays below 20. */
  private BigInteger digits(String word, int from, int to) {
    if (to - from <= DIGITS_IN_LONG) {
      return BigInteger.valueOf(small(word, from, to));
    }
    int lower = Integer.highestOneBit(to - from - 1);
    BigInteger power = powersOfTen.computeIfAbsent(lower, BigInteger.TEN::pow);
    return digits(word, from, to - lower).multiply(power).add(digits(word, to - lower, to));
  }

  private static long small(String word, int from, int to) {
    require(from < to, "format: expected an integer");
    long value = 0;
    for (int i = from; i < to; i++) {
      char c = word.charAt(i);
      require(c >= '0' && c <= '9', "format: expected an integer");
      value = 10 * value + (c - '0');
    }
    return value;
  }

  private int read() throws IOException {
    if (at == filled) {
      filled = gzip == null ? in.read(buffer) : gzip.read(buffer);
      at = 0;
    }
    return filled < 0 ? -1 : buffer[at++] & 0xff;
  }
}
