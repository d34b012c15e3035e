package org.copzero.testing;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import org.copzero.matrix.ExactMatrix;
import org.copzero.search.paper.PaperAlgorithm;
import org.copzero.zeros.Outcome;
import org.hipparchus.fraction.BigFraction;

/**
 * Random matrices of order 1 to 8 with the ties that generic ones lack. Return one of the
 * arbitraries from a {@code @Provide} method. A failing sample shrinks in its order only.
 */
public final class DegenerateMatrices {
  private static final BigFraction TINY = new BigFraction(BigInteger.ONE, BigInteger.TEN.pow(400));

  /** Scaled entries are products of two of these powers, and minors are products of entries. */
  private static final int[] SCALE_BITS = {0, 0, 7, 8, 15, 16, 31, 32, 63};

  private DegenerateMatrices() {}

  /** All kinds, with long entries among them. Each of the three verdicts is common. */
  public static Arbitrary<ExactMatrix<BigFraction>> all() {
    return drawn(DegenerateMatrices::draw);
  }

  /** The kinds with entries that are small integers. Each of the three verdicts is common. */
  public static Arbitrary<ExactMatrix<BigFraction>> small() {
    return drawn(DegenerateMatrices::drawSmall);
  }

  /** Copositive matrices with small integer entries and at least one zero. */
  public static Arbitrary<ExactMatrix<BigFraction>> boundary() {
    return drawn(
        (random, order) -> {
          while (true) {
            var x = drawSmall(random, order);
            if (PaperAlgorithm.run(x) instanceof Outcome.Copositive<BigFraction> found
                && found.zeros().size() > 0) {
              return x;
            }
          }
        });
  }

  /** A sample of {@link #all} of any order. */
  public static ExactMatrix<BigFraction> draw(Random random, int order) {
    var x = drawSmall(random, order);
    return switch (random.nextInt(8)) {
      case 0, 1 -> scaledAcrossWordSizes(x, random);
      case 2 -> oneEntryMoved(x, random);
      default -> x;
    };
  }

  /** A sample of {@link #small} of any order. */
  public static ExactMatrix<BigFraction> drawSmall(Random random, int order) {
    return switch (random.nextInt(12)) {
      case 0, 1, 2 -> fewValues(random, order);
      case 3, 4, 5, 6 -> gramPlusSparse(random, order);
      case 7 -> repeatedRows(random, order);
      case 8 -> zeroDiagonal(random, order);
      case 9 -> graphMatrix(random, order);
      case 10 -> plantedKernel(random, order);
      default -> oneEntryLowered(plantedKernel(random, order), random);
    };
  }

  /** Matrices made by a function of a source of randomness and an order. */
  public static Arbitrary<ExactMatrix<BigFraction>> drawn(
      BiFunction<Random, Integer, ExactMatrix<BigFraction>> maker) {
    Arbitrary<Integer> orders = Arbitraries.of(1, 2, 3, 3, 4, 4, 5, 5, 5, 6, 6, 6, 7, 7, 8, 8);
    return Combinators.combine(orders, Arbitraries.randomValue(Random::nextLong))
        .as((order, seed) -> maker.apply(new Random(seed), order))
        .withoutEdgeCases();
  }

  /** Entries in {-1, 0, 1, 2}. */
  private static ExactMatrix<BigFraction> fewValues(Random random, int order) {
    int negativeOneIn = 2 + random.nextInt(4);
    int twoOneIn = 1 + random.nextInt(4);
    return Matrices.ofIntegers(
        order,
        (i, j) -> {
          if (i == j) {
            return random.nextInt(40) == 0 ? -1 : random.nextInt(twoOneIn) == 0 ? 2 : 1;
          }
          return random.nextInt(negativeOneIn) == 0 ? -1 : random.nextInt(3);
        });
  }

  /** A Gram matrix of low rank plus a sparse nonnegative matrix. */
  private static ExactMatrix<BigFraction> gramPlusSparse(Random random, int order) {
    int[][] vectors = new int[order][];
    int rank = 1 + random.nextInt(Math.min(order, 4));
    for (int i = 0; i < order; i++) {
      vectors[i] = random.ints(rank, -2, 3).toArray();
    }
    return gramPlusSparse(vectors, random, 3 + random.nextInt(12));
  }

