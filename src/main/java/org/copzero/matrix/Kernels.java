package org.copzero.matrix;

import java.util.List;
import org.copzero.number.Ring;

/** Exact kernels by the fastest method that the ring allows. */
public final class Kernels {
  private Kernels() {}

  /** The same basis as {@link Elimination#kernel}. */
  public static <E> List<List<E>> kernel(Ring<E> ring, List<List<E>> rows) {
    return Elimination.kernel(ring, rows);
  }
}
