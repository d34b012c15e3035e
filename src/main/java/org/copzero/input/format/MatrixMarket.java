package org.copzero.input.format;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.copzero.input.build.MatrixBuilder;
import org.copzero.input.build.PendingMatrices;
import org.copzero.input.entry.EntryCache;
import org.copzero.input.table.Cells;
import org.copzero.input.table.Delimiter;
import org.copzero.input.table.SourceLines;
import org.copzero.input.text.Characters;
import org.copzero.input.text.Declarations;
import org.copzero.input.text.Limits;
import org.copzero.input.text.Messages;
import org.copzero.input.text.Span;
import org.copzero.input.text.SyntaxException;
import org.copzero.number.Expression;

/** One Matrix Market matrix: array or coordinate, symmetric or general, any real field. */
public final class MatrixMarket {

  private final SourceLines lines;
  private final Span banner;
  private final List<String> words = new ArrayList<>();
  private Span line;
  private int start;
  private int end;

  /** Ends the whole input, since even skipping such a matrix takes long. */
  private boolean pastLimit;

  public MatrixMarket(Span banner, SourceLines lines) {
    this.lines = lines;
    this.banner = banner;
    this.line = banner;
    int first = banner.text().indexOf("% ") < 0 ? 0 : banner.text().indexOf("% ") + 1;
    for (Cells cells = new Cells(banner, first, banner.length(), Delimiter.SPACE); cells.next(); ) {
      words.add(cells.text().toLowerCase(Locale.ROOT));
    }
  }

  /** Reads up to the next banner or the end, also after an error: stray triplets are no matrix. */
  public void read(PendingMatrices pending) throws IOException {
    try {
      lines.skipPercentLines();
      requireKnownBanner();
      boolean array = words.get(2).equals("array");
      boolean general = words.get(4).equals("general");
      requireLine("the size line is missing");
      Span sizeLine = line;
      int order = order();
      long count = array ? 0 : whole("the number of entries");
      requireLineEnd("the size line of this format has " + (array ? 2 : 3) + " numbers");
      MatrixBuilder triangle = new MatrixBuilder(order, pending.options(), sizeLine, 0);
      if (array) {
        readArray(triangle, order, general);
      } else {
        readCoordinates(triangle, order, count, general);
      }
      if (nextWord() || nextLine()) {
        throw line.error(start, "there are more entries than the size line announces");
      }
      pending.add(
          banner.line(), triangle, "Matrix Market " + String.join(" ", words.subList(2, 5)));
    } catch (SyntaxException error) {
      if (pastLimit) {
        throw error;
      }
      while (nextLine()) {
        end = line.length();
      }
      pending.refuse(banner.line(), error);
    }
  }

  private void requireKnownBanner() throws SyntaxException {
    if (words.size() != 5 || !words.get(1).equals("matrix")) {
      throw banner.error(0, "the banner must read %%MatrixMarket matrix FORMAT FIELD SYMMETRY");
    }
    requireWord(2, List.of("array", "coordinate"));
    List<String> fields =
        List.of("integer", "real", "double", "rational", "unsigned-integer", "pattern");
    requireWord(3, words.get(2).equals("array") ? fields.subList(0, 5) : fields);
    requireWord(4, List.of("symmetric", "general", "hermitian"));
  }

  private void requireWord(int index, List<String> known) throws SyntaxException {
    String word = words.get(index);
    if (!known.contains(word)) {
      throw banner.error(
          Math.max(
              0,
              Math.min(banner.length(), banner.text().toLowerCase(Locale.ROOT).lastIndexOf(word))),
          Span.quote(word) + " is not read; here the banner may say " + String.join(", ", known));
    }
  }

  private int order() throws SyntaxException {
    int rows = whole("the number of rows");
    pastLimit = rows > Limits.ORDER;
    MatrixBuilder.requireOrder(rows, line, start);
    int columns = whole("the number of columns");
    if (rows != columns) {
      throw line.error(start, "the matrix is not square: it is " + rows + " by " + columns);
    }
    return rows;
  }

