package org.copzero;

import java.util.List;
import org.copzero.structure.CliqueHull;
import org.jspecify.annotations.Nullable;

/** One polytope of the zero set: the convex hull of a maximal clique of G(X). */
public final class Polytope {
  private final CliqueHull compact;

  Polytope(CliqueHull compact) {
    this.compact = compact;
  }

  /** {@return the paper's J(s): the numbers of the minimal zeros that are its vertices} */
  public List<Integer> zeros() {
    return LazyList.of(compact.zeros());
  }

  /** {@return the paper's P*(s): the union of their supports, ascending from 0} */
  public List<Integer> support() {
    return LazyList.of(compact.support());
  }

  /** {@return the dimension, 0 for a point} */
  public int dimension() {
    return compact.dimension();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Polytope that
        && zeros().equals(that.zeros())
        && support().equals(that.support())
        && dimension() == that.dimension();
  }

  @Override
  public int hashCode() {
    return zeros().hashCode();
  }

  /** The vertices, such as {@code conv[0, 2]}. */
  @Override
  public String toString() {
    return "conv" + zeros();
  }
}
