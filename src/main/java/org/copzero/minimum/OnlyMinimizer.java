package org.copzero.minimum;

import java.util.List;
import org.copzero.matrix.SparseVector;
import org.copzero.number.Domain;
import org.copzero.zeros.ZeroList;

/** The list of minimizers that {@link Convexity} proves. */
record OnlyMinimizer<T>(Domain<T> domain, SparseVector<T> point, int[] extended)
    implements ZeroList<T> {
  @Override
  public int size() {
    return 1;
  }

  @Override
  public int[] support(int j) {
    return point.support().clone();
  }

  @Override
  public int[] extendedSupport(int j) {
    return extended.clone();
  }

  @Override
  public List<T> values(int j) {
    return point.values();
  }

  @Override
  public List<String> formattedValues(int j) {
    return point.values().stream().map(domain::format).toList();
  }
}
