package org.copzero;

import org.copzero.input.graph.Adjacency;
import org.copzero.matrix.ExactMatrix;
import org.copzero.report.Origin;
import org.copzero.search.tree.Crew;

/** What the Spark job needs of this package. It is in the job's jar alone, and is no API. */
public final class ClusterAccess {
  private ClusterAccess() {}

  /** The options for one matrix at a time, whose tree the crew searches. */
  public static Options withCrew(Options options, Crew crew) {
    return options.withThreads(1).withCrew(crew);
  }

  /** The entries of a matrix. */
  public static ExactMatrix<?> entries(SymmetricMatrix<?> matrix) {
    return matrix.exact();
  }

  /** All else that a report says of it. */
  public static Origin origin(SymmetricMatrix<?> matrix) {
    return matrix.origin();
  }

  /** The matrix of these two parts. */
  public static SymmetricMatrix<?> matrix(ExactMatrix<?> entries, Origin origin) {
    return new SymmetricMatrix<>(entries, origin);
  }

  /** The entries that a construction gives a graph. */
  public static ExactMatrix<?> construct(GraphMatrices construction, Adjacency graph) {
    return construction.matrix(graph).exact();
  }
}
