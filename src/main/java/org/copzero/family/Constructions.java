package org.copzero.family;

import org.copzero.graph.BitGraph;
import org.copzero.matrix.ExactMatrix;
import org.copzero.number.Rationals;
import org.hipparchus.fraction.BigFraction;

/** The matrices of a graph. */
public final class Constructions {
  private Constructions() {}

  /** The paper's Y: 0 on the diagonal and at the edges, else 1. Its G(Y) is the graph. */
  public static ExactMatrix<BigFraction> y(BitGraph graph) {
    return twoValued(graph, BigFraction.ZERO, BigFraction.ONE);
  }

  /**
   * The matrix k(I + A) - J. By the theorem of Motzkin and Straus it is copositive exactly when k
   * is at least the stability number, and has zeros exactly when k is that number.
   */
  public static ExactMatrix<BigFraction> stable(BitGraph graph, BigFraction k) {
    return twoValued(graph, k.subtract(1), BigFraction.MINUS_ONE);
  }

  private static ExactMatrix<BigFraction> twoValued(
      BitGraph graph, BigFraction joined, BigFraction apart) {
    return ExactMatrix.of(
        Rationals.DOMAIN, graph.order(), (u, v) -> u == v || graph.adjacent(u, v) ? joined : apart);
  }
}
