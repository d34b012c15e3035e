package org.copzero.theory;

import static org.copzero.theory.Definitions.isSubset;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jgrapht.Graph;
import org.jgrapht.alg.clique.PivotBronKerboschCliqueFinder;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleGraph;

/** Conditions a) to c) of Proposition 5, on families of sets of minimal zeros. */
record CliqueFamilies(Solved solved) {
  /** The union of the zeros' supports. */
  int support(List<Integer> zeros) {
    return zeros.stream().mapToInt(solved::support).reduce(0, (a, b) -> a | b);
  }

  boolean conditionA(Collection<List<Integer>> family) {
    return family.stream().flatMap(List::stream).distinct().count() == solved.zeros.size();
  }

  boolean conditionB(List<Integer> zeros) {
    return zeros.stream().allMatch(j -> isSubset(support(zeros), solved.extendedSupport(j)));
  }

  boolean conditionC(List<Integer> one, List<Integer> other) {
    return separated(one, other) && separated(other, one);
  }

  private boolean separated(List<Integer> one, List<Integer> other) {
    return without(one, other).findAny().isPresent()
        && without(one, other)
            .allMatch(
                i ->
                    without(other, one)
                        .anyMatch(j -> !isSubset(solved.support(i), solved.extendedSupport(j))));
  }

  private static Stream<Integer> without(List<Integer> all, List<Integer> removed) {
    return all.stream().filter(j -> !removed.contains(j));
  }

  /** Every nonempty set with b), which holds for the subsets of any set that has it. */
  List<List<Integer>> withConditionB() {
    List<List<Integer>> sets = new ArrayList<>(List.of(List.of()));
    for (int at = 0; at < sets.size(); at++) {
      List<Integer> set = sets.get(at);
      IntStream.range(set.isEmpty() ? 0 : set.get(set.size() - 1) + 1, solved.zeros.size())
          .mapToObj(j -> Stream.concat(set.stream(), Stream.of(j)).toList())
          .filter(this::conditionB)
          .forEach(sets::add);
    }
    return sets.subList(1, sets.size());
  }

  /** A largest family with a) to c). As c) concerns pairs, it is a clique in a graph of sets. */
  Set<List<Integer>> largest() {
    Graph<List<Integer>, DefaultEdge> compatible = new SimpleGraph<>(DefaultEdge.class);
    for (List<Integer> set : withConditionB()) {
      compatible.addVertex(set);
      for (List<Integer> other : compatible.vertexSet()) {
        if (conditionC(set, other)) {
          compatible.addEdge(set, other);
        }
      }
    }
    return StreamSupport.stream(
            new PivotBronKerboschCliqueFinder<>(compatible).spliterator(), false)
        .filter(this::conditionA)
        .max(Comparator.comparingInt(Set::size))
        .orElseThrow();
  }
}
