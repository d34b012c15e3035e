package org.copzero.input.graph;

import java.util.List;
import org.copzero.input.MatrixReader;
import org.copzero.input.build.Adjustments;
import org.copzero.input.build.Reading;
import org.copzero.input.format.CompactLine;
import org.copzero.input.table.Shape;
import org.copzero.input.text.Declarations;
import org.copzero.input.text.Limits;
import org.copzero.input.text.Lines;
import org.copzero.input.text.Span;
import org.copzero.input.text.SyntaxException;
import org.copzero.matrix.ExactMatrix;
import org.jspecify.annotations.Nullable;

/** Reads adjacency matrices through the reader of matrices, and so in all of its forms. */
final class AdjacencyMatrices {
  private static final String HINT =
      " (read as an adjacency matrix; for an edge list give --graph-format edges)";

  private static final int FEW_ROWS = 1000;

  /** The rows that tell the form: well past a matrix's labels, should each take a line. */
  private static final int TELLING_ROWS = 3 * Limits.ORDER;

  private final MatrixReader matrices;

  AdjacencyMatrices(String name, String text) {
    this(name, Lines.of(withSpacedBits(text)), null);
  }

  AdjacencyMatrices(String name, Lines input, @Nullable String variable) {
    matrices = MatrixReader.of(input, name, new Adjustments(false, null, variable, true));
  }

  /** Whether a text is a matrix rather than an edge list. */
  static boolean isMatrix(String text) {
    if (hasBitRows(text) || text.lines().anyMatch(AdjacencyMatrices::declaresMatrix)) {
      return true;
    }
    int[] rowsOfWidth = new int[5];
    int count = 0;
    int endingInBit = 0;
    boolean headed = false;
    List<Word> above = List.of();
    WordScanner rows = new WordScanner(text, 1);
    for (List<Word> row = rows.next(); !row.isEmpty() && count < TELLING_ROWS; row = rows.next()) {
      int numbers = 0;
      for (int at = 0; at < row.size() && numbers < 4; at++) {
        numbers += row.get(at).isNumber() ? 1 : 0;
      }
      if (count++ < FEW_ROWS) {
        headed |= numbers == 0 && EdgeColumns.namesEdges(row);
        headed |=
            above.size() == 2
                ? EdgeColumns.leavesOutIndex(above, row)
                : above.size() == 3 && EdgeColumns.isHeader(above);
        above = numbers == 0 ? row : List.of();
      }
      endingInBit += row.get(row.size() - 1).whole() >> 1 == 0 ? 1 : 0;
      rowsOfWidth[numbers]++;
    }
    // One long row among many pairs is a mistyped edge, and should be refused as one.
    boolean wide = rowsOfWidth[4] > 0 && rowsOfWidth[4] + 3 >= rowsOfWidth[2] + rowsOfWidth[3];
    // This only spares a long edge list the attempt.
    boolean hopeless = count > FEW_ROWS && endingInBit < count / 10;
    return (wide && !headed) || (!hopeless && readsAsMatrix(text, headed));
  }

  private static boolean declaresMatrix(String line) {
    return Declarations.isMatrixMarket(line)
        || CompactLine.matches(new Span(line, 0, 0))
        || line.contains("matrix}");
  }

  /** Small matrices look like edges. They are zeros and ones, or else three rows of three. */
  private static boolean readsAsMatrix(String text, boolean headed) {
    MatrixReader trial = MatrixReader.inline(text, "", new Adjustments(true, null, null, true));
    for (Reading reading = trial.next(); reading != null; reading = trial.next()) {
      if (!(reading instanceof Reading.Read read)) {
        return false;
      }
      int order = read.matrix().order();
      try {
        graph(read.matrix());
      } catch (SyntaxException weighted) {
        return order == 3 && !headed && !read.form().contains(Shape.FLAT.description);
      }
      if (order > 2) {
        return !headed || !read.labels().stream().anyMatch(EdgeColumns::isWeight);
      }
    }
    return !headed;
  }

  /** Rows such as 0110, which nauty's showg -a prints. One such line may be an order, as 10 is. */
  private static boolean hasBitRows(String text) {
    return text.lines().filter(AdjacencyMatrices::isBitRow).limit(2).count() == 2
        && text.lines().noneMatch(line -> line.startsWith("0 ") || line.startsWith("0,"));
  }

  private static boolean isBitRow(String line) {
    String content = line.strip();
    return content.length() > 1
        && content.indexOf(' ') < 0
        && content.indexOf(',') < 0
        && content.chars().allMatch(c -> c == '0' || c == '1');
  }

  private static String withSpacedBits(String text) {
    if (!hasBitRows(text)) {
      return text;
    }
    StringBuilder spaced = new StringBuilder();
    text.lines()
        .forEach(line -> spaced.append(isBitRow(line) ? line.replace("", " ") : line).append('\n'));
    return spaced.toString();
  }

  /** The next graph or refusal, or null at the end. */
  @Nullable GraphReading next() {
    Reading reading = matrices.next();
    if (reading instanceof Reading.Refused refused) {
      return new GraphReading.Refused(refused.message() + HINT);
    }
    if (!(reading instanceof Reading.Read read)) {
      return null;
    }
    try {
      GraphBuilder draft = graph(read.matrix());
      read.notes().forEach(draft::warn);
      return draft.finish(read.source(), read.labels());
    } catch (SyntaxException refusal) {
      return new GraphReading.Refused(SyntaxException.describe(read.source(), refusal) + HINT);
    }
  }

  private static <T> GraphBuilder graph(ExactMatrix<T> matrix) throws SyntaxException {
    GraphBuilder draft = new GraphBuilder(matrix.order(), 1, 1);
    for (int u = 0; u < matrix.order(); u++) {
      for (int v = u; v < matrix.order(); v++) {
        T entry = matrix.get(u, v);
        if (entry.equals(matrix.domain().one())) {
          draft.add(u, v, 0);
        } else if (!matrix.domain().isZero(entry)) {
          throw new SyntaxException(
              "the entry in row "
                  + (u + 1)
                  + " and column "
                  + (v + 1)
                  + " is "
                  + matrix.domain().format(entry)
                  + ", not 0 or 1");
        }
      }
    }
    return draft;
  }
}
