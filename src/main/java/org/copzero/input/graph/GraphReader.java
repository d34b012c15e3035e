package org.copzero.input.graph;

import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.copzero.input.binary.Variables;
import org.copzero.input.text.Lines;
import org.copzero.input.text.Signature;
import org.copzero.input.text.SyntaxException;
import org.jspecify.annotations.Nullable;

/**
 * Reads the graphs of one input, whose form its first lines tell. Lines of graph6 and sparse6
 * stream, and a bad one among them is one refusal.
 */
public final class GraphReader implements Closeable {
  /** How many lines that are no comments may stand above a DIMACS problem line. */
  private static final int MOST_TITLES = 5;

  /** The most characters of an edge list or a matrix, which is held while it is read. */
  private static final int MOST_HELD = 1 << 29;

  @FunctionalInterface
  private interface Source {
    @Nullable GraphReading next() throws IOException;
  }

  private static final Source ENDED = () -> null;

  private Lines lines;
  private final String name;
  private final GraphOptions options;
  private final @Nullable GraphForm form;

  /** The lines that were read to find the form, from the first. */
  private final Deque<String> head = new ArrayDeque<>();

  private Source source = this::start;

  /** Reads a stream, and closes it when this reader is closed. */
  public GraphReader(InputStream in, String name, GraphOptions options) {
    this.lines = Lines.of(in);
    this.name = name;
    this.options = options;
    this.form = options.form();
  }

  /** The next graph or refusal, or null at the end. */
  public @Nullable GraphReading next() {
    try {
      return source.next();
    } catch (IOException failure) {
      source = ENDED;
      return new GraphReading.Refused(SyntaxException.describe(name, failure));
    }
  }

  private @Nullable GraphReading start() throws IOException {
    source = ENDED;
    Signature signature = lines.signature();
    if (signature.hasVariables() && form == GraphForm.EDGES) {
      Lines sheet = Variables.of(lines, options.variable(), any -> true).onlySheet().lines();
      lines.close();
      lines = sheet;
    } else if (signature.isBinary()) {
      if (form != null && form != GraphForm.ADJACENCY) {
        throw new SyntaxException("this binary file is read only as an adjacency matrix");
      }
      source = new AdjacencyMatrices(name, lines, options.variable())::next;
      return source.next();
    } else if (options.variable() != null) {
      throw new SyntaxException(Variables.NONE);
    } else if ((form == null || form == GraphForm.DIMACS) && BinaryDimacs.mayStart(signature)) {
      BufferedInputStream bytes = new BufferedInputStream(lines.bytes());
      lines = Lines.of(bytes);
      GraphReading graph = BinaryDimacs.read(name, signature, bytes, options.weighted());
      if (graph != null) {
        return graph;
      }
    }
    return startText();
  }

  private @Nullable GraphReading startText() throws IOException {
    String first = peek();
    if (first == null) {
      throw new SyntaxException("there is no graph in it");
    }
    if (form == GraphForm.GRAPH6 || (form == null && startsGraph6(first))) {
      source = this::nextGraph6;
      return source.next();
    }
    if (form == null || form == GraphForm.DIMACS) {
      GraphReading dimacs = dimacs();
      if (dimacs != null) {
        return dimacs;
      }
    }
    String text = wholeText();
    if (form == GraphForm.ADJACENCY || (form == null && AdjacencyMatrices.isMatrix(text))) {
      source = new AdjacencyMatrices(name, text)::next;
      return source.next();
    }
    return new EdgeList(name, text, form == null).read();
  }

  /** Reads ahead to the next line that is neither blank nor a comment. */
  private @Nullable String peek() throws IOException {
    for (String line = lines.next(); line != null; line = lines.next()) {
      head.add(line);
      if (!WordScanner.isIdle(line)) {
        return line;
      }
    }
    return null;
  }

  /** A first line that is no whole code may be a damaged one or a title: the second tells. */
  private boolean startsGraph6(String first) throws IOException {
    Graph6 code = new Graph6(first, lines.number());
    if (first.stripLeading().startsWith(">>") || isWhole(code)) {
      return true;
    }
    if (first.strip().equals("c") || Dimacs.isProblem(new WordScanner(first, 1).next())) {
      return false;
    }
    String second = peek();
    if (second == null) {
      return code.isPlausible();
    }
    Graph6 next = new Graph6(second, lines.number());
    return isWhole(next) || (code.isPlausible() && next.isPlausible());
  }

  private boolean isWhole(Graph6 code) {
    try {
      code.read(name);
      return true;
    } catch (SyntaxException damaged) {
      return false;
    }
  }

  private @Nullable GraphReading nextGraph6() throws IOException {
    for (String line = nextLine(); line != null; line = nextLine()) {
      int number = lines.number() - head.size();
      Graph6 code = new Graph6(line, number);
      if (!WordScanner.isIdle(line) && !code.isEmpty()) {
        try {
          return code.read(name + ":" + number);
        } catch (SyntaxException refusal) {
          return new GraphReading.Refused(SyntaxException.describe(name, refusal));
        }
      }
    }
    return null;
  }

  private @Nullable String nextLine() throws IOException {
    return head.isEmpty() ? lines.next() : head.remove();
  }

  /** The DIMACS graph, or null if no problem line comes soon enough. */
  private @Nullable GraphReading dimacs() throws IOException {
    List<String> seen = new ArrayList<>();
    List<Word> titles = new ArrayList<>();
    for (String line = nextLine(); line != null; line = nextLine()) {
      seen.add(line);
      List<Word> row =
          Dimacs.isComment(line) ? List.of() : new WordScanner(line, seen.size()).next();
      if (Dimacs.isProblem(row)) {
        return Dimacs.read(name, titles, row, lines, options.weighted());
      }
      if (row.size() == 3 && row.get(0).text().equals("e") && row.get(1).isNumber()) {
        throw row.get(0).error("a DIMACS edge, with no line 'p edge VERTICES EDGES' above it");
      }
      if (!row.isEmpty()) {
        titles.add(row.get(0));
      }
      if (titles.size() > MOST_TITLES) {
        break;
      }
    }
    if (form == GraphForm.DIMACS) {
      throw new SyntaxException("it does not start with a line 'p edge VERTICES EDGES'");
    }
    head.addAll(seen);
    return null;
  }

  private String wholeText() throws IOException {
    StringBuilder text = new StringBuilder();
    for (String line = nextLine(); line != null; line = nextLine()) {
      if (text.length() + line.length() > MOST_HELD) {
        throw new SyntaxException("it is longer than the limit of " + (MOST_HELD >> 20) + " MiB");
      }
      text.append(line).append('\n');
    }
    return text.toString();
  }

  @Override
  public void close() throws IOException {
    lines.close();
  }
}
