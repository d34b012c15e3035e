package org.copzero.family;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.copzero.graph.BitGraph;
import org.copzero.testing.BruteForce;
import org.hipparchus.fraction.BigFraction;

class WeightedCliqueProperties {
  @Property(tries = 100)
  void theMinimalMinimizersAreTheHeaviestCliques(@ForAll long seed) {
    Random random = new Random(seed);
    int order = 1 + random.nextInt(6);
    BitGraph graph = new BitGraph(order);
    for (int edges = random.nextInt(order * order); edges > 0; edges--) {
      graph.join(random.nextInt(order), random.nextInt(order));
    }
    // Few values, so that cliques often tie.
    List<BigFraction> weights =
        Stream.generate(() -> new BigFraction(1 + random.nextInt(4), 2)).limit(order).toList();
    TreeMap<BigFraction, Set<List<Integer>>> cliques = new TreeMap<>();
    for (int mask = 1; mask < 1 << order; mask++) {
      int bits = mask;
      List<Integer> set =
          IntStream.range(0, order).filter(v -> (bits >> v & 1) != 0).boxed().toList();
      if (set.stream().allMatch(u -> set.stream().allMatch(v -> u <= v || graph.adjacent(u, v)))) {
        BigFraction weight = set.stream().map(weights::get).reduce(BigFraction::add).orElseThrow();
        cliques.computeIfAbsent(weight, unseen -> new HashSet<>()).add(set);
      }
    }
    var matrix = Constructions.weightedClique(graph, weights);
    BigFraction minimum = BruteForce.minimum(matrix);
    assertEquals(cliques.lastKey().reciprocal(), minimum);
    assertEquals(
        cliques.lastEntry().getValue(),
        BruteForce.criticalSets(matrix, minimum).stream()
            .map(point -> Arrays.stream(point.vector().support()).boxed().toList())
            .collect(Collectors.toSet()));
  }
}
