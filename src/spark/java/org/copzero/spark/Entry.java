package org.copzero.spark;

import java.io.Serializable;
import java.util.List;
import java.util.stream.Stream;
import org.copzero.ClusterAccess;
import org.copzero.GraphMatrices;
import org.copzero.InputException;
import org.copzero.SymmetricMatrix;
import org.copzero.graph.BitGraph;
import org.copzero.matrix.ExactMatrix;
import org.copzero.matrix.Origin;
import org.jspecify.annotations.Nullable;

/** One record of a census on its way to an executor: a matrix, or the refusal of bad input. */
sealed interface Entry extends Serializable {
  /** Roughly the bytes that it takes. */
  int length();

  /** The matrix to study, which for a graph is the one that the construction makes. */
  SymmetricMatrix<?> open(@Nullable GraphMatrices construction) throws InputException;

  static Entry of(SymmetricMatrix<?> matrix) {
    Origin origin = ClusterAccess.origin(matrix);
    return new Packed(
        PackedMatrix.of(ClusterAccess.entries(matrix)),
        origin.source(),
        List.copyOf(origin.labels()),
        origin.form(),
        List.copyOf(origin.notes()),
        List.copyOf(origin.changes()));
  }

  /** A matrix, and the parts of its {@link Origin}. */
  record Packed(
      PackedMatrix matrix,
      String source,
      List<String> labels,
      String form,
      List<String> notes,
      List<String> changes)
      implements Entry {
    @Override
    public int length() {
      int texts =
          Stream.of(labels, notes, changes).flatMap(List::stream).mapToInt(String::length).sum();
      return source.length() + matrix.entries().length() + texts;
    }

    @Override
    public SymmetricMatrix<?> open(@Nullable GraphMatrices construction) {
      ExactMatrix<?> sent = matrix.open();
      return ClusterAccess.matrix(
          construction == null ? sent : ClusterAccess.construct(construction, graphOf(sent)),
          new Origin(source, labels, form, notes, changes));
    }

    private static <T> BitGraph graphOf(ExactMatrix<T> y) {
      BitGraph graph = new BitGraph(y.order());
      for (int u = 0; u < y.order(); u++) {
        for (int v = u + 1; v < y.order(); v++) {
          if (y.domain().isZero(y.get(u, v))) {
            graph.join(u, v);
          }
        }
      }
      return graph;
    }
  }

  /** Stands for an entry that is too long to be part of a task. */
  record Oversized(Cluster.Shared<Entry> entry, int length) implements Entry {
    @Override
    public SymmetricMatrix<?> open(@Nullable GraphMatrices construction) throws InputException {
      return entry.get().open(construction);
    }
  }

  /** Travels with its neighbours, so that its record is written in its place. */
  record Unreadable(String source, String message) implements Entry {
    @Override
    public int length() {
      return source.length() + message.length();
    }

    @Override
    public SymmetricMatrix<?> open(@Nullable GraphMatrices construction) throws InputException {
      throw new InputException(source, message);
    }
  }
}
