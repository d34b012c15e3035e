package org.copzero.input.graph;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.copzero.input.text.Limits;
import org.copzero.input.text.SyntaxException;

/** Reads rows of two vertices and perhaps a weight. The vertices are all numbers or all names. */
final class EdgeList {
  private static final Set<String> HEADINGS =
      Set.of(
          "source target",
          "target source",
          "from to",
          "to from",
          "src dst",
          "node1 node2",
          "vertex1 vertex2",
          "tail head");

  private static final int MOST_TITLES = 5;

  private final String source;
  private final String text;
  private final List<String> warnings = new ArrayList<>();

  /** Whether a heading names the first two columns as the ends, so that any others may follow. */
  private boolean headed;

  /** The number of words in an edge, or 0 before the first. */
  private int width;

  EdgeList(String source, String text) {
    this.source = source;
    this.text = text;
  }

  /**
   * The graph.
   *
   * @param guessesCounts whether a first row "n m" may be the numbers of vertices and edges
   */
  GraphReading.Read read(boolean guessesCounts) throws SyntaxException {
    WordScanner rows = new WordScanner(text, 1);
    int titles = 0;
    for (List<Word> row = rows.next(); !row.isEmpty(); row = rows.next()) {
      if (row.get(0).isNumber() && (row.size() == 1 || row.get(1).isNumber())) {
        return numbered(row, titles, guessesCounts);
      }
      headed |= titles <= MOST_TITLES && isHeading(row);
      titles++;
    }
    return named();
  }

  /** The lowest and highest of some edges' vertices, and the number of those edges. */
  private final class Range {
    private long lowest = Long.MAX_VALUE;
    private Word highest = new Word("0", 1, 1);
    private long edges;

    void add(List<Word> edge) throws SyntaxException {
      requireEdge(edge);
      for (Word end : edge.subList(0, 2)) {
        long number = end.requireWhole("a vertex: the file numbers them, from 0 or from 1");
        lowest = Math.min(lowest, number);
        highest = number > highest.whole() ? end : highest;
      }
      edges++;
    }

    int first() {
      return lowest == 0 ? 0 : 1;
    }

    long order() {
      return edges == 0 ? 0 : highest.whole() - first() + 1;
    }
  }

  private GraphReading.Read numbered(List<Word> top, int titles, boolean guessesCounts)
      throws SyntaxException {
    Range range = new Range();
    WordScanner rows = after(titles + 1);
    for (List<Word> row = rows.next(); !row.isEmpty(); row = rows.next()) {
      range.add(row);
    }
    boolean counted = top.size() == 1 || (guessesCounts && statesCounts(top, range));
    if (!counted) {
      range.add(top);
    }
    Word stated = counted ? top.get(0) : range.highest;
    long order = counted ? stated.requireWhole("a number of vertices") : range.order();
    GraphBuilder draft = new GraphBuilder(order, stated.line(), stated.column());
    if (range.order() > order) {
      throw range.highest.error(
          "vertex "
              + range.highest.whole()
              + " is beyond the "
              + order
              + " vertices that line "
              + stated.line()
              + " states");
    }
    rows = new WordScanner(text, 1);
    if (titles > MOST_TITLES) {
      throw top.get(0).error("these vertices are numbers, and those above are names; use one kind");
    }
    for (int title = 0; title < titles; title++) {
      skipTitle(rows.next());
    }
    if (top.size() == 1) {
      warnings.add("line " + stated.line() + " is read as the number of vertices");
    }
    if (range.first() == 0) {
      warnings.add("the vertices count from 0, so vertex v is index v + 1 of the matrix");
    }
    BitSet ends = addNumbered(draft, after(counted ? titles + 1 : titles), range.first());
    if (!counted && ends.cardinality() < order) {
      warnings.add(
          "numbers that are in no edge are isolated vertices: "
              + (order - ends.cardinality())
              + " of "
              + order
              + ", the first being "
              + (ends.nextClearBit(0) + range.first()));
    }
    return finish(draft, List.of());
  }

  private static BitSet addNumbered(GraphBuilder draft, WordScanner rows, int first) {
    BitSet ends = new BitSet();
    for (List<Word> row = rows.next(); !row.isEmpty(); row = rows.next()) {
      int u = (int) row.get(0).whole() - first;
      int v = (int) row.get(1).whole() - first;
      add(draft, u, v, row);
      ends.set(u);
      ends.set(v);
    }
    return ends;
  }

