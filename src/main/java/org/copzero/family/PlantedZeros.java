package org.copzero.family;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.copzero.matrix.ExactMatrix;
import org.copzero.matrix.SparseVector;
import org.copzero.number.Rationals;
import org.hipparchus.fraction.BigFraction;

/**
 * A seeded copositive matrix P + N whose minimal zeros are exactly some random vectors u_j.
 *
 * <p>Each u_j is 1 at an index that is its own, and has its other entries at shared indices. P is
 * the Gram matrix of independent vectors v_b at the shared indices, and of minus the sum of all
 * u_j(b) v_b at the own index of u_j, so the u_j span its kernel. N is nonnegative, and is 0 within
 * each support. A zero of P + N is in that kernel, and its own indices show that it is a
 * nonnegative combination of the u_j. No support holds another.
 */
public final class PlantedZeros {
  /** A v_b is a unit vector followed by so many random entries: more would cost order^3. */
  private static final int RANDOM_PART = 8;

  private static final int LARGEST_WEIGHT = 3;
  private static final int LARGEST_ADDEND = 20;

  private final List<SparseVector<BigFraction>> zeros = new ArrayList<>();

  /** For each index, the nonzero entries of its vector's first part: their places and values. */
  private final int[][] places;

  private final byte[][] firstParts;
  private final int[][] randomParts;

  /** For each index, the zeros whose support holds it. */
  private final BitSet[] holders;

  private final ExactMatrix<BigFraction> matrix;

  /** Plants so many zeros, each with a support of the given size. */
  public PlantedZeros(int order, int count, int support, long seed) {
    Parameters.requireOrder(order);
    Parameters.require(count >= 1, "the number of zeros must be at least 1, not " + count);
    Parameters.require(support >= 1, "the size of a support must be at least 1, not " + support);
    Parameters.require(
        (long) count + support - 1 <= order,
        "each zero has an index of its own, so zeros + support - 1 must be at most the order, "
            + order);
    Random random = new Random(seed);
    int[] indices = IntStream.range(0, order).toArray();
    shuffleFront(indices, order, order, random);
    int shared = order - count;
    places = new int[order][];
    firstParts = new byte[order][order];
    randomParts = Gram.vectors(order, RANDOM_PART, 1, random);
    holders = new BitSet[order];
    for (int i = 0; i < order; i++) {
      places[i] = new int[] {i};
      firstParts[i][i] = 1;
      holders[i] = new BitSet();
    }
    for (int own = shared; own < order; own++) {
      shuffleFront(indices, support - 1, shared, random);
      plant(indices[own], Arrays.copyOf(indices, support - 1), random);
    }
    matrix =
        ExactMatrix.of(Rationals.DOMAIN, order, (i, j) -> new BigFraction(entry(i, j, random)));
  }

  /** The matrix. */
  public ExactMatrix<BigFraction> matrix() {
    return matrix;
  }

  /** Its minimal zeros, neither normalized nor sorted. */
  public List<SparseVector<BigFraction>> zeros() {
    return zeros;
  }

  /** Moves a random choice from the first {@code among} elements to the front. */
  private static void shuffleFront(int[] elements, int chosen, int among, Random random) {
    for (int at = 0; at < chosen; at++) {
      int other = at + random.nextInt(among - at);
      int kept = elements[at];
      elements[at] = elements[other];
      elements[other] = kept;
    }
  }

  private void plant(int own, int[] others, Random random) {
    places[own] = others;
    firstParts[own][own] = 0;
    randomParts[own] = new int[RANDOM_PART];
    List<BigFraction> values = new ArrayList<>();
    for (int other : others) {
      int weight = 1 + random.nextInt(LARGEST_WEIGHT);
      values.add(new BigFraction(weight));
      firstParts[own][other] = (byte) -weight;
      for (int k = 0; k < RANDOM_PART; k++) {
        randomParts[own][k] -= weight * randomParts[other][k];
      }
    }
    int[] support = Arrays.copyOf(others, others.length + 1);
    support[others.length] = own;
    values.add(BigFraction.ONE);
    for (int index : support) {
      holders[index].set(zeros.size());
    }
    zeros.add(SparseVector.of(Rationals.DOMAIN, support, values));
  }

  private long entry(int i, int j, Random random) {
    long entry = Gram.dot(randomParts[i], randomParts[j]);
    for (int place : places[i]) {
      entry += (long) firstParts[i][place] * firstParts[j][place];
    }
    boolean free = i != j && !holders[i].intersects(holders[j]);
    return free && random.nextInt(3) == 0 ? entry + 1 + random.nextInt(LARGEST_ADDEND) : entry;
  }
}
