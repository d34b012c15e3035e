package org.copzero.zeros;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.copzero.collect.Bits;
import org.copzero.collect.IndexSetTable;
import org.copzero.matrix.SparseVector;
import org.copzero.number.Ring;
import org.jspecify.annotations.Nullable;

/**
 * Minimal zeros in the order found, packed into a few arrays: a zero of a graph's matrix takes two
 * bytes for each index of its support, a bit for each index of the matrix, and eight bytes.
 */
public final class ZeroBuffer<E> {
  /** A zero's entries up to a positive factor. Zeros may share them. */
  public sealed interface Weights<E> {}

  /** Integers whose sum fits a long too. */
  public record Small<E>(long[] values) implements Weights<E> {}

  public record Large<E>(List<E> values) implements Weights<E> {}

  private static final int LARGEST_ARRAY = Integer.MAX_VALUE - 16;

  private final int words;
  private final List<Weights<E>> weights = new ArrayList<>();
  private int[] starts = new int[1];
  private char[] indices = new char[0];
  private long[] extendedSupports = new long[0];

  /** Those of the first zeros, once a repetition has been looked for. */
  private @Nullable IndexSetTable supports;

  public ZeroBuffer(int order) {
    if (order > Character.MAX_VALUE) {
      throw new IllegalArgumentException("the order " + order + " is above 65535");
    }
    words = Bits.words(order);
  }

  public int size() {
    return weights.size();
  }

  public void add(int[] support, Weights<E> values, long[] extendedSupport) {
    int j = size();
    reserve(1, support.length);
    for (int at = 0; at < support.length; at++) {
      indices[starts[j] + at] = (char) support[at];
    }
    starts[j + 1] = starts[j] + support.length;
    System.arraycopy(extendedSupport, 0, extendedSupports, j * words, words);
    weights.add(values);
  }

  /** Adds all or, if it throws, none. */
  public void addAll(ZeroBuffer<E> other) {
    int j = size();
    int count = other.size();
    reserve(count, other.starts[count]);
    System.arraycopy(other.indices, 0, indices, starts[j], other.starts[count]);
    for (int k = 1; k <= count; k++) {
      starts[j + k] = starts[j] + other.starts[k];
    }
    System.arraycopy(other.extendedSupports, 0, extendedSupports, j * words, count * words);
    weights.addAll(other.weights);
  }

  /** Adds those whose supports are not here yet: all of them or, if it throws, none. */
  public void addUnlisted(ZeroBuffer<E> other) {
    IndexSetTable listed = supports == null ? new IndexSetTable(words * Long.SIZE) : supports;
    supports = null; // The table runs ahead of the zeros, so a failure must lose it.
    for (int j = listed.size(); j < size(); j++) {
      listed.add(support(j));
    }
    ZeroBuffer<E> fresh = new ZeroBuffer<>(Math.min(words * Long.SIZE, Character.MAX_VALUE));
    for (int j = 0; j < other.size(); j++) {
      int[] support = other.support(j);
      if (listed.add(support)) {
        long[] extended = Arrays.copyOfRange(other.extendedSupports, j * words, (j + 1) * words);
        fresh.add(support, other.weights(j), extended);
      }
    }
    addAll(fresh);
    supports = listed;
  }

  int supportSize(int j) {
    return starts[j + 1] - starts[j];
  }

  int index(int j, int position) {
    return indices[starts[j] + position];
  }

  public int[] support(int j) {
    int[] support = new int[supportSize(j)];
    for (int at = 0; at < support.length; at++) {
      support[at] = index(j, at);
    }
    return support;
  }

  public int[] extendedSupport(int j) {
    return Bits.members(extendedSupports, j * words, words);
  }

  Weights<E> weights(int j) {
    return weights.get(j);
  }

  public SparseVector<E> vector(int j, Ring<E> ring) {
    return new SparseVector<>(support(j), values(weights(j), ring));
  }

  public static <E> List<E> values(Weights<E> weights, Ring<E> ring) {
    if (weights instanceof Large<E> large) {
      return large.values();
    }
    List<E> values = new ArrayList<>();
    for (long value : ((Small<E>) weights).values()) {
      values.add(ring.of(BigInteger.valueOf(value)));
    }
    return values;
  }

  private void reserve(int zeros, int supportIndices) {
    long count = (long) size() + zeros;
    if (starts.length <= count) {
      starts = Arrays.copyOf(starts, grown(count + 1));
    }
    if (extendedSupports.length < count * words) {
      extendedSupports = Arrays.copyOf(extendedSupports, grown(count * words));
    }
    long length = (long) starts[size()] + supportIndices;
    if (indices.length < length) {
      indices = Arrays.copyOf(indices, grown(length));
    }
  }

  private static int grown(long needed) {
    if (needed > LARGEST_ARRAY) {
      throw new OutOfMemoryError("there are too many minimal zeros to hold");
    }
    return (int) Math.min(LARGEST_ARRAY, needed + needed / 2 + 8);
  }
}