  /** Whether the top row is "n m". As an edge, it would be a loop or bring a vertex of its own. */
  private boolean statesCounts(List<Word> top, Range rest) throws SyntaxException {
    long vertices = top.get(0).whole();
    long edges = top.get(1).whole();
    if (top.size() != 2 || edges < 1 || edges != rest.edges || vertices < rest.order()) {
      return false;
    }
    if (edges < vertices) {
      throw top.get(0)
          .error(
              "this row is either an edge or the numbers of vertices and edges; for an edge give"
                  + " --graph-format edges, and for the numbers delete the second");
    }
    warnings.add(
        "line "
            + top.get(0).line()
            + " is read as the numbers of vertices and edges; if it is an edge, give --graph-format edges");
    return true;
  }

  private GraphReading.Read named() throws SyntaxException {
    List<Word> top = new WordScanner(text, 1).next();
    headed = isHeading(top);
    int titles = headed ? 1 : 0;
    if (titles > 0) {
      skipTitle(top);
    }
    Map<String, Integer> indices = new LinkedHashMap<>();
    WordScanner rows = after(titles);
    for (List<Word> row = rows.next(); !row.isEmpty(); row = rows.next()) {
      if (!headed && isHeading(row)) {
        throw row.get(0)
            .error(
                "this may be a heading or an edge; start any title above it with #, or put a heading"
                    + " in the first line");
      }
      requireEdge(row);
      for (Word end : row.subList(0, 2)) {
        indices.putIfAbsent(end.text(), indices.size());
        if (indices.size() > Limits.ORDER) {
          throw end.error("there are more vertices than the limit of " + Limits.ORDER);
        }
      }
    }
    GraphBuilder draft = new GraphBuilder(indices.size(), 1, 1);
    rows = after(titles);
    for (List<Word> row = rows.next(); !row.isEmpty(); row = rows.next()) {
      int u = Objects.requireNonNull(indices.get(row.get(0).text()));
      int v = Objects.requireNonNull(indices.get(row.get(1).text()));
      add(draft, u, v, row);
    }
    return finish(draft, List.copyOf(indices.keySet()));
  }

  static boolean isHeading(List<Word> row) {
    return row.size() >= 2
        && HEADINGS.contains(
            (row.get(0).text() + " " + row.get(1).text()).toLowerCase(Locale.ROOT));
  }

  private void requireEdge(List<Word> row) throws SyntaxException {
    Word first = row.get(0);
    if (row.size() == 1) {
      throw first.error("an edge needs two vertices, and this row has only " + first.quoted());
    }
    if (first.text().isEmpty() || row.get(1).text().isEmpty()) {
      throw first.error("an edge needs two vertices, and this row has an empty cell for one");
    }
    if (headed) {
      return;
    }
    if (row.size() > 3 || (row.size() == 3 && !row.get(2).isNumber())) {
      throw row.get(2)
          .error("an edge is two vertices and at most a weight; start a comment with #");
    }
    if (width != 0 && width != row.size()) {
      throw first.error("this row has " + row.size() + " entries, and another has " + width);
    }
    width = row.size();
  }

  private static void add(GraphBuilder draft, int u, int v, List<Word> row) {
    draft.add(u, v, row.get(0).line());
    if (row.size() > 2) {
      draft.warn("all after the second column is ignored, even a weight of 0");
    }
  }

  private void skipTitle(List<Word> row) throws SyntaxException {
    if (row.size() > 1 && row.size() <= 3 && row.stream().anyMatch(Word::isNumber)) {
      throw row.get(0).error("this is no edge of two numbers; if it is a title, start it with #");
    }
    warnings.add("line " + row.get(0).line() + " is skipped as a title");
  }

  private WordScanner after(int skipped) {
    WordScanner rows = new WordScanner(text, 1);
    for (int row = 0; row < skipped; row++) {
      rows.next();
    }
    return rows;
  }

  private GraphReading.Read finish(GraphBuilder draft, List<String> labels) {
    warnings.forEach(draft::warn);
    return draft.finish(source, labels);
  }
}
