package org.copzero.input.graph;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToIntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.copzero.input.table.Delimiter;
import org.copzero.input.table.Labels;
import org.copzero.input.text.Limits;
import org.copzero.input.text.Span;
import org.copzero.input.text.SyntaxException;

/** Reads rows that hold one edge each. The vertices are all numbers or all names. */
final class EdgeList {
  private static final int MOST_TITLES = 5;

  private final String source;
  private final String text;
  private final Delimiter delimiter;

  /** Whether the form is only guessed, so that a row which may be no edge is refused. */
  private final boolean guessed;

  private final List<String> warnings = new ArrayList<>();
  private EdgeColumns columns = EdgeColumns.UNNAMED;

  /** The rows above the first edge or count. */
  private int titles;

  /** The row that names the columns, or none. */
  private List<Word> header = List.of();

  /** The number of cells in a row, or 0 before the first. */
  private int width;

  EdgeList(String source, String text, boolean guessed) throws SyntaxException {
    this.source = source;
    this.text = text;
    this.delimiter = EdgeRows.delimiter(text);
    this.guessed = guessed;
  }

  GraphReading.Read read() throws IOException {
    List<List<Word>> head = new ArrayList<>();
    EdgeRows rows = after(0);
    for (List<Word> row = rows.next();
        !row.isEmpty() && head.size() < MOST_TITLES + 2;
        row = rows.next()) {
      head.add(row);
    }
    titles = firstEdge(head);
    skipTitles(head.subList(0, titles));
    if (titles == head.size()) {
      throw new SyntaxException("there is no edge in it");
    }
    List<Word> top = head.get(titles);
    if (titles > 0) {
      List<Word> above = head.get(titles - 1);
      // Two words between spaces are as likely a title, with a count below it.
      if (EdgeColumns.isHeader(above)
          || EdgeColumns.leavesOutIndex(above, top)
          || (above.size() == 3 && top.size() == 3)
          || (above.size() > 1 && delimiter != Delimiter.SPACE)) {
        header = above;
        columns = EdgeColumns.of(header, top);
      }
    }
    if (columns.second() > 1) {
      warnings.add(
          "the ends are in columns " + (columns.first() + 1) + " and " + (columns.second() + 1));
    }
    boolean numbered = top.size() == 1 ? top.get(0).isNumber() : areNumbers(columns.ends(top));
    return numbered ? numbered(top) : named(top);
  }

  /** The row after a header, or the first that starts with numbers, or else the very first. */
  private static int firstEdge(List<List<Word>> head) {
    for (int at = 0; at < head.size(); at++) {
      List<Word> words = head.get(at);
      if (areNumbers(words)) {
        boolean aboveNames =
            at == 0 && head.size() > 1 && head.get(1).stream().limit(2).noneMatch(Word::isNumber);
        return aboveNames && EdgeColumns.countsColumns(words) ? 1 : at;
      }
      if (EdgeColumns.isHeader(words)
          || (at + 1 < head.size() && EdgeColumns.leavesOutIndex(words, head.get(at + 1)))) {
        return at + 1;
      }
    }
    return 0;
  }

  private static boolean areNumbers(List<Word> row) {
    return row.get(0).isNumber() && (row.size() == 1 || row.get(1).isNumber());
  }

  private void skipTitles(List<List<Word>> rows) throws SyntaxException {
    int pairs = 0;
    for (List<Word> row : rows) {
      Word start = row.get(0);
      int size = row.size();
      if (start.text().matches("\\d++:.*")
          || row.stream().anyMatch(word -> word.text().startsWith(":"))) {
        throw start.error(EdgeColumns.LIST);
      }
      if (size > 1
          && !EdgeColumns.countsColumns(row)
          && !start.text().isEmpty()
          && (size <= 3
              ? row.stream().anyMatch(Word::isNumber)
              : areNumbers(row.subList(size - 2, size)))) {
        throw start.error("this is no edge of two numbers; if it is a title, start it with #");
      }
      if (size == 2 && ++pairs > 1) {
        throw start.error("this may be a heading or an edge; start any title above it with #");
      }
      warnings.add("line " + start.line() + " is skipped as a title");
    }
  }

  /** What the edges so far say of the vertices' numbers. */
  private final class Range {
    private long lowest = Long.MAX_VALUE;
    private Word highest = new Word("0", 1, 1);
    private long edges;

