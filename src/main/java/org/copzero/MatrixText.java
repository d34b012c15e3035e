package org.copzero;

import java.io.IOException;
import org.copzero.matrix.MatrixWriter;

/** The forms in which a matrix is written, exactly and in ASCII, to be read back. */
public enum MatrixText {
  /** One row on each line. */
  ROWS,
  /** One line, such as {@code 2#1,-1,1}: the order and the upper triangle by rows. */
  LINE;

  /**
   * Writes the entries, and a line feed at the end. The name and the labels are left out.
   *
   * @param matrix the matrix
   * @param out where to write
   * @throws IOException if {@code out} throws it
   */
  public void write(SymmetricMatrix<?> matrix, Appendable out) throws IOException {
    MatrixWriter<?> writer = new MatrixWriter<>(matrix.exact());
    if (this == ROWS) {
      writer.writeRows(out);
    } else {
      writer.writeLine(out);
    }
  }
}
