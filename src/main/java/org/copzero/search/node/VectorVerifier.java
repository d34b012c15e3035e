package org.copzero.search.node;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.copzero.collect.Bits;
import org.copzero.matrix.SparseVector;
import org.copzero.number.Ring;
import org.copzero.runtime.StopSignal;
import org.copzero.zeros.ZeroBuffer;
import org.copzero.zeros.ZeroBuffer.Large;
import org.copzero.zeros.ZeroBuffer.Small;
import org.copzero.zeros.ZeroBuffer.Weights;

/**
 * The gate through which vectors enter a {@link SubtreeResult}. Whichever path proposed one, it is
 * multiplied out exactly here; for a zero that also gives M(j), or a witness where X t has a
 * negative entry.
 */
public final class VectorVerifier<E> {
  private static final int SAFE_BITS = 62;
  private static final int HALF_BITS = 32;
  private static final long LOWER_HALF = (1L << HALF_BITS) - 1;

  public final SubtreeResult<E> result;
  private final MatrixViews<E> views;
  private final Ring<E> ring;
  private final Goal goal;
  private final long[] image;
  private final long[] extendedSupport;

  /** For the verdict alone, only the first zero is stored. */
  public VectorVerifier(MatrixViews<E> views, Goal goal) {
    this.views = views;
    this.goal = goal;
    ring = views.ring;
    result = new SubtreeResult<>(views.order);
    image = new long[views.order];
    extendedSupport = new long[Bits.words(views.order)];
  }

  public boolean isRefuted() {
    return result.witness != null;
  }

  /** Whether further zeros matter only if they lead to a witness. */
  public boolean hasEnoughZeros() {
    return goal == Goal.VERDICT && result.zeros.size() > 0;
  }

  /**
   * Whether the goal is {@link Goal#CRITICAL_SETS}. Of a zero or a witness only the support then
   * counts, and it is listed if it is critical. So each may be handed over only once.
   */
  public boolean listsCriticalSets() {
    return goal == Goal.CRITICAL_SETS;
  }

  /** Takes the positive part of the vector as the witness if the form is negative there. */
  public boolean tryWitness(SparseVector<E> proposal) {
    List<E> values =
        proposal.values().stream().map(v -> ring.signum(v) > 0 ? v : ring.zero()).toList();
    SparseVector<E> vector = SparseVector.of(ring, proposal.support(), values);
    if (ring.signum(views.matrix.form(vector)) < 0) {
      result.witness = vector;
    }
    return isRefuted();
  }

  /** Takes a vector that is known to be a witness. */
  public void witness(SparseVector<E> vector) {
    if (listsCriticalSets()) {
      zero(vector);
    } else if (!tryWitness(vector)) {
      throw new IllegalStateException("a witness failed its exact check");
    }
  }

  /** Takes a positive vector that spans the kernel of X on its support. */
  public void zero(SparseVector<E> vector) {
    zero(vector, false);
  }

  /** The same. With {@code inKernel}, X t has been multiplied out on the support already. */
  public void zero(SparseVector<E> vector, boolean inKernel) {
    long[] small = new long[vector.size()];
    long room = Long.MAX_VALUE;
    for (int at = 0; at < small.length; room -= small[at++]) {
      if (!(vector.values().get(at) instanceof BigInteger n)
          || n.bitLength() >= Long.SIZE
          || n.longValue() > room) {
        zero(vector.support(), new Large<>(ring.primitive(vector.values())), inKernel);
        return;
      }
      small[at] = n.longValue();
    }
    zero(vector.support(), new Small<>(small));
  }

  /** The same, in the stored form. The support is not kept. */
  public void zero(int[] support, Weights<E> weights) {
    zero(support, weights, false);
  }

