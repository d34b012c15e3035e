package org.copzero.input.graph;

import java.util.ArrayList;
import java.util.List;
import org.copzero.input.table.Labels;
import org.copzero.input.text.SyntaxException;

/**
 * The columns of an edge list that hold the two ends.
 *
 * @param most how many cells a row may have
 * @param named whether a header says so. If not, a third column is only taken for a weight
 */
record EdgeColumns(int first, int second, int most, boolean named) {
  static final EdgeColumns UNNAMED = new EdgeColumns(0, 1, 3, false);

  static final String LIST =
      "this looks like an adjacency list or a JSON object, which is not read; give one edge a row";

  /** Pairs that name the ends in a header, but may also name vertices. */
  static final String SHORT_ENDS = "u v i j v1 v2 start end";

  private static final String INDEX = "(?i)|index|Unnamed: 0|edge.*";

  /** Whether the row is a header even above vertices that have names. */
  static boolean isHeader(List<Word> row) {
    List<String> names = names(row);
    return namesEdges(row)
        || names.equals(List.of("", "0", "1"))
        || (row.size() > 2
            && names.get(0).isEmpty()
            && !names.get(1).isEmpty()
            && !row.get(1).isNumber());
  }

  /** Whether the row names the two ends, or a weight after two other columns. */
  static boolean namesEdges(List<Word> row) {
    return !Labels.edgeEnds(names(row)).isEmpty()
        || (row.size() > 2 && row.size() < 5 && isWeight(row.get(row.size() - 1).text()));
  }

  /** Whether the row is the header that pandas gives to columns without names. */
  static boolean countsColumns(List<Word> row) {
    return String.join(",", names(row)).matches("0,1(?:,2)?");
  }

  static boolean isWeight(String name) {
    return name.matches("(?i)w|.*(?:weight|cost|value|length|distance|capacity).*");
  }

  /** The columns that a header gives to rows such as this. */
  static EdgeColumns of(List<Word> header, List<Word> row) throws SyntaxException {
    List<String> names = new ArrayList<>(names(header));
    if (leavesOutIndex(header, row)) {
      names.add(0, "");
    } else if (row.size() > names.size() && names.size() <= 2) {
      return UNNAMED;
    }
    List<Integer> ends = Labels.edgeEnds(names);
    ends = ends.isEmpty() ? Labels.pair(names, SHORT_ENDS) : ends;
    if (!ends.isEmpty()) {
      return new EdgeColumns(ends.get(0), ends.get(1), names.size(), true);
    }
    int first = names.size() > 2 && names.get(0).matches(INDEX) ? 1 : 0;
    int rest = names.size() - first;
    if (rest == 2 || (rest == 3 && isWeight(names.get(first + 2)))) {
      return new EdgeColumns(first, first + 1, names.size(), true);
    }
    if (first > 0
        || (rest == 3 && row.size() == 3 && names.stream().anyMatch(EdgeColumns::isWeight))) {
      throw header
          .get(0)
          .error(
              "the header does not say which columns hold the ends; name them source and target");
    }
    return UNNAMED;
  }

  /** R and pandas give the index no name. R quotes it, and both print the names flush right. */
  static boolean leavesOutIndex(List<Word> header, List<Word> row) {
    if (row.size() != header.size() + 1 || row.get(0).whole() < 0) {
      return false;
    }
    Word name = header.get(header.size() - 1);
    Word cell = row.get(header.size());
    return (header.get(0).inQuotes() && row.get(0).inQuotes())
        || (header.get(0).column() > row.get(0).column() + 1
            && name.column() + name.text().length() == cell.column() + cell.text().length());
  }

  private static List<String> names(List<Word> row) {
    return row.stream().map(Word::text).toList();
  }

  /** The two ends of the edge in a row. */
  List<Word> ends(List<Word> row) throws SyntaxException {
    Word start = row.get(0);
    if (!named) {
      requireNoList(row);
    }
    if (row.size() <= second) {
      throw start.error(
          "an edge needs two vertices, and this row ends after "
              + row.get(row.size() - 1).quoted());
    }
    if (row.get(first).text().isEmpty() || row.get(second).text().isEmpty()) {
      throw start.error("an edge needs two vertices, and this row has an empty cell for one");
    }
    if (named && row.size() > most) {
      throw row.get(most).error("the row has more cells than the header has names");
    }
    if (!named
        && (row.size() > most
            || (row.size() == most
                && !row.get(2).isNumber()
                && !row.get(2).text().startsWith("{")))) {
      throw row.get(2)
          .error(
              "an edge is two vertices and at most a weight; adjacency lists are not read, and other"
                  + " columns need a header with source and target");
    }
    return List.of(row.get(first), row.get(second));
  }

  /** Refuses a vertex with its neighbours, as in "1: 2 5" or a Python dict. */
  private static void requireNoList(List<Word> row) throws SyntaxException {
    for (Word word : row.subList(0, Math.min(2, row.size()))) {
      if (word.text().indexOf(':') >= 0
          && !word.inQuotes()
          && word.text().matches("\\d++:.*|[^:{]*+:(?:[\\s\\[({].*)?")) {
        throw word.error(LIST);
      }
    }
  }
}
