package org.copzero.search.rays;

import static org.copzero.number.field.Expressions.cos;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.statistics.Statistics;
import org.copzero.collect.IndexList;
import org.copzero.linalg.Elimination;
import org.copzero.linalg.Kernels;
import org.copzero.matrix.ExactMatrix;
import org.copzero.matrix.ExpressionMatrices;
import org.copzero.matrix.RingMatrix;
import org.copzero.matrix.SparseVector;
import org.copzero.number.Expression;
import org.copzero.number.Integers;
import org.copzero.number.field.FieldException;
import org.copzero.runtime.StopSignal;
import org.copzero.runtime.StoppedException;
import org.copzero.testing.DegenerateMatrices;
import org.copzero.testing.Matrices;
import org.hipparchus.fraction.BigFraction;

class ExtremeRaysProperties {
  private static final Integers RING = Integers.RING;

  @Provide
  Arbitrary<ExactMatrix<BigFraction>> degenerate() {
    return DegenerateMatrices.all();
  }

  @Property(seed = "1", tries = 400)
  void aBlockIsAcceptedExactlyWhenNoPrincipalMinorIsNegative(
      @ForAll("degenerate") ExactMatrix<BigFraction> matrix) {
    var x = matrix.cleared(RING);
    boolean semidefinite =
        subsets(x.order()).stream()
            .allMatch(subset -> Elimination.determinant(RING, x.rows(subset)).signum() >= 0);
    Statistics.label("semidefinite")
        .collect(semidefinite)
        .coverage(c -> c.check(true).percentage(p -> p > 15 && p < 85));
    List<SparseVector<BigInteger>> rays = new ArrayList<>();
    assertEquals(semidefinite, enumerate(x, IndexList.range(x.order()), rays::add));
    assertEquals(semidefinite ? positiveCircuits(x) : Set.of(), confirmedSupports(x, rays));
  }

  @Property(seed = "2", tries = 300)
  void theRaysAreThePositiveCircuits(@ForAll long seed) {
    Random random = new Random(seed);
    var x = randomGram(random, 2 + random.nextInt(8), 1 + random.nextInt(4));
    assertEquals(positiveCircuits(x), rays(x));
  }

  @Property(seed = "3", tries = 100)
  void reverseSearchAndDoubleDescriptionAgreeOnTheirOwn(@ForAll long seed) {
    Random random = new Random(seed);
    var x = randomGram(random, 10 + random.nextInt(5), 3 + random.nextInt(4));
    var basis = Kernels.kernel(x).stream().map(vector -> SparseVector.of(RING, vector)).toList();
    var cone = new Cone<>(RING, IndexList.range(x.order()), basis);
    var description = new DoubleDescription<>(cone);
    while (!description.isFinished()) {
      description.step();
    }
    Set<List<Integer>> expected = confirmedSupports(x, description.rays());
    assertEquals(expected, rays(x));

    var dictionary = new Dictionary<>(cone);
    Set<List<Integer>> vertices = new HashSet<>();
    Set<List<Integer>> bases = new HashSet<>();
    if (new Simplex<>(dictionary).findVertex()) {
      var search = new ReverseSearch<>(dictionary);
      do {
        vertices.add(boxed(dictionary.support()));
        var basic = IntStream.range(0, dictionary.rows()).map(dictionary::rowVariable);
        assertTrue(bases.add(basic.sorted().boxed().toList()), "a basis came twice");
      } while (search.advance());
    }
    assertEquals(expected, vertices);
  }

  @Example
  void theDoublyStochasticMatricesHaveThePermutationsAsVertices() {
    long[][] vectors = new long[26][10];
    for (int cell = 0; cell < 25; cell++) {
      vectors[cell][cell / 5] = 1;
      vectors[cell][5 + cell % 5] = 1;
    }
    Arrays.fill(vectors[25], -1);
    assertEquals(120, rays(gram(vectors)).size());
  }

  @Example
  void theCirculationsOfACompleteDigraphHaveItsCyclesAsRays() {
    // Sum over k of C(6, k) (k - 1)!
    assertEquals(409, rays(completeDigraph(6)).size());
  }

