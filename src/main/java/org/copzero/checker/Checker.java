package org.copzero.checker;

import java.io.IOException;
import java.io.InputStream;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** Checks a certificate in one pass. */
public final class Checker {
  private Checker() {}

  /**
   * Checks plain or gzipped text, and leaves the stream open.
   *
   * @param expected whether the stated matrix is the one that the caller has in mind
   * @throws IOException if the stream cannot be read, which says nothing about its content
   */
  public static Ruling check(InputStream in, Predicate<StatedMatrix> expected) throws IOException {
    return check(in, expected, zero -> {});
  }

  /** The same, and hands each listed zero to the listener. */
  public static Ruling check(
      InputStream in, Predicate<StatedMatrix> expected, Consumer<ProvedZero> zeroListener)
      throws IOException {
    return check(in, expected, zeroListener, Runtime.getRuntime().maxMemory() / 4 * 3);
  }

  static Ruling check(
      InputStream in,
      Predicate<StatedMatrix> expected,
      Consumer<ProvedZero> zeroListener,
      long memory)
      throws IOException {
    Words words = new Words(in, memory);
    try {
      return Parser.read(words, expected, zeroListener);
    } catch (Flaw flaw) {
      return new Ruling.Rejected(words.line(), String.valueOf(flaw.getMessage()));
    } catch (OutOfMemoryError e) {
      // Words counts what is read, but not what is computed from it.
      return new Ruling.Rejected(words.line(), Words.TOO_LARGE);
    }
  }
}
