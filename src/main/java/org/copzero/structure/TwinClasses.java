package org.copzero.structure;

import java.util.Arrays;
import org.copzero.collect.IndexList;
import org.copzero.collect.IndexSetTable;
import org.copzero.collect.Partition;
import org.copzero.runtime.StopSignal;
import org.copzero.zeros.ZeroList;

/**
 * The supports of the minimal zeros, and the zeros grouped by equal extended support M(j). Zeros of
 * one class are twins in G(X): they are adjacent and have the same neighbours. So the classes form
 * a quotient graph. Classes are numbered in the order of their first zeros.
 */
public final class TwinClasses {
  private final int[] supportStarts;
  private final IndexList supports = new IndexList();
  private final IndexSetTable extendedSupports;
  private final Partition classes;

  public TwinClasses(int order, ZeroList<?> zeros) {
    supportStarts = new int[zeros.size() + 1];
    extendedSupports = new IndexSetTable(order);
    int[] classOf = new int[zeros.size()];
    for (int zero = 0; zero < classOf.length; zero++) {
      if (zero % 1024 == 1023) {
        StopSignal.poll();
      }
      for (int index : zeros.support(zero)) {
        supports.add(index);
      }
      supportStarts[zero + 1] = supports.size();
      classOf[zero] = extendedSupports.number(zeros.extendedSupport(zero));
    }
    classes = new Partition(classOf, extendedSupports.size());
  }

  int zeroCount() {
    return supportStarts.length - 1;
  }

  /** The zeros of each class. */
  public Partition classes() {
    return classes;
  }

  public int supportSize(int zero) {
    return supportStarts[zero + 1] - supportStarts[zero];
  }

  public int supportIndex(int zero, int position) {
    return supports.get(supportStarts[zero] + position);
  }

  /** Whether the index is in the class's extended support. */
  public boolean vanishesAt(int twinClass, int index) {
    return extendedSupports.contains(twinClass, index);
  }

  /** Whether the class's extended support holds the zero's support. */
  boolean covers(int twinClass, int zero) {
    for (int at = supportStarts[zero]; at < supportStarts[zero + 1]; at++) {
      if (!vanishesAt(twinClass, supports.get(at))) {
        return false;
      }
    }
    return true;
  }

  /** Whether the extended support is just one zero's support, which holds no other support. */
  boolean isTight(int twinClass) {
    return extendedSupports.cardinality(twinClass) == supportSize(classes.member(twinClass, 0));
  }

  int countZeros(IndexList someClasses) {
    int size = 0;
    for (int at = 0; at < someClasses.size(); at++) {
      size += classes.blockSize(someClasses.get(at));
    }
    return size;
  }

  /** The zeros of the classes, ascending. */
  int[] zerosOf(IndexList someClasses) {
    int[] zeros = new int[countZeros(someClasses)];
    int filled = 0;
    for (int at = 0; at < someClasses.size(); at++) {
      int twinClass = someClasses.get(at);
      for (int position = 0; position < classes.blockSize(twinClass); position++) {
        zeros[filled++] = classes.member(twinClass, position);
      }
    }
    Arrays.sort(zeros);
    return zeros;
  }
}
