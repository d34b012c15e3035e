package org.copzero.matrix;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.copzero.collect.DisjointSets;
import org.copzero.collect.IndexList;
import org.copzero.number.Ring;

/**
 * A vector by its nonzero entries. Nobody changes the array after construction.
 *
 * @param support the indices of the nonzero entries, ascending from 0
 * @param values the entries at those indices
 * @param <E> the scalars
 */
public record SparseVector<E>(int[] support, List<E> values) {
  /** The vector with the given values, some perhaps 0, at distinct indices in any order. */
  public static <E> SparseVector<E> of(Ring<E> ring, int[] indices, List<E> values) {
    long[] keys = new long[indices.length];
    int size = 0;
    for (int at = 0; at < indices.length; at++) {
      if (!ring.isZero(values.get(at))) {
        keys[size++] = (long) indices[at] << Integer.SIZE | at;
      }
    }
    Arrays.sort(keys, 0, size);
    int[] support = new int[size];
    List<E> sorted = new ArrayList<>(size);
    for (int at = 0; at < size; at++) {
      support[at] = (int) (keys[at] >>> Integer.SIZE);
      sorted.add(values.get((int) keys[at]));
    }
    return new SparseVector<>(support, sorted);
  }

  /** The vector with all these entries. */
  public static <E> SparseVector<E> of(Ring<E> ring, List<E> entries) {
    IndexList support = new IndexList();
    List<E> values = new ArrayList<>();
    for (int index = 0; index < entries.size(); index++) {
      if (!ring.isZero(entries.get(index))) {
        support.add(index);
        values.add(entries.get(index));
      }
    }
    return new SparseVector<>(support.toArray(), values);
  }

  /** All entries, for a length that holds the support. */
  public List<E> dense(Ring<E> ring, int length) {
    List<E> entries = new ArrayList<>(Collections.nCopies(length, ring.zero()));
    for (int at = 0; at < support.length; at++) {
      entries.set(support[at], values.get(at));
    }
    return entries;
  }

  /** The number of nonzero entries. */
  public int size() {
    return support.length;
  }

  /** The same values, with each index i moved to {@code target[i]}. */
  public SparseVector<E> renumber(Ring<E> ring, int[] target) {
    int[] indices = new int[support.length];
    for (int at = 0; at < indices.length; at++) {
      indices[at] = target[support[at]];
    }
    return of(ring, indices, values);
  }

  /** The inner product. */
  public E dot(Ring<E> ring, SparseVector<E> other) {
    if (other.size() < size()) {
      return other.dot(ring, this);
    }
    E sum = ring.zero();
    for (int at = 0; at < support.length; at++) {
      int found = Arrays.binarySearch(other.support, support[at]);
      if (found >= 0) {
        sum = ring.add(sum, ring.multiply(values.get(at), other.values.get(found)));
      }
    }
    return sum;
  }

  /** The primitive positive multiple of {@code factor * this + otherFactor * other}. */
  public SparseVector<E> combine(Ring<E> ring, E factor, SparseVector<E> other, E otherFactor) {
    IndexList indices = new IndexList();
    List<E> sums = new ArrayList<>();
    int mine = 0;
    int theirs = 0;
    while (mine < size() || theirs < other.size()) {
      int myIndex = mine < size() ? support[mine] : Integer.MAX_VALUE;
      int theirIndex = theirs < other.size() ? other.support[theirs] : Integer.MAX_VALUE;
      E sum = myIndex <= theirIndex ? ring.multiply(factor, values.get(mine++)) : ring.zero();
      if (theirIndex <= myIndex) {
        sum = ring.add(sum, ring.multiply(otherFactor, other.values.get(theirs++)));
      }
      if (!ring.isZero(sum)) {
        indices.add(Math.min(myIndex, theirIndex));
        sums.add(sum);
      }
    }
    return new SparseVector<>(indices.toArray(), ring.primitive(sums));
  }

  /** Groups the vectors, in their order, so that no two groups share an index below the bound. */
  public static <E> List<List<SparseVector<E>>> byOverlap(
      List<SparseVector<E>> vectors, int bound) {
    DisjointSets linked = new DisjointSets(vectors.size());
    int[] lastUse = new int[bound];
    Arrays.fill(lastUse, -1);
    for (int at = 0; at < vectors.size(); at++) {
      for (int index : vectors.get(at).support()) {
        if (lastUse[index] >= 0) {
          linked.join(lastUse[index], at);
        }
        lastUse[index] = at;
      }
    }
    List<List<SparseVector<E>>> groups = new ArrayList<>();
    for (int[] members : linked.partition()) {
      List<SparseVector<E>> group = new ArrayList<>(members.length);
      for (int member : members) {
        group.add(vectors.get(member));
      }
      groups.add(group);
    }
    return groups;
  }
}
