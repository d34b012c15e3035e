package org.copzero;

import java.util.List;
import org.copzero.family.Circulants;
import org.copzero.family.Classics;
import org.copzero.family.Gram;
import org.copzero.family.Hildebrand;
import org.copzero.family.Nowak;
import org.copzero.family.PlantedZeros;
import org.hipparchus.fraction.BigFraction;

/**
 * Named families of matrices, all copositive but the last. A method throws {@link
 * IllegalArgumentException} for parameters outside its family's range, with the condition that they
 * break. The same arguments give the same matrix on every platform.
 */
public final class Families {
  private Families() {}

  /**
   * {@return the Horn matrix: -1 at circular distance 1, and 1 elsewhere}
   *
   * @param order odd, and at least 5
   */
  public static SymmetricMatrix<BigFraction> horn(int order) {
    return new SymmetricMatrix<>(Classics.horn(order));
  }

  /** {@return the Hoffman-Pereira matrix: order 7, with 1, -1, 1, 0 at distances 0 to 3} */
  public static SymmetricMatrix<BigFraction> hoffmanPereira() {
    return new SymmetricMatrix<>(Classics.hoffmanPereira());
  }

  /**
   * {@return a rational one of Hildebrand's extremal matrices of order 5} Its diagonal is 1, entry
   * (i, i+1) is -cos psi_i, and entry (i, i+2) is cos(psi_i + psi_(i+1)), with indices modulo 5.
   *
   * @param tangents the five tan(psi_i/2), or one for all; the psi_i are positive, with a sum below
   *     pi
   */
  public static SymmetricMatrix<BigFraction> hildebrand(List<BigFraction> tangents) {
    return new SymmetricMatrix<>(Hildebrand.ofTangents(tangents));
  }

  /**
   * {@return the matrix of {@link #hildebrand} at given angles, with exact cosines for entries}
   *
   * @param multiplesOfPi the five psi_i/pi, or one for all: 1/6 stands for the angle pi/6
   */
  public static SymmetricMatrix<?> hildebrandAtAngles(List<BigFraction> multiplesOfPi) {
    return new SymmetricMatrix<>(Hildebrand.ofAngles(multiplesOfPi));
  }

  /**
   * {@return one of Hildebrand's circulants, at rational parameters with small denominators}
   *
   * @param order from 5 to 50
   */
  public static SymmetricMatrix<BigFraction> circulant(int order) {
    return new SymmetricMatrix<>(Circulants.simplest(order));
  }

  /**
   * {@return Hildebrand's circulant on the angles theta + j alpha, in coprime integers} Of order n,
   * it has n zeros with supports of n - 2 indices, which are minimal if n is odd.
   *
   * @param order from 5 to 50
   * @param theta tan(theta/4), such as 3/14 for order 15
   * @param alpha tan(alpha/4), such as 1/9 for order 15
   */
  public static SymmetricMatrix<BigFraction> circulant(
      int order, BigFraction theta, BigFraction alpha) {
    return new SymmetricMatrix<>(Circulants.ofTangents(order, theta, alpha));
  }

  /**
   * {@return Hildebrand's circulant on the angles theta + j alpha, with algebraic entries}
   *
   * @param order from 5 to 50
   * @param theta theta/pi, such as 3/5 for order 7
   * @param alpha alpha/pi, such as 3/10 for order 7
   */
  public static SymmetricMatrix<?> circulantAtAngles(
      int order, BigFraction theta, BigFraction alpha) {
    return new SymmetricMatrix<>(Circulants.ofAngles(order, theta, alpha));
  }

  /**
   * {@return a positive semidefinite matrix A'A, for a random A with entries from -3 to 3}
   *
   * @param order the number of A's columns
   * @param rank the number of its rows, and the exact rank: from 1 to the order
   * @param seed chooses A
   */
  public static SymmetricMatrix<BigFraction> gram(int order, int rank, long seed) {
    return new SymmetricMatrix<>(Gram.of(order, rank, seed));
  }

  /**
   * {@return a random copositive integer matrix with a known number of minimal zeros} It is a
   * semidefinite matrix plus a nonnegative one, and has no minimal zeros but the planted ones.
   *
   * @param order at least zeros + support - 1
   * @param zeros how many minimal zeros there are
   * @param support how many indices each has in its support
   * @param seed chooses the matrix
   */
  public static SymmetricMatrix<BigFraction> planted(int order, int zeros, int support, long seed) {
    return new SymmetricMatrix<>(new PlantedZeros(order, zeros, support, seed).matrix());
  }

  /**
   * {@return a random standard quadratic program after Nowak, in integers} The diagonal is even and
   * from 0 to 2,000, and X_ij = (X_ii + X_jj)/2 - F_ij with |F_ij| from 1 to 10,000.
   *
   * @param order the number of variables
   * @param density the probability, from 0 to 1, that F_ij is positive, which makes the form convex
   *     on that edge of the simplex
   * @param seed chooses the matrix
   */
  public static SymmetricMatrix<BigFraction> nowak(int order, double density, long seed) {
    return new SymmetricMatrix<>(Nowak.of(order, density, seed));
  }
}
