package org.copzero;

import org.copzero.analysis.Findings;

/**
 * The matrix is not copositive. This answers every question in full.
 *
 * @param <T> the scalars
 */
public final class NotCopositive<T> extends Result<T> {
  private final Witness<T> witness;

  NotCopositive(SymmetricMatrix<T> matrix, Findings<T> findings, Witness<T> witness) {
    super(matrix, findings);
    this.witness = witness;
  }

  /** {@return a vector that proves the verdict, the same one on every run} */
  public Witness<T> witness() {
    return witness;
  }
}
