package org.copzero.input.graph;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.copzero.input.entry.EntryCache;
import org.copzero.input.text.Lines;
import org.copzero.input.text.Span;
import org.copzero.input.text.SyntaxException;
import org.copzero.number.Expression;
import org.hipparchus.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * Reads the DIMACS text form. JGraphT's importer does not serve: it skips every line that it does
 * not know (an indented edge too), takes a read error or a cut file for the end, and names no line.
 */
final class Dimacs {
  private static final Set<String> PROBLEMS = Set.of("edge", "edges", "col", "clq", "band");

  private final GraphBuilder draft;
  private final Word statedEdges;
  private long edgeLines;

  /** Null if weights are ignored. */
  private final @Nullable Map<Integer, BigFraction> weights;

  Dimacs(List<Word> problem, boolean weighted) throws SyntaxException {
    weights = weighted ? new HashMap<>() : null;
    if (!PROBLEMS.contains(lowerCase(problem.get(1))) || problem.size() != 4) {
      throw problem.get(1).error("expected 'p edge VERTICES EDGES' or 'p col VERTICES EDGES'");
    }
    Word order = problem.get(2);
    draft =
        new GraphBuilder(order.requireWhole("a number of vertices"), order.line(), order.column());
    statedEdges = problem.get(3);
    statedEdges.requireWhole("a number of edges");
  }

  /** Whether a row is a problem line. The edge "p q" of two named vertices is none. */
  static boolean isProblem(List<Word> row) {
    return row.size() >= 3
        && lowerCase(row.get(0)).equals("p")
        && !row.get(1).isNumber()
        && (row.size() == 4 ? row.get(3).isNumber() : PROBLEMS.contains(lowerCase(row.get(1))));
  }

  /** Whether a line is a comment. */
  static boolean isComment(String line) {
    String content = line.stripLeading();
    return content.startsWith("c") || content.startsWith("C");
  }

  /** Reads the lines after the problem line. Titles are the words that start lines above it. */
  static GraphReading.Read read(
      String source, List<Word> titles, List<Word> problem, Lines lines, boolean weighted)
      throws IOException {
    Dimacs file = new Dimacs(problem, weighted);
    for (Word title : titles) {
      if (lowerCase(title).equals("e")) {
        throw title.error("an edge stands above the problem line");
      }
      file.draft.warn("line " + title.line() + " is skipped as a title");
    }
    file.readLines(lines);
    return file.finish(source);
  }

  void readLines(Lines lines) throws IOException {
    for (String line = lines.next(); line != null; line = lines.next()) {
      if (!isComment(line)) {
        WordScanner rows = new WordScanner(line, lines.number());
        for (List<Word> row = rows.next(); !row.isEmpty(); row = rows.next()) {
          take(row);
        }
      }
    }
  }

  int order() {
    return draft.order();
  }

  boolean hasEdges() {
    return edgeLines > 0;
  }

  void addEdge(int u, int v, int line) {
    draft.add(u, v, line);
    edgeLines++;
  }

  GraphReading.Read finish(String source) throws SyntaxException {
    compareEdgeCounts();
    return draft.finish(source, List.of()).withWeights(weights == null ? Map.of() : weights);
  }

  private void take(List<Word> row) throws SyntaxException {
    Word kind = row.get(0);
    switch (lowerCase(kind)) {
      case "e" -> edge(row);
      case "n" -> weight(row);
      case "d", "v", "x" -> draft.warn("the lines d, v and x, on geometry and origin, are ignored");
      case "p" -> throw kind.error("a second problem line; a DIMACS file holds one graph");
      default ->
          throw kind.error(
              kind.quoted() + " starts no DIMACS line; expected an edge 'e U V' or a comment 'c'");
    }
  }

  private void edge(List<Word> row) throws SyntaxException {
    if (row.size() < 3 || row.size() > 4 || (row.size() == 4 && !row.get(3).isNumber())) {
      throw row.get(0).error("an edge is 'e U V', with two vertices and at most a weight");
    }
    if (row.size() == 4) {
      draft.warn("edge weights are ignored");
    }
    addEdge(vertex(row.get(1)), vertex(row.get(2)), row.get(0).line());
  }

  private void weight(List<Word> row) throws SyntaxException {
    if (weights == null) {
      draft.warn("vertex weights are ignored");
      return;
    }
    if (row.size() != 3) {
      throw row.get(0).error("a vertex's weight is 'n V WEIGHT'");
    }
    Word word = row.get(2);
    Span text = new Span(word.text(), word.line(), word.column());
    if (!(new EntryCache().read(text, 0, text.length()) instanceof Expression.Rational weight)
        || weight.value().signum() <= 0) {
      throw word.error("a weight must be a positive rational number, not " + word.quoted());
    }
    BigFraction earlier = weights.put(vertex(row.get(1)), weight.value());
    if (earlier != null && !earlier.equals(weight.value())) {
      throw word.error("vertex " + row.get(1).whole() + " has another weight further up");
    }
  }

  private int vertex(Word word) throws SyntaxException {
    long number = word.whole();
    if (number < 1 || number > draft.order()) {
      throw word.error(word.quoted() + " is no vertex; they count from 1 to " + draft.order());
    }
    return (int) number - 1;
  }

  /** Published files count lines, or distinct edges, or each edge in both directions. */
  private void compareEdgeCounts() throws SyntaxException {
    long stated = statedEdges.whole();
    if (stated == edgeLines || stated == draft.edges()) {
      return;
    }
    String counts = "the problem line states " + stated + " edges, and the file lists " + edgeLines;
    if (stated > edgeLines && stated != 2 * edgeLines) {
      throw statedEdges.error(counts + "; if it is not cut short, correct that number");
    }
    draft.warn("line " + statedEdges.line() + ": " + counts);
  }

  private static String lowerCase(Word word) {
    return word.text().toLowerCase(Locale.ROOT);
  }
}