  private void zero(int[] support, Weights<E> weights, boolean inKernel) {
    if (listsCriticalSets()) {
      List<E> minimizer = CriticalSets.minimizer(views.matrix, support);
      if (!minimizer.isEmpty()) {
        result.zeros.add(support, new Large<>(minimizer), extendedSupport);
      }
      return;
    }
    int negative =
        weights instanceof Small<E> small && multiplyInLongs(support, small.values())
            ? readImage()
            : multiplyInRing(vector(support, weights), inKernel);
    if (negative >= 0) {
      witness(stepOff(vector(support, weights), negative));
      return;
    }
    for (int index : support) {
      if (!Bits.contains(extendedSupport, 0, index)) {
        throw new IllegalStateException("a zero failed its exact check");
      }
    }
    if (!hasEnoughZeros()) {
      result.zeros.add(support, weights, extendedSupport);
    }
  }

  private SparseVector<E> vector(int[] support, Weights<E> weights) {
    return new SparseVector<>(support, ZeroBuffer.values(weights, ring));
  }

  /** Fills {@link #image} with numbers that have the signs of X t, unless longs are too short. */
  private boolean multiplyInLongs(int[] support, long[] weights) {
    long sum = 0;
    for (long weight : weights) {
      sum += weight;
    }
    if (views.bits + bitLength(sum) <= SAFE_BITS) {
      accumulate(image, support, weights, 0, -1L);
      return true;
    }
    if (views.bits + bitLength(support.length) + HALF_BITS > SAFE_BITS) {
      return false;
    }
    long[] upper = new long[image.length];
    accumulate(image, support, weights, 0, LOWER_HALF);
    accumulate(upper, support, weights, HALF_BITS, LOWER_HALF);
    for (int k = 0; k < image.length; k++) {
      image[k] = (upper[k] + (image[k] >> HALF_BITS)) | (image[k] & LOWER_HALF);
    }
    return true;
  }

  /** X times a field of bits of each weight. */
  private void accumulate(long[] sum, int[] support, long[] weights, int shift, long mask) {
    Arrays.fill(sum, 0);
    for (int at = 0; at < support.length; at++) {
      long[] row = views.longRow(support[at]);
      long weight = weights[at] >> shift & mask;
      for (int k = 0; k < sum.length; k++) {
        sum[k] += weight * row[k];
      }
    }
  }

  /** Sets {@link #extendedSupport}, and gives the first index where X t is negative, or -1. */
  private int readImage() {
    long[] sum = image;
    for (int w = 0; w < extendedSupport.length; w++) {
      long vanishing = 0;
      for (int k = w << 6; k < Math.min(sum.length, (w + 1) << 6); k++) {
        if (sum[k] < 0) {
          return k;
        }
        vanishing |= ((sum[k] - 1) >>> 63) << k;
      }
      extendedSupport[w] = vanishing;
    }
    return -1;
  }

  private int multiplyInRing(SparseVector<E> vector, boolean inKernel) {
    Arrays.fill(extendedSupport, 0);
    for (int k = 0; k < views.order; k++) {
      StopSignal.poll();
      boolean known = inKernel && Arrays.binarySearch(vector.support(), k) >= 0;
      int sign = known ? 0 : ring.signum(views.matrix.rowTimes(k, vector));
      if (sign < 0) {
        return k;
      }
      if (sign == 0) {
        Bits.add(extendedSupport, 0, k);
      }
    }
    return -1;
  }

  /**
   * For a zero t with g = (X t)_k &lt; 0, the form at a t - g e_k is g^2 (X_kk - 2a), which is
   * negative for a = X_kk if that is positive, and else for a = 1.
   */
  private SparseVector<E> stepOff(SparseVector<E> zero, int k) {
    E diagonal = views.matrix.get(k, k);
    E factor = ring.signum(diagonal) > 0 ? diagonal : ring.one();
    int[] indices = Arrays.copyOf(zero.support(), zero.size() + 1);
    indices[zero.size()] = k;
    List<E> values = new ArrayList<>();
    for (E value : zero.values()) {
      values.add(ring.multiply(factor, value));
    }
    values.add(ring.negate(views.matrix.rowTimes(k, zero)));
    return SparseVector.of(ring, indices, values);
  }

  private static int bitLength(long positive) {
    return Long.SIZE - Long.numberOfLeadingZeros(positive);
  }
}
