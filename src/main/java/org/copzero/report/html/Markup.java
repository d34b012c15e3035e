package org.copzero.report.html;

import java.util.List;
import org.copzero.report.common.Scalars.FormattedVector;
import org.copzero.report.common.Scalars.Value;
import org.copzero.report.common.Wording;
import org.copzero.report.page.Template;
import org.copzero.runtime.UserText;

/** The fragments of page.html, and the small pieces that several panels build from them. */
final class Markup {
  /** The class of a panel that takes a whole row. */
  static final String WIDE = "wide";

  private static final int LONGEST_UNFOLDED = 48;
  private static final int LONGEST_LEVEL_LABEL = 5;
  private static final int FOLD_PREVIEW = 16;
  private static final int VECTOR_CHARACTERS = 1_000_000;

  private final Template template = new Template("page.html");

  String fill(String fragment, Object... arguments) {
    return template.fill(fragment, arguments);
  }

  /** A note on what is left out, unless the sentence is empty. */
  String omission(String sentence) {
    return sentence.isEmpty() ? "" : fill("omission", sentence);
  }

  /** A number and its decimal, each folded if it is long. */
  String value(Value value) {
    String whole = unfolded(value);
    if (value.width() <= LONGEST_UNFOLDED) {
      return whole;
    }
    String exact = value.exact();
    String start = exact.length() > FOLD_PREVIEW ? exact.substring(0, FOLD_PREVIEW) + "…" : exact;
    String summary = start + " (" + Wording.count(value.width(), "character") + ")";
    if (value.decimal().isEmpty() || value.decimal().length() > LONGEST_UNFOLDED) {
      return fill("fold", summary, whole);
    }
    return fill("fold", summary, fill("value", exact, "")) + fill("decimal", value.decimal());
  }

  /** A number and its decimal, however long. */
  String unfolded(Value value) {
    String decimal = value.decimal().isEmpty() ? "" : fill("decimal", value.decimal());
    return fill("value", value.exact(), decimal);
  }

  /** The nonzero entries of a vector, each with its index. */
  String entries(String name, FormattedVector vector) {
    StringBuilder entries = new StringBuilder();
    int at = 0;
    for (; at < vector.support().length && entries.length() < VECTOR_CHARACTERS; at++) {
      String component = fill("component", name, vector.support()[at] + 1);
      entries.append(fill("entry", component, value(vector.at(at))));
    }
    return fill("entries", entries, omission(Wording.omitted(at, vector.exact().size(), "value")));
  }

  /** The label of an index in the head of a row or column; empty if there are no labels. */
  String headLabel(List<String> labels, int index) {
    if (labels.isEmpty()) {
      return "";
    }
    String label = labels.get(index);
    boolean anyLong = labels.stream().anyMatch(other -> other.length() > LONGEST_LEVEL_LABEL);
    return fill("headLabel", anyLong ? "long" : "short", UserText.markup(label));
  }

  String columnHeads(List<String> labels, int[] indices) {
    StringBuilder heads = new StringBuilder();
    for (int index : indices) {
      heads.append(fill("columnHead", index + 1, headLabel(labels, index)));
    }
    return heads.toString();
  }

  /** Ascending indices from 0 as the script reads them: "1-3 7". */
  static String runs(int[] indices) {
    StringBuilder text = new StringBuilder();
    for (int at = 0; at < indices.length; at++) {
      text.append(at == 0 ? "" : " ").append(indices[at] + 1);
      int last = endOfRun(indices, at);
      if (last > at) {
        text.append('-').append(indices[last] + 1);
      }
      at = last;
    }
    return text.toString();
  }

  /** The SVG path that covers these ascending columns of one row of unit squares. */
  static String squares(int row, int[] columns) {
    StringBuilder path = new StringBuilder();
    for (int at = 0; at < columns.length; at++) {
      int first = columns[at];
      at = endOfRun(columns, at);
      path.append('M').append(first).append(' ').append(row);
      path.append('H').append(columns[at] + 1).append("v1H").append(first).append('z');
    }
    return path.toString();
  }

  private static int endOfRun(int[] indices, int start) {
    int last = start;
    while (last + 1 < indices.length && indices[last + 1] == indices[last] + 1) {
      last++;
    }
    return last;
  }
}
