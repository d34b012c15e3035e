package org.copzero.input.text;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** What the first bytes of a file say about it. */
public record Signature(String head) {
  /** How many bytes tell all kinds apart. */
  static final int LENGTH = 12;

  public static final String OTHER_ARCHIVE =
      "this is a workbook or a zip archive, and neither .xlsx nor .npz; save the sheet as .xlsx or"
          + " CSV, or unpack the archive";

  public static Signature of(byte[] bytes, int length) {
    return new Signature(
        new String(bytes, 0, Math.min(length, LENGTH), StandardCharsets.ISO_8859_1));
  }

  boolean isGzip() {
    return head.startsWith("\037\213");
  }

  public boolean isNpy() {
    return head.startsWith("\223NUMPY");
  }

  public boolean isZip() {
    return head.startsWith("PK\003\004");
  }

  /**
   * Such a file starts with an integer of 4 bytes: under 100, or with the other order 1000 more.
   */
  public boolean isMat4() {
    if (head.length() < LENGTH || head.charAt(1) != 0) {
      return false;
    }
    return head.charAt(2) == 0
        ? head.charAt(3) == 0 && head.charAt(0) < 60 && head.charAt(0) % 10 < 3
        : head.charAt(0) == 0 && (head.charAt(2) == 3 || head.charAt(2) == 4);
  }

  /** Whether this is a .mat file or a zip archive, whose parts have names. */
  public boolean hasVariables() {
    return isZip() || head.startsWith("MATLAB 5.0") || isMat4();
  }

  /** Whether this is a binary file of matrices. */
  public boolean isBinary() {
    return isNpy() || hasVariables();
  }

  /** UTF-16 or UTF-32, known by a byte-order mark or by the zero bytes of ASCII characters. */
  @Nullable Charset wideEncoding() {
    if (head.startsWith("\377\376\0\0")) {
      return Charset.forName("UTF-32LE");
    }
    if (head.startsWith("\0\0\376\377")) {
      return Charset.forName("UTF-32BE");
    }
    if (head.startsWith("\377\376")) {
      return StandardCharsets.UTF_16LE;
    }
    if (head.startsWith("\376\377")) {
      return StandardCharsets.UTF_16BE;
    }
    int zero = head.indexOf(0);
    if (zero < 0 || zero > 5 || isBinary() || head.contains("\0\0")) {
      return null;
    }
    return zero % 2 == 1 ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE;
  }

  /** Refuses a kind of file that is known and is no text, saying how to get text from it. */
  void requireReadable() throws SyntaxException {
    if (head.startsWith("\320\317\021\340")) {
      throw new SyntaxException(OTHER_ARCHIVE);
    }
    if (startsWithAny("MATLAB 7.", "Octave-1-", "\211HDF")) {
      throw new SyntaxException(
          "this is a binary .mat or HDF5 file; export the matrix as text, in MATLAB with"
              + " writematrix(X, 'X.csv') and in Octave with save -text X.txt X, or save it with"
              + " -v7");
    }
    if (startsWithAny("RDX2", "RDX3", "X\n\0\0")) {
      throw new SyntaxException("this is an R data file; export the matrix with write.csv");
    }
    if (startsWithAny("BZh", "\3757zXZ", "(\265/\375", "7z\274\257")) {
      throw new SyntaxException("this file is packed, and not by gzip; unpack it first");
    }
    if (startsWithAny("%PDF-", "{\\rtf")) {
      throw new SyntaxException("this is a PDF or RTF document; copy the matrix into a text file");
    }
  }

  private boolean startsWithAny(String... prefixes) {
    for (String prefix : prefixes) {
      if (head.startsWith(prefix)) {
        return true;
      }
    }
    return false;
  }
}
