package org.copzero.input.table;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** How rows of cells lay out a symmetric matrix. */
public enum Shape {
  FULL("rows"),
  UPPER("upper triangle"),
  LOWER("lower triangle"),

  /** All rows, of which only one triangle counts, as in Julia's Symmetric. */
  UPPER_HALF("rows, of which the upper triangle counts"),
  LOWER_HALF("rows, of which the lower triangle counts"),
  /** All n^2 entries in one run, whatever the line breaks. */
  FLAT("all entries in sequence"),

  /** A wide matrix printed as panels of columns, one below the other. */
  WRAPPED("rows wrapped by columns");

  public final String description;

  Shape(String description) {
    this.description = description;
  }

  /** The shape that the rows' lengths give, less a label each, or null. */
  public static @Nullable Shape of(List<Row> rows, boolean labelled) {
    for (Shape shape : new Shape[] {FULL, UPPER, LOWER}) {
      if (!rows.isEmpty() && shape.fitting(rows, labelled, rows.size()) == rows.size()) {
        return shape;
      }
    }
    return null;
  }

  /** How many rows, from the first, have the length that this shape gives them at an order. */
  int fitting(List<Row> rows, boolean labelled, int order) {
    int row = 0;
    while (row < rows.size() && rows.get(row).count - (labelled ? 1 : 0) == length(row, order)) {
      row++;
    }
    return row;
  }

  int length(int row, int order) {
    return switch (this) {
      case UPPER -> order - row;
      case LOWER -> row + 1;
      default -> order;
    };
  }

  public boolean isTriangle() {
    return this == UPPER || this == LOWER;
  }
}
