package org.copzero.search.paper;

import java.util.List;
import org.copzero.matrix.SparseVector;
import org.copzero.number.Domain;
import org.copzero.zeros.ZeroList;

/** The zeros in the order in which the paper's algorithm meets them, which is the sorted one. */
record PaperZeros<T>(Domain<T> domain, List<Zero<T>> zeros) implements ZeroList<T> {
  /** The paper's tau(j) and M(j). */
  record Zero<T>(SparseVector<T> vector, int[] extendedSupport) {}

  @Override
  public int size() {
    return zeros.size();
  }

  @Override
  public int[] support(int j) {
    return zeros.get(j).vector().support().clone();
  }

  @Override
  public int[] extendedSupport(int j) {
    return zeros.get(j).extendedSupport().clone();
  }

  @Override
  public List<T> values(int j) {
    return zeros.get(j).vector().values();
  }

  @Override
  public List<String> formattedValues(int j) {
    return values(j).stream().map(domain::format).toList();
  }
}
