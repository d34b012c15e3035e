package org.copzero.input;

import java.util.ArrayList;
import java.util.List;
import org.copzero.input.build.PendingMatrices;
import org.copzero.input.entry.EntryParser;
import org.copzero.input.entry.Names;
import org.copzero.input.entry.ScalarFactor;
import org.copzero.input.literal.StatementContext;
import org.copzero.input.table.Block;
import org.copzero.input.table.Delimiter;
import org.copzero.input.table.Headers;
import org.copzero.input.table.Labels;
import org.copzero.input.table.Row;
import org.copzero.input.table.RowGroup;
import org.copzero.input.table.Shape;
import org.copzero.input.text.Span;
import org.copzero.input.text.SyntaxException;
import org.jspecify.annotations.Nullable;

/** Sorts a run of lines into titles, headers, scale factors and the rows of matrices. */
final class TableReader {
  private final List<Row> lines;
  private final PendingMatrices pending;
  private final SkippedText skipped;
  private final Headers headers;
  private ScalarFactor factor = ScalarFactor.NONE;
  private int textFrom;

  TableReader(List<Row> lines, PendingMatrices pending, SkippedText skipped) {
    this.skipped = skipped;
    this.lines = lines;
    this.pending = pending;
    this.headers = new Headers(lines);
  }

  /** Adds a draft for each matrix, and notes each other line. */
  void read() {
    int index = 0;
    try {
      while (index < lines.size()) {
        index = readAt(index);
      }
      skipTextBefore(lines.size());
    } catch (SyntaxException error) {
      pending.refuse(lines.get(Math.min(index, lines.size() - 1)).line(), error);
    }
  }

  private int readAt(int index) throws SyntaxException {
    Row line = lines.get(index);
    Span scale = StatementContext.scaleLine(line.span);
    if (scale != null) {
      skipTextBefore(index);
      if (!line.text().endsWith("*")) {
        EntryParser.requireRaisedExponent(scale, 0);
      }
      factor = factor.and(scale);
      textFrom = index + 1;
      return index + 1;
    }
    if (line.count <= 2
        && "×xX(".indexOf(line.span.at(line.span.skipSpace(0))) >= 0
        && line.text().matches("(?:×|\\([×xX]) ?\\d.*|[xX] ?10[-^⁰¹²³⁴⁵⁶⁷⁸⁹⁻].*")) {
      throw line.error("this may be a factor; write it above the matrix, with * after it");
    }
    if (line.numbers == 0) {
      requireNoEdgeList(index);
    }
    Headers.Headed headed = headers.at(index);
    if (headed != null) {
      skipTextBefore(index);
      accept(headed.block(), line, "", headed.next());
      return headed.next();
    }
    if (!line.isData()) {
      return index + 1;
    }
    int end = endOfGroup(index);
    List<Row> rows = lines.subList(index, end);
    if (isText(rows) || announcesNextGroup(rows, end)) {
      return index + 1;
    }
    readGroup(index, end);
    return end;
  }

  /** Two edges under "source,target" would pass for a matrix, unless those are its rows' labels. */
  private void requireNoEdgeList(int index) throws SyntaxException {
    List<String> names = lines.get(index).names();
    if (index + 1 < lines.size()
        && names.size() <= lines.get(index + 1).count
        && !Labels.edgeEnds(names).isEmpty()
        && !names.contains(lines.get(index + 1).label())) {
      throw lines.get(index).error("this heads an edge list; from-graph makes its matrix");
    }
  }

  /** The end of the rows that are labelled as the first is, or that follow a size line. */
  private int endOfGroup(int first) {
    int end = first + 1;
    boolean labelled = lines.get(first).isLabelled();
    while (end < lines.size()
        && lines.get(end).isData()
        && lines.get(end).isLabelled() == labelled
        && Headers.columnRange(lines.get(end)) == null
        && StatementContext.scaleLine(lines.get(end).span) == null
        && !startsHeader(end)) {
      end++;
    }
    return end;
  }

  private boolean startsHeader(int index) {
    try {
      return lines.get(index).afterBlankLine && headers.at(index) != null;
    } catch (SyntaxException ambiguous) {
      return false;
    }
  }

  /**
   * Whether the first line is a title such as "Example 2", which only looks like a labelled row.
   */
  private static boolean isText(List<Row> rows) {
    if (!rows.get(0).isLabelled() || (rows.size() > 1 && Shape.of(rows, true) != null)) {
      return false;
    }
    return rows.size() == 1
        || (rows.get(0).count == 2 && rows.get(1).count != 3)
        || (Shape.of(rows.subList(1, rows.size()), true) != null && rows.get(0).count == 2);
  }

  /** Whether the rows are a lone size line, with a title or a header between it and its matrix. */
  private boolean announcesNextGroup(List<Row> rows, int end) {
    int order = rows.size() == 1 ? rows.get(0).statedOrder() : 0;
    for (int at = end; order > 1 && at <= end + 2 && order <= lines.size() - at; at++) {
      List<Row> body = lines.subList(at, at + order);
      if (body.get(0).isData() && Shape.of(body, body.get(0).isLabelled()) != null) {
        return true;
      }
    }
    return false;
  }

