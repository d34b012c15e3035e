package org.copzero.structure;

import static org.copzero.structure.StructureSamples.boxed;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.statistics.Statistics;
import org.copzero.linalg.Elimination;
import org.copzero.matrix.ExactMatrix;
import org.copzero.number.Rationals;
import org.copzero.number.field.FieldException;
import org.copzero.runtime.StopSignal;
import org.copzero.runtime.StoppedException;
import org.copzero.testing.Matrices;
import org.hipparchus.fraction.BigFraction;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.alg.clique.PivotBronKerboschCliqueFinder;
import org.jgrapht.alg.connectivity.ConnectivityInspector;
import org.jgrapht.alg.util.UnorderedPair;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleGraph;

class ZeroSetProperties {
  @Provide
  Arbitrary<ExactMatrix<BigFraction>> boundary() {
    return StructureSamples.boundary();
  }

  @Property(seed = "1", tries = 300)
  void edgesAreThePairsWhoseMidpointIsAZero(@ForAll("boundary") ExactMatrix<BigFraction> x) {
    var set = StructureSamples.zeroSet(x);
    var expected = graphByProducts(set);
    var view = set.graph();
    List<List<Integer>> edges =
        expected.edgeSet().stream()
            .map(edge -> List.of(expected.getEdgeSource(edge), expected.getEdgeTarget(edge)))
            .toList();
    List<List<Integer>> listed = new ArrayList<>();
    set.forEachEdge((i, j) -> listed.add(List.of(i, j)));
    assertEquals(edges, listed);
    assertEquals(edges.size(), set.edgeCount());
    assertEquals(
        edges, view.edgeSet().stream().map(e -> List.of(e.getFirst(), e.getSecond())).toList());
    assertEquals(expected.vertexSet(), view.vertexSet());
    assertEquals(expected.vertexSet(), set.graph().vertexSet());
    for (int i = -1; i <= expected.vertexSet().size(); i++) {
      assertEquals(expected.containsVertex(i), view.vertexSet().contains(i));
      assertEquals(expected.containsEdge(0, i), view.edgeSet().contains(UnorderedPair.of(0, i)));
    }
    for (int i : expected.vertexSet()) {
      assertEquals(Graphs.neighborSetOf(expected, i), Graphs.neighborSetOf(view, i));
      assertEquals(expected.degreeOf(i), view.degreeOf(i));
      expected
          .vertexSet()
          .forEach(j -> assertEquals(expected.containsEdge(i, j), set.adjacent(i, j)));
    }
    assertEquals(
        new ConnectivityInspector<>(expected).connectedSets(),
        set.components().stream().map(zeros -> Set.copyOf(boxed(zeros))).toList());
  }

  @Property(seed = "2", tries = 400)
  void polytopesAreTheCliquesOfJGraphTWithTheRankOfTheirZeros(
      @ForAll("boundary") ExactMatrix<BigFraction> x) {
    var set = StructureSamples.zeroSet(x);
    List<List<Integer>> found = new ArrayList<>();
    int largest = -1;
    for (CliqueHull polytope : set.polytopes()) {
      found.add(boxed(polytope.zeros()));
      var vertices =
          Arrays.stream(polytope.zeros()).mapToObj(j -> StructureSamples.entries(set, j)).toList();
      assertEquals(Elimination.rank(Rationals.DOMAIN, vertices) - 1, polytope.dimension());
      var union =
          Arrays.stream(polytope.zeros()).flatMap(j -> Arrays.stream(set.zeros().support(j)));
      assertEquals(union.distinct().sorted().boxed().toList(), boxed(polytope.support()));
      largest = Math.max(largest, polytope.dimension());
      Statistics.label("no simplex")
          .collect(polytope.dimension() < vertices.size() - 1)
          .coverage(notSimplex -> notSimplex.check(true).percentage(percent -> percent > 8));
    }
    assertEquals(cliques(graphByProducts(set)), found);
    assertEquals(found.size(), set.polytopeCount());
    assertEquals(largest, set.dimension());
  }

  @Property(seed = "3", tries = 40)
  void bothWaysToSearchFindTheCliquesOfARandomGraph(@ForAll long seed) {
    Random random = new Random(seed);
    int order = random.nextBoolean() ? 1 + random.nextInt(24) : 60 + random.nextInt(90);
    double density = random.nextDouble() * (order > 24 ? 0.25 : 1);
    var y = Matrices.ofIntegers(order, (i, j) -> i == j || random.nextDouble() < density ? 0 : 1);
    var set = StructureSamples.zeroSet(y);
    var twins = new TwinClasses(order, set.zeros());
    var expected = cliques(graphByProducts(set));
    for (int wholeLimit : new int[] {0, order}) {
      var cliques = new MaximalCliques(new QuotientGraph(twins), wholeLimit);
      List<int[]> found = new ArrayList<>();
      while (cliques.advance()) {
        found.add(twins.zerosOf(cliques.clique()));
      }
      assertEquals(
          expected, found.stream().sorted(Arrays::compare).map(StructureSamples::boxed).toList());
    }
  }

  @Example
  void hornHasFiveSegmentsInACycleAndThePaperTwoApart() {
    var horn = StructureSamples.zeroSet(Matrices.horn(5));
    assertEquals(List.of(5L, 5L, 1, 1), shape(horn));
    assertEquals(
        List.of(2L, 2L, 1, 2), shape(StructureSamples.zeroSet(StructureSamples.TWO_SEGMENTS)));
  }

