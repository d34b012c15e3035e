package org.copzero.input.graph;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.copzero.input.text.Lines;
import org.copzero.input.text.Signature;
import org.copzero.input.text.SyntaxException;
import org.copzero.runtime.StopSignal;
import org.jspecify.annotations.Nullable;

/**
 * Reads the binary form of DIMACS: a line with the length of a preamble, the preamble as in the
 * text form, and the lower triangle of the adjacency matrix. Each row fills whole bytes, high bit
 * first.
 */
final class BinaryDimacs {
  private static final Pattern LENGTH_LINE = Pattern.compile(" *([1-9]\\d{0,6}) *\n");

  private BinaryDimacs() {}

  /** Whether the first line may be the length of a preamble. */
  static boolean mayStart(Signature signature) {
    return LENGTH_LINE.matcher(signature.head()).lookingAt();
  }

  /** The graph, or null if the data is in another form, in which case none of it is consumed. */
  static GraphReading.@Nullable Read read(
      String source, Signature signature, BufferedInputStream in, boolean weighted)
      throws IOException {
    Matcher first = LENGTH_LINE.matcher(signature.head());
    int length = first.lookingAt() ? first.end() + Integer.parseInt(first.group(1)) : 0;
    in.mark(length + 1);
    byte[] preamble = in.readNBytes(length);
    int firstRow = in.read();
    in.reset();
    // The first row has one bit, so its byte is 0 or 128, and neither starts a character of text.
    if ((firstRow & 0x7f) != 0 && firstRow >= 0) {
      return null;
    }
    Lines lines = Lines.of(new String(preamble, ISO_8859_1).replace('\0', ' '));
    List<Word> problem = problemLine(lines);
    if (problem == null) {
      return null;
    }
    Dimacs file = new Dimacs(problem, weighted);
    file.readLines(lines);
    if (!file.hasEdges()) {
      in.skipNBytes(preamble.length);
      readRows(in, file);
    }
    return file.finish(source);
  }

  private static @Nullable List<Word> problemLine(Lines lines) throws IOException {
    lines.next();
    for (String line = lines.next(); line != null; line = lines.next()) {
      if (!line.isBlank() && !Dimacs.isComment(line)) {
        List<Word> row = new WordScanner(line, lines.number()).next();
        return Dimacs.isProblem(row) ? row : null;
      }
    }
    return null;
  }

  private static void readRows(InputStream in, Dimacs file) throws IOException {
    for (int u = 0; u < file.order(); u++) {
      StopSignal.poll();
      byte[] row = in.readNBytes(u / Byte.SIZE + 1);
      if (row.length <= u / Byte.SIZE) {
        throw new SyntaxException("the binary DIMACS data is cut short at vertex " + (u + 1));
      }
      for (int v = 0; v <= u; v++) {
        if ((row[v / Byte.SIZE] & (0x80 >> (v % Byte.SIZE))) != 0) {
          file.addEdge(u, v, 0);
        }
      }
    }
    if (in.read() >= 0) {
      throw new SyntaxException("the binary DIMACS data goes on after its last vertex");
    }
  }
}