  @Example
  void moreThanOneWordOfVariables() {
    // A cycle of 30 diamonds would have 2^30 rays; this has 3 diamonds and 70 plain arcs.
    List<int[]> arcs = new ArrayList<>();
    for (int node = 0; node < 73; node++) {
      arcs.add(new int[] {node, (node + 1) % 73});
    }
    for (int diamond = 0; diamond < 3; diamond++) {
      arcs.add(new int[] {30 * diamond, 73 + diamond});
      arcs.add(new int[] {73 + diamond, 30 * diamond + 1});
    }
    assertEquals(8, rays(incidenceGram(76, arcs)).size());
  }

  @Example
  void aLongCycleHasOneRay() {
    var arcs = IntStream.range(0, 300).mapToObj(i -> new int[] {i, (i + 1) % 300}).toList();
    assertEquals(Set.of(boxed(IndexList.range(300))), rays(incidenceGram(300, arcs)));
  }

  @Example
  void aNegativeEigenvalueIsFoundHoweverLateAndSmall() {
    BigFraction tiny = new BigFraction(BigInteger.ONE, BigInteger.TEN.pow(400));
    for (int sign = -1; sign <= 1; sign++) {
      BigFraction change = tiny.multiply(sign);
      var x =
          Matrices.of(
                  70,
                  (i, j) ->
                      new BigFraction(i == j ? 2 : j - i == 1 || j - i == 69 ? -1 : 0)
                          .add(i == 69 ? change : BigFraction.ZERO))
              .cleared(RING);
      List<SparseVector<BigInteger>> rays = new ArrayList<>();
      assertEquals(sign >= 0, enumerate(x, IndexList.range(70), rays::add));
      assertEquals(sign == 0 ? 1 : 0, rays.size());
    }
  }

  @Example
  void theUnitVectorsOfAHeptagonSurroundTheOriginInFourteenTriangles() throws FieldException {
    List<Expression> entries = new ArrayList<>();
    for (int i = 0; i < 7; i++) {
      for (int j = i; j < 7; j++) {
        entries.add(cos(2L * (j - i), 7));
      }
    }
    assertEquals(14, rays(ExpressionMatrices.of(7, entries)).size());
  }

  @Example
  void aBlockKeepsTheIndicesOfItsMatrix() {
    var x = Matrices.parse("-1 5 5 5; 5 1 9 -2; 5 9 -3 9; 5 -2 9 4").cleared(RING);
    List<SparseVector<BigInteger>> rays = new ArrayList<>();
    assertTrue(enumerate(x, new int[] {3, 1}, rays::add));
    assertEquals(List.of(List.of(1, 3)), rays.stream().map(ray -> boxed(ray.support())).toList());
    assertFalse(enumerate(x, new int[] {1, 2}, rays::add));
  }

  @Example
  void theSinkAndTheStopSignalEachEndIt() {
    var x = completeDigraph(5);
    for (int wanted = 1; wanted <= 84; wanted++) {
      int[] left = {wanted};
      assertTrue(enumerate(x, IndexList.range(20), ray -> --left[0] > 0));
      assertEquals(0, left[0]);
    }
    List<SparseVector<BigInteger>> rays = new ArrayList<>();
    StopSignal signal = new StopSignal(() -> rays.size() >= 10);
    assertThrows(
        StoppedException.class,
        () -> signal.govern(() -> enumerate(x, IndexList.range(20), rays::add)));
    assertEquals(10, rays.size());
  }

  /** The rays of an unbroken enumeration, which one that only has bookmarks must find too. */
  private static <E> Set<List<Integer>> rays(RingMatrix<E> x) {
    int[] all = IndexList.range(x.order());
    List<SparseVector<E>> rays = new ArrayList<>();
    assertTrue(enumerate(x, all, rays::add));
    Set<List<Integer>> supports = confirmedSupports(x, rays);
    Set<List<Integer>> resumed = new HashSet<>();
    int[] bookmark = {0};
    for (int steps = 1; bookmark != null; steps += 1 + steps / 2) {
      var slice = ExtremeRays.of(x, all);
      slice.seek(bookmark);
      List<SparseVector<E>> found = new ArrayList<>();
      boolean more = true;
      for (int step = 0; more && step < steps; step++) {
        more = slice.advance(found::add);
      }
      resumed.addAll(confirmedSupports(x, found));
      bookmark = more ? slice.bookmark() : null;
    }
    assertEquals(supports, resumed);
    return supports;
  }

