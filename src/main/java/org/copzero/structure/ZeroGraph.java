package org.copzero.structure;

import java.util.AbstractSet;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.GraphIterables;
import org.jgrapht.GraphType;
import org.jgrapht.alg.util.UnorderedPair;
import org.jgrapht.graph.AbstractGraph;
import org.jgrapht.graph.DefaultGraphIterables;
import org.jgrapht.graph.DefaultGraphType;
import org.jspecify.annotations.Nullable;

/**
 * G(X) as a JGraphT graph that computes its edges on demand. An edge is the pair of its ends. The
 * size of the edge set stops at {@code Integer.MAX_VALUE}; {@code iterables().edgeCount()} does
 * not.
 */
final class ZeroGraph extends AbstractGraph<Integer, UnorderedPair<Integer, Integer>> {
  private static final int MOST_KEPT_EDGES = 100_000;

  /** Some of JGraphT's algorithms, such as LineGraphConverter, compare edges by identity. */
  private final Map<Long, UnorderedPair<Integer, Integer>> kept = new ConcurrentHashMap<>();

  private final ZeroSet<?> zeroSet;
  private final int size;

  private ZeroGraph(ZeroSet<?> zeroSet) {
    this.zeroSet = zeroSet;
    size = zeroSet.zeros().size();
  }

  /** Returns the interface, so that callers load JGraphT only when they call this. */
  static Graph<Integer, UnorderedPair<Integer, Integer>> of(ZeroSet<?> zeroSet) {
    return new ZeroGraph(zeroSet);
  }

  @Override
  public GraphType getType() {
    return DefaultGraphType.simple().asUnmodifiable();
  }

  @Override
  public boolean containsVertex(@Nullable Integer vertex) {
    return vertex != null && vertex >= 0 && vertex < size;
  }

  @Override
  public Set<Integer> vertexSet() {
    return new AbstractSet<>() {
      @Override
      public Iterator<Integer> iterator() {
        return IntStream.range(0, size).iterator();
      }

      @Override
      public boolean contains(@Nullable Object other) {
        return other instanceof Integer vertex && containsVertex(vertex);
      }

      @Override
      public int size() {
        return size;
      }
    };
  }

  @Override
  public boolean containsEdge(@Nullable Integer a, @Nullable Integer b) {
    return a != null
        && b != null
        && containsVertex(a)
        && containsVertex(b)
        && zeroSet.adjacent(a, b);
  }

  @Override
  public boolean containsEdge(@Nullable UnorderedPair<Integer, Integer> edge) {
    return edge != null && containsEdge(edge.getFirst(), edge.getSecond());
  }

  @Override
  public @Nullable UnorderedPair<Integer, Integer> getEdge(Integer a, Integer b) {
    return containsEdge(a, b) ? edge(a, b) : null;
  }

  @Override
  public @Nullable Set<UnorderedPair<Integer, Integer>> getAllEdges(Integer a, Integer b) {
    if (!containsVertex(a) || !containsVertex(b)) {
      return null;
    }
    return containsEdge(a, b) ? Set.of(edge(a, b)) : Set.of();
  }

  private UnorderedPair<Integer, Integer> edge(int a, int b) {
    var edge = new UnorderedPair<>(Math.min(a, b), Math.max(a, b));
    if (kept.size() > MOST_KEPT_EDGES) {
      return edge;
    }
    var earlier = kept.putIfAbsent((long) Math.min(a, b) * size + Math.max(a, b), edge);
    return earlier == null ? edge : earlier;
  }

  @Override
  public Set<UnorderedPair<Integer, Integer>> edgeSet() {
    return new AbstractSet<>() {
      @Override
      public Iterator<UnorderedPair<Integer, Integer>> iterator() {
        return new Edges();
      }

      @Override
      public boolean contains(@Nullable Object other) {
        return other instanceof UnorderedPair<?, ?> pair
            && pair.getFirst() instanceof Integer a
            && pair.getSecond() instanceof Integer b
            && containsEdge(a, b);
      }

      @Override
      public int size() {
        return (int) Math.min(zeroSet.edgeCount(), Integer.MAX_VALUE);
      }
    };
  }

