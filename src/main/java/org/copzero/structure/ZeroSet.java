package org.copzero.structure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import org.copzero.collect.IndexList;
import org.copzero.matrix.ExactMatrix;
import org.copzero.runtime.StopSignal;
import org.copzero.zeros.ZeroList;
import org.jgrapht.Graph;
import org.jgrapht.alg.util.UnorderedPair;
import org.jspecify.annotations.Nullable;

/**
 * The normalized zeros of a copositive matrix, the paper's T0, as a minimal union of polytopes: one
 * for each maximal clique of the graph G(X) of minimal zeros. Zeros count from 0. Edges are never
 * stored, and polytopes are found on demand, so their methods poll the stop signal. Safe for many
 * threads.
 *
 * @param <T> the scalars
 */
public final class ZeroSet<T> {
  /** The most polytopes that are kept and sorted. */
  public static final int SORTED_LIMIT = 100_000;

  /**
   * Receives the edges of G(X).
   *
   * @param <X> what it may throw
   */
  @FunctionalInterface
  public interface EdgeSink<X extends Exception> {
    /** One edge, with i &lt; j. */
    void accept(int i, int j) throws X;
  }

  private final ExactMatrix<T> matrix;
  private final ZeroList<T> zeros;
  private final TwinClasses twins;
  private final QuotientGraph quotient;
  private volatile @Nullable Iterable<CliqueHull> polytopes;
  private volatile @Nullable Totals totals;

  private record Totals(long count, int dimension) {}

  private ZeroSet(ExactMatrix<T> matrix, ZeroList<T> zeros) {
    this.matrix = matrix;
    this.zeros = zeros;
    twins = new TwinClasses(matrix.order(), zeros);
    quotient = new QuotientGraph(twins);
  }

  /** The zero set of a copositive matrix, given all its minimal zeros. */
  public static <T> ZeroSet<T> of(ExactMatrix<T> matrix, ZeroList<T> zeros) {
    return new ZeroSet<>(matrix, zeros);
  }

  /** The matrix. */
  public ExactMatrix<T> matrix() {
    return matrix;
  }

  /** The minimal zeros, which are the vertices of G(X). */
  public ZeroList<T> zeros() {
    return zeros;
  }

  /** The number of edges of G(X). */
  public long edgeCount() {
    return quotient.edgeCount();
  }

  /** Whether zeros i and j differ and the segment between them consists of zeros. */
  public boolean adjacent(int i, int j) {
    return i != j && twins.covers(twins.classes().blockOf(i), j);
  }

  /** The zeros that are adjacent to this one, ascending. */
  public int[] neighbours(int zero) {
    int[] closed = closedNeighbourhood(twins.classes().blockOf(zero));
    int self = Arrays.binarySearch(closed, zero);
    int[] open = Arrays.copyOf(closed, closed.length - 1);
    System.arraycopy(closed, self + 1, open, self, open.length - self);
    return open;
  }

  /** Hands over each edge of G(X) once, in lexicographic order. */
  public <X extends Exception> void forEachEdge(EdgeSink<X> sink) throws X {
    int[] closed = {};
    for (int i = 0; i < zeros.size(); i++) {
      StopSignal.poll();
      int twinClass = twins.classes().blockOf(i);
      if (i == 0 || twinClass != twins.classes().blockOf(i - 1)) {
        closed = closedNeighbourhood(twinClass);
      }
      for (int at = Arrays.binarySearch(closed, i) + 1; at < closed.length; at++) {
        sink.accept(i, closed[at]);
      }
    }
  }

  private int[] closedNeighbourhood(int twinClass) {
    IndexList classes = new IndexList();
    quotient.neighbours(twinClass, classes);
    classes.add(twinClass);
    return twins.zerosOf(classes);
  }

  /** G(X) as an unmodifiable view, with zero j as the vertex j. */
  public Graph<Integer, UnorderedPair<Integer, Integer>> graph() {
    return ZeroGraph.of(this);
  }

  /**
   * The minimal zeros in each connected component of the zero set, which are those of G(X). Each
   * array is ascending, and they are in the order of their first zeros.
   */
  public List<int[]> components() {
    return quotient.components();
  }

  /**
   * The polytopes. Up to {@link #SORTED_LIMIT} they are sorted by their zeros. Past that each
   * iteration finds them afresh, always in the same order, and stores none.
   */
  public Iterable<CliqueHull> polytopes() {
    Iterable<CliqueHull> known = polytopes;
    if (known == null) {
      known = collect();
      polytopes = known;
    }
    return known;
  }

  /** Whether there are more than {@link #SORTED_LIMIT} polytopes. Does not count them all. */
  public boolean streams() {
    return !(polytopes() instanceof List);
  }

  /** The number of polytopes. Takes a pass over them, unless one has been completed. */
  public long polytopeCount() {
    return totals().count();
  }

  /** The largest dimension of a polytope, or -1 if there are no zeros. Costs as the count does. */
  public int dimension() {
    return totals().dimension();
  }

  private Iterable<CliqueHull> collect() {
    List<CliqueHull> found = new ArrayList<>();
    for (Iterator<CliqueHull> all = new Enumeration(); all.hasNext(); found.add(all.next())) {
      if (found.size() == SORTED_LIMIT) {
        return Enumeration::new;
      }
    }
    found.sort(new ByZeros());
    return Collections.unmodifiableList(found);
  }

  private Totals totals() {
    if (totals == null) {
      polytopes();
    }
    Totals known = totals;
    if (known == null) {
      known = count();
      totals = known;
    }
    return known;
  }

  /** Builds only the polytopes that have enough vertices to raise the dimension. */
  private Totals count() {
    MaximalCliques cliques = new MaximalCliques(quotient, MaximalCliques.WHOLE_LIMIT);
    PolytopeBuilder builder = new PolytopeBuilder(matrix, twins);
    long count = 0;
    int dimension = -1;
    for (; cliques.advance(); count++) {
      if (twins.countZeros(cliques.clique()) - 1 > dimension) {
        CliqueHull polytope = builder.build(twins.zerosOf(cliques.clique()));
        dimension = Math.max(dimension, polytope.dimension());
      }
    }
    return new Totals(count, dimension);
  }

  /** One pass over the polytopes, which leaves the totals behind if it reaches the end. */
  private final class Enumeration implements Iterator<CliqueHull> {
    private final MaximalCliques cliques = new MaximalCliques(quotient, MaximalCliques.WHOLE_LIMIT);
    private final PolytopeBuilder builder = new PolytopeBuilder(matrix, twins);
    private boolean pending;
    private long count;
    private int dimension = -1;

    @Override
    public boolean hasNext() {
      pending = pending || cliques.advance();
      if (!pending) {
        totals = new Totals(count, dimension);
      }
      return pending;
    }

    @Override
    public CliqueHull next() {
      if (!hasNext()) {
        throw new NoSuchElementException();
      }
      if (++count % 64 == 0) {
        StopSignal.poll();
      }
      pending = false;
      CliqueHull polytope = builder.build(twins.zerosOf(cliques.clique()));
      dimension = Math.max(dimension, polytope.dimension());
      return polytope;
    }
  }

  private static final class ByZeros implements Comparator<CliqueHull> {
    @Override
    public int compare(CliqueHull a, CliqueHull b) {
      return Arrays.compare(a.zeros(), b.zeros());
    }
  }
}
