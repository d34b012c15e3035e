package org.copzero.checker;

import static org.copzero.checker.Flaw.require;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The four rules, each of which shows that a node (F, C) holds no critical set. {@code indices} is
 * F followed by C.
 */
final class Rules<E> {
  /** On some index set, the least diagonal entry d, and -m: the least other entry, or 0. */
  private record Bounds<E>(E diagonal, E other) {}

  private final Matrix<E> matrix;
  private final Arithmetic<E> arithmetic;
  private final Bounds<E> boundsOfAll;

  Rules(Matrix<E> matrix) {
    this.matrix = matrix;
    this.arithmetic = matrix.arithmetic;
    this.boundsOfAll = bounds(IntStream.range(0, matrix.order()).toArray());
  }

  /** Rule 1, with no index left to branch on. */
  void branch(int[] fixed, int[] indices, List<E> u) {
    require(u.stream().anyMatch(a -> arithmetic.sign(a) > 0), "rule 1: u has no positive entry");
    int[] signs = matrix.productSigns(fixed, u, indices);
    require(Arrays.stream(signs).allMatch(s -> s >= 0), "rule 1: Xu is negative in F or C");
    require(Arrays.stream(signs, 0, fixed.length).sum() > 0, "rule 1: Xu is 0 on F");
  }

  /** Rule 2. */
  void exclude(int[] fixed, List<E> v) {
    require(v.stream().anyMatch(a -> arithmetic.sign(a) > 0), "rule 2: v has no positive entry");
    require(v.stream().anyMatch(a -> arithmetic.sign(a) <= 0), "rule 2: v is positive on all of F");
    require(matrix.formSign(fixed, v) <= 0, "rule 2: v'Xv is positive");
  }

  /** Rule 3: in R = DXD - s LL', each diagonal entry outweighs the negative entries of its row. */
  void definite(int[] indices, BigInteger s, List<BigInteger> d, Factor factor) {
    require(s.signum() > 0, "rule 3: the scale is not positive");
    require(d.stream().allMatch(a -> a.signum() > 0), "rule 3: a weight is not positive");
    List<E> margins = new ArrayList<>();
    for (int i = 0; i < indices.length; i++) {
      for (int j = i; j >= 0; j--) {
        E weight = arithmetic.of(d.get(i).multiply(d.get(j)));
        E weighted = arithmetic.multiply(weight, matrix.get(indices[i], indices[j]));
        E rest = arithmetic.add(weighted, arithmetic.of(s.multiply(factor.gram(i, j)).negate()));
        if (j == i) {
          margins.add(rest);
        } else if (arithmetic.sign(rest) < 0) {
          margins.set(i, arithmetic.add(margins.get(i), rest));
          margins.set(j, arithmetic.add(margins.get(j), rest));
        }
        require(
            arithmetic.sign(margins.get(i)) > 0 && arithmetic.sign(margins.get(j)) > 0,
            "rule 3: a diagonal entry of R does not outweigh the negative entries of its row");
      }
    }
  }

  /** Rule 4. The indices of C, which come last, have the given classes, numbered from 0. */
  void count(int[] indices, int[] classes) {
    int largestSet = indices.length - classes.length + clashingClasses(indices, classes);
    // The whole matrix's bounds are weaker than the node's, but cost nothing.
    require(
        largestSet == 0
            || isTooSmall(largestSet, boundsOfAll)
            || isTooSmall(largestSet, bounds(indices)),
        "rule 4: (|F| + classes - 1) m is not below d");
  }

  /** Rule 4 with weights: in XW, each diagonal entry outweighs the least entry of each class. */
  void weighted(int[] indices, List<BigInteger> w, int[] classes) {
    require(w.stream().allMatch(a -> a.signum() > 0), "rule 4: a weight is not positive");
    clashingClasses(indices, classes);
    int fixed = indices.length - classes.length;
    int[] classOf = new int[indices.length];
    Arrays.setAll(classOf, j -> j < fixed ? j : fixed + classes[j - fixed]);
    LeadingBits leading = LeadingBits.of(w);
    for (int i = 0; i < indices.length; i++) {
      LeadingBits row = matrix.leadingRow(indices[i]);
      require(
          (row != null && leading != null && lowerMargin(row, i, indices, leading, classOf) > 0)
              || arithmetic.sign(margin(i, indices, w, classOf)) > 0,
          "rule 4: a weighted diagonal entry does not outweigh the other classes");
    }
  }

  /** The others of i's own class clash with it, so their entries are positive and add nothing. */
  private E margin(int i, int[] indices, List<BigInteger> w, int[] classOf) {
    List<E> least = new ArrayList<>(Collections.nCopies(w.size(), arithmetic.of(BigInteger.ZERO)));
    for (int j = 0; j < indices.length; j++) {
      if (j != i && matrix.sign(indices[i], indices[j]) < 0) {
        E entry = arithmetic.multiply(matrix.get(indices[i], indices[j]), arithmetic.of(w.get(j)));
        least.set(classOf[j], least(least.get(classOf[j]), entry));
      }
    }
    E diagonal = arithmetic.multiply(matrix.get(indices[i], indices[i]), arithmetic.of(w.get(i)));
    return least.stream().reduce(diagonal, arithmetic::add);
  }

  /** If positive, then so is the margin: entries are rounded down, and the others' weights up. */
  private static long lowerMargin(
      LeadingBits row, int i, int[] indices, LeadingBits w, int[] classOf) {
    long[] least = new long[indices.length];
    long rounding = w.shift > 0 ? 1 : 0;
    for (int j = 0; j < indices.length; j++) {
      long entry = row.leading[indices[j]] * (w.leading[j] + rounding);
      least[classOf[j]] = Math.min(least[classOf[j]], entry);
    }
    long margin = (long) row.leading[indices[i]] * w.leading[i];
    for (long entry : least) {
      margin += entry;
    }
    return margin;
  }

  /** Checks that any two indices of one class clash, and counts the classes of C. */
  private int clashingClasses(int[] indices, int[] classes) {
    int fixed = indices.length - classes.length;
    int[] previous = new int[classes.length];
    int[] latest = new int[classes.length];
    Arrays.fill(latest, -1);
    int count = 0;
    for (int at = 0; at < classes.length; at++) {
      // Each member of a class links to the one before it.
      previous[at] = latest[classes[at]];
      latest[classes[at]] = at;
      count += previous[at] < 0 ? 1 : 0;
      BitSet clashes = matrix.clashes(indices[fixed + at]);
      for (int mate = previous[at]; mate >= 0; mate = previous[mate]) {
        require(clashes.get(indices[fixed + mate]), "rule 4: two indices of a class do not clash");
      }
    }
    return count;
  }

  private boolean isTooSmall(int size, Bounds<E> bounds) {
    E others = arithmetic.multiply(arithmetic.of(BigInteger.valueOf(size - 1L)), bounds.other());
    return arithmetic.sign(arithmetic.add(bounds.diagonal(), others)) > 0;
  }

  private Bounds<E> bounds(int[] indices) {
    E diagonal = matrix.get(indices[0], indices[0]);
    E other = arithmetic.of(BigInteger.ZERO);
    for (int i = 0; i < indices.length; i++) {
      diagonal = least(diagonal, matrix.get(indices[i], indices[i]));
      for (int j = 0; j < i; j++) {
        other = least(other, matrix.get(indices[i], indices[j]));
      }
    }
    return new Bounds<>(diagonal, other);
  }

  private E least(E a, E b) {
    return arithmetic.compare(a, b) <= 0 ? a : b;
  }
}
