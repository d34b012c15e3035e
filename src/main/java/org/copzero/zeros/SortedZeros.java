package org.copzero.zeros;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import org.copzero.number.Domain;
import org.copzero.number.Subring;
import org.copzero.zeros.ZeroBuffer.Small;

/** A {@link ZeroBuffer} in the order of the reports, normalized as it is read. */
public final class SortedZeros<T, E> implements ZeroList<T> {
  /** Places from..to of the order, which agree in their keys before the given field. */
  private record Tie(int from, int to, int field) {}

  private final ZeroBuffer<E> zeros;
  private final Domain<T> domain;
  private final Subring<T, E> subring;
  private final int[] sorted;

  public SortedZeros(ZeroBuffer<E> zeros, int order, Domain<T> domain, Subring<T, E> subring) {
    this.zeros = zeros;
    this.domain = domain;
    this.subring = subring;
    sorted = sort(zeros, Integer.SIZE - Integer.numberOfLeadingZeros(order));
  }

  @Override
  public int size() {
    return sorted.length;
  }

  @Override
  public int[] support(int j) {
    return zeros.support(sorted[j]);
  }

  @Override
  public int[] extendedSupport(int j) {
    return zeros.extendedSupport(sorted[j]);
  }

  @Override
  public List<T> values(int j) {
    List<E> weights = ZeroBuffer.values(zeros.weights(sorted[j]), subring);
    E sum = subring.sum(weights);
    List<T> values = new ArrayList<>(weights.size());
    for (E weight : weights) {
      values.add(subring.quotient(weight, sum));
    }
    return values;
  }

  @Override
  public List<String> formattedValues(int j) {
    if (zeros.weights(sorted[j]) instanceof Small<E> small) {
      return format(small.values());
    }
    List<String> texts = new ArrayList<>();
    for (T value : values(j)) {
      texts.add(domain.format(value));
    }
    return texts;
  }

  private static List<String> format(long[] weights) {
    long sum = 0;
    boolean uniform = true;
    for (long weight : weights) {
      sum += weight;
      uniform &= weight == weights[0];
    }
    if (uniform) {
      return Collections.nCopies(weights.length, fraction(1, weights.length));
    }
    List<String> texts = new ArrayList<>(weights.length);
    for (long weight : weights) {
      long common = gcd(weight, sum);
      texts.add(fraction(weight / common, sum / common));
    }
    return texts;
  }

  /** Of positive numbers. Hipparchus's shifts bit by bit, and took a fifth of a whole run. */
  private static long gcd(long first, long second) {
    long a = first >> Long.numberOfTrailingZeros(first);
    for (long b = second; b != 0; ) {
      long odd = b >> Long.numberOfTrailingZeros(b);
      b = Math.abs(odd - a);
      a = Math.min(a, odd);
    }
    return a << Long.numberOfTrailingZeros(first | second);
  }

  private static String fraction(long numerator, long denominator) {
    return denominator == 1 ? Long.toString(numerator) : numerator + "/" + denominator;
  }

  /**
   * Sorts by the fields (size, first index, second index, ...). As many fields as fit are packed
   * into a long above the zero's number, as sorting longs is several times faster than comparing
   * supports that lie scattered in memory; ties go round again on the next fields.
   */
  private static int[] sort(ZeroBuffer<?> zeros, int fieldBits) {
    int count = zeros.size();
    int numberBits = Integer.SIZE - Integer.numberOfLeadingZeros(count);
    int fields = (Long.SIZE - 1 - numberBits) / Math.max(1, fieldBits);
    long numberMask = (1L << numberBits) - 1;
    long[] keys = new long[count];
    for (int j = 0; j < count; j++) {
      keys[j] = j;
    }
    Deque<Tie> ties = new ArrayDeque<>();
    ties.push(new Tie(0, count, 0));
    while (!ties.isEmpty()) {
      Tie tie = ties.pop();
      for (int at = tie.from; at < tie.to; at++) {
        int j = (int) (keys[at] & numberMask);
        keys[at] = pack(zeros, j, tie.field, fields, fieldBits) << numberBits | j;
      }
      Arrays.sort(keys, tie.from, tie.to);
      int start = tie.from;
      for (int at = start + 1; at <= tie.to; at++) {
        if (at == tie.to || (keys[at] ^ keys[start]) > numberMask) {
          if (at - start > 1) {
            ties.push(new Tie(start, at, tie.field + fields));
          }
          start = at;
        }
      }
    }
    int[] sorted = new int[count];
    for (int at = 0; at < count; at++) {
      sorted[at] = (int) (keys[at] & numberMask);
    }
    return sorted;
  }

  private static long pack(ZeroBuffer<?> zeros, int j, int first, int fields, int fieldBits) {
    int size = zeros.supportSize(j);
    if (first > size) {
      throw new IllegalStateException("a minimal zero was found twice");
    }
    long key = 0;
    for (int field = first; field < first + fields; field++) {
      key = key << fieldBits | (field == 0 ? size : field <= size ? zeros.index(j, field - 1) : 0);
    }
    return key;
  }
}
