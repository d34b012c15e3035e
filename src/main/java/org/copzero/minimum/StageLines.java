package org.copzero.minimum;

import java.util.ArrayList;
import java.util.List;
import org.copzero.matrix.ExactMatrix;
import org.copzero.matrix.SparseVector;
import org.copzero.number.Domain;
import org.copzero.search.run.CheckpointException;
import org.copzero.search.run.CheckpointFile;
import org.jspecify.annotations.Nullable;

/** The line that says which search of a minimization a checkpoint holds (docs/long-runs.md). */
final class StageLines {
  private static final String BEST = "best";

  private StageLines() {}

  /** The search of X - vJ, where v is the value at this point. */
  static <T> String best(Domain<T> domain, SparseVector<T> point) {
    StringBuilder line = new StringBuilder(BEST);
    for (int at = 0; at < point.size(); at++) {
      line.append(' ').append(point.support()[at] + 1);
      line.append(' ').append(domain.encode(point.values().get(at)));
    }
    return line.toString();
  }

  /** The search for the critical sets of X - level * J. */
  static <T> String within(Domain<T> domain, T level) {
    return "level " + domain.encode(level);
  }

  /** The best point in the file, with its value computed afresh; null if there is no file yet. */
  static <T> @Nullable PointAndValue<T> savedPoint(CheckpointFile file, ExactMatrix<T> matrix)
      throws CheckpointException {
    CheckpointFile.Header header = file.header();
    if (header == null) {
      return null;
    }
    SparseVector<T> point = parse(String.valueOf(header.stage()), matrix);
    if (point == null) {
      throw file.refusal("line 4 does not give a best point of the simplex");
    }
    return new PointAndValue<>(point, matrix.form(point));
  }

  private static <T> @Nullable SparseVector<T> parse(String line, ExactMatrix<T> matrix) {
    Domain<T> domain = matrix.domain();
    String[] words = line.split(" ", -1);
    int[] support = new int[(words.length - 1) / 2];
    List<T> values = new ArrayList<>();
    for (int at = 0; at < support.length; at++) {
      try {
        support[at] = Integer.parseInt(words[2 * at + 1]) - 1;
        values.add(domain.parse(words[2 * at + 2]));
      } catch (IllegalArgumentException unreadable) {
        return null;
      }
      boolean ascends = support[at] > (at == 0 ? -1 : support[at - 1]);
      if (!ascends || support[at] >= matrix.order() || domain.signum(values.get(at)) <= 0) {
        return null;
      }
    }
    SparseVector<T> point = new SparseVector<>(support, values);
    boolean normalized = domain.isZero(domain.subtract(domain.sum(values), domain.one()));
    return normalized && line.equals(best(domain, point)) ? point : null;
  }
}