  private void readArray(MatrixBuilder triangle, int order, boolean general) throws IOException {
    long read = 0;
    int[] integers = new int[order];
    for (int j = 0; j < order; j++) {
      for (int i = general ? 0 : j; i < order; i++, read++) {
        int taken =
            general || end < line.length() ? 0 : lines.takeIntegers(integers, order - i - 1);
        if (taken > 0) {
          triangle.putIntegers(j, i, integers, taken);
          i += taken;
          read += taken;
          line = lines.here();
          end = 0;
        }
        if (!nextWord() && !(nextLine() && nextWord())) {
          throw cutShort(read, general ? (long) order * order : (long) order * (order + 1) / 2);
        }
        triangle.put(i, j, triangle.entries().read(line, start, end), line, start);
      }
    }
  }

  private void readCoordinates(MatrixBuilder triangle, int order, long count, boolean general)
      throws IOException {
    // The entries of a general matrix whose mirror images have not come yet, and may never.
    Map<Integer, Span> unmatched = new LinkedHashMap<>();
    for (long read = 0; read < count; read++) {
      if (!nextLine()) {
        throw cutShort(read, count);
      }
      int i = index("row", order);
      int j = index("column", order);
      Expression value = EntryCache.integer(1);
      if (!words.get(3).equals("pattern")) {
        if (!nextWord()) {
          throw line.error(line.length(), "the value is missing");
        }
        value = triangle.entries().read(line, start, end);
      }
      requireLineEnd("the line goes on after its entry");
      boolean matches = general && unmatched.remove(j * order + i) != null;
      if (triangle.has(i, j) && !matches) {
        throw line.error(
            0,
            "entry ("
                + (i + 1)
                + ", "
                + (j + 1)
                + ") is given twice"
                + (general || i == j ? "" : ", here or as its mirror image")
                + "; some programs add such entries and others keep one, so list it once");
      }
      triangle.put(i, j, value, line, 0);
      if (general && i != j && !matches) {
        unmatched.put(i * order + j, line);
      }
    }
    for (Map.Entry<Integer, Span> lone : unmatched.entrySet()) {
      triangle.put(
          lone.getKey() % order, lone.getKey() / order, EntryCache.ZERO, lone.getValue(), 0);
    }
  }

  private SyntaxException cutShort(long read, long count) {
    return line.error(
        line.length(), "the matrix ends after " + read + " of its " + Messages.entries(count));
  }

  private int index(String what, int order) throws SyntaxException {
    int index = whole("the " + what + " index");
    if (index < 1 || index > order) {
      throw line.error(start, "the " + what + " index must be from 1 to " + order);
    }
    return index - 1;
  }

  private int whole(String what) throws SyntaxException {
    if (!nextWord()) {
      throw line.error(line.length(), what + " is missing");
    }
    String word = line.text().substring(start, end);
    int value = Characters.wholeNumber(word);
    if (value < 0) {
      throw line.error(start, what + " must be a whole number, not " + Span.quote(word));
    }
    return value;
  }

  private void requireLine(String cause) throws IOException {
    if (!nextLine()) {
      throw line.error(line.length(), cause);
    }
  }

  private void requireLineEnd(String cause) throws SyntaxException {
    if (nextWord()) {
      throw line.error(start, cause);
    }
  }

  private boolean nextWord() {
    start = line.skipSpace(end);
    end = start;
    while (line.at(end) > ' ') {
      end++;
    }
    return end > start;
  }

  /** Moves to the start of the next line of this matrix that is not blank. */
  private boolean nextLine() throws IOException {
    for (Span next = lines.next(); next != null; next = lines.next()) {
      int first = next.skipSpace(0);
      if (next.at(first) == '%' && Declarations.isMatrixMarket(next.text())) {
        lines.giveBack(List.of(next));
        return false;
      }
      if (first < next.length() && next.at(first) != '%') {
        line = next;
        start = first;
        end = first;
        return true;
      }
    }
    return false;
  }
}
