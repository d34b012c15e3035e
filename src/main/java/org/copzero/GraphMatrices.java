package org.copzero;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.copzero.family.Constructions;
import org.copzero.graph.BitGraph;
import org.copzero.graph.StabilityNumber;
import org.copzero.input.graph.GraphOptions;
import org.copzero.input.graph.GraphReader;
import org.copzero.input.graph.GraphReading;
import org.copzero.input.text.Limits;
import org.hipparchus.fraction.BigFraction;
import org.jgrapht.Graph;
import org.jspecify.annotations.Nullable;

/**
 * A way to turn graphs into matrices. Immutable.
 *
 * <pre>{@code
 * var x = GraphMatrices.stable().of(NamedGraphGenerator.petersenGraph());
 * Copzero.zeros(x); // five minimal zeros: the stable sets of four vertices
 * }</pre>
 */
public final class GraphMatrices {
  private enum Construction {
    Y,
    STABLE,
    CLIQUE,
    WEIGHTED_CLIQUE
  }

  private final Construction construction;
  private final @Nullable BigFraction k;
  private final @Nullable String variable;

  private GraphMatrices(
      Construction construction, @Nullable BigFraction k, @Nullable String variable) {
    this.construction = construction;
    this.k = k;
    this.variable = variable;
  }

  /**
   * {@return the paper's Y: 0 on the diagonal and at the edges, and 1 elsewhere} Its minimal zeros
   * are the unit vectors, their graph is the given one, and its polytopes are the maximal cliques.
   */
  public static GraphMatrices y() {
    return new GraphMatrices(Construction.Y, null, null);
  }

  /**
   * {@return k(I + A) - J, where k is the graph's stability number} The matrix is on the boundary,
   * and the supports of its minimal zeros are the maximum stable sets. Finding k is NP-hard.
   */
  public static GraphMatrices stable() {
    return new GraphMatrices(Construction.STABLE, null, null);
  }

  /** {@return {@link #stable} on the complement, so with the clique number and maximum cliques} */
  public static GraphMatrices clique() {
    return new GraphMatrices(Construction.CLIQUE, null, null);
  }

  /**
   * {@return the matrix with 0 at the edges, and elsewhere the mean of 1/w(u) and 1/w(v)} Its
   * minimum over the simplex is 1 over the largest weight of a clique, and the supports of its
   * minimal minimizers are the cliques of that weight. A vertex that is given no weight has the
   * weight 1.
   */
  public static GraphMatrices weightedClique() {
    return new GraphMatrices(Construction.WEIGHTED_CLIQUE, null, null);
  }

  /**
   * {@return this construction with a fixed k} The matrix is strictly copositive if k is above the
   * stability or clique number, and not copositive if it is below.
   *
   * @param k a positive number
   * @throws IllegalArgumentException if it is not, or if this construction has no k
   */
  public GraphMatrices withK(BigFraction k) {
    if (construction == Construction.Y) {
      throw new IllegalArgumentException("the construction y has no k");
    }
    if (construction == Construction.WEIGHTED_CLIQUE) {
      throw new IllegalArgumentException("the construction weighted-clique has no k");
    }
    if (k.signum() <= 0) {
      throw new IllegalArgumentException("k must be positive");
    }
    return new GraphMatrices(construction, k, variable);
  }

  /**
   * {@return this construction, reading one variable or sheet as {@link ReadOptions#withVariable}
   * does}
   *
   * @param name the variable or sheet
   */
  public GraphMatrices withVariable(String name) {
    return new GraphMatrices(construction, k, Objects.requireNonNull(name));
  }

  /**
   * {@return the matrix of a graph} Indices follow the order of {@code vertexSet()}, and the
   * vertices' texts are the labels. Loops, weights and repeated edges are ignored.
   *
   * @param <V> the vertices
   * @param <E> the edges
   * @param graph an undirected graph
   * @throws IllegalArgumentException if it is directed, or has no vertex or more than 10,000
   */
  public <V, E> SymmetricMatrix<BigFraction> of(Graph<V, E> graph) {
    return of(graph, vertex -> BigFraction.ONE);
  }