    void add(List<Word> row) throws SyntaxException {
      for (Word end : ends(row)) {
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

  private GraphReading.Read numbered(List<Word> top) throws IOException {
    Range range = new Range();
    EdgeRows rows = after(titles + 1);
    for (List<Word> row = rows.next(); !row.isEmpty(); row = rows.next()) {
      range.add(row);
    }
    boolean counted = top.size() == 1 || (guessed && header.isEmpty() && statesCounts(top, range));
    if (!counted) {
      range.add(top);
    }
    if (guessed && !columns.named() && range.edges <= Limits.ORDER) {
      AmbiguousRows.requireNoNeighbours(rows(counted ? titles + 1 : titles), range.first());
    }
    if (guessed && !columns.named() && !counted && top.size() == 3) {
      AmbiguousRows.requireNoIndex(after(titles), !header.isEmpty(), delimiter);
    }
    if (titles == 0 && guessed && delimiter != Delimiter.SPACE && EdgeColumns.countsColumns(top)) {
      warnings.add(
          "line " + top.get(0).line() + " is read as an edge; if it is pandas' header, delete it");
    }
    Word stated = counted ? top.get(0) : range.highest;
    long order = counted ? stated.requireWhole("a number of vertices") : range.order();
    GraphBuilder graph = new GraphBuilder(order, stated.line(), stated.column());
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
    if (top.size() == 1) {
      warnings.add("line " + stated.line() + " is read as the number of vertices");
    }
    if (range.first() == 0) {
      warnings.add("the vertices count from 0, so vertex v is index v + 1 of the matrix");
    }
    BitSet ends =
        addEdges(graph, counted ? titles + 1 : titles, end -> (int) end.whole() - range.first());
    if (!counted && ends.cardinality() < order) {
      warnings.add(
          "numbers that are in no edge are isolated vertices: "
              + (order - ends.cardinality())
              + " of "
              + order
              + ", the first being "
              + (ends.nextClearBit(0) + range.first()));
    }
    warnings.forEach(graph::warn);
    return graph.finish(source, List.of());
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

  private GraphReading.Read named(List<Word> top) throws IOException {
    Map<String, Integer> indices = new LinkedHashMap<>();
    boolean topIsApart = titles == 0;
    boolean splitAtWeight = true;
    long edges = 0;
    EdgeRows rows = after(titles);
    for (List<Word> row = rows.next(); !row.isEmpty(); row = rows.next()) {
      List<Word> ends = ends(row);
      if (areNumbers(ends)
          || (!indices.containsKey(ends.get(1).text()) && EdgeColumns.isHeader(ends))) {
        throw row.get(0)
            .error("the vertices above are names, and these are numbers or a header; use one kind");
      }
      for (Word end : ends) {
        topIsApart &=
            edges == 0
                || !(end.text().equals(top.get(0).text()) || end.text().equals(top.get(1).text()));
        indices.putIfAbsent(end.text(), indices.size());
        if (indices.size() > Limits.ORDER) {
          throw end.error("there are more vertices than the limit of " + Limits.ORDER);
        }
      }
      splitAtWeight &=
          !columns.named() && ends.get(0).text().contains(" ") && ends.get(1).isNumber();
      edges++;
    }
    if (splitAtWeight) {
      throw top.get(0)
          .error(
              "this may be one name or two; part the cells alike, or add a header with source and target");
    }
    if (topIsApart && guessed && AmbiguousRows.mayBeHeader(top, List.copyOf(indices.keySet()))) {
      throw top.get(0)
          .error(
              "no other edge has these names, so this may be a header; name the columns source and"
                  + " target, or for an edge give --graph-format edges");
    }
    if (header.size() == 2
        && !header.get(0).text().matches("(?i)source|from")
        && header.stream().anyMatch(name -> indices.containsKey(name.text()))) {
      throw header
          .get(0)
          .error("this may be a header or an edge; name the columns source and target");
    }
    requireNoNamesInComments();
    GraphBuilder graph = new GraphBuilder(indices.size(), 1, 1);
    addEdges(graph, titles, end -> Objects.requireNonNull(indices.get(end.text())));
    warnings.forEach(graph::warn);
    return graph.finish(source, List.copyOf(indices.keySet()));
  }

  /** A row such as "#a,b" among named edges may be a comment, or start with a name. */
  private void requireNoNamesInComments() throws SyntaxException {
    Matcher row =
        Pattern.compile("(?m)^[#%][^\\s#%][^\n" + delimiter.mark + "]*+[" + delimiter.mark + "]")
            .matcher(text);
    while (delimiter != Delimiter.SPACE && row.find()) {
      String line = text.substring(row.start() + 1, text.indexOf('\n', row.start()));
      if (row.start() > 0 || Labels.edgeEnds(List.of(line.split("[,;|\t]", -1))).isEmpty()) {
        throw new Span(text, 1, 1)
            .error(
                row.start(),
                "this may be a comment or an edge; put the name in quotes, or a space after the mark");
      }
    }
  }

  private List<Word> ends(List<Word> row) throws SyntaxException {
    List<Word> ends = columns.ends(row);
    // Between spaces, a cell too few or too many has shifted the others.
    width = width == 0 && columns.named() ? columns.most() : width;
    if (width != 0 && width != row.size() && (!columns.named() || delimiter == Delimiter.SPACE)) {
      throw row.get(0)
          .error(
              "this row has "
                  + row.size()
                  + " entries, and another has "
                  + width
                  + "; adjacency lists are not read");
    }
    width = row.size();
    return ends;
  }

  /** Adds the edges after so many rows, and returns their ends. */
  private BitSet addEdges(GraphBuilder graph, int skipped, ToIntFunction<Word> index)
      throws IOException {
    BitSet ends = new BitSet();
    EdgeRows rows = after(skipped);
    for (List<Word> row = rows.next(); !row.isEmpty(); row = rows.next()) {
      int u = index.applyAsInt(row.get(columns.first()));
      int v = index.applyAsInt(row.get(columns.second()));
      graph.add(u, v, row.get(0).line());
      if (row.size() > columns.second() + 1) {
        graph.warn("all after the second end is ignored, even a weight of 0");
      }
      ends.set(u);
      ends.set(v);
    }
    return ends;
  }

  private List<List<Word>> rows(int skipped) throws IOException {
    List<List<Word>> all = new ArrayList<>();
    EdgeRows rows = after(skipped);
    for (List<Word> row = rows.next(); !row.isEmpty(); row = rows.next()) {
      all.add(row);
    }
    return all;
  }

  private EdgeRows after(int skipped) throws IOException {
    EdgeRows rows = new EdgeRows(text, delimiter);
    for (int row = 0; row < skipped; row++) {
      rows.next();
    }
    return rows;
  }
}
