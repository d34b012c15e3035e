package org.copzero.proof;

/**
 * The nonnegative matrix of rule 3, as what it leaves of a matrix S: each entry off the diagonal is
 * lowered to at most cosine(j, k) sqrt(S_jj S_kk). So it does not depend on how S is scaled.
 *
 * @param cosines by positions; empty if all are 0
 * @param positions for each row of S, its position among the cosines
 */
public record NonnegativePart(double[][] cosines, int[] positions) {
  /** The positive entries off the diagonal, which are lowered to 0. */
  public static final NonnegativePart POSITIVE_ENTRIES =
      new NonnegativePart(new double[0][], new int[0]);

  /** Whether the cosines are given, and not all 0. */
  public boolean isFitted() {
    return cosines.length > 0;
  }

  /** For two different rows of S. */
  public double cosine(int j, int k) {
    double cosine = isFitted() ? cosines[positions[j]][positions[k]] : 0;
    return cosine < -1 ? -1 : cosine < 1 ? cosine : 1;
  }
}