  @Example
  void irrationalEntriesGiveAPentagonOrFivePoints() throws FieldException {
    assertEquals(
        List.of(10L, 1L, 2, 1), shape(StructureSamples.zeroSet(StructureSamples.hildebrand(5))));
    assertEquals(
        List.of(0L, 5L, 0, 5), shape(StructureSamples.zeroSet(StructureSamples.hildebrand(7))));
  }

  @Example
  void anEmptyZeroSetHasNoPolytope() {
    var set = StructureSamples.zeroSet(Matrices.parse("1"));
    assertEquals(List.of(0L, 0L, -1, 0), shape(set));
    assertFalse(set.polytopes().iterator().hasNext());
    assertTrue(set.graph().edgeSet().isEmpty());
  }

  @Example
  void deepCliquesNeedNoStack() {
    var zero = StructureSamples.zeroSet(Matrices.ofIntegers(2000, (i, j) -> 0));
    assertEquals(List.of(1_999_000L, 1L, 1999, 1), shape(zero));
    // No two vertices are twins, and the search branches 150 times on the way to its first clique.
    var pairs = StructureSamples.zeroSet(Matrices.ofIntegers(300, (i, j) -> j == i + 150 ? 1 : 0));
    var cliques = new MaximalCliques(new QuotientGraph(new TwinClasses(300, pairs.zeros())), 300);
    assertTrue(cliques.advance());
    assertEquals(150, cliques.clique().size());
  }

  @Example
  void pastTheLimitPolytopesStreamInAFixedOrder() {
    var set = StructureSamples.zeroSet(moonMoser(11));
    assertTrue(set.streams());
    assertEquals(177_147, set.polytopeCount());
    assertEquals(10, set.dimension());
    Set<Long> seen = new HashSet<>();
    var again = set.polytopes().iterator();
    for (CliqueHull polytope : set.polytopes()) {
      assertTrue(Arrays.equals(polytope.zeros(), again.next().zeros()));
      long bits = 0;
      for (int zero : polytope.zeros()) {
        bits |= 1L << zero;
      }
      seen.add(bits);
    }
    assertEquals(177_147, seen.size());
  }

  @Example
  void aCountThatWouldNeverEndCanBeStopped() {
    var set = StructureSamples.zeroSet(moonMoser(40));
    assertTrue(set.streams());
    StopSignal raised = new StopSignal(() -> true);
    assertThrows(StoppedException.class, () -> raised.govern(set::polytopeCount));
  }

  @Example
  void theGraphViewHasUnorderedEdgesAndCannotBeChanged() {
    var graph = StructureSamples.zeroSet(StructureSamples.TWO_SEGMENTS).graph();
    assertEquals(Set.of(new UnorderedPair<>(2, 0), new UnorderedPair<>(1, 3)), graph.edgeSet());
    assertTrue(graph.edgeSet().contains(graph.getEdge(3, 1)));
    assertEquals(2, graph.iterables().edgeCount());
    assertNull(graph.getEdge(0, 1));
    assertNull(graph.getAllEdges(-1, 0));
    assertFalse(graph.getType().isModifiable());
    assertThrows(IllegalArgumentException.class, () -> graph.edgesOf(4));
    assertThrows(UnsupportedOperationException.class, () -> graph.addEdge(1, 2));
    assertThrows(UnsupportedOperationException.class, () -> graph.removeVertex(1));
  }

  private static ExactMatrix<BigFraction> moonMoser(int triples) {
    return Matrices.ofIntegers(3 * triples, (i, j) -> i != j && i / 3 == j / 3 ? 1 : 0);
  }

  private static List<Number> shape(ZeroSet<?> set) {
    return List.of(set.edgeCount(), set.polytopeCount(), set.dimension(), set.components().size());
  }

  /** The definition, which never looks at an extended support. */
  private static Graph<Integer, DefaultEdge> graphByProducts(ZeroSet<BigFraction> set) {
    Graph<Integer, DefaultEdge> graph = new SimpleGraph<>(DefaultEdge.class);
    var zeros =
        IntStream.range(0, set.zeros().size())
            .mapToObj(j -> StructureSamples.vector(set.zeros(), j))
            .toList();
    IntStream.range(0, zeros.size()).forEach(graph::addVertex);
    for (int i = 0; i < zeros.size(); i++) {
      for (int j = i + 1; j < zeros.size(); j++) {
        BigFraction product = BigFraction.ZERO;
        for (int at = 0; at < zeros.get(i).size(); at++) {
          BigFraction image = set.matrix().rowTimes(zeros.get(i).support()[at], zeros.get(j));
          product = product.add(image.multiply(zeros.get(i).values().get(at)));
        }
        if (product.signum() == 0) {
          graph.addEdge(i, j);
        }
      }
    }
    return graph;
  }

  private static List<List<Integer>> cliques(Graph<Integer, DefaultEdge> graph) {
    List<int[]> cliques = new ArrayList<>();
    for (Set<Integer> clique : new PivotBronKerboschCliqueFinder<>(graph)) {
      cliques.add(clique.stream().mapToInt(Integer::intValue).sorted().toArray());
    }
    return cliques.stream()
        .filter(clique -> clique.length > 0)
        .sorted(Arrays::compare)
        .map(StructureSamples::boxed)
        .toList();
  }
}