  private final class Edges implements Iterator<UnorderedPair<Integer, Integer>> {
    private int zero = -1;
    private int[] neighbours = {};
    private int at;

    @Override
    public boolean hasNext() {
      while (at == neighbours.length && zero + 1 < size) {
        neighbours = zeroSet.neighbours(++zero);
        at = -Arrays.binarySearch(neighbours, zero) - 1;
      }
      return at < neighbours.length;
    }

    @Override
    public UnorderedPair<Integer, Integer> next() {
      if (!hasNext()) {
        throw new NoSuchElementException();
      }
      return edge(zero, neighbours[at++]);
    }
  }

  @Override
  public GraphIterables<Integer, UnorderedPair<Integer, Integer>> iterables() {
    return new DefaultGraphIterables<>(this) {
      @Override
      public long edgeCount() {
        return zeroSet.edgeCount();
      }
    };
  }

  @Override
  public Set<UnorderedPair<Integer, Integer>> edgesOf(Integer vertex) {
    assertVertexExist(vertex);
    Set<UnorderedPair<Integer, Integer>> edges = new LinkedHashSet<>();
    for (int neighbour : zeroSet.neighbours(vertex)) {
      edges.add(edge(vertex, neighbour));
    }
    return Collections.unmodifiableSet(edges);
  }

  @Override
  public int degreeOf(Integer vertex) {
    assertVertexExist(vertex);
    return zeroSet.neighbours(vertex).length;
  }

  @Override
  public Set<UnorderedPair<Integer, Integer>> incomingEdgesOf(Integer vertex) {
    return edgesOf(vertex);
  }

  @Override
  public Set<UnorderedPair<Integer, Integer>> outgoingEdgesOf(Integer vertex) {
    return edgesOf(vertex);
  }

  @Override
  public int inDegreeOf(Integer vertex) {
    return degreeOf(vertex);
  }

  @Override
  public int outDegreeOf(Integer vertex) {
    return degreeOf(vertex);
  }

  @Override
  public Integer getEdgeSource(UnorderedPair<Integer, Integer> edge) {
    return Math.min(edge.getFirst(), edge.getSecond());
  }

  @Override
  public Integer getEdgeTarget(UnorderedPair<Integer, Integer> edge) {
    return Math.max(edge.getFirst(), edge.getSecond());
  }

  @Override
  public double getEdgeWeight(UnorderedPair<Integer, Integer> edge) {
    return DEFAULT_EDGE_WEIGHT;
  }

  @Override
  public @Nullable Supplier<Integer> getVertexSupplier() {
    return null;
  }

  @Override
  public @Nullable Supplier<UnorderedPair<Integer, Integer>> getEdgeSupplier() {
    return null;
  }

  @Override
  public void setEdgeWeight(UnorderedPair<Integer, Integer> edge, double weight) {
    throw unmodifiable();
  }

  @Override
  public UnorderedPair<Integer, Integer> addEdge(Integer a, Integer b) {
    throw unmodifiable();
  }

  @Override
  public boolean addEdge(Integer a, Integer b, UnorderedPair<Integer, Integer> edge) {
    throw unmodifiable();
  }

  @Override
  public Integer addVertex() {
    throw unmodifiable();
  }

  @Override
  public boolean addVertex(Integer vertex) {
    throw unmodifiable();
  }

  @Override
  public UnorderedPair<Integer, Integer> removeEdge(Integer a, Integer b) {
    throw unmodifiable();
  }

  @Override
  public boolean removeEdge(UnorderedPair<Integer, Integer> edge) {
    throw unmodifiable();
  }

  @Override
  public boolean removeVertex(Integer vertex) {
    throw unmodifiable();
  }

  private static UnsupportedOperationException unmodifiable() {
    return new UnsupportedOperationException("the graph of minimal zeros cannot be changed");
  }
}
