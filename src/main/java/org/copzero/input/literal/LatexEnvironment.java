package org.copzero.input.literal;

import java.util.List;
import org.copzero.input.entry.Latex;
import org.copzero.input.entry.Names;
import org.copzero.input.table.Delimiter;
import org.copzero.input.table.Row;
import org.copzero.input.text.Span;
import org.copzero.input.text.SyntaxException;

/** The LaTeX environments that hold a matrix. */
final class LatexEnvironment {
  private LatexEnvironment() {}

  static boolean startsAt(Span span, int at) {
    if (!span.text().startsWith("\\begin{", at)) {
      return false;
    }
    int start = at + "\\begin{".length();
    String name = Names.plain(span.text().substring(start, Names.end(span, start)));
    return name.endsWith("matrix") || name.equals("array") || name.equals("tabular");
  }

  /** Adds the rows of the environment that begins at an offset, and returns the offset after it. */
  static int read(Span span, int begin, List<Row> rows) throws SyntaxException {
    String text = span.text();
    int body = Latex.skipGroup(span, begin + "\\begin".length());
    String name = text.substring(begin + "\\begin".length(), body);
    int end = text.indexOf("\\end" + name, body);
    if (end < 0 || name.isEmpty()) {
      throw span.error(begin, "the environment is never closed by its \\end");
    }
    boolean columns = name.equals("{array}") || name.equals("{tabular}");
    int start = columns || name.endsWith("*}") ? Latex.skipOption(span, body) : body;
    start = columns ? Latex.skipGroup(span, start) : start;
    for (int at = start; at <= end; at++) {
      boolean rowEnd =
          text.startsWith("\\\\", at)
              || (text.startsWith("\\cr", at) && Names.end(span, at) == at + 3);
      if (rowEnd || at == end) {
        Row row = new Row(span, start, at, Delimiter.AMPERSAND);
        if (row.count > 0 || row.emptyAtEnd > 1) {
          rows.add(row);
        }
        start = Latex.skipOption(span, at + (span.at(at + 1) == 'c' ? 3 : 2));
        at = Math.max(at, start - 1);
      }
    }
    if (rows.isEmpty()) {
      throw span.error(begin, "the matrix is empty");
    }
    return end + "\\end".length() + name.length();
  }
}
