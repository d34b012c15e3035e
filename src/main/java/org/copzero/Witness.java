package org.copzero;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A vector t &ge; 0 with sum 1 and t'Xt &lt; 0.
 *
 * @param <T> the scalars
 */
public final class Witness<T> {
  private final SimplexPoint<T> point;

  Witness(SimplexPoint<T> point) {
    this.point = point;
  }

  /** {@return the indices of the positive entries, ascending from 0} */
  public List<Integer> support() {
    return point.support();
  }

  /** {@return the entries on the support} */
  public List<T> values() {
    return point.values();
  }

  /** {@return all entries, one for each index of the matrix} */
  public List<T> vector() {
    return point.vector();
  }

  /** {@return t'Xt, which is negative} */
  public T value() {
    return point.value();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Witness<?> that && point.equals(that.point);
  }

  @Override
  public int hashCode() {
    return point.hashCode();
  }

  /** The values and the support, such as {@code [1/2, 1/2] on [0, 1]}. */
  @Override
  public String toString() {
    return point.toString();
  }
}
