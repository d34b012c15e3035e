package org.copzero.input.format;

import org.copzero.input.build.MatrixBuilder;
import org.copzero.input.build.PendingMatrices;
import org.copzero.input.table.Cells;
import org.copzero.input.table.Delimiter;
import org.copzero.input.text.Characters;
import org.copzero.input.text.Messages;
import org.copzero.input.text.Span;
import org.copzero.input.text.SyntaxException;
import org.copzero.number.Expression;

/** The line n#a,b,...: the upper triangle by rows, a circulant's first half row, or all rows. */
public final class CompactLine {
  private CompactLine() {}

  public static boolean matches(Span line) {
    int start = line.skipSpace(0);
    int at = start;
    while (Characters.isDigit(line.at(at))) {
      at++;
    }
    return at > start && line.at(at) == '#';
  }

  public static void read(Span line, PendingMatrices pending) throws SyntaxException {
    int start = line.skipSpace(0);
    int hash = line.text().indexOf('#');
    int order = Characters.wholeNumber(line.text().substring(start, hash));
    MatrixBuilder.requireOrder(order, line, start);
    Delimiter delimiter = Delimiter.inList(line, hash + 1, line.length());
    int count = 0;
    for (Cells cells = new Cells(line, hash + 1, line.length(), delimiter); cells.next(); count++) {
      if (cells.isEmpty()) {
        throw line.error(cells.start(), Messages.EMPTY);
      }
    }
    int triangular = order * (order + 1) / 2;
    boolean circulant = count == order / 2 + 1 && count != triangular;
    if (count != triangular && count != order * order && !circulant) {
      throw line.error(
          hash + 1,
          "order "
              + order
              + " takes "
              + Messages.entries(triangular)
              + " for the upper triangle or "
              + (order / 2 + 1)
              + " for a circulant, not "
              + count);
    }
    MatrixBuilder triangle = new MatrixBuilder(order, pending.options(), line, start);
    int i = 0;
    int j = 0;
    for (Cells cells = new Cells(line, hash + 1, line.length(), delimiter); cells.next(); ) {
      Expression value = triangle.entries().read(line, cells.start(), cells.end());
      triangle.put(i, j++, value, line, cells.start());
      if (j == order) {
        i++;
        j = count == triangular ? i : 0;
      }
    }
    if (circulant) {
      triangle.repeatFirstRow();
    }
    String form = count == triangular ? "n# line, upper triangle" : "n# line, all rows";
    pending.add(line.line(), triangle, circulant ? "n# line, circulant" : form);
  }
}
