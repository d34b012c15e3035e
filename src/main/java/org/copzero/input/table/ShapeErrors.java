package org.copzero.input.table;

import java.util.List;
import org.copzero.input.text.Messages;
import org.copzero.input.text.SyntaxException;

/** Says why rows form no matrix. */
final class ShapeErrors {
  private ShapeErrors() {}

  /** Why rows have no shape. A mistyped cell is the likelier cause, so it is named first. */
  static SyntaxException of(List<Row> rows, boolean labelled) {
    try {
      for (Row row : rows) {
        Block.requireNumbers(row, labelled);
      }
    } catch (SyntaxException mistyped) {
      return mistyped;
    }
    int label = labelled ? 1 : 0;
    // The first row comes last, since its empty cell may be a header's corner.
    for (int at = 1; at <= rows.size(); at++) {
      Row row = rows.get(at % rows.size());
      int empty = row.emptyBefore + row.emptyAfterFirst + row.emptyAtEnd;
      if (empty > 0 && row.count - label + empty == rows.size() && row.delimiter != Delimiter.TAB) {
        return row.emptyCellError(labelled);
      }
    }
    int width = rows.get(0).count - label;
    int even = Shape.FULL.fitting(rows, labelled, width);
    if (even == rows.size()) {
      return notSquare(rows, width);
    }
    Shape likely = width == 1 ? Shape.LOWER : Shape.UPPER;
    int fitting = likely.fitting(rows, labelled, width);
    if (fitting == rows.size()) {
      return rows.get(fitting - 1)
          .error("the triangle ends after " + fitting + " of its " + width + " rows");
    }
    boolean triangle = fitting > 2 || (fitting == 2 && width == 1);
    int odd = triangle ? fitting : even;
    int expected = triangle ? likely.length(odd, width) : width;
    if (!triangle && rows.size() > 2 && rows.get(1).count - label == rows.size() && odd == 1) {
      odd = 0;
      expected = rows.size();
    }
    Row row = rows.get(odd);
    return row.error(
        "row "
            + (odd + 1)
            + " has "
            + Messages.entries(row.count - label)
            + " instead of "
            + expected
            + (row.detachedSign < 0 ? "" : "; note that '1 - 1' is one entry and '1 -1' is two"));
  }

  private static SyntaxException notSquare(List<Row> rows, int width) {
    int height = rows.size();
    String cause =
        "the matrix is not square: it has "
            + height
            + (height == 1 ? " row of " : " rows of ")
            + Messages.entries(width);
    if (height > 1 && height == width + 1 && Labels.countFrom(1, rows.get(0).names())) {
      cause += "; if the first row numbers the columns, remove it, else a column is missing";
    } else if (height > 1 && width == height + 1 && Labels.countFrom(1, Row.labels(rows))) {
      cause += "; if the first column numbers the rows, remove it, else a row is missing";
    }
    if (height > width && (width == 2 || width == 3)) {
      cause += "; for an edge list, use from-graph";
    }
    return rows.get(Math.min(width, height - 1)).error(cause);
  }
}
