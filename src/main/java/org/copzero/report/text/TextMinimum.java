package org.copzero.report.text;

import java.util.List;
import org.copzero.analysis.MinimumFindings;
import org.copzero.matrix.ExactMatrix;
import org.copzero.minimum.PointAndValue;
import org.copzero.report.common.Scalars;
import org.copzero.report.common.Symbols;
import org.copzero.report.common.Wording;
import org.copzero.report.text.TextVectors.Row;
import org.copzero.zeros.ZeroList;

/** The minimum and the near-minimizers in a text report. */
final class TextMinimum<T> {
  private final TextLines lines;
  private final Symbols symbols;
  private final Scalars<T> scalars;
  private final ExactMatrix<T> matrix;
  private final List<String> labels;

  TextMinimum(TextLines lines, Scalars<T> scalars, ExactMatrix<T> matrix, List<String> labels) {
    this.lines = lines;
    this.symbols = lines.symbols();
    this.scalars = scalars;
    this.matrix = matrix;
    this.labels = labels;
  }

  void value(MinimumFindings<T> minimum) {
    if (minimum.isProved()) {
      lines.heading("Minimum of " + symbols.form() + " over the simplex");
      equation(symbols.minimum(), minimum.best().value());
      lines.line("  The minimizers are the zeros of Y = X - " + symbols.minimum() + "*J.");
    } else {
      lines.heading(Wording.BEST_SO_FAR);
      Row row = new Row("t", scalars.format(minimum.best().point()));
      TextVectors.write(lines, matrix.order(), labels, 1, j -> row);
      equation(symbols.form(), minimum.best().value());
    }
  }

  void nearMinimizers(MinimumFindings<T> minimum) {
    ZeroList<T> near = minimum.nearMinimizers();
    if (near == null) {
      return;
    }
    lines.heading(Wording.nearTitle(minimum, near));
    for (int j = 0; j < lines.shown(near.size()); j++) {
      lines.step();
      T value = PointAndValue.of(matrix, near, j).value();
      lines.add("  ").add(name(j)).add(" on ").addIndices(near.support(j)).add(":");
      equation(symbols.form(), value);
    }
    lines.endList(near.size());
    lines.line("where");
    TextVectors.write(
        lines, matrix.order(), labels, near.size(), j -> new Row(name(j), scalars.format(near, j)));
  }

  /** The decimal comes first, since the exact value may fill many lines. */
  private void equation(String name, T value) {
    Scalars.Value formatted = scalars.format(value);
    lines.add("  ").add(name);
    if (!formatted.decimal().isEmpty()) {
      int column = lines.column();
      lines.line(" " + symbols.approximately() + " " + formatted.decimal());
      lines.spaces(column);
    }
    lines.line(" = " + formatted.exact());
  }

  private static String name(int j) {
    return "t(" + (j + 1) + ")";
  }
}