  /**
   * {@return the matrix of a graph with weights on its vertices, which only {@link #weightedClique}
   * uses}
   *
   * @param <V> the vertices
   * @param <E> the edges
   * @param graph an undirected graph
   * @param weight a positive number for each vertex
   * @throws IllegalArgumentException if a weight is not positive, or as {@link #of(Graph)} does
   */
  public <V, E> SymmetricMatrix<BigFraction> of(
      Graph<V, E> graph, Function<? super V, BigFraction> weight) {
    int order = graph.vertexSet().size();
    if (!graph.getType().isUndirected()) {
      throw new IllegalArgumentException("the graph must be undirected; see AsUndirectedGraph");
    }
    if (order < 1 || order > Limits.ORDER) {
      throw new IllegalArgumentException(
          "the graph must have from 1 to " + Limits.ORDER + " vertices, not " + order);
    }
    Map<V, Integer> indices = new HashMap<>();
    List<String> labels = new ArrayList<>(order);
    Map<Integer, BigFraction> weights = new HashMap<>();
    for (V vertex : graph.vertexSet()) {
      BigFraction given = weight.apply(vertex);
      if (given.signum() <= 0) {
        throw new IllegalArgumentException("the weight of " + vertex + " must be positive");
      }
      weights.put(labels.size(), given);
      indices.put(vertex, labels.size());
      labels.add(String.valueOf(vertex));
    }
    BitGraph adjacency = new BitGraph(order);
    for (E edge : graph.edgeSet()) {
      adjacency.join(
          Objects.requireNonNull(indices.get(graph.getEdgeSource(edge))),
          Objects.requireNonNull(indices.get(graph.getEdgeTarget(edge))));
    }
    return matrix(adjacency, weights).withLabels(labels);
  }

  /**
   * {@return the matrices of the graphs in a stream, which is closed with the source} Lines of
   * graph6 and sparse6 are read on demand. Vertices that have names give the labels.
   *
   * @param in the bytes, perhaps gzipped
   * @param name what messages and reports call the stream
   * @param format usually {@link GraphFormat#AUTO}
   * @param warnings is told, in whole messages, of what was ignored or assumed: a loop, for one
   */
  public MatrixSource open(
      InputStream in, String name, GraphFormat format, Consumer<String> warnings) {
    boolean weighted = construction == Construction.WEIGHTED_CLIQUE;
    GraphReader reader =
        new GraphReader(in, name, new GraphOptions(format.form(), variable, weighted));
    return new MatrixSource() {
      @Override
      public Optional<SymmetricMatrix<?>> next() throws InputException {
        GraphReading reading = reader.next();
        if (reading instanceof GraphReading.Refused refused) {
          throw new InputException(name, refused.message());
        }
        if (!(reading instanceof GraphReading.Read read)) {
          return Optional.empty();
        }
        for (String warning : read.warnings()) {
          warnings.accept(read.source() + ": " + warning);
        }
        int order = read.graph().order();
        int missing = order - read.weights().size();
        if (weighted && missing > 0) {
          warnings.accept(
              read.source()
                  + ": the weight 1 is taken for "
                  + missing
                  + " of "
                  + order
                  + " vertices, which have no line 'n V WEIGHT'");
        }
        return Optional.of(
            matrix(read.graph(), read.weights()).withName(read.source()).withLabels(read.labels()));
      }

      @Override
      public void close() throws IOException {
        reader.close();
      }
    };
  }

  SymmetricMatrix<BigFraction> matrix(BitGraph graph) {
    return matrix(graph, Map.of());
  }

  private SymmetricMatrix<BigFraction> matrix(BitGraph graph, Map<Integer, BigFraction> weights) {
    if (construction == Construction.WEIGHTED_CLIQUE) {
      List<BigFraction> all =
          IntStream.range(0, graph.order())
              .mapToObj(vertex -> weights.getOrDefault(vertex, BigFraction.ONE))
              .toList();
      return new SymmetricMatrix<>(Constructions.weightedClique(graph, all));
    }
    if (construction == Construction.Y) {
      return new SymmetricMatrix<>(Constructions.y(graph));
    }
    BitGraph apart = construction == Construction.CLIQUE ? graph.complement() : graph;
    BigFraction weight = k != null ? k : new BigFraction(StabilityNumber.of(apart));
    return new SymmetricMatrix<>(Constructions.stable(apart, weight));
  }
}
