package org.copzero.report.html;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.copzero.report.common.IndexListFormat;
import org.copzero.report.common.Scalars.FormattedVector;
import org.copzero.report.common.Wording;
import org.copzero.report.page.Excerpt;
import org.copzero.report.page.Excerpt.Zero;

/**
 * The table of zeros against indices. Short entries stand in their cells, and long ones beside the
 * row. Where cells would be too many, each row is one small picture.
 */
final class HtmlZeros {
  private static final int MOST_COLUMNS = 32;
  private static final int MOST_CELLS = 20_000;
  private static final int LONGEST_IN_CELL = 26;
  private static final int ROW_CHARACTERS = 130;
  private static final int NARROW_ROW_CHARACTERS = 50;
  private static final int LONGEST_UNFOLDED = 160;

  private final Markup markup;
  private final Excerpt<?> excerpt;
  private final int order;
  private final IndexListFormat sets = new IndexListFormat("", "", "…", Integer.MAX_VALUE);

  HtmlZeros(Markup markup, Excerpt<?> excerpt) {
    this.markup = markup;
    this.excerpt = excerpt;
    this.order = excerpt.findings().matrix().order();
  }

  String panel(String title) {
    List<Zero> zeros = excerpt.zeros();
    int longest = zeros.stream().mapToInt(zero -> zero.vector().longest()).max().orElse(0);
    int rowLength = order * (longest + 1);
    boolean cells = order <= MOST_COLUMNS && zeros.size() * order <= MOST_CELLS;
    boolean inCells = cells && longest <= LONGEST_IN_CELL && rowLength <= ROW_CHARACTERS;
    StringBuilder rows = new StringBuilder();
    for (Zero zero : zeros) {
      String row = cells ? cells(zero, inCells) : strip(zero);
      String beside = inCells ? "" : markup.fill("cell", "values", values(zero));
      String support = Markup.runs(zero.vector().support());
      rows.append(markup.fill("zeroRow", zero.number() + 1, support, row + beside));
    }
    List<String> labels = excerpt.findings().origin().labels();
    String heads =
        cells
            ? markup.columnHeads(labels, IntStream.range(0, order).toArray())
            : markup.fill("stripHead", order);
    return markup.fill(
        "zerosPanel",
        inCells && rowLength <= NARROW_ROW_CHARACTERS ? "" : Markup.WIDE,
        title,
        excerpt.findings().zerosOf(),
        inCells ? heads : heads + markup.fill("valuesHead"),
        rows,
        markup.omission(excerpt.omittedZeros()));
  }

  private String cells(Zero zero, boolean withValues) {
    StringBuilder cells = new StringBuilder();
    for (int k = 0; k < order; k++) {
      int at = Arrays.binarySearch(zero.vector().support(), k);
      if (at >= 0) {
        String content = withValues ? markup.value(zero.vector().at(at)) : "•";
        cells.append(markup.fill("cell", "support", content));
      } else {
        boolean extended = Arrays.binarySearch(zero.extendedSupport(), k) >= 0;
        cells.append(markup.fill("cell", extended ? "extended" : "other", withValues ? "0" : ""));
      }
    }
    return cells.toString();
  }

  private String strip(Zero zero) {
    String support = Markup.squares(0, zero.vector().support());
    return markup.fill("strip", order, support, Markup.squares(0, zero.extendedSupport()));
  }

  private String values(Zero zero) {
    FormattedVector vector = zero.vector();
    String support = sets.set(vector.support());
    if (vector.isUniform()) {
      return markup.fill("onSupport", markup.value(vector.at(0)) + " each", support);
    }
    boolean brief = vector.length() <= LONGEST_UNFOLDED;
    if (brief && vector.decimals().isEmpty() && vector.longest() <= LONGEST_IN_CELL) {
      return markup.fill("onSupport", "(" + String.join(", ", vector.exact()) + ")", support);
    }
    StringBuilder entries = new StringBuilder();
    for (int at = 0; at < vector.support().length; at++) {
      String name = markup.fill("component", "τ", vector.support()[at] + 1);
      entries.append(markup.fill("entry", name, markup.unfolded(vector.at(at))));
    }
    if (brief) {
      return markup.fill("entries", entries, "");
    }
    String count = Wording.count(vector.support().length, "entry", "entries");
    return markup.fill("fold", markup.fill("onSupport", count, support), entries);
  }
}
