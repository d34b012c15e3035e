package org.copzero.input.table;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.copzero.input.text.Characters;
import org.copzero.input.text.SyntaxException;
import org.jspecify.annotations.Nullable;

/** Tables that a header line explains: labels over labelled rows, and panels of columns. */
public final class Headers {
  /** A block, and the index of the line after it. */
  public record Headed(Block block, int next) {}

  private final List<Row> lines;

  public Headers(List<Row> lines) {
    this.lines = lines;
  }

  /** The table whose header is the line at an index, or null if that line is no header. */
  public @Nullable Headed at(int index) throws SyntaxException {
    if (columnRange(lines.get(index)) != null) {
      return numberedPanels(index);
    }
    Headed headed = null;
    if (index + 1 < lines.size() && lines.get(index + 1).isData()) {
      headed = sameLabels(index);
      headed = headed != null ? headed : spacedLabels(index);
      headed = headed != null ? headed : labelledPanels(index);
    }
    if ((headed == null || headed.block().shape() != Shape.WRAPPED)
        && lines.get(index).text().endsWith("  \\")
        && lines.get(index).span.at(0) == ' ') {
      throw lines
          .get(index)
          .error("the panels of this wrapped table do not fit together; write it as CSV");
    }
    return headed;
  }

  private Row header(int index) {
    return lines.get(index).splitBy(lines.get(index + 1).delimiter);
  }

  /** A header that repeats the first column, perhaps after a word in the corner. */
  private @Nullable Headed sameLabels(int index) throws SyntaxException {
    Row header = header(index);
    List<String> names = header.names();
    for (int corner = 0; corner <= (header.isLabelled() && names.size() > 2 ? 1 : 0); corner++) {
      List<String> columns = names.subList(corner, names.size());
      int next = index + 1 + columns.size();
      if (columns.isEmpty() || next > lines.size() || !labelsAre(columns, index + 1)) {
        continue;
      }
      List<Row> rows = lines.subList(index + 1, next);
      Shape shape = Shape.of(rows, true);
      if (shape != null && !isTopOfTriangle(header, rows) && !goesOn(rows, next)) {
        if (!quotesMarkLabels(header, rows.get(0))) {
          requireNoEntries(header, columns);
        }
        return new Headed(new Block(rows, shape, rows.size(), true, columns), next);
      }
    }
    return null;
  }

  /** Labels such as "Fund 1" between spaces. The header, which repeats them, shows their ends. */
  private @Nullable Headed spacedLabels(int index) {
    Row header = header(index);
    if (header.delimiter != Delimiter.SPACE
        || header.numbers == header.count
        || !header.text().startsWith(lines.get(index + 1).label())) {
      return null;
    }
    int next = index + 2;
    while (next < lines.size() && lines.get(next).isData() && !lines.get(next).afterBlankLine) {
      if (++next - index > header.span.length()) {
        return null;
      }
    }
    List<Row> rows = new ArrayList<>();
    for (Row line : lines.subList(index + 1, next)) {
      Row row = line.withEntries(next - index - 1);
      if (row == null) {
        return null;
      }
      rows.add(row);
    }
    List<String> labels = Row.labels(rows);
    return rows.size() > 1
            && String.join("", labels).replace(" ", "").equals(header.text().replace(" ", ""))
        ? new Headed(new Block(rows, Shape.FULL, rows.size(), true, labels), next)
        : null;
  }

  /** Whether another such row follows, so that the table is taller than its header is wide. */
  private boolean goesOn(List<Row> rows, int next) {
    Row last = rows.get(rows.size() - 1);
    return next < lines.size()
        && lines.get(next).isData()
        && lines.get(next).count == last.count
        && (!lines.get(next).afterBlankLine || (last.afterBlankLine && rows.size() > 1));
  }

  /** R quotes its labels and not its entries. Where both are quoted, the quotes say nothing. */
  private static boolean quotesMarkLabels(Row labels, Row entries) {
    return labels.firstQuoted && (labels == entries || labels.lastQuoted) && !entries.lastQuoted;
  }

  private boolean labelsAre(List<String> names, int first) {
    for (int at = 0; at < names.size(); at++) {
      if (!lines.get(first + at).label().equals(names.get(at))) {
        return false;
      }
    }
    return true;
  }

  /** "1" over "1 2" is a triangle; a table of one entry has its header set off from the margin. */
  private static boolean isTopOfTriangle(Row header, List<Row> rows) {
    Row row = rows.get(0);
    return header.count == 1
        && header.numbers == 1
        && header.emptyBefore == 0
        && !quotesMarkLabels(header, row)
        && header.span.skipSpace(0) <= row.span.skipSpace(0) + 2;
  }

  /** A symmetric matrix that lacks its first entry looks just like labels around a smaller one. */
  private static void requireNoEntries(Row header, List<String> columns) throws SyntaxException {
    boolean mistyped =
        header.isLabelled()
            && header.numbers == columns.size()
            && !header.label().matches("\\D{2,}(: \\d+)?");
    if (mistyped || !Labels.areNoEntries(columns)) {
      throw header.span.error(
          header.start,
          "the first entry is missing or no number, or else the first row and column are labels;"
              + " write the entry, or remove the labels");
    }
  }

