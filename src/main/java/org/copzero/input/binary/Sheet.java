package org.copzero.input.binary;

import java.io.IOException;
import java.util.BitSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.copzero.input.entry.Names;
import org.copzero.input.text.Lines;
import org.copzero.input.text.Span;
import org.copzero.input.text.SyntaxException;
import org.copzero.input.text.Unpacked;
import org.dhatim.fastexcel.reader.CellAddress;
import org.jspecify.annotations.Nullable;

/**
 * A workbook's sheet as CSV, so that the table layer finds its labels, titles and triangles. Each
 * row is the line of its number. Rows and columns count from 0, and cells come in order.
 */
public final class Sheet implements Variable {
  private static final Pattern PLACE = Pattern.compile(": line (\\d+), column (\\d+): ");
  private static final Pattern PLAIN_NUMBER = Pattern.compile("[-+]?[\\d.]+(?:/\\d+)?");

  private final String name;
  private final Unpacked unpacked;
  private final StringBuilder csv = new StringBuilder();
  private final BitSet numberRows = new BitSet();
  private final BitSet numberColumns = new BitSet();
  private long numbers;
  private int row;
  private int column = -1;
  private @Nullable SyntaxException error;

  Sheet(String name, Unpacked unpacked) {
    this.name = name;
    this.unpacked = unpacked;
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public String description() {
    return numbers == 0
        ? "text"
        : "numbers in "
            + Variable.size(numberRows.cardinality(), numberColumns.cardinality())
            + " cells";
  }

  /**
   * A numbered header adds a row or a column to a square. A table of that shape is meant as a
   * matrix unless it is complete, but for its corner, so that a faulty one is refused, not skipped.
   */
  @Override
  public int order() {
    int rows = numberRows.cardinality();
    int columns = numberColumns.cardinality();
    boolean faulty = error != null || numbers < (long) rows * columns - 1;
    return rows == columns || (Math.abs(rows - columns) == 1 && faulty)
        ? Math.min(rows, columns)
        : 0;
  }

  /** The cells as CSV. If one of them is refused, reading fails with its message. */
  public Lines lines() {
    return error == null ? Lines.of(csv.toString()) : Lines.refused(error);
  }

  /** The form of a table in CSV, as that of a sheet. */
  public static String form(String ofCsv) {
    return ofCsv.replaceFirst(" split by .*", "") + " of a workbook";
  }

  /** A message about the CSV text, with a cell in place of the line and column. */
  public String withCell(String message) {
    Matcher place = PLACE.matcher(message);
    if (!place.find()) {
      return message;
    }
    int index = Integer.parseInt(place.group(1)) - 1;
    String line = csv.toString().lines().skip(index).findFirst().orElse("");
    int commas = 0;
    boolean quoted = false;
    for (int at = 0; at < Math.min(Integer.parseInt(place.group(2)) - 1, line.length()); at++) {
      quoted ^= line.charAt(at) == '"';
      commas += !quoted && line.charAt(at) == ',' ? 1 : 0;
    }
    return place.replaceFirst(": cell " + new CellAddress(index, commas) + ": ");
  }

  boolean isEmpty() {
    return csv.isEmpty();
  }

  void addNumber(int i, int j, String digits) throws IOException {
    append(i, j, digits);
    count(i, j);
  }

  /** Quotes keep a text in its cell. A number has none, as they would mark it as a label. */
  void addText(int i, int j, String text) throws IOException {
    String line = text.replaceAll("\\p{Cntrl}", " ");
    append(
        i, j, PLAIN_NUMBER.matcher(line).matches() ? line : '"' + line.replace("\"", "\"\"") + '"');
    if (Names.startsNumber(new Span(line, 0, 0), 0)) {
      count(i, j);
    }
  }

  void refuse(int i, int j, String cause) throws IOException {
    addNumber(i, j, "0");
    fail(i, j, cause);
  }

  /** A title may be merged. Beside numbers it is unclear which cells a value is meant for. */
  void merge(int firstRow, int lastRow, int firstColumn) {
    int next = numberRows.nextSetBit(firstRow);
    if (next >= 0 && next <= lastRow) {
      fail(firstRow, firstColumn, "it is merged with others, in a row of numbers; unmerge them");
    }
  }

  private void fail(int i, int j, String cause) {
    if (error == null) {
      error = new SyntaxException("cell " + new CellAddress(i, j) + ": " + cause);
    }
  }

  private void count(int i, int j) {
    numbers++;
    numberRows.set(i);
    numberColumns.set(j);
  }

  private void append(int i, int j, String cell) throws IOException {
    if (i < row || (i == row && j <= column)) {
      throw new IOException("the cells are out of order");
    }
    int commas = i > row ? j : j - Math.max(column, 0);
    // One shared string may stand in any number of cells.
    unpacked.count((long) i - row + commas + cell.length());
    csv.append("\n".repeat(i - row)).append(",".repeat(commas)).append(cell);
    row = i;
    column = j;
  }
}
