package org.copzero.input.table;

import java.util.List;
import org.copzero.input.build.Adjustments;
import org.copzero.input.build.MatrixBuilder;
import org.copzero.input.build.PendingMatrices;
import org.copzero.input.entry.EntryCache;
import org.copzero.input.entry.ScalarFactor;
import org.copzero.input.text.Limits;
import org.copzero.input.text.Span;
import org.copzero.input.text.SyntaxException;
import org.copzero.number.Expression;
import org.copzero.runtime.StopSignal;

/**
 * Rows that hold one matrix, with their shape settled.
 *
 * @param labelled whether each row starts with a label
 * @param labels one for each index, or none
 */
public record Block(List<Row> rows, Shape shape, int order, boolean labelled, List<String> labels) {
  static Block unlabelled(List<Row> rows, Shape shape, int order) {
    return new Block(rows, shape, order, false, List.of());
  }

  public Block withLabels(List<String> names) {
    return new Block(rows, shape, order, labelled, names);
  }

  /** Reads the entries into the pending matrices. An error in them refuses this matrix alone. */
  public PendingMatrices.Draft addTo(
      PendingMatrices pending, int line, ScalarFactor factor, String form, List<String> notes) {
    try {
      PendingMatrices.Draft draft = pending.add(line, read(factor, pending.options(), notes), form);
      draft.describe(labels, notes);
      return draft;
    } catch (SyntaxException error) {
      return pending.refuse(line, error);
    }
  }

  /** Reads the entries, each times the factor, and says what it assumed. */
  private MatrixBuilder read(ScalarFactor factor, Adjustments options, List<String> notes)
      throws SyntaxException {
    requireNoEmptyCells();
    requireAttachedSigns();
    DecimalMark mark = DecimalMark.of(rows, labelled);
    if (mark.note != null) {
      notes.add(mark.note);
    }
    factor.addNote(notes);
    Row first = rows.get(0);
    MatrixBuilder triangle = new MatrixBuilder(order, options, first.span, first.start);
    int[] filled = new int[order];
    int run = 0;
    for (int index = 0; index < rows.size(); index++) {
      StopSignal.poll();
      Row row = rows.get(index);
      for (Cells cells = afterLabel(row, labelled); cells.next(); ) {
        if (!cells.isEmpty()) {
          int i = shape == Shape.FLAT ? run++ / order : index % order;
          int j = filled[i]++ + (shape == Shape.UPPER ? i : 0);
          if (shape == Shape.UPPER_HALF ? j < i : shape == Shape.LOWER_HALF && j > i) {
            continue;
          }
          if (shape.isTriangle() && row.delimiter == Delimiter.SPACE) {
            requireOneNumeral(row, cells);
          }
          Expression value = entry(row, cells, mark, triangle.entries());
          triangle.put(i, j, factor.times(value, row.span, cells.start()), row.span, cells.start());
        }
      }
    }
    return triangle;
  }

  /** Refuses the row's first cell that is empty or no number. */
  public static void requireNumbers(Row row, boolean labelled) throws SyntaxException {
    if (row.delimiter != Delimiter.TAB
        && (row.hole >= 0 || (row.emptyAfterFirst > 0 && !labelled))) {
      throw row.emptyCellError(true);
    }
    if (row.count > Limits.ORDER + 1) {
      throw row.error(Limits.PAST_ORDER);
    }
    EntryCache entries = new EntryCache();
    for (Cells cells = afterLabel(row, labelled); cells.next(); ) {
      if (!cells.isEmpty() && cells.text().indexOf(',') < 0) {
        entry(row, cells, DecimalMark.POINT, entries);
      }
    }
  }

  private static Cells afterLabel(Row row, boolean labelled) {
    Cells cells = row.cells();
    for (int left = labelled ? Math.max(row.labelCells, 1) : 0; left > 0 && cells.next(); ) {
      left -= cells.isEmpty() ? 0 : 1;
    }
    return cells;
  }

  private static Expression entry(Row row, Cells cells, DecimalMark mark, EntryCache entries)
      throws SyntaxException {
    Span span = row.span;
    char first = span.at(cells.start());
    if (first == '⋅' && cells.end() == cells.start() + 1) {
      return EntryCache.ZERO; // as Julia prints a structural zero
    }
    if (first == '(' && row.start == 0 && cells.text().matches("\\([\\d.,]+\\)")) {
      throw span.error(
          cells.start(),
          Span.quote(cells.text())
              + " is negative in a spreadsheet and positive elsewhere; write it with its sign and"
              + " without the parentheses");
    }
    if (cells.end() - cells.start() >= 6 && row.start == 0 && isDate(span, cells)) {
      throw span.error(
          cells.start(),
          Span.quote(cells.text())
              + " looks like a date, which a spreadsheet makes of a fraction; write the number");
    }
    return mark == DecimalMark.POINT
        ? entries.read(span, cells.start(), cells.end())
        : entries.read(mark.plain(cells.text()), span, cells.start());
  }

  private static boolean isDate(Span span, Cells cells) {
    int marks = 0;
    for (int at = cells.start() + 1; at < cells.end() && at < cells.start() + 10; at++) {
      marks += span.at(at) == '/' || span.at(at) == '-' ? 1 : 0;
    }
    return marks == 2 && cells.text().matches("\\d\\d?/\\d\\d?/(\\d\\d){1,2}|\\d{4}-\\d\\d-\\d\\d");
  }

  /** Empty cells may pad a table and stand for the other half of a triangle, but for no entry. */
  private void requireNoEmptyCells() throws SyntaxException {
    Row first = rows.get(0);
    boolean stepped = shape == Shape.UPPER && indent(rows.get(1)) > indent(first);
    for (int index = 0; index < rows.size(); index++) {
      Row row = rows.get(index);
      if (row.delimiter == Delimiter.TAB && !shape.isTriangle()) {
        continue; // All entries are there, so further tabs only align them.
      }
      if (row.hole >= 0 || (row.emptyAfterFirst > 0 && !labelled)) {
        throw row.emptyCellError(true);
      }
      if (indent(row) != indent(first) + (stepped ? index : 0)) {
        throw (indent(row) > indent(first) ? row : first).emptyCellError(labelled);
      }
      if (shape == Shape.UPPER && !stepped && row.emptyAtEnd > first.emptyAtEnd) {
        throw row.emptyCellError(true);
      }
    }
  }

  private int indent(Row row) {
    return labelled ? row.emptyAfterFirst : row.emptyBefore;
  }

  /** Rows of a square matrix whose signs came loose, as from a PDF, can pass for a triangle. */
  private void requireAttachedSigns() throws SyntaxException {
    for (Row row : rows) {
      if (row.detachedSign >= 0 && shape != Shape.FULL) {
        throw row.span.error(
            row.detachedSign,
            "a sign before a space may subtract or may start the next entry; put commas between"
                + " the entries, or remove the space");
      }
    }
  }

  /** So can rows in which Fortran's fields touch, as in 1.0-2.0, or repeat, as in 2*1.0. */
  private static void requireOneNumeral(Row row, Cells cells) throws SyntaxException {
    for (int at = cells.start() + 1; at < cells.end(); at++) {
      if ((row.span.at(at) == '-' || row.span.at(at) == '*')
          && row.span.at(at - 1) <= '9'
          && cells.text().matches("[-+*.\\dEDed]++")) {
        throw row.span.error(
            at,
            Span.quote(cells.text()) + " may be one entry or several; part them, or give all rows");
      }
    }
  }
}
