package org.copzero;

import java.util.List;
import org.copzero.zeros.ZeroList;

/** The zeros of a search that has not begun. */
final class NoZeros<T> implements ZeroList<T> {
  @Override
  public int size() {
    return 0;
  }

  @Override
  public int[] support(int j) {
    throw new IndexOutOfBoundsException(j);
  }

  @Override
  public int[] extendedSupport(int j) {
    throw new IndexOutOfBoundsException(j);
  }

  @Override
  public List<T> values(int j) {
    throw new IndexOutOfBoundsException(j);
  }

  @Override
  public List<String> formattedValues(int j) {
    throw new IndexOutOfBoundsException(j);
  }
}
