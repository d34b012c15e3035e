package org.copzero;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.copzero.analysis.Findings;
import org.copzero.analysis.Points;
import org.copzero.structure.PointLocation;
import org.copzero.structure.ZeroSet;
import org.jgrapht.Graph;
import org.jgrapht.alg.util.UnorderedPair;

/**
 * The matrix is copositive, and its set of normalized zeros, the paper's T0, is known as a minimal
 * union of polytopes.
 *
 * <p>Up to 100,000 polytopes are stored. If there are more, {@link #polytopes}, {@link
 * #polytopeCount} and {@link #dimension} enumerate them when called, outside any time limit.
 *
 * @param <T> the scalars
 */
public final class Analysis<T> extends MinimalZeros<T> {
  private final ZeroSet<T> zeroSet;

  Analysis(SymmetricMatrix<T> matrix, Findings<T> findings, ZeroSet<T> zeroSet) {
    super(matrix, findings);
    this.zeroSet = zeroSet;
  }

  /**
   * {@return the minimal zeros graph G(X), as an unmodifiable view} Its vertices are the numbers of
   * the minimal zeros. Two are adjacent when the segment between them consists of zeros.
   *
   * <p>Edges are computed on demand. If there are at most 100,000, each is one object. Copy a
   * larger graph with {@code Graphs.addGraph} for an algorithm that compares edges by identity, as
   * {@code LineGraphConverter} does.
   */
  public Graph<Integer, UnorderedPair<Integer, Integer>> graph() {
    return zeroSet.graph();
  }

  /** {@return the number of edges of G(X), which may be more than a {@code Set} can count} */
  public long edgeCount() {
    return zeroSet.edgeCount();
  }

  /**
   * {@return the polytopes, one for each maximal clique of G(X)} Up to 100,000 they are sorted by
   * their zeros; past that they come in another fixed order. A polytope's place is its number.
   */
  public Stream<Polytope> polytopes() {
    return StreamSupport.stream(zeroSet.polytopes().spliterator(), false).map(Polytope::new);
  }

  /** {@return the number of polytopes} */
  public long polytopeCount() {
    return zeroSet.polytopeCount();
  }

  /** {@return the largest dimension of a polytope, or -1 if there are no zeros} */
  public int dimension() {
    return zeroSet.dimension();
  }

  /** {@return for each connected component of the zero set, the numbers of its minimal zeros} */
  public List<List<Integer>> components() {
    List<int[]> components = zeroSet.components();
    return new LazyList<>(components.size(), at -> LazyList.of(components.get(at)));
  }

  /**
   * {@return where a point lies in the zero set}
   *
   * @param point one entry for each index, none negative and not all 0; it need not be normalized
   * @throws IllegalArgumentException for any other point
   */
  public Location<T> locate(List<T> point) {
    List<T> checked = Points.checked(matrix().exact(), point);
    return new Location<>(PointLocation.of(zeroSet, checked));
  }

  /** {@return the place of the point, if the question was {@link Question#locate}} */
  public Optional<Location<T>> location() {
    return Optional.ofNullable(findings().location()).map(Location::new);
  }
}
