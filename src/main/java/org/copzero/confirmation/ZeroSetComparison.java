package org.copzero.confirmation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.copzero.checker.ProvedZero;
import org.copzero.number.Domain;

/**
 * Compares a list of zeros, and what follows from it, with the proved ones.
 *
 * @param <T> the elements of the result's field
 */
final class ZeroSetComparison<T> {
  /** Past so many polytopes, docs/json.md promises no order. */
  private static final int SORTED_UP_TO = 100_000;

  private static final Set<String> ZERO_KEYS =
      Set.of("support", "values", "decimals", "extendedSupport");
  private static final Set<String> POLYTOPE_KEYS = Set.of("zeros", "support", "dimension");

  private final List<ProvedZero> zeros;
  private final ExactNumbers<T> numbers;
  private final List<List<T>> values = new ArrayList<>();
  private final ConvexHulls<T, ?> hulls;

  /** Requires the list to be that of the proved zeros, normalized, each with its M(j). */
  ZeroSetComparison(
      JsonValue list, List<ProvedZero> zeros, ExactNumbers<T> numbers, CertifiedValues<T> proved) {
    this.zeros = zeros;
    this.numbers = numbers;
    for (JsonValue item : list.items(zeros.size())) {
      ProvedZero zero = zeros.get(values.size());
      item.allowOnly(ZERO_KEYS);
      item.get("support").mustList(zero.support());
      item.get("extendedSupport").mustList(zero.extendedSupport().stream().toArray());
      List<T> x = numbers.values(item, zero.support().length);
      item.get("values")
          .require(proved.isNormalized(x, zero.values()), "are not the proved ones with sum 1");
      values.add(x);
    }
    this.hulls = new ConvexHulls<>(zeros, values, numbers.field.subring());
  }

  /** Compares edgeCount, polytopes, dimension and components, and the edges where given. */
  void structure(JsonValue result) {
    CertifiedGraph graph = new CertifiedGraph(zeros);
    result.get("edgeCount").mustBe(graph.edgeCount());
    if (result.has("edges")) {
      int[] last = {};
      for (JsonValue item : result.get("edges").items(graph.edgeCount())) {
        int[] edge = item.indices(zeros.size());
        item.require(edge.length == 2 && graph.joins(edge[0], edge[1]), "is no edge of G(X)");
        item.require(Arrays.compare(last, edge) < 0, "is repeated or out of order");
        last = edge;
      }
    }
    cliques(result.get("polytopes"), graph);
    long largest = -1;
    for (JsonValue polytope : result.get("polytopes").items()) {
      polytope.allowOnly(POLYTOPE_KEYS);
      int[] vertices = polytope.get("zeros").indices(zeros.size());
      polytope.get("support").mustList(hulls.support(vertices).stream().toArray());
      long dimension = hulls.dimension(vertices);
      polytope.get("dimension").mustBe(dimension);
      largest = Math.max(largest, dimension);
    }
    result.get("dimension").mustBe(largest);
    List<int[]> components = graph.components();
    List<JsonValue> listed = result.get("components").items(components.size());
    for (int at = 0; at < components.size(); at++) {
      listed.get(at).mustList(components.get(at));
    }
  }

  private void cliques(JsonValue polytopes, CertifiedGraph graph) {
    List<JsonValue> items = polytopes.items();
    List<int[]> listed = items.stream().map(p -> p.get("zeros").indices(zeros.size())).toList();
    List<int[]> sorted = listed.stream().sorted(Arrays::compare).toList();
    polytopes.require(
        listed.size() > SORTED_UP_TO || listed.equals(sorted), "are not sorted by their zeros");
    BitSet found = new BitSet();
    graph.allMaximalCliques(
        clique -> {
          int at = Collections.binarySearch(sorted, clique, Arrays::compare);
          if (at < 0) {
            int[] numbered = Arrays.stream(clique).map(j -> j + 1).toArray();
            throw polytopes.mismatch("lack the maximal clique " + Arrays.toString(numbered));
          }
          found.set(at);
          return true;
        });
    if (found.cardinality() < sorted.size()) {
      JsonValue extra = items.get(listed.indexOf(sorted.get(found.nextClearBit(0))));
      throw extra.mismatch("is repeated, or no maximal clique of G(X)");
    }
  }

  /** Requires positive weights that combine these zeros to the point divided by its sum. */
  void weights(JsonValue list, int[] support, List<T> point) {
    Domain<T> field = numbers.field;
    T sum = field.sum(point);
    Map<Integer, T> rest = new HashMap<>();
    for (int at = 0; at < support.length; at++) {
      rest.put(support[at], field.divide(point.get(at), sum));
    }
    int last = -1;
    for (JsonValue item : list.items()) {
      item.allowOnly(Set.of("zero", "weight", "decimal"));
      int j = item.get("zero").index(zeros.size());
      item.require(j > last, "is repeated or out of order");
      last = j;
      T weight = numbers.withDecimal(item, "weight");
      item.get("weight").require(field.signum(weight) > 0, "is not positive");
      for (int at = 0; at < values.get(j).size(); at++) {
        T term = field.negate(field.multiply(weight, values.get(j).get(at)));
        rest.merge(zeros.get(j).support()[at], term, field::add);
      }
    }
    list.require(rest.values().stream().allMatch(field::isZero), "do not combine to the point");
  }

  /**
   * Requires the numbers of the polytopes that hold a zero with this support. Answers false,
   * without comparing, if they are too many to have a specified order.
   */
  boolean holders(JsonValue list, int[] support) {
    List<int[]> cliques = new ArrayList<>();
    if (!new CertifiedGraph(zeros)
        .allMaximalCliques(clique -> cliques.add(clique) && cliques.size() <= SORTED_UP_TO)) {
      return false;
    }
    cliques.sort(Arrays::compare);
    list.mustList(
        IntStream.range(0, cliques.size())
            .filter(s -> ConvexHulls.holds(hulls.support(cliques.get(s)), support))
            .toArray());
    return true;
  }
}
