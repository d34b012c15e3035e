package org.copzero.input.graph;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.copzero.input.text.Lines;
import org.copzero.input.text.SyntaxException;

/**
 * Reads the DIMACS text form. JGraphT's importer does not serve: it skips every line that it does
 * not know (an indented edge too), takes a read error or a cut file for the end, and names no line.
 */
final class Dimacs {
  private static final Set<String> PROBLEMS = Set.of("edge", "edges", "col", "clq");

  private final GraphBuilder draft;
  private final Word statedEdges;
  private long edgeLines;

  private Dimacs(List<Word> problem) throws SyntaxException {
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
  static GraphReading.Read read(String source, List<Word> titles, List<Word> problem, Lines lines)
      throws IOException {
    Dimacs file = new Dimacs(problem);
    for (Word title : titles) {
      if (lowerCase(title).equals("e")) {
        throw title.error("an edge stands above the problem line");
      }
      file.draft.warn("line " + title.line() + " is skipped as a title");
    }
    for (String line = lines.next(); line != null; line = lines.next()) {
      if (!isComment(line)) {
        WordScanner rows = new WordScanner(line, lines.number());
        for (List<Word> row = rows.next(); !row.isEmpty(); row = rows.next()) {
          file.take(row);
        }
      }
    }
    file.compareEdgeCounts();
    return file.draft.finish(source, List.of());
  }

  private void take(List<Word> row) throws SyntaxException {
    Word kind = row.get(0);
    switch (lowerCase(kind)) {
      case "e" -> edge(row);
      case "n" -> draft.warn("vertex weights are ignored");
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
    draft.add(vertex(row.get(1)), vertex(row.get(2)), row.get(0).line());
    edgeLines++;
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
