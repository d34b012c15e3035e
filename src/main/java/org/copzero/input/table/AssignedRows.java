package org.copzero.input.table;

import java.util.List;
import org.copzero.input.text.Span;
import org.jspecify.annotations.Nullable;

/**
 * A table without brackets that has its name in front of one row: the first, as at Mathematica's
 * prompt, or a middle one, as when copied from a paper. Elsewhere such a line is a title.
 */
public final class AssignedRows {
  private AssignedRows() {}

  /** Takes the name off each such row. */
  public static void removeNames(List<Row> lines) {
    for (int at = 0; at + 1 < lines.size(); at++) {
      Row line = lines.get(at);
      Row next = lines.get(at + 1);
      if (!line.isLabelled() || !isPlain(next)) {
        continue;
      }
      int equals = line.span.text().indexOf('=');
      Row row = equals < 0 ? null : after(line, equals + 1);
      if (row != null
          && (next.span.skipSpace(0) > equals
              || (at > 0 && precedes(lines.get(at - 1), row) && precedes(row, next)))) {
        lines.set(at, row);
      }
    }
  }

  /** The numbers from an offset on, if they are at least two and nothing else. */
  private static @Nullable Row after(Row line, int from) {
    Span rest = line.span.with(" ".repeat(from) + line.span.text().substring(from));
    Row row = Row.of(rest);
    row.afterBlankLine = line.afterBlankLine;
    return row.count > 1 && isPlain(row) ? row : null;
  }

  private static boolean precedes(Row above, Row below) {
    return isPlain(above) && !below.afterBlankLine && above.count == below.count;
  }

  private static boolean isPlain(Row row) {
    return row.numbers == row.count;
  }
}
