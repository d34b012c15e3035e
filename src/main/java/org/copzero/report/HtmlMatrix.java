package org.copzero.report;

import java.util.List;
import java.util.stream.IntStream;
import org.copzero.matrix.ExactMatrix;
import org.copzero.number.Decimals;
import org.copzero.number.Domain;

/** A principal submatrix coloured by sign: a table of entries if it is small, else a picture. */
final class HtmlMatrix<T> {
  private static final int LARGEST_TABLE = 25;
  private static final int LONGEST_IN_CELL = 11;
  private static final int EXACT_CHARACTERS = 400_000;
  private static final int LARGEST_MAP = 1_000;
  private static final int LARGEST_RAGGED_MAP = 300;
  private static final int MAP_CHARACTERS = 1_500_000;
  private static final int WIDE_CHARACTERS = 56;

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
    StringBuilder rows = new StringBuilder();
    StringBuilder exact = new StringBuilder();
    int listed = 0;
    int rounded = 0;
    for (int i : indices) {
      StringBuilder cells = new StringBuilder();
      for (int j : indices) {
        T entry = matrix.get(i, j);
        String text = domain.format(entry);
        if (text.length() > LONGEST_IN_CELL) {
          text = "≈" + Decimals.round(domain, entry, 3);
          rounded += i <= j ? 1 : 0;
          if (i <= j && exact.length() < EXACT_CHARACTERS) {
            String place = markup.fill("component", name, (i + 1) + "," + (j + 1));
            exact.append(markup.fill("entry", place, markup.value(scalars.spell(entry))));
            listed++;
          }
        }
        longestCell = Math.max(longestCell, text.length());
        cells.append(markup.fill("cell", signName(entry), text));
      }
      rows.append(markup.fill("gridRow", i + 1, markup.headLabel(labels, i), cells));
    }
    if (listed < rounded) {
      exact.append(markup.omission("Left out: " + (rounded - listed) + " more long entries."));
    }
    String fold = rounded == 0 ? "" : markup.fill("fold", "Exact entries", exact);
    return markup.fill("grid", markup.columnHeads(labels, indices), rows, fold);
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
      positive.append(Markup.squares(row, IntStream.range(0, side).filter(k -> signs[k] > 0).toArray()));
      negative.append(Markup.squares(row, IntStream.range(0, side).filter(k -> signs[k] < 0).toArray()));
    }
    String omission =
        side == indices.length
            ? "Only the signs of the entries are shown."
            : "Only the signs in the first " + Wording.number(side) + " rows and columns are shown.";
    return markup.fill("signMap", side, positive, negative, markup.omission(omission));
  }
}
