package org.copzero.matrix;

import java.io.IOException;
import org.copzero.number.algebraic.AlgebraicNumber;
import org.copzero.runtime.StopSignal;

/** Writes a matrix exactly, as ASCII that the readers take. */
public final class MatrixWriter<T> {
  private static final int WIDEST_ALIGNED = 12;

  private final ExactMatrix<T> matrix;
  private final StringBuilder row = new StringBuilder();

  /** A writer for one matrix. */
  public MatrixWriter(ExactMatrix<T> matrix) {
    this.matrix = matrix;
  }

  /** One row a line. Short entries are aligned, and irrational ones have commas between them. */
  public void writeRows(Appendable out) throws IOException {
    boolean irrational = matrix.get(0, 0) instanceof AlgebraicNumber;
    int width = irrational ? 0 : alignedWidth();
    for (int i = 0; i < matrix.order(); i++) {
      for (int j = 0; j < matrix.order(); j++) {
        String entry = text(matrix.get(i, j));
        row.append(j == 0 ? "" : irrational ? ", " : " ");
        row.append(" ".repeat(Math.max(0, width - entry.length()))).append(entry);
      }
      row.append('\n');
      pass(out);
    }
  }

  /** One line: the order, #, and the upper triangle by rows with commas between the entries. */
  public void writeLine(Appendable out) throws IOException {
    row.append(matrix.order()).append('#');
    for (int i = 0; i < matrix.order(); i++) {
      for (int j = i; j < matrix.order(); j++) {
        row.append(text(matrix.get(i, j)).replace(" ", ""));
        row.append(i == matrix.order() - 1 ? '\n' : ',');
      }
      pass(out);
    }
  }

  private int alignedWidth() {
    int width = 0;
    for (T entry : matrix.upperTriangle()) {
      width = Math.max(width, text(entry).length());
      if (width > WIDEST_ALIGNED) {
        return 0;
      }
    }
    return width;
  }

  /** A field's own format may use names that only a report defines. */
  private String text(T entry) {
    return entry instanceof AlgebraicNumber ? entry.toString() : matrix.domain().format(entry);
  }

  private void pass(Appendable out) throws IOException {
    StopSignal.poll();
    out.append(row);
    row.setLength(0);
  }
}
