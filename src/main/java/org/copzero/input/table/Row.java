package org.copzero.input.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.copzero.input.text.Characters;
import org.copzero.input.text.Limits;
import org.copzero.input.text.Messages;
import org.copzero.input.text.Span;
import org.copzero.input.text.SyntaxException;
import org.jspecify.annotations.Nullable;

/**
 * The outline of one row: enough to settle a table's shape before any number is read. It keeps no
 * cells, so a dense matrix costs its text and its triangle only.
 */
public final class Row {
  public final Span span;
  public final int start;
  public final int end;
  public final Delimiter delimiter;

  /** The cells that are not empty. A label of several words counts as one. */
  public int count;

  /** The cells that look numeric. */
  public int numbers;

  /** The cells that the leading label takes, 0 if the row starts with a number. */
  int labelCells;

  /** The empty cells before the first, between the first two, and after the last. */
  int emptyBefore;

  int emptyAfterFirst;
  public int emptyAtEnd;

  /** The offsets of an empty cell after the second, and of a sign before a space; or -1. */
  int hole = -1;

  int detachedSign = -1;
  boolean firstQuoted;
  boolean lastQuoted;
  public boolean afterBlankLine;

  public Row(Span span, int start, int end, Delimiter delimiter) {
    this.span = span;
    this.start = start;
    this.end = end;
    this.delimiter = delimiter;
    survey();
  }

  /** The line under the first delimiter that makes it a row of numbers, as labels hold others. */
  public static Row of(Span line) {
    Row first = null;
    for (Delimiter candidate : Delimiter.values()) {
      if (candidate == Delimiter.SPACE || candidate.divides(line)) {
        Row row = new Row(line, 0, line.length(), candidate);
        if (row.isData()) {
          return row;
        }
        first = first == null ? row : first;
      }
    }
    return Objects.requireNonNull(first);
  }

  /** The same text under another delimiter. */
  Row splitBy(Delimiter other) {
    if (other == delimiter) {
      return this;
    }
    Row row = new Row(span, start, end, other);
    row.afterBlankLine = afterBlankLine;
    return row;
  }

  private void survey() {
    Cells cells = cells();
    int firstEmpty = -1;
    while (cells.next()) {
      if (cells.isEmpty()) {
        firstEmpty = emptyAtEnd++ == 0 ? cells.start() : firstEmpty;
        continue;
      }
      if (count == 0) {
        emptyBefore = emptyAtEnd;
        firstQuoted = cells.isQuoted();
      } else if (count == 1) {
        emptyAfterFirst = emptyAtEnd;
      } else if (emptyAtEnd > 0 && hole < 0) {
        hole = firstEmpty;
      }
      emptyAtEnd = 0;
      lastQuoted = cells.isQuoted();
      tally(cells.looksNumeric());
    }
    detachedSign = cells.detachedSign();
  }

  private void tally(boolean numeric) {
    if (!numeric && numbers == 0 && (count == 0 || delimiter == Delimiter.SPACE)) {
      labelCells++;
      count = 1;
    } else {
      numbers += numeric ? 1 : 0;
      count++;
    }
  }

  public Cells cells() {
    return new Cells(span, start, end, delimiter);
  }

  public boolean isLabelled() {
    return labelCells > 0;
  }

  /** Whether most cells after any label look numeric. */
  public boolean isData() {
    return 2 * numbers > count - (isLabelled() ? 1 : 0) && !isCaption();
  }

  /** Titles that start like a number: "5×5 Matrix{Float64}:", "2024-01-05", "X = 1". */
  private boolean isCaption() {
    if (count > 6 || end - start > 200) {
      return false;
    }
    String text = text();
    if (text.endsWith(":") || (isLabelled() && !firstQuoted && isAssignment(text))) {
      return true;
    }
    if (text.indexOf('x') >= 0 || text.indexOf('×') >= 0) {
      return text.matches("(\\d+) ?[x×] ?\\1( +[A-Za-z].*)?");
    }
    return count <= 2
        && text.length() >= 10
        && text.matches("(\\d{4}-\\d\\d-\\d\\d|\\d\\d[./]\\d\\d[./]\\d{4})([ T]\\d\\d:.*)?");
  }

  /** Between other delimiters than spaces a label may hold a tight "=", as "k=1" does. */
  private boolean isAssignment(String text) {
    return text.contains(delimiter == Delimiter.SPACE ? "=" : " =");
  }

  public String text() {
    return span.text().substring(start, end).strip();
  }

  /** The first cell, or the words of the label, as a name. */
  public String label() {
    Cells cells = cells();
    int from = -1;
    for (int taken = 0; taken < Math.max(labelCells, 1) && cells.next(); ) {
      if (!cells.isEmpty()) {
        from = taken++ == 0 ? cells.start() : from;
      }
    }
    return from < 0 ? "" : Labels.clean(span.text().substring(from, cells.end()), delimiter);
  }

  /** Each cell that is not empty, as a name. */
  public List<String> names() {
    List<String> names = new ArrayList<>();
    for (Cells cells = cells(); cells.next() && names.size() <= Limits.ORDER; ) {
      if (!cells.isEmpty()) {
        names.add(Labels.clean(cells.text(), delimiter));
      }
    }
    return names;
  }

  /** The n of a line "n" or "n n", else 0. */
  public int statedOrder() {
    if (count > 2 || count != numbers || end - start > 100_000) {
      return 0;
    }
    List<String> names = names();
    int order = names.isEmpty() ? -1 : Characters.wholeNumber(names.get(0));
    return order > 0 && names.get(0).equals(names.get(count - 1)) ? order : 0;
  }

  public int line() {
    return span.part(start, start).line();
  }

  public SyntaxException error(String cause) {
    return place().error(0, cause);
  }

  /** A refusal that points at the first empty cell, or else after the last cell. */
  SyntaxException emptyCellError(boolean afterFirst) {
    boolean started = !afterFirst;
    Cells cells = cells();
    while (cells.next() && !(started && cells.isEmpty())) {
      started |= !cells.isEmpty();
    }
    return span.error(cells.start(), Messages.EMPTY);
  }

  static List<String> labels(List<Row> rows) {
    List<String> labels = new ArrayList<>();
    for (Row row : rows) {
      labels.add(row.label());
    }
    return labels;
  }

  static long total(List<Row> rows) {
    long total = 0;
    for (Row row : rows) {
      total += row.count;
    }
    return total;
  }

  /** An empty text where the row starts, for messages. */
  public Span place() {
    int first = Math.min(span.skipSpace(start), end);
    return span.part(first, first);
  }

  /** The same row with all cells but its last few taken as the words of a label, or null. */
  @Nullable Row withEntries(int entries) {
    Row row = new Row(span, start, end, delimiter);
    row.labelCells = count + Math.max(labelCells - 1, 0) - entries;
    row.count = entries + 1;
    row.numbers = entries;
    return row.labelCells >= Math.max(labelCells, 1) ? row : null;
  }
}