  private static ExactMatrix<BigFraction> gramPlusSparse(int[][] v, Random random, int oneIn) {
    return Matrices.ofIntegers(
        v.length,
        (i, j) ->
            IntStream.range(0, v[i].length).map(k -> v[i][k] * v[j][k]).sum()
                + (random.nextInt(oneIn) == 0 ? 1 + random.nextInt(2) : 0));
  }

  /** Vectors of which some are minus a sum of earlier ones: zeros with large supports. */
  public static ExactMatrix<BigFraction> plantedKernel(Random random, int order) {
    int rank = Math.max(1, order - 1 - random.nextInt(4));
    List<int[]> vectors = new ArrayList<>();
    for (int i = 0; i < order; i++) {
      int[] vector = i < rank ? random.ints(rank, -2, 3).toArray() : new int[rank];
      for (int earlier = 0; i >= rank && earlier < rank; earlier++) {
        int weight = random.nextInt(3);
        for (int k = 0; k < rank; k++) {
          vector[k] -= weight * vectors.get(earlier)[k];
        }
      }
      vectors.add(vector);
    }
    Collections.shuffle(vectors, random);
    return gramPlusSparse(vectors.toArray(int[][]::new), random, 10 + random.nextInt(30));
  }

  /** The matrix k(I + A) - J of a random graph, for a k near its stability number. */
  private static ExactMatrix<BigFraction> graphMatrix(Random random, int order) {
    int k = 1 + random.nextInt(1 + order / 2);
    return Matrices.ofIntegers(order, (i, j) -> i == j || random.nextBoolean() ? k - 1 : -1);
  }

  private static ExactMatrix<BigFraction> repeatedRows(Random random, int order) {
    var smaller = drawSmall(random, Math.max(1, order - 1 - random.nextInt(3)));
    return smaller.principal(
        IntStream.range(0, order)
            .map(i -> i < smaller.order() ? i : random.nextInt(smaller.order()))
            .toArray());
  }

  private static ExactMatrix<BigFraction> zeroDiagonal(Random random, int order) {
    var x = drawSmall(random, order);
    int cleared = 1 + random.nextInt((1 << Math.min(order, 30)) - 1);
    boolean keepsSigns = random.nextInt(4) == 0;
    return Matrices.of(
        order,
        (i, j) -> {
          if ((cleared >> i & 1) == 0 && (cleared >> j & 1) == 0) {
            return x.get(i, j);
          }
          return i == j ? BigFraction.ZERO : keepsSigns ? x.get(i, j) : x.get(i, j).abs();
        });
  }

  private static ExactMatrix<BigFraction> scaledAcrossWordSizes(
      ExactMatrix<BigFraction> x, Random random) {
    int widest = 3 + random.nextInt(SCALE_BITS.length - 2);
    List<BigFraction> diagonal = new ArrayList<>();
    for (int i = 0; i < x.order(); i++) {
      BigInteger power = BigInteger.ONE.shiftLeft(SCALE_BITS[random.nextInt(widest)]);
      BigInteger near = power.add(BigInteger.valueOf(random.nextInt(3) - 1)).max(BigInteger.ONE);
      diagonal.add(new BigFraction(near));
    }
    return Matrices.scaled(x, diagonal);
  }

  private static ExactMatrix<BigFraction> oneEntryMoved(ExactMatrix<BigFraction> x, Random random) {
    return plus(x, random.nextBoolean() ? TINY : TINY.negate(), random);
  }

  private static ExactMatrix<BigFraction> oneEntryLowered(
      ExactMatrix<BigFraction> x, Random random) {
    return plus(x, BigFraction.MINUS_ONE, random);
  }

  private static ExactMatrix<BigFraction> plus(
      ExactMatrix<BigFraction> x, BigFraction change, Random random) {
    List<BigFraction> entries = new ArrayList<>(x.upperTriangle());
    int at = random.nextInt(entries.size());
    entries.set(at, entries.get(at).add(change));
    return new ExactMatrix<>(x.domain(), x.order(), entries);
  }
}
