package org.copzero;

import java.util.List;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.copzero.analysis.MinimumFindings;
import org.copzero.matrix.ExactMatrix;
import org.copzero.minimum.PointAndValue;
import org.copzero.structure.ZeroSet;
import org.copzero.zeros.ZeroList;

/**
 * The proved minimum v of t'Xt over the simplex, and all minimizers. Those are the normalized zeros
 * of X - vJ, where J is the matrix of ones, and are described as an {@link Analysis} of that matrix
 * would describe them.
 *
 * @param <T> the scalars
 */
public final class Minimum<T> {
  private final ExactMatrix<T> matrix;
  private final MinimumFindings<T> findings;
  private final ZeroSet<T> minimizers;

  Minimum(ExactMatrix<T> matrix, MinimumFindings<T> findings, ZeroSet<T> minimizers) {
    this.matrix = matrix;
    this.findings = findings;
    this.minimizers = minimizers;
  }

  /** {@return the minimum} */
  public T value() {
    return findings.best().value();
  }

  /**
   * {@return the minimal minimizers, whose support holds that of no other minimizer} There is at
   * least one. They are sorted by the size of the support and then lexicographically.
   */
  public List<MinimalZero<T>> minimizers() {
    return MinimalZero.listOf(matrix, minimizers.zeros());
  }

  /** {@return the polytopes whose union is the set of all minimizers} */
  public Stream<Polytope> polytopes() {
    return StreamSupport.stream(minimizers.polytopes().spliterator(), false).map(Polytope::new);
  }

  /** {@return the number of polytopes} */
  public long polytopeCount() {
    return minimizers.polytopeCount();
  }

  /** {@return the largest dimension of a polytope} */
  public int dimension() {
    return minimizers.dimension();
  }

  /** {@return for each connected component, the numbers of its minimal minimizers} */
  public List<List<Integer>> components() {
    List<int[]> components = minimizers.components();
    return new LazyList<>(components.size(), at -> LazyList.of(components.get(at)));
  }

  /**
   * {@return the minimizer on each minimal index set where the form comes within the given distance
   * of the minimum, sorted as the minimizers are} The list is empty only if no distance was given.
   */
  public List<SimplexPoint<T>> nearMinimizers() {
    ZeroList<T> near = findings.nearMinimizers();
    return near == null
        ? List.of()
        : new LazyList<>(
            near.size(),
            j -> {
              PointAndValue<T> point = PointAndValue.of(matrix, near, j);
              return new SimplexPoint<>(matrix, point.point(), point.value());
            });
  }

  /** The minimum and the first minimizer, such as {@code -1/2 at [1/2, 1/2] on [0, 1]}. */
  @Override
  public String toString() {
    return matrix.domain().format(value()) + " at " + minimizers().get(0);
  }
}