  private static <E> boolean enumerate(
      RingMatrix<E> x, int[] block, Predicate<SparseVector<E>> sink) {
    var rays = ExtremeRays.of(x, block);
    for (boolean more = rays != null; more; ) {
      more = rays.advance(sink);
    }
    return rays != null;
  }

  private static <E> Set<List<Integer>> confirmedSupports(
      RingMatrix<E> x, List<SparseVector<E>> rays) {
    Set<List<Integer>> supports = new HashSet<>();
    for (SparseVector<E> ray : rays) {
      assertTrue(ray.values().stream().allMatch(value -> x.ring().signum(value) > 0));
      assertTrue(x.ring().isZero(x.form(ray)));
      assertTrue(supports.add(boxed(ray.support())), "a ray came twice");
    }
    return supports;
  }

  private static Set<List<Integer>> positiveCircuits(RingMatrix<BigInteger> x) {
    Set<List<Integer>> circuits = new HashSet<>();
    int rank = Elimination.rank(RING, x.rows(IndexList.range(x.order())));
    for (int[] subset : subsets(x.order())) {
      if (subset.length <= rank + 1) {
        var kernel = Elimination.kernel(RING, x.rows(subset));
        if (kernel.size() == 1 && kernel.get(0).stream().allMatch(entry -> entry.signum() > 0)) {
          circuits.add(boxed(subset));
        }
      }
    }
    return circuits;
  }

  private static List<int[]> subsets(int order) {
    return IntStream.range(1, 1 << order)
        .mapToObj(set -> IntStream.range(0, order).filter(i -> (set >> i & 1) == 1).toArray())
        .toList();
  }

  /** Vectors with many ties, some repeated or scaled so that minors straddle the size of a long. */
  private static RingMatrix<BigInteger> randomGram(Random random, int order, int rank) {
    int bound = new int[] {1, 1, 2, 9, 1 << 62 / (rank + 1)}[random.nextInt(5)];
    bound = Math.abs(bound / 2) + 1;
    long[][] vectors = new long[order][];
    for (int i = 0; i < order; i++) {
      boolean repeat = i > 0 && random.nextInt(8) == 0;
      long factor = random.nextInt(4) == 0 ? 2 + random.nextInt(5) : 1;
      long[] vector =
          repeat ? vectors[random.nextInt(i)] : random.longs(rank, -bound, bound + 1L).toArray();
      vectors[i] = Arrays.stream(vector).map(entry -> factor * entry).toArray();
    }
    return gram(vectors);
  }

  private static RingMatrix<BigInteger> completeDigraph(int nodes) {
    return incidenceGram(
        nodes,
        IntStream.range(0, nodes * nodes)
            .filter(arc -> arc / nodes != arc % nodes)
            .mapToObj(arc -> new int[] {arc / nodes, arc % nodes})
            .toList());
  }

  private static RingMatrix<BigInteger> incidenceGram(int nodes, List<int[]> arcs) {
    long[][] vectors = new long[arcs.size()][nodes];
    for (int arc = 0; arc < vectors.length; arc++) {
      vectors[arc][arcs.get(arc)[0]] = 1;
      vectors[arc][arcs.get(arc)[1]] = -1;
    }
    return gram(vectors);
  }

  private static RingMatrix<BigInteger> gram(long[][] vectors) {
    var sparse =
        Arrays.stream(vectors)
            .map(
                v -> SparseVector.of(RING, Arrays.stream(v).mapToObj(BigInteger::valueOf).toList()))
            .toList();
    return Matrices.of(
            vectors.length, (i, j) -> new BigFraction(sparse.get(i).dot(RING, sparse.get(j))))
        .cleared(RING);
  }

  private static List<Integer> boxed(int[] indices) {
    return Arrays.stream(indices).boxed().toList();
  }
}
