package org.copzero.search.clique;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.copzero.collect.Bits;
import org.copzero.graph.BitGraph;
import org.copzero.matrix.SparseVector;
import org.copzero.number.Ring;
import org.copzero.runtime.StopSignal;
import org.copzero.search.node.MatrixViews;
import org.jspecify.annotations.Nullable;

/**
 * A block that is a graph's matrix, perhaps after a scaling by a positive diagonal: the diagonal is
 * d &gt; 0, and each other entry is -m &lt; 0, joining two indices, or at least d, so that they
 * clash. Its critical sets are the cliques of the least size k with (k - 1) m &gt;= d.
 */
public final class GraphBlock {
  /** The weights of a scaled graph come from doubles, which must resolve d - (k - 2) m. */
  private static final int MOST_MARGIN_BITS = 40;

  private static final int GUARD_BITS = 4;

  final BitGraph graph;

  /** The matrix index of each vertex. */
  final int[] indices;

  final int words;

  /** The size k of the critical sets. */
  final int cliqueSize;

  /** Whether (k - 1) m = d, so that a clique of k is a zero and not a witness. */
  final boolean cliquesAreZeros;

  /** The bits that the weights of rule 4 need; 0 if the diagonal is constant, and needs none. */
  private final int weightBits;

  private GraphBlock(int[] block, BitGraph joined, int cliqueSize, boolean zeros, int weightBits) {
    this.cliqueSize = cliqueSize;
    this.cliquesAreZeros = zeros;
    this.weightBits = weightBits;
    words = Bits.words(block.length);
    int[] order = joined.smallestLast();
    graph = joined.renumbered(order);
    indices = new int[block.length];
    Arrays.setAll(indices, v -> block[order[v]]);
  }

  /**
   * The block, which has a negative entry and a positive diagonal, as a graph if it is one.
   *
   * @param scaled whether a scaled one will do, whose certificate needs version 2
   */
  public static <E> @Nullable GraphBlock of(MatrixViews<E> views, int[] block, boolean scaled) {
    Ring<E> ring = views.ring;
    List<E> diagonal = new ArrayList<>(block.length);
    for (int index : block) {
      diagonal.add(views.matrix.get(index, index));
    }
    boolean constant = Collections.frequency(diagonal, diagonal.get(0)) == block.length;
    if (!constant && !scaled) {
      return null;
    }
    BitGraph joined = new BitGraph(block.length);
    E negative = null;
    E clashing = diagonal.get(0);
    // The squares of m and d, up to a common factor.
    E mSquared = ring.zero();
    E dSquared = ring.zero();
    for (int a = 0; a < block.length; a++) {
      StopSignal.poll();
      for (int b = a + 1; b < block.length; b++) {
        E entry = views.matrix.get(block[a], block[b]);
        if (constant && entry.equals(clashing)) {
          continue;
        }
        if (!constant || !entry.equals(negative)) {
          E square = ring.multiply(entry, entry);
          E product = ring.multiply(diagonal.get(a), diagonal.get(b));
          if (ring.signum(entry) >= 0) {
            if (ring.signum(ring.subtract(square, product)) < 0) {
              return null;
            }
            clashing = entry;
            continue;
          }
          if (negative == null) {
            negative = entry;
            mSquared = square;
            dSquared = product;
          } else if (!ring.multiply(square, dSquared).equals(ring.multiply(product, mSquared))) {
            return null;
          }
        }
        joined.join(a, b);
      }
    }
    return withCliqueSize(ring, block, joined, mSquared, dSquared, constant);
  }

  private static <E> @Nullable GraphBlock withCliqueSize(
      Ring<E> ring, int[] block, BitGraph joined, E mSquared, E dSquared, boolean constant) {
    int size = 1;
    E margin = dSquared;
    E next = dSquared;
    for (; ring.signum(next) > 0 && size <= block.length; size++) {
      margin = next;
      E others = ring.multiply(ring.of(BigInteger.valueOf((long) size * size)), mSquared);
      next = ring.subtract(dSquared, others);
    }
    int bits = constant ? 0 : ring.magnitude(dSquared) - ring.magnitude(margin) + GUARD_BITS;
    return bits > MOST_MARGIN_BITS
        ? null
        : new GraphBlock(block, joined, size, ring.isZero(next), bits);
  }

  /** The size of the critical sets. */
  public int cliqueSize() {
    return cliqueSize;
  }

  boolean isScaled() {
    return weightBits > 0;
  }

  /** By matrix index, integers that undo the scaling closely enough for rule 4. */
  BigInteger[] weights(MatrixViews<?> views) {
    BigInteger[] scaled = new BigInteger[indices.length];
    for (int v = 0; v < scaled.length; v++) {
      double length = Math.sqrt(views.scaledRow(indices[v])[indices[v]]);
      scaled[v] = BigInteger.valueOf(Math.round(Math.scalb(1 / length, weightBits + GUARD_BITS)));
    }
    BigInteger[] ofVertices = views.unscaleIntegers(indices, scaled);
    BigInteger[] weights = new BigInteger[views.order];
    for (int v = 0; v < scaled.length; v++) {
      weights[indices[v]] = ofVertices[v];
    }
    return weights;
  }

  /**
   * A zero or a witness on a clique that is large enough for one. With 1 / |X_1j| on the others,
   * the scaling is undone there, and the form is least with (size - 1) / X_11 on the first.
   */
  <E> SparseVector<E> vectorOn(int[] clique, MatrixViews<E> views) {
    Ring<E> ring = views.ring;
    if (!isScaled()) {
      return new SparseVector<>(clique, Collections.nCopies(clique.length, ring.one()));
    }
    E product = ring.one();
    List<E> values = new ArrayList<>(clique.length);
    for (int index : clique) {
      E entry = views.matrix.get(clique[0], index);
      values.add(index == clique[0] ? entry : ring.negate(entry));
      product = ring.multiply(product, values.get(values.size() - 1));
    }
    for (int at = 0; at < clique.length; at++) {
      values.set(at, ring.divide(product, values.get(at)));
    }
    values.set(0, ring.multiply(values.get(0), ring.of(BigInteger.valueOf(clique.length - 1L))));
    return new SparseVector<>(clique, ring.primitive(values));
  }

  /** The matrix indices of a set of vertices, ascending. */
  int[] indicesOf(long[] vertices) {
    int[] members = Bits.members(vertices, 0, words);
    for (int at = 0; at < members.length; at++) {
      members[at] = indices[members[at]];
    }
    Arrays.sort(members);
    return members;
  }
}
