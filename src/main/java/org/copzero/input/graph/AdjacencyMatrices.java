package org.copzero.input.graph;

import java.util.List;
import org.copzero.input.MatrixReader;
import org.copzero.input.build.Adjustments;
import org.copzero.input.build.Reading;
import org.copzero.input.text.Lines;
import org.copzero.input.text.SyntaxException;
import org.copzero.matrix.ExactMatrix;
import org.jspecify.annotations.Nullable;

/** Reads adjacency matrices through the reader of matrices, and so in all of its forms. */
final class AdjacencyMatrices {
  private static final String HINT =
      " (read as an adjacency matrix; for an edge list give --graph-format edges)";

  private final MatrixReader matrices;

  AdjacencyMatrices(String name, String text) {
    this(name, Lines.of(withSpacedBits(text)), null);
  }

  AdjacencyMatrices(String name, Lines input, @Nullable String variable) {
    matrices = MatrixReader.of(input, name, new Adjustments(false, null, variable, true));
  }

  /** Whether a text is a matrix rather than an edge list, by the shape of its rows of numbers. */
  static boolean isMatrix(String text) {
    if (text.stripLeading().regionMatches(true, 0, "%%MatrixMarket", 0, 14) || hasBitRows(text)) {
      return true;
    }
    if (text.strip().equals("0")) {
      return true;
    }
    int[] rowsOfWidth = new int[5];
    int bitPairs = 0;
    WordScanner rows = new WordScanner(text, 1);
    for (List<Word> row = rows.next(); !row.isEmpty(); row = rows.next()) {
      if (row.get(0).text().indexOf('#') > 0 && Character.isDigit(row.get(0).text().charAt(0))) {
        return true;
      }
      if (EdgeList.isHeading(row)) {
        return false;
      }
      int numbers = 0;
      int bits = 0;
      for (Word word : row) {
        numbers += word.isNumber() ? 1 : 0;
        bits += word.whole() == 0 || word.whole() == 1 ? 1 : 0;
      }
      rowsOfWidth[Math.min(numbers, 4)]++;
      bitPairs += numbers == 2 && bits == 2 ? 1 : 0;
    }
    if (rowsOfWidth[4] > 0) {
      // One long row among many pairs is a faulty edge, and should be refused as one.
      return rowsOfWidth[4] + 3 >= rowsOfWidth[2] + rowsOfWidth[3];
    }
    return rowsOfWidth[3] == 3 || (rowsOfWidth[3] == 0 && rowsOfWidth[2] == 2 && bitPairs == 2);
  }

  /** Rows such as 0110, which nauty's showg -a prints. One such line may be an order, as 10 is. */
  private static boolean hasBitRows(String text) {
    return text.lines().filter(AdjacencyMatrices::isBitRow).limit(2).count() == 2
        && text.lines().noneMatch(line -> line.startsWith("0 ") || line.startsWith("0,"));
  }

  private static boolean isBitRow(String line) {
    String content = line.strip();
    return content.length() > 1 && content.chars().allMatch(c -> c == '0' || c == '1');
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
