package org.copzero.input.graph;

import java.io.BufferedReader;
import java.io.StringReader;
import java.util.List;
import org.copzero.input.text.SyntaxException;
import org.jgrapht.nio.graph6.Graph6Sparse6EventDrivenImporter;

/**
 * Reads one line of nauty's graph6 or sparse6. JGraphT decodes the edges. The line is checked here
 * first, because JGraphT takes one that is too long, and so many a word, for a graph.
 */
final class Graph6 {
  private static final char LOWEST = '?';
  private static final char HIGHEST = '~';
  private static final int BITS = 6;

  private final String code;
  private final int line;

  /** The column of the code's first character. */
  private final int column;

  /** The first character that is not yet read. */
  private int at;

  Graph6(String text, int line) {
    String content = text.strip();
    boolean header = content.startsWith(">>graph6<<") || content.startsWith(">>sparse6<<");
    this.code = header ? content.substring(content.indexOf("<<") + 2) : content;
    this.line = line;
    this.column = text.stripTrailing().length() - code.length() + 1;
  }

  /** Whether the line is a header with no graph behind it. */
  boolean isEmpty() {
    return code.isEmpty();
  }

  /** Whether the line has only the characters of nauty's codes. */
  boolean isPlausible() {
    return firstForeign(code.isEmpty() || ":;&".indexOf(code.charAt(0)) < 0 ? 0 : 1) < 0;
  }

  GraphReading.Read read(String source) throws SyntaxException {
    if (code.startsWith("&") || code.startsWith(";")) {
      throw error(
          0,
          "digraph6 and incremental sparse6 are not read; convert to graph6 with nauty's underlyingg or copyg -g");
    }
    boolean sparse = code.startsWith(":");
    at = sparse ? 1 : 0;
    int foreign = firstForeign(at);
    if (foreign >= 0) {
      throw error(
          foreign,
          "'"
              + Character.toString(code.codePointAt(foreign))
              + "' is no character of graph6 or sparse6");
    }
    GraphBuilder draft = new GraphBuilder(order(), line, column);
    if (!sparse) {
      requireLength(draft.order());
    }
    // JGraphT fails on some codes that can hold no edge: those with one vertex or no data.
    if (draft.order() > 1 && at < code.length()) {
      var importer = new Graph6Sparse6EventDrivenImporter();
      importer.addEdgeConsumer(edge -> draft.add(edge.getFirst(), edge.getSecond(), 0));
      // Its own buffer would be 16 kB for each line.
      importer.importInput(new BufferedReader(new StringReader(code), code.length()));
    }
    return draft.finish(source, List.of());
  }

  private int firstForeign(int from) {
    for (int place = from; place < code.length(); place++) {
      if (code.charAt(place) < LOWEST || code.charAt(place) > HIGHEST) {
        return place;
      }
    }
    return -1;
  }

  /** One character holds an order up to 62; ~ announces three characters, and ~~ six. */
  private long order() throws SyntaxException {
    int marks = code.startsWith("~~", at) ? 2 : code.startsWith("~", at) ? 1 : 0;
    int end = at + marks + Math.max(1, 3 * marks);
    if (end > code.length()) {
      throw error(0, "the line ends inside the number of vertices");
    }
    long order = 0;
    for (at += marks; at < end; at++) {
      order = order << BITS | (code.charAt(at) - LOWEST);
    }
    if (marks > 0 && order < (marks == 1 ? 63 : 258_048)) {
      throw error(0, "the number of vertices, " + order + ", is written in too long a form");
    }
    return order;
  }

  private void requireLength(int order) throws SyntaxException {
    int pairs = order * (order - 1) / 2;
    int length = at + (pairs + BITS - 1) / BITS;
    if (code.length() != length) {
      throw error(
          Math.min(length, code.length()),
          "a graph6 line for "
              + order
              + " vertices has "
              + length
              + " characters, not "
              + code.length());
    }
    int padding = Math.floorMod(-pairs, BITS);
    if ((code.charAt(length - 1) - LOWEST) % (1 << padding) != 0) {
      throw error(length - 1, "the last character sets bits beyond the last pair of vertices");
    }
  }

  private SyntaxException error(int offset, String cause) {
    return new SyntaxException(line, column + offset, cause);
  }
}
