package org.copzero.report.text;

import java.util.List;
import org.copzero.face.MinimalFace;
import org.copzero.matrix.ExactMatrix;
import org.copzero.matrix.IndexPair;
import org.copzero.matrix.SparseVector;
import org.copzero.report.common.Scalars;
import org.copzero.report.common.Wording;
import org.copzero.report.text.TextVectors.Row;

/** The minimal face and irreducibility in a text report. */
final class TextFace<T> {
  private final TextLines lines;
  private final Scalars<T> scalars;
  private final int order;
  private final List<String> labels;

  TextFace(TextLines lines, Scalars<T> scalars, int order, List<String> labels) {
    this.lines = lines;
    this.scalars = scalars;
    this.order = order;
    this.labels = labels;
  }

  void write(MinimalFace<T> face) {
    lines.heading("Minimal face of the copositive cone: " + Wording.extremality(face));
    if (face.direction().isPresent()) {
      lines.line("  X + eB and X - eB are copositive for small e, where B has the rows");
      direction(face.direction().get());
    }
    pairs(face.reduciblePairs());
    if (face.orthogonalVector().isPresent()) {
      lines.heading("Reducible with respect to the semidefinite cone");
      lines.line("  The minimal zeros do not span the whole space. All are orthogonal to");
      Row row = new Row("w", scalars.format(face.orthogonalVector().get()));
      TextVectors.write(lines, order, labels, 1, j -> row);
    } else {
      lines.line(
          "Irreducible with respect to the semidefinite cone: the minimal zeros span the"
              + " whole space");
    }
  }

  private void direction(ExactMatrix<T> direction) {
    List<MatrixRows.Row<T>> rows = MatrixRows.nonzero(direction);
    TextVectors.write(lines, order, labels, rows.size(), at -> row(rows.get(at)));
    if (rows.size() < order) {
      lines.line("  and 0 elsewhere");
    }
  }

  private Row row(MatrixRows.Row<T> row) {
    SparseVector<T> entries = row.entries();
    return new Row("B(" + (row.index() + 1) + ",:)", scalars.format(entries));
  }

  private void pairs(List<IndexPair> pairs) {
    if (pairs.isEmpty()) {
      lines.heading("Irreducible with respect to every E_ij");
      return;
    }
    lines.heading(
        "Reducible with respect to E_ij for " + Wording.count(pairs.size(), "pair") + " (i, j)");
    for (int at = 0; at < lines.shown(pairs.size()); at++) {
      lines.step();
      lines.addFolding("  ", Wording.pair(pairs.get(at)));
    }
    lines.endList(pairs.size());
  }
}