  /** Labelled rows under other column names, in one panel or, from R and pandas, in several. */
  private @Nullable Headed labelledPanels(int index) throws SyntaxException {
    Row header = header(index);
    List<String> columns = new ArrayList<>(header.names());
    List<Row> rows = new ArrayList<>(panel(index + 1, columns.size() + 1));
    int order = rows.size();
    if (order == 0 || order < columns.size() || !canHead(header, columns, rows)) {
      return null;
    }
    List<String> labels = Row.labels(rows);
    int next = index + 1 + order;
    while (columns.size() < order && next + order < lines.size() && labelsAre(labels, next + 1)) {
      List<String> more = header(next).names();
      List<Row> panel = lines.subList(next + 1, next + 1 + order);
      if (Shape.FULL.fitting(panel, true, more.size()) < order) {
        return null;
      }
      columns.addAll(more);
      rows.addAll(panel);
      next += 1 + order;
    }
    if (columns.size() != order
        || (header.numbers > 0
            && !quotesMarkLabels(header, rows.get(0))
            && !isNamed(header, columns, labels))) {
      return null;
    }
    Shape shape = rows.size() > order ? Shape.WRAPPED : Shape.FULL;
    return new Headed(
        new Block(rows, shape, order, true, Labels.choose(labels, columns, header.place())), next);
  }

  private static boolean canHead(Row header, List<String> columns, List<Row> rows) {
    Row first = rows.get(0);
    if (first.isLabelled() || quotesMarkLabels(first, first)) {
      return rows.size() > 1 || header.emptyBefore > 0 || columns.get(0).equals("[,1]");
    }
    boolean prose = header.delimiter == Delimiter.SPACE && Labels.areProse(columns);
    return !prose
        && !first.afterBlankLine
        && Labels.areNoEntries(Row.labels(rows))
        && (rows.size() > 1 || header.emptyBefore > 0);
  }

  /** Whether a header with numbers in it is marked as one. */
  private static boolean isNamed(Row header, List<String> columns, List<String> labels) {
    return Labels.areNoEntries(columns)
        && (header.emptyBefore > 0
            || columns.equals(labels)
            || Characters.wholeNumber(labels.get(0)) < 0);
  }

  /** The rows of one length that start at an index and have no blank line between them. */
  private List<Row> panel(int first, int length) {
    int end = first;
    while (end < lines.size()
        && lines.get(end).count == length
        && lines.get(end).isData()
        && (end == first || !lines.get(end).afterBlankLine)) {
      end++;
    }
    return lines.subList(first, end);
  }

  /** The panels of MATLAB and Octave, each under a line such as "Columns 1 through 6". */
  private Headed numberedPanels(int index) throws SyntaxException {
    List<Row> rows = new ArrayList<>();
    int next = index;
    int columns = 0;
    int order = 0;
    do {
      Row caption = lines.get(Math.min(next, lines.size() - 1));
      int[] range = next < lines.size() ? columnRange(caption) : null;
      if (range == null || range[0] != columns + 1) {
        throw caption.error("the panel that starts at column " + (columns + 1) + " is missing");
      }
      List<Row> panel = panel(next + 1, range[1] - columns);
      order = order == 0 ? panel.size() : order;
      if (panel.size() != order || range[1] > order || panel.get(0).isLabelled()) {
        throw caption.error("the rows under this line do not fit a square matrix");
      }
      rows.addAll(panel);
      columns = range[1];
      next += 1 + order;
    } while (columns < order);
    requireLastPanel(next, rows.get(rows.size() - 1), order);
    return new Headed(Block.unlabelled(rows, Shape.WRAPPED, order), next);
  }

  /** Refuses a further panel, or a mistyped row that has cut the last one short. */
  private void requireLastPanel(int next, Row last, int order) throws SyntaxException {
    if (startsLaterPanel(next)) {
      throw lines.get(next).error("the matrix is not square: it has only " + order + " rows");
    }
    if (next < lines.size() && !lines.get(next).afterBlankLine) {
      Row line = lines.get(next);
      if (line.count == last.count && (line.numbers > 0 || startsLaterPanel(next + 1))) {
        Block.requireNumbers(line, false);
      }
    }
  }

  private boolean startsLaterPanel(int index) {
    int[] range = index < lines.size() ? columnRange(lines.get(index)) : null;
    return range != null && range[0] > 1;
  }

  public static int @Nullable [] columnRange(Row line) {
    if (!line.span.text().startsWith("Column", line.span.skipSpace(line.start))) {
      return null;
    }
    Matcher range =
        Pattern.compile("Columns? ([1-9]\\d{0,5})(?: (?:through|and|to) ([1-9]\\d{0,5}))?:?")
            .matcher(line.text());
    if (!range.matches()) {
      return null;
    }
    int first = Integer.parseInt(range.group(1));
    return new int[] {first, range.group(2) == null ? first : Integer.parseInt(range.group(2))};
  }

  /** The block with the names of its rows, or of the line above it if that line holds names. */
  public static Block name(Block block, @Nullable Row above) throws SyntaxException {
    List<String> rows = block.labelled() ? Row.labels(block.rows()) : List.of();
    List<String> columns = above == null ? List.of() : columnNames(block, above);
    if (above == null || columns.isEmpty()) {
      return block.withLabels(rows);
    }
    return block.withLabels(Labels.choose(rows.isEmpty() ? columns : rows, columns, above.place()));
  }

  /** The names that a line gives to the columns of the block below it, or none. */
  public static List<String> columnNames(Block block, Row above) {
    Row widest = block.rows().get(block.shape() == Shape.LOWER ? block.order() - 1 : 0);
    Row header = above.splitBy(widest.delimiter);
    List<String> names = header.names();
    if (block.labelled() && names.size() == block.order() + 1) {
      names = names.subList(1, names.size());
    }
    boolean title =
        header.delimiter == Delimiter.SPACE
            && !header.firstQuoted
            && (Labels.areProse(names) || block.order() == 1 || block.rows().get(0).afterBlankLine);
    boolean numeric = header.numbers > 0 && !block.labelled() && !header.firstQuoted;
    return names.size() != block.order() || title || numeric ? List.of() : names;
  }
}
