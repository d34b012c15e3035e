package org.copzero.input.graph;

import java.io.IOException;
import java.util.List;
import org.copzero.input.table.Delimiter;
import org.copzero.input.table.Labels;
import org.copzero.input.text.SyntaxException;

/** Rows that have the shape of edges, but may be something else when no header or option tells. */
final class AmbiguousRows {
  private AmbiguousRows() {}

  /**
   * Refuses the adjacency lists of a regular graph, in which row v lists w just if row w lists v. A
   * row of three may start with its own vertex. Below four rows both readings agree.
   */
  static void requireNoNeighbours(List<List<Word>> rows, int first) throws SyntaxException {
    for (int v = 0; v < rows.size(); v++) {
      List<Word> row = rows.get(v);
      long vertex = (long) v + first;
      for (Word cell :
          row.subList(row.size() == 3 && row.get(0).whole() == vertex ? 1 : 0, row.size())) {
        long w = cell.whole() - first;
        if (w < 0
            || w >= rows.size()
            || w == v
            || rows.get((int) w).stream().noneMatch(back -> back.whole() == vertex)) {
          return;
        }
      }
    }
    if (rows.size() > 3) {
      throw rows.get(0)
          .get(0)
          .error(
              "each row may be an adjacency list, which is not read; give one edge a row, or if these are edges give --graph-format edges");
    }
  }

  /**
   * Refuses rows of three whole numbers whose first column may be an index: it counts, or under a
   * header it rises. The first column of a weighted path or cycle counts too. There each row starts
   * where the last one ended, and few of the weights are the next vertex.
   */
  static void requireNoIndex(EdgeRows rows, boolean headed, Delimiter delimiter)
      throws IOException {
    List<Word> above = rows.next();
    Word start = above.get(0);
    // pandas' index counts from 0, and its files have a delimiter.
    boolean path = !headed && (start.whole() > 0 || delimiter == Delimiter.SPACE);
    int nextVertices = 0;
    int count = 0;
    for (List<Word> row = rows.next(); !row.isEmpty(); above = row, row = rows.next()) {
      long step = row.get(0).whole() - above.get(0).whole();
      if (step < 1
          || (step > 1 && !headed)
          || row.size() < 3
          || row.get(2).whole() < 0
          || above.get(2).whole() < 0) {
        return;
      }
      path &= above.get(1).whole() == row.get(0).whole();
      nextVertices += above.get(2).whole() == row.get(1).whole() ? 1 : 0;
      count++;
    }
    if (!path || 2 * nextVertices > count) {
      throw start.error(
          "the first column rises, so it may be an index, or each row an adjacency list; name the"
              + " ends source and target in a header, or for two ends and a weight give --graph-format edges");
    }
  }

  /**
   * Whether a first row, whose names no other row has, may be a header. It is an edge if it is
   * alone and no usual header, or if the next name carries on from its own, as in "a b", "c d" or
   * "a1 b1", "a2 b2".
   */
  static boolean mayBeHeader(List<Word> top, List<String> names) {
    List<String> ends = List.of(top.get(0).text(), top.get(1).text());
    return names.size() > 2
        ? ends.stream().noneMatch(end -> successor(end).equals(names.get(2)))
        : !Labels.pair(ends, EdgeColumns.SHORT_ENDS).isEmpty();
  }

  private static String successor(String name) {
    int last = name.length() - 1;
    return name.substring(0, last) + (char) (name.charAt(last) + 1);
  }
}
