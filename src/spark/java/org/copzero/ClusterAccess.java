package org.copzero;

import org.copzero.graph.BitGraph;
import org.copzero.matrix.ExactMatrix;
import org.copzero.matrix.Origin;
import org.copzero.search.run.FrontierExecutor;

/** What the Spark job needs of this package. It is in the job's jar alone, and is no API. */
public final class ClusterAccess {
  private ClusterAccess() {}

  /** The options for one matrix at a time, whose tree the executor searches. */
  public static Options withExecutor(Options options, FrontierExecutor executor) {
    return options.withThreads(1).withExecutor(executor);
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
  public static ExactMatrix<?> construct(GraphMatrices construction, BitGraph graph) {
    return construction.matrix(graph).exact();
  }
}
