package org.copzero.input.table;

import java.util.ArrayList;
import java.util.List;
import org.copzero.input.text.Brackets;
import org.copzero.input.text.Characters;
import org.copzero.input.text.Messages;
import org.copzero.input.text.Span;
import org.copzero.input.text.SyntaxException;

/** The rows of a literal, whose brackets leave no room for titles or size lines. */
public final class LiteralRows {
  private LiteralRows() {}

  /** Splits at semicolons and, as MATLAB and Julia do, perhaps at line breaks. */
  public static List<Row> split(Span span, int from, int to, boolean lineEndsRow) {
    List<Row> rows = new ArrayList<>();
    int start = from;
    for (int at = from; at <= to; at++) {
      at = Brackets.find(span, at, to, lineEndsRow ? ";\n" : ";");
      if (at == to || span.at(at) == ';' || !isContinued(span, at)) {
        if (span.skipSpace(start) < at) {
          rows.add(new Row(span, start, at, Delimiter.inList(span, start, at)));
        }
        start = at + 1;
      }
    }
    return rows;
  }

  private static boolean isContinued(Span span, int lineBreak) {
    return span.at(lineBreak - 1) == Characters.CONTINUED;
  }

  /** The block that the rows form, given the order that a constructor states, or 0. */
  public static Block block(List<Row> rows, int order, boolean triangleToo) throws SyntaxException {
    Row top = rows.get(0);
    // Unquoted words in the first row and column may be a symbolic matrix's entries.
    boolean table =
        top.lastQuoted
            || (top.delimiter == Delimiter.AMPERSAND && top.span.text().contains("{tabular"));
    if (rows.size() > 1 && (top.emptyBefore > 0 || (top.isLabelled() && table))) {
      Headers.Headed headed = new Headers(rows).at(0);
      if (headed != null && headed.next() == rows.size() && order == 0) {
        return headed.block();
      }
    }
    Shape shape = Shape.of(rows, false);
    // [[1, 2], [3]] is sooner a slip than a triangle.
    boolean fits = shape == Shape.FULL || (shape != null && (triangleToo || rows.size() > 2));
    if (shape != null && fits && (order == 0 || order == rows.size())) {
      return Block.unlabelled(rows, shape, rows.size());
    }
    long total = Row.total(rows);
    if (order > 0
        && total == (long) order * order
        && (rows.size() == 1 || rows.get(0).span.at(rows.get(0).end) != ']')) {
      return Block.unlabelled(rows, Shape.FLAT, order);
    }
    if (order > 0) {
      throw rows.get(0)
          .error(
              "the stated order "
                  + order
                  + " takes "
                  + order
                  + " rows of "
                  + Messages.entries(order)
                  + ", and here are "
                  + Messages.entries(total)
                  + " in all");
    }
    throw shape == null
        ? ShapeErrors.of(rows, false)
        : rows.get(1)
            .error(
                "row 2 has "
                    + Messages.entries(rows.get(1).count)
                    + " and row 1 has "
                    + rows.get(0).count);
  }
}
