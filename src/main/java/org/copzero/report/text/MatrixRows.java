package org.copzero.report.text;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.copzero.matrix.ExactMatrix;
import org.copzero.matrix.SparseVector;
import org.copzero.runtime.StopSignal;

/** Takes a mostly empty matrix apart, so that a report can leave out its zeros. */
final class MatrixRows {
  /** A row by its nonzero entries. */
  record Row<T>(int index, SparseVector<T> entries) {}

  private MatrixRows() {}

  /** The rows that are not 0, in their order. */
  static <T> List<Row<T>> nonzero(ExactMatrix<T> matrix) {
    int[] all = IntStream.range(0, matrix.order()).toArray();
    List<Row<T>> rows = new ArrayList<>();
    List<T> values = new ArrayList<>(all.length);
    for (int i : all) {
      StopSignal.poll();
      values.clear();
      for (int j : all) {
        values.add(matrix.get(i, j));
      }
      SparseVector<T> entries = SparseVector.of(matrix.domain(), all, values);
      if (entries.size() > 0) {
        rows.add(new Row<>(i, entries));
      }
    }
    return rows;
  }
}
