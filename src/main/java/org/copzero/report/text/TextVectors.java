package org.copzero.report.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.copzero.report.common.Scalars.FormattedVector;

/**
 * A list of vectors as aligned text. Short vectors stand in full, long ones by their support, and
 * those with long entries take a line for each entry. The first rows choose the layout and the
 * widths, so that the rest can stream.
 */
final class TextVectors {
  /**
   * A named vector, and a named set of indices to stand beside it.
   *
   * @param setName empty if there is no set
   */
  record Row(String name, FormattedVector vector, String setName, int[] set) {
    Row(String name, FormattedVector vector) {
      this(name, vector, "", new int[0]);
    }
  }

  private static final int SAMPLED_ROWS = 5_000;
  private static final int SAMPLED_CHARACTERS = 200_000;
  private static final int WIDEST_IN_FULL = 76;
  private static final int LONG_ENTRY = 24;

  private final TextLines lines;
  private final int order;
  private final List<String> labels;
  private final List<Row> sample = new ArrayList<>();
  private int nameWidth;

  private TextVectors(TextLines lines, int order, List<String> labels) {
    this.lines = lines;
    this.order = order;
    this.labels = labels;
  }

  /** Writes the rows from 0 to count - 1, which is at least one. The labels are harmless. */
  static void write(
      TextLines lines, int order, List<String> labels, int count, IntFunction<Row> rows) {
    new TextVectors(lines, order, labels).write((int) lines.shown(count), rows);
    lines.endList(count);
  }

  private void write(int count, IntFunction<Row> rows) {
    nameWidth = rows.apply(count - 1).name().length();
    int longestEntry = 0;
    int longestRow = 0;
    for (long characters = 0;
        sample.size() < Math.min(count, SAMPLED_ROWS) && characters < SAMPLED_CHARACTERS; ) {
      Row row = rows.apply(sample.size());
      sample.add(row);
      int length = 0;
      for (int at = 0; at < row.vector().support().length; at++) {
        length += row.vector().at(at).width() + 2;
        longestEntry = Math.max(longestEntry, row.vector().at(at).width());
      }
      characters += length;
      longestRow = Math.max(longestRow, length);
    }
    Layout layout = chooseLayout(longestEntry, longestRow);
    for (int j = 0; j < count; j++) {
      lines.step();
      layout.write(j < sample.size() ? sample.get(j) : rows.apply(j));
    }
  }

  private Layout chooseLayout(int longestEntry, int longestRow) {
    if (3 * order <= WIDEST_IN_FULL) {
      int[] widths = new int[order];
      Arrays.fill(widths, 1);
      for (Row row : sample) {
        int[] support = row.vector().support();
        for (int at = 0; at < support.length; at++) {
          widths[support[at]] = Math.max(widths[support[at]], row.vector().at(at).width());
        }
      }
      if (fits(widths)) {
        return new InFull(withLabels(widths));
      }
    }
    return longestEntry > LONG_ENTRY && longestRow > WIDEST_IN_FULL
        ? new EntryByEntry()
        : new OnSupport();
  }

  private static boolean fits(int[] widths) {
    long total = 0;
    for (int width : widths) {
      total += width + 2;
    }
    return total <= WIDEST_IN_FULL;
  }

  /** Heads the columns with the labels if there is room, and returns the widths to use. */
  private int[] withLabels(int[] widths) {
    int[] wider = widths.clone();
    for (int k = 0; k < labels.size(); k++) {
      wider[k] = Math.max(wider[k], labels.get(k).length());
    }
    if (labels.isEmpty() || !fits(wider)) {
      return widths;
    }
    lines.spaces(nameWidth + "   =".length());
    for (int k = 0; k < order; k++) {
      lines.spaces(2 + wider[k] - labels.get(k).length()).add(labels.get(k));
    }
    lines.end();
    return wider;
  }

  private void startExact(Row row) {
    lines.spaces(2 + nameWidth - row.name().length()).add(row.name()).add(" = ");
  }

  private void startDecimals() {
    lines.spaces(3 + nameWidth).add(lines.symbols().approximately()).add(" ");
  }

  private void endWithSet(Row row, int column) {
    if (!row.setName().isEmpty()) {
      lines.padTo(column).spaces(3 + nameWidth - row.name().length());
      lines.add(row.setName()).add(" = ").addIndices(row.set());
    }
    lines.end();
  }

  private interface Layout {
    void write(Row row);
  }

  /** As (1/2, 0, 1/2). */
  private final class InFull implements Layout {
    private final int[] widths;

    InFull(int[] widths) {
      this.widths = widths;
    }

    @Override
    public void write(Row row) {
      FormattedVector vector = row.vector();
      startExact(row);
      entries(vector.support(), vector.exact());
      endWithSet(row, 0);
      if (!vector.decimals().isEmpty()) {
        startDecimals();
        entries(vector.support(), vector.decimals());
        lines.end();
      }
    }

    private void entries(int[] support, List<String> values) {
      for (int k = 0, at = 0; k < order; k++) {
        String entry = at < support.length && support[at] == k ? values.get(at++) : "0";
        lines.add(k == 0 ? "(" : ", ").spaces(widths[k] - entry.length()).add(entry);
      }
      lines.add(")");
    }
  }

  /** As (1/3, 2/3) on {1, 7}, or as 1/4 each on {1, 3, 5, 7}. */
  private final class OnSupport implements Layout {
    private final boolean allUniform;
    private int supportColumn;
    private int setColumn;

    OnSupport() {
      boolean uniform = true;
      for (Row row : sample) {
        uniform &= row.vector().isUniform();
      }
      allUniform = uniform;
      int supportWidth = 0;
      for (Row row : sample) {
        int width = entries(row.vector(), row.vector().exact()).length();
        supportColumn = Math.max(supportColumn, nameWidth + 5 + Math.min(width, WIDEST_IN_FULL));
        supportWidth = Math.max(supportWidth, lines.widthOfIndices(row.vector().support()));
      }
      setColumn = supportColumn + " on ".length() + Math.min(supportWidth, WIDEST_IN_FULL);
    }

    @Override
    public void write(Row row) {
      FormattedVector vector = row.vector();
      startExact(row);
      lines.add(entries(vector, vector.exact())).padTo(supportColumn);
      lines.add(" on ").addIndices(vector.support());
      endWithSet(row, setColumn);
      if (!vector.decimals().isEmpty()) {
        startDecimals();
        lines.line(entries(vector, vector.decimals()));
      }
    }

    private String entries(FormattedVector vector, List<String> values) {
      return allUniform && vector.isUniform()
          ? values.get(0) + " each"
          : "(" + String.join(", ", values) + ")";
    }
  }

  /** The support, and then a line for each entry. */
  private final class EntryByEntry implements Layout {
    @Override
    public void write(Row row) {
      FormattedVector vector = row.vector();
      lines.add("  ").add(row.name()).add(" on ").addIndices(vector.support());
      endWithSet(row, 0);
      int indent = 4 + Integer.toString(order).length();
      for (int at = 0; at < vector.support().length; at++) {
        String index = Integer.toString(vector.support()[at] + 1);
        lines.spaces(indent - index.length()).add(index).add(": ").line(vector.exact().get(at));
        if (!vector.decimals().isEmpty()) {
          lines.spaces(indent).add(lines.symbols().approximately()).add(" ");
          lines.line(vector.decimals().get(at));
        }
      }
    }
  }
}
