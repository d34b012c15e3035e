package org.copzero.bench;

import java.io.IOException;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.copzero.matrix.ExactMatrix;
import org.copzero.search.Search;
import org.copzero.search.run.SearchSettings;
import org.copzero.structure.ZeroSet;
import org.copzero.testing.Matrices;
import org.copzero.testing.Outcomes;
import org.copzero.zeros.Outcome;
import org.copzero.zeros.ZeroList;
import org.hipparchus.fraction.BigFraction;
import org.jgrapht.Graph;
import org.jgrapht.alg.clique.PivotBronKerboschCliqueFinder;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleGraph;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The two clique loops on a random graph with 100 vertices and density 1/2. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
public class CliqueBenchmark {
  private static final int ORDER = 100;

  private final Graph<Integer, DefaultEdge> graph = new SimpleGraph<>(DefaultEdge.class);
  private ExactMatrix<BigFraction> y;
  private ZeroList<BigFraction> zerosOfY;
  private ExactMatrix<BigFraction> cliqueMatrix;

  @Setup
  public void drawGraph() throws IOException {
    Random random = new Random(1);
    for (int j = 0; j < ORDER; j++) {
      graph.addVertex(j);
      for (int i = 0; i < j; i++) {
        if (random.nextBoolean()) {
          graph.addEdge(i, j);
        }
      }
    }
    y = Matrices.ofIntegers(ORDER, (i, j) -> i == j || graph.containsEdge(i, j) ? 0 : 1);
    zerosOfY = Outcomes.zeros(Search.branch(y, SearchSettings.plain()));
    cliqueMatrix = Matrices.ofIntegers(ORDER, (i, j) -> graph.containsEdge(i, j) ? -1 : 10);
  }

  /** Rule 4 shows that there is no clique of 11. */
  @Benchmark
  public Outcome<BigFraction> colouringSearch() throws IOException {
    return Search.branch(cliqueMatrix, SearchSettings.plain());
  }

  /** All maximal cliques, as polytopes with their supports and dimensions. */
  @Benchmark
  public long polytopes() {
    return ZeroSet.of(y, zerosOfY).polytopeCount();
  }

  /** The same cliques by JGraphT. */
  @Benchmark
  public int jgraphtCliques() {
    int count = 0;
    for (var clique : new PivotBronKerboschCliqueFinder<>(graph)) {
      count += clique.isEmpty() ? 0 : 1;
    }
    return count;
  }
}
