package org.copzero.theory;

import static java.util.stream.Collectors.toSet;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.copzero.GraphMatrices;
import org.copzero.SymmetricMatrix;
import org.copzero.matrix.ExactMatrix;
import org.copzero.testing.DegenerateMatrices;
import org.copzero.testing.Matrices;
import org.copzero.testing.Outcomes;
import org.copzero.testing.RandomGraphs;
import org.copzero.zeros.ZeroList;
import org.hipparchus.fraction.BigFraction;
import org.jgrapht.Graph;
import org.jgrapht.alg.clique.PivotBronKerboschCliqueFinder;
import org.jgrapht.generate.ComplementGraphGenerator;
import org.jgrapht.generate.NamedGraphGenerator;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleGraph;

/** The paper's statements on the matrices Y of random graphs, and what each construction claims. */
class GraphStatementProperties extends PaperStatements {
  @Override
  Arbitrary<ExactMatrix<BigFraction>> samples() {
    return DegenerateMatrices.drawn(
        (random, order) -> exact(GraphMatrices.y().of(RandomGraphs.draw(random, order))));
  }

  @Provide
  Arbitrary<Graph<Integer, DefaultEdge>> graphs() {
    return RandomGraphs.ofOrders(1, 18);
  }

  @Property
  void section5TheGraphOfYIsTheGivenOne(@ForAll("graphs") Graph<Integer, DefaultEdge> graph) {
    var solved = new Solved(exact(GraphMatrices.y().of(graph)));
    assertEquals(graph.vertexSet().stream().map(v -> 1 << v).toList(), solved.supports());
    for (int u : graph.vertexSet()) {
      for (int v : graph.vertexSet()) {
        assertEquals(graph.containsEdge(u, v), solved.zeroSet.graph().containsEdge(u, v));
      }
    }
    Set<Set<Integer>> cliques = new HashSet<>();
    new PivotBronKerboschCliqueFinder<>(graph).forEach(cliques::add);
    assertEquals(cliques.size(), solved.polytopes.size());
    assertEquals(cliques, solved.polytopes.stream().map(s -> set(s.zeros())).collect(toSet()));
  }

  @Property
  void theMinimalZerosOfTheCliqueMatrixAreTheMaximumCliques(
      @ForAll("graphs") Graph<Integer, DefaultEdge> graph) {
    var zeros = new Solved(exact(GraphMatrices.clique().of(graph))).zeros;
    assertEquals(maximumCliques(graph), supports(zeros));
  }

  @Property
  void theMinimalZerosOfTheStableMatrixAreTheMaximumStableSets(
      @ForAll("graphs") Graph<Integer, DefaultEdge> graph) {
    var zeros = new Solved(exact(GraphMatrices.stable().of(graph))).zeros;
    assertEquals(maximumCliques(complement(graph)), supports(zeros));
  }

  @Property
  void theVerdictTurnsAtTheCliqueNumber(@ForAll("graphs") Graph<Integer, DefaultEdge> graph) {
    var omega = new BigFraction(maximumCliques(graph).iterator().next().size());
    var step = new BigFraction(1, 1000);
    assertEquals(Outcomes.NOT_COPOSITIVE, verdict(graph, omega.subtract(step)));
    assertEquals(Outcomes.BOUNDARY, verdict(graph, omega));
    assertEquals(Outcomes.STRICT, verdict(graph, omega.add(step)));
  }

  @Example
  void thePetersenGraphGivesFiveIsolatedZeros() {
    var solved = new Solved(exact(GraphMatrices.stable().of(NamedGraphGenerator.petersenGraph())));
    assertEquals(5, solved.zeros.size());
    assertEquals(0, solved.zeroSet.edgeCount());
    assertEquals(5, solved.polytopes.size());
    for (int j = 0; j < 5; j++) {
      assertEquals("[1/4, 1/4, 1/4, 1/4]", solved.zeros.formattedValues(j).toString());
      assertEquals(0, solved.polytopes.get(j).dimension());
    }
  }

  private static String verdict(Graph<Integer, DefaultEdge> graph, BigFraction k) {
    return Outcomes.verdict(Solved.branch(exact(GraphMatrices.clique().withK(k).of(graph))));
  }

  private static Set<Set<Integer>> maximumCliques(Graph<Integer, DefaultEdge> graph) {
    Set<Set<Integer>> cliques = new HashSet<>();
    new PivotBronKerboschCliqueFinder<>(graph).maximumIterator().forEachRemaining(cliques::add);
    return cliques;
  }

  private static Graph<Integer, DefaultEdge> complement(Graph<Integer, DefaultEdge> graph) {
    Graph<Integer, DefaultEdge> complement = new SimpleGraph<>(DefaultEdge.class);
    new ComplementGraphGenerator<>(graph).generateGraph(complement);
    return complement;
  }

  private static Set<Set<Integer>> supports(ZeroList<?> zeros) {
    return IntStream.range(0, zeros.size()).mapToObj(j -> set(zeros.support(j))).collect(toSet());
  }

  private static Set<Integer> set(int[] members) {
    return Arrays.stream(members).boxed().collect(toSet());
  }

  static ExactMatrix<BigFraction> exact(SymmetricMatrix<BigFraction> matrix) {
    return Matrices.of(matrix.order(), matrix::get);
  }
}
