package org.copzero.family;

import java.util.List;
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

  /**
   * The matrix of Gibbons, Hearn, Pardalos and Ramana (1997): 0 at the edges, and elsewhere the
   * mean of 1/w_u and 1/w_v. Its minimum over the simplex is 1 over the largest weight of a clique.
   * The form is linear between two vertices that are not joined, so no minimal minimizer holds
   * both.
   */
  public static ExactMatrix<BigFraction> weightedClique(BitGraph graph, List<BigFraction> weights) {
    List<BigFraction> distinct = weights.stream().distinct().toList();
    int[] kinds = weights.stream().mapToInt(distinct::indexOf).toArray();
    // Published graphs have thousands of vertices and a few hundred weights: entries are shared.
    ExactMatrix<BigFraction> means =
        ExactMatrix.of(
            Rationals.DOMAIN,
            distinct.size(),
            (a, b) -> distinct.get(a).reciprocal().add(distinct.get(b).reciprocal()).divide(2));
    return ExactMatrix.of(
        Rationals.DOMAIN,
        graph.order(),
        (u, v) -> graph.adjacent(u, v) ? BigFraction.ZERO : means.get(kinds[u], kinds[v]));
  }

  private static ExactMatrix<BigFraction> twoValued(
      BitGraph graph, BigFraction joined, BigFraction apart) {
    return ExactMatrix.of(
        Rationals.DOMAIN, graph.order(), (u, v) -> u == v || graph.adjacent(u, v) ? joined : apart);
  }
}
