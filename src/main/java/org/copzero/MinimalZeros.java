package org.copzero;

import java.util.List;
import org.copzero.analysis.Findings;

/**
 * The matrix is copositive, and all its minimal zeros are known.
 *
 * @param <T> the scalars
 */
public sealed class MinimalZeros<T> extends Copositive<T> permits Analysis {
  MinimalZeros(SymmetricMatrix<T> matrix, Findings<T> findings) {
    super(matrix, findings);
  }

  /**
   * {@return every normalized minimal zero, sorted by the size of the support and then
   * lexicographically} A zero's place in this list is its number. The list is a view of compact
   * storage, so millions fit.
   */
  public final List<MinimalZero<T>> minimalZeros() {
    return MinimalZero.listOf(matrix().exact(), findings().outcome().zeros());
  }
}
