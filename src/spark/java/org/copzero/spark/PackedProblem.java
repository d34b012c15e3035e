package org.copzero.spark;

import java.io.IOException;
import java.io.Serializable;
import org.copzero.certificate.CertificateFile;
import org.copzero.matrix.ExactMatrix;
import org.copzero.search.node.Goal;
import org.copzero.search.tree.Problem;
import org.copzero.search.tree.Shortcuts;
import org.jspecify.annotations.Nullable;

/** A problem on its way to the executors, each of which prepares it once for all its tasks. */
final class PackedProblem implements Serializable {
  private static final long serialVersionUID = 1L;

  private final PackedMatrix matrix;
  private final Goal goal;
  private final boolean proved;
  private transient @Nullable Problem<?, ?> prepared;

  PackedProblem(Problem<?, ?> problem, boolean proved) {
    this.matrix = PackedMatrix.of(problem.matrix());
    this.goal = problem.goal;
    this.proved = proved;
  }

  synchronized Problem<?, ?> open() throws IOException {
    if (prepared == null) {
      ExactMatrix<?> exact = matrix.open();
      prepared =
          Problem.of(exact, Shortcuts.ALL, goal, proved ? CertificateFile.stepsOf(exact) : null);
    }
    return prepared;
  }
}
