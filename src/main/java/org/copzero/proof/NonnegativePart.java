package org.copzero.proof;

/**
 * The nonnegative matrix of rule 3, as what it leaves of a Schur complement S: each entry off the
 * diagonal is lowered to at most cosine(j, k) sqrt(S_jj S_kk). So it does not depend on how S is
 * scaled.
 *
 * @param cosines a lower triangle, by the positions in C; empty if all are 0
 */
public record NonnegativePart(double[][] cosines) {
  /** Sets the positive entries to 0. */
  public static final NonnegativePart ZERO = new NonnegativePart(new double[0][]);

  /** Whether all cosines are 0. */
  public boolean isZero() {
    return cosines.length == 0;
  }

  /** For k &lt; j. */
  public double cosine(int j, int k) {
    return isZero() ? 0 : Math.max(-1, Math.min(1, cosines[j][k]));
  }
}
