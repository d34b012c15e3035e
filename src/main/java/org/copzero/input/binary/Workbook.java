package org.copzero.input.binary;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamException;
import org.copzero.input.text.Span;
import org.copzero.input.text.SyntaxException;
import org.copzero.input.text.Unpacked;
import org.copzero.runtime.StopSignal;
import org.copzero.runtime.StoppedException;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;

/** Reads the cells of an .xlsx file, and tells numbers and text from what is neither. */
final class Workbook {
  /** The numbers of the built-in formats of dates and times, East Asian and Thai ones included. */
  private static final String DATE_FORMATS = "1[4-9]|2[0-27-9]|3[0-6]|4[5-7]|5[0-8]|7[1-9]|8[01]";

  /** Quoted and escaped text, padding, colours, conditions and currencies in a format. */
  private static final String LITERALS = "\"[^\"]*\"|[\\\\_*].|\\[(?![hms]+\\])[^\\]]*\\]";

  private final WorkbookScan scan;
  private final Map<Integer, Boolean> dateFormats = new HashMap<>();
  private final Unpacked unpacked = new Unpacked();

  private Workbook(WorkbookScan scan) {
    this.scan = scan;
  }

  /** The sheets that are not empty. The archive's members are known to be whole. */
  static List<Variable> sheets(byte[] archive, Map<String, byte[]> members) throws SyntaxException {
    boolean styled = members.keySet().stream().anyMatch(part -> part.matches("(?i).*styles\\.xml"));
    try {
      Workbook workbook = new Workbook(new WorkbookScan(members));
      try (ReadableWorkbook file =
          new ReadableWorkbook(
              new ByteArrayInputStream(archive), new ReadingOptions(styled, true))) {
        return workbook.sheets(file);
      }
    } catch (SyntaxException | StoppedException passed) {
      throw passed;
    } catch (IOException | XMLStreamException | RuntimeException e) {
      throw new SyntaxException(
          "the workbook is damaged, or in a form that is not read, such as Strict Open XML or dates"
              + " in ISO form; save it as an ordinary .xlsx file, or as CSV");
    }
  }

  private List<Variable> sheets(ReadableWorkbook file) throws IOException, XMLStreamException {
    List<Variable> sheets = new ArrayList<>();
    for (var stored : file.getSheets().toList()) {
      Sheet sheet = new Sheet(Objects.requireNonNull(stored.getName()), unpacked);
      try (Stream<Row> rows = stored.openStream()) {
        for (Iterator<Row> rest = rows.iterator(); rest.hasNext(); ) {
          add(rest.next(), sheet);
        }
      }
      for (var range : scan.mergedIn(stored.getId())) {
        sheet.merge(range.getFirstRow(), range.getLastRow(), range.getFirstColumn());
      }
      if (!sheet.isEmpty()) {
        sheets.add(sheet);
      }
    }
    return sheets;
  }

  private void add(Row row, Sheet sheet) throws IOException {
    StopSignal.poll();
    List<Cell> cells = row.stream().filter(Objects::nonNull).toList();
    if (cells.size() != row.getPhysicalCellCount()) {
      throw new IOException("a cell is given twice");
    }
    for (Cell cell : cells) {
      add(cell, sheet);
    }
  }

  private void add(Cell cell, Sheet sheet) throws IOException {
    int row = cell.getAddress().getRow();
    int column = cell.getColumnIndex();
    Object value = cell.getValue();
    String text = Objects.requireNonNullElse(cell.getRawValue(), "").strip();
    boolean formula = cell.getFormula() != null;
    if (formula && (text.isEmpty() || scan.hasUncomputedFormulas())) {
      sheet.refuse(
          row,
          column,
          "its formula has not been computed, or gives nothing; recalculate the workbook in a spreadsheet program,"
              + " and save it");
    } else if (cell.getType() == CellType.ERROR || (formula && text.startsWith("#"))) {
      sheet.refuse(row, column, "it holds the error " + Span.quote(text));
    } else if (value instanceof Boolean truth) {
      sheet.addNumber(row, column, truth ? "1" : "0");
    } else if (value instanceof BigDecimal && isDate(cell)) {
      sheet.refuse(
          row,
          column,
          "it holds a date or a time, which is what 1/2 becomes when it is typed; write =1/2, or"
              + " format the cell as text and type it again");
    } else if (value instanceof BigDecimal) {
      sheet.addNumber(row, column, text);
    } else if (!text.isEmpty()) {
      sheet.addText(row, column, text);
    }
  }

  private boolean isDate(Cell cell) {
    Integer id = cell.getDataFormatId();
    String format = cell.getDataFormatString();
    return id != null
        && dateFormats.computeIfAbsent(
            id,
            unseen ->
                format == null
                    ? id.toString().matches(DATE_FORMATS)
                    : format.replaceAll(LITERALS, "").matches("(?is).*[dmyhs].*"));
  }
}
