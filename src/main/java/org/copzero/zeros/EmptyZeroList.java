package org.copzero.zeros;

import java.util.List;

/** See {@link ZeroList#empty}. */
final class EmptyZeroList<T> implements ZeroList<T> {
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
