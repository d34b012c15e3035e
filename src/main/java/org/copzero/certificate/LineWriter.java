package org.copzero.certificate;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;

/** Builds a line of ASCII words, and hands it to the stream in one piece. */
final class LineWriter {
  /** The checkers' limit. It is better to fail now than to write what they will not read. */
  private static final int LONGEST_WORD = 1_000_000;

  private final OutputStream out;
  private byte[] bytes = new byte[256];
  private int length;

  LineWriter(OutputStream out) {
    this.out = out;
  }

  /** Starts a line, and forgets one that a stop left unfinished. */
  LineWriter start(String keyword) throws IOException {
    length = 0;
    return word(keyword);
  }

  LineWriter word(String word) throws IOException {
    if (word.length() > LONGEST_WORD) {
      throw new IOException(
          "the certificate needs a number of over " + LONGEST_WORD + " characters");
    }
    reserve(word.length() + 1);
    for (int at = 0; at < word.length(); at++) {
      bytes[length++] = (byte) word.charAt(at);
    }
    bytes[length++] = ' ';
    return this;
  }

  LineWriter words(List<String> words) throws IOException {
    for (String word : words) {
      word(word);
    }
    return this;
  }

  /** Adds an index or a class, which the file counts from 1. */
  LineWriter index(int index) {
    int digits = 1;
    for (int rest = index + 1; rest >= 10; rest /= 10) {
      digits++;
    }
    reserve(digits + 1);
    int rest = index + 1;
    for (int at = length + digits - 1; at >= length; at--) {
      bytes[at] = (byte) ('0' + rest % 10);
      rest /= 10;
    }
    length += digits;
    bytes[length++] = ' ';
    return this;
  }

  LineWriter indices(int[] indices) {
    for (int index : indices) {
      index(index);
    }
    return this;
  }

  void end() throws IOException {
    bytes[length - 1] = '\n';
    out.write(bytes, 0, length);
  }

  private void reserve(int more) {
    if (length + more > bytes.length) {
      bytes = Arrays.copyOf(bytes, Math.max(2 * bytes.length, length + more));
    }
  }
}
