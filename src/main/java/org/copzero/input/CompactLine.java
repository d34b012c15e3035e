package org.copzero.input;

import java.util.AbstractList;
import java.util.List;
import java.util.RandomAccess;
import org.copzero.number.Expression;

/** The line n#a,b,...: the upper triangle by rows, a circulant's first half row, or all rows. */
final class CompactLine {
  private CompactLine() {}

  static boolean matches(Span line) {
    int start = line.skipSpace(0);
    int at = start;
    while (Numeral.isDigit(line.at(at))) {
      at++;
    }
    return at > start && line.at(at) == '#';
  }

  static void read(Span line, Drafts drafts) throws InputException {
    int start = line.skipSpace(0);
    int hash = line.text().indexOf('#');
    int order = Labels.wholeNumber(line.text().substring(start, hash));
    Triangle.requireOrder(order, line, start);
    Delimiter delimiter = Delimiter.inList(line, hash + 1, line.length());
    int count = 0;
    for (Cells cells = new Cells(line, hash + 1, line.length(), delimiter); cells.next(); count++) {
      if (cells.isEmpty()) {
        throw line.fault(cells.start(), Entries.EMPTY);
      }
    }
    int triangular = order * (order + 1) / 2;
    boolean circulant = count == order / 2 + 1 && count != triangular;
    if (count != triangular && count != order * order && !circulant) {
      throw line.fault(
          hash + 1,
          "order "
              + order
              + " takes "
              + Shape.entries(triangular)
              + " for the upper triangle or "
              + (order / 2 + 1)
              + " for a circulant, not "
              + count);
    }
    Triangle triangle = new Triangle(order, drafts.options(), line, start);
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
    drafts.add(line.line(), triangle, circulant ? "n# line, circulant" : form);
  }

  /** A circulant's upper triangle by rows, as a view of the first half of its first row. */
  static final class Circulant<T> extends AbstractList<T> implements RandomAccess {
    private final List<T> firstRow;
    private final int order;

    Circulant(List<T> firstRow, int order) {
      this.firstRow = firstRow;
      this.order = order;
    }

    @Override
    public int size() {
      return order * (order + 1) / 2;
    }

    @Override
    public T get(int index) {
      int row = Triangle.rowOf(java.util.Objects.checkIndex(index, size()), order);
      int distance = index - Triangle.index(row, row, order);
      return firstRow.get(Math.min(distance, order - distance));
    }
  }
}