  private void readGroup(int from, int to) throws SyntaxException {
    Row above = from > textFrom ? lines.get(from - 1) : null;
    Row below = to < lines.size() ? lines.get(to) : null;
    RowGroup group = new RowGroup(lines.subList(from, to));
    List<RowGroup.Piece> pieces = pending.count() == 0 ? group.counted() : List.of();
    if (pieces.isEmpty()) {
      pieces = group.pieces();
    } else {
      skipTextBefore(from + 1);
    }
    for (RowGroup.Piece piece : pieces) {
      Block block = piece.block();
      if (block == null
          || block.shape().isTriangle()
          || block.order() == 1
          || mayStartWithSize(block)
          || mayLackLastRow(block)) {
        // A square has no room for another row, but these may have lost one to a typing error.
        requireNoRow(above, block, lines.get(from), true);
        requireNoRow(below, block, lines.get(to - 1), false);
      }
      if (block == null) {
        skipTextBefore(from);
        pending.refuse(piece.first().line(), java.util.Objects.requireNonNull(piece.error()));
        factor = ScalarFactor.NONE;
        textFrom = to;
      } else {
        boolean header = above != null && !Headers.columnNames(block, above).isEmpty();
        if (above != null && !header && !lines.get(from).afterBlankLine) {
          requireNotFlush(above, block);
        }
        skipTextBefore(header ? from - 1 : from);
        Block named = block.labels().isEmpty() ? Headers.name(block, above) : block;
        // Two numbers under "ans =", or under a literal, are no size line with its entry.
        boolean echoed =
            above == null
                ? pieces.size() == 1 && pending.count() > 0
                : above.text().matches(".*(?:=|Vector.*:)");
        boolean lone =
            block.order() == 1 && named.labels().isEmpty() && factor == ScalarFactor.NONE;
        if (lone && (piece.note().isEmpty() || echoed)) {
          requireEnd(to);
          skipped.number(block);
          textFrom = to;
        } else {
          accept(named, piece.first(), piece.note(), to);
        }
      }
      above = null;
    }
  }

  /** Whether the first row would be a size line if one more row followed. */
  private static boolean mayStartWithSize(Block block) {
    return block.rows().get(0).statedOrder() == block.order();
  }

  /** Whether numbers were taken for labels, which one more row would turn into entries. */
  private static boolean mayLackLastRow(Block block) {
    return block.labelled() && !block.rows().get(0).isLabelled();
  }

  /** Refuses a line next to a table that has numbers and the length of a further row. */
  private static void requireNoRow(
      @Nullable Row line, @Nullable Block block, Row edge, boolean above) throws SyntaxException {
    boolean spaced = block != null && block.order() > 1 && block.rows().get(1).afterBlankLine;
    if (line == null
        || ((above ? edge : line).afterBlankLine && !spaced)
        || line.text().endsWith(":")) {
      return;
    }
    int cells = line.names().size();
    int edgeCells = edge.count;
    boolean fits;
    if (block == null) {
      fits = cells == edgeCells && (line.numbers > 0 || !above) && line.delimiter == edge.delimiter;
    } else if (!above && mayStartWithSize(block) && cells <= block.order()) {
      fits = !line.text().contains("=");
    } else if (mayLackLastRow(block)) {
      fits = !above && line.numbers > 0 && cells == edgeCells;
    } else if (block.order() == 1) {
      boolean announced = !above && cells <= edge.statedOrder() + 1;
      fits =
          line.numbers > 0 && (announced || cells <= edgeCells + 1) && !line.text().contains("=");
    } else {
      fits =
          line.numbers > 0
              && (cells == edgeCells + 1 || line.numbers == edgeCells + 1)
              && block.shape() == (above ? Shape.UPPER : Shape.LOWER);
    }
    if (fits && block == null) {
      Block.requireNumbers(line, edge.isLabelled());
    } else if (fits) {
      throw line.error(
          Span.quote(line.text())
              + " may be a title or a row with a mistyped entry; correct the entry, or put # before a"
              + " title");
    }
  }

  /** Refuses a line that ends in a number flush with a printed table: a row with an odd label. */
  private static void requireNotFlush(Row line, Block block) throws SyntaxException {
    Row row = block.rows().get(0);
    String text = line.span.text().stripTrailing();
    if (block.labelled()
        && row.delimiter == Delimiter.SPACE
        && text.length() == row.span.text().stripTrailing().length()
        && Names.startsNumber(line.span, text.lastIndexOf(' ') + 1)) {
      throw line.error("this may be a title or one more row; quote its label, or write CSV");
    }
  }

  private void requireEnd(int next) throws SyntaxException {
    if (next < lines.size() && StatementContext.continuesExpression(lines.get(next).span, false)) {
      throw lines.get(next).error(StatementContext.termAfter(lines.get(next).text()));
    }
  }

  private void accept(Block block, Row first, String note, int next) throws SyntaxException {
    requireEnd(next);
    if (next < lines.size() && !lines.get(next).afterBlankLine && headers.at(next) == null) {
      requireNotFlush(lines.get(next), block);
    }
    List<String> notes = new ArrayList<>();
    if (!note.isEmpty()) {
      notes.add(note);
    }
    Row widest = block.rows().get(block.shape() == Shape.LOWER ? block.order() - 1 : 0);
    String form =
        block.shape() == Shape.FULL && block.order() == 1
            ? "a single entry"
            : block.shape().description + " split by " + widest.delimiter.plural;
    block.addTo(pending, first.line(), factor, form, notes);
    factor = ScalarFactor.NONE;
    textFrom = next;
  }

  private void skipTextBefore(int index) {
    for (; textFrom < index; textFrom++) {
      skipped.skip(lines.get(textFrom));
    }
  }
}
