package org.copzero.proof;

import org.copzero.matrix.ExactMatrix;

/**
 * Turns the last search of a minimization into a certificate.
 *
 * @param <T> the scalars
 */
public interface MinimumProver<T> {
  /**
   * An attempt to prove one value.
   *
   * @param shifted the positive multiple of X - vJ that the steps must speak of
   * @param prover to be concluded only if that matrix is copositive
   */
  record Attempt<T>(ExactMatrix<T> shifted, Prover<T> prover) {}

  /** Prepares the proof that the minimum is this value, which the form takes on the simplex. */
  Attempt<T> attempt(T value);
}
