package org.copzero.report.html;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.copzero.matrix.ExactMatrix;
import org.copzero.number.Decimals;
import org.copzero.number.Domain;
import org.copzero.report.common.Scalars;
import org.copzero.report.common.Wording;

/** A principal submatrix coloured by sign: a table of entries if it is small, else a picture. */
final class HtmlMatrix<T> {
  private static final int LARGEST_TABLE = 25;
  private static final int LONGEST_IN_CELL = 16;
  private static final int EXACT_CHARACTERS = 400_000;
  private static final int LARGEST_MAP = 1_000;
  private static final int LARGEST_RAGGED_MAP = 300;
  private static final int MAP_CHARACTERS = 1_500_000;
  private static final int WIDEST_ROW = 130;
  private static final List<String> SIGNS = List.of("-", "0", "+");
  private static final int WIDE_CHARACTERS = 66;

  private final Markup markup;
  private final ExactMatrix<T> matrix;
  private final Domain<T> domain;
  private final int[] indices;
  private final List<String> labels;
  private int longestCell;

  HtmlMatrix(Markup markup, ExactMatrix<T> matrix, int[] indices, List<String> labels) {
    this.markup = markup;
    this.matrix = matrix;
    this.domain = matrix.domain();
    this.indices = indices;
    this.labels = labels;
  }

  /** The grid. The name and the scalars are for the list of entries too long for a cell. */
  String grid(String name, Scalars<T> scalars) {
    if (indices.length <= LARGEST_TABLE) {
      return table(name, scalars);
    }
    String map = signMap(Math.min(indices.length, LARGEST_MAP));
    return map.length() <= MAP_CHARACTERS ? map : signMap(LARGEST_RAGGED_MAP);
  }

  /** After {@link #grid}, whether that needs a whole row of the page. */
  boolean isWide() {
    return longestCell > 0 && indices.length * (longestCell + 2) > WIDE_CHARACTERS;
  }

  private String table(String name, Scalars<T> scalars) {
    int longest = 0;
    for (int i : indices) {
      for (int j : indices) {
        longest = Math.max(longest, inCell(matrix.get(i, j)).length());
      }
    }
    boolean signsOnly = indices.length * longest > WIDEST_ROW;
    longestCell = signsOnly ? 1 : longest;
    StringBuilder rows = new StringBuilder();
    List<int[]> inexact = new ArrayList<>();
    for (int i : indices) {
      StringBuilder cells = new StringBuilder();
      for (int j : indices) {
        T entry = matrix.get(i, j);
        String text = signsOnly ? SIGNS.get(domain.signum(entry) + 1) : inCell(entry);
        if (i <= j && !text.equals(domain.format(entry))) {
          inexact.add(new int[] {i, j});
        }
        cells.append(markup.fill("cell", signName(entry), text.replace('-', '−')));
      }
      rows.append(markup.fill("gridRow", i + 1, markup.headLabel(labels, i), cells));
    }
    String exact = inexact.isEmpty() ? "" : exactEntries(name, scalars, inexact);
    return markup.fill("grid", markup.columnHeads(labels, indices), rows, exact);
  }

  private String inCell(T entry) {
    String exact = domain.format(entry);
    return exact.length() <= LONGEST_IN_CELL ? exact : "≈ " + Decimals.round(domain, entry, 3);
  }

  private String exactEntries(String name, Scalars<T> scalars, List<int[]> places) {
    StringBuilder entries = new StringBuilder();
    int at = 0;
    for (; at < places.size() && entries.length() < EXACT_CHARACTERS; at++) {
      int[] place = places.get(at);
      String entry = markup.fill("component", name, (place[0] + 1) + "," + (place[1] + 1));
      String value = markup.value(scalars.format(matrix.get(place[0], place[1])));
      entries.append(markup.fill("entry", entry, value));
    }
    String rest = "Left out: " + Wording.count(places.size() - at, "more entry", "more entries");
    String omission = markup.omission(at == places.size() ? "" : rest + ".");
    return markup.fill("fold", "Exact entries", markup.fill("entries", entries, omission));
  }

  private String signName(T entry) {
    int sign = domain.signum(entry);
    return sign == 0 ? "zero" : sign > 0 ? "positive" : "negative";
  }

  private String signMap(int side) {
    StringBuilder positive = new StringBuilder();
    StringBuilder negative = new StringBuilder();
    int[] signs = new int[side];
    for (int row = 0; row < side; row++) {
      for (int column = 0; column < side; column++) {
        signs[column] = domain.signum(matrix.get(indices[row], indices[column]));
      }
      positive.append(
          Markup.squares(row, IntStream.range(0, side).filter(k -> signs[k] > 0).toArray()));
      negative.append(
          Markup.squares(row, IntStream.range(0, side).filter(k -> signs[k] < 0).toArray()));
    }
    String omission =
        side == indices.length
            ? "Only the signs of the entries are shown."
            : "Only the signs in the first "
                + Wording.number(side)
                + " rows and columns are shown.";
    return markup.fill("signMap", side, positive, negative, markup.omission(omission));
  }
}
