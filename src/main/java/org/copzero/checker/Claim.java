package org.copzero.checker;

import static org.copzero.checker.Flaw.require;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Checks the vectors of the claim, and keeps the supports of its zeros. */
final class Claim<E> {
  private final Matrix<E> matrix;
  private final int[] allIndices;

  /** For each size, the supports in lexicographic order. A char holds an index in two bytes. */
  private final TreeMap<Integer, List<char[]>> supports = new TreeMap<>();

  private char[] last = {};

  Claim(Matrix<E> matrix) {
    this.matrix = matrix;
    this.allIndices = IntStream.range(0, matrix.order()).toArray();
  }

  void witness(int[] support, List<E> values) {
    require(isPositive(values), "witness: a value is not positive");
    require(matrix.formSign(support, values) < 0, "witness: t'Xt is not negative");
  }

  /** Returns the indices where Xt is 0. */
  BitSet zero(int[] support, List<E> values) {
    require(isPositive(values), "zero: a value is not positive");
    int[] signs = matrix.productSigns(support, values, allIndices);
    BitSet vanishing = new BitSet();
    for (int i = 0; i < signs.length; i++) {
      require(signs[i] >= 0, "zero: Xt has a negative entry");
      vanishing.set(i, signs[i] == 0);
    }
    for (int i : support) {
      require(signs[i] == 0, "zero: t'Xt is not 0");
    }
    char[] key = key(support);
    require(
        key.length > last.length || (key.length == last.length && Arrays.compare(key, last) > 0),
        "zero: the support is listed twice or out of order");
    for (List<char[]> smaller : supports.headMap(key.length).values()) {
      require(!holdsOneOf(key, smaller), "zero: the support holds that of another zero");
    }
    supports.computeIfAbsent(key.length, size -> new ArrayList<>()).add(key);
    last = key;
    return vanishing;
  }

  boolean lists(int[] indices) {
    List<char[]> sameSize = supports.getOrDefault(indices.length, List.of());
    return Collections.binarySearch(sameSize, key(indices), Arrays::compare) >= 0;
  }

  /** Walks the sorted list, and leaps over all supports that share a prefix outside the set. */
  private static boolean holdsOneOf(char[] set, List<char[]> sorted) {
    for (int at = 0; at < sorted.size(); ) {
      char[] support = sorted.get(at);
      int inside = 0;
      while (inside < support.length && Arrays.binarySearch(set, support[inside]) >= 0) {
        inside++;
      }
      if (inside == support.length) {
        return true;
      }
      int larger = -Arrays.binarySearch(set, support[inside]) - 1;
      char[] target = Arrays.copyOf(support, inside + 1);
      target[inside] = larger < set.length ? set[larger] : Character.MAX_VALUE;
      int found = Collections.binarySearch(sorted, target, Arrays::compare);
      at = found >= 0 ? found : -found - 1;
    }
    return false;
  }

  private boolean isPositive(List<E> values) {
    return values.stream().allMatch(value -> matrix.arithmetic.sign(value) > 0);
  }

  private static char[] key(int[] indices) {
    char[] key = new char[indices.length];
    for (int at = 0; at < key.length; at++) {
      key[at] = (char) indices[at];
    }
    Arrays.sort(key);
    return key;
  }
}
