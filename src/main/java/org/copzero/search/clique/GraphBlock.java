package org.copzero.search.clique;

import java.math.BigInteger;
import java.util.Arrays;
import org.copzero.collect.Bits;
import org.copzero.number.Ring;
import org.copzero.runtime.StopSignal;
import org.copzero.search.node.MatrixViews;
import org.jspecify.annotations.Nullable;

/**
 * A block that is a graph's matrix: its diagonal is d &gt; 0, and each other entry is -m &lt; 0,
 * joining two indices, or at least d, so that they clash. Its critical sets are the cliques of the
 * least size k with (k - 1) m &gt;= d.
 */
public final class GraphBlock {
  /** The matrix index of each vertex. */
  final int[] indices;

  final int words;

  /** The neighbours of each vertex. */
  final long[][] neighbours;

  /** The size k of the critical sets. */
  final int cliqueSize;

  /** Whether (k - 1) m = d, so that a clique of k is a zero and not a witness. */
  final boolean cliquesAreZeros;

  private GraphBlock(int[] block, long[][] joined, int cliqueSize, boolean cliquesAreZeros) {
    this.cliqueSize = cliqueSize;
    this.cliquesAreZeros = cliquesAreZeros;
    int n = block.length;
    words = Bits.words(n);
    int[] order = smallestLast(joined);
    int[] vertexOf = new int[n];
    indices = new int[n];
    for (int v = 0; v < n; v++) {
      vertexOf[order[v]] = v;
      indices[v] = block[order[v]];
    }
    neighbours = new long[n][words];
    for (int v = 0; v < n; v++) {
      for (int other : Bits.members(joined[order[v]], 0, words)) {
        Bits.add(neighbours[v], 0, vertexOf[other]);
      }
    }
  }

  /** The block, which has a negative entry and a positive diagonal, as a graph if it is one. */
  public static <E> @Nullable GraphBlock of(MatrixViews<E> entries, int[] block) {
    Ring<E> ring = entries.ring;
    E diagonal = entries.matrix.get(block[0], block[0]);
    E negative = null;
    E clashing = diagonal;
    long[][] joined = new long[block.length][Bits.words(block.length)];
    for (int a = 0; a < block.length; a++) {
      StopSignal.poll();
      if (!entries.matrix.get(block[a], block[a]).equals(diagonal)) {
        return null;
      }
      for (int b = a + 1; b < block.length; b++) {
        E entry = entries.matrix.get(block[a], block[b]);
        if (entry.equals(clashing)) {
          continue;
        }
        if (entry.equals(negative) || (negative == null && ring.signum(entry) < 0)) {
          negative = entry;
          Bits.add(joined[a], 0, b);
          Bits.add(joined[b], 0, a);
        } else if (ring.signum(ring.subtract(entry, diagonal)) >= 0) {
          clashing = entry;
        } else {
          return null;
        }
      }
    }
    return negative == null ? null : withCliqueSize(ring, block, joined, diagonal, negative);
  }

  private static <E> GraphBlock withCliqueSize(
      Ring<E> ring, int[] block, long[][] joined, E diagonal, E negative) {
    int size = 1;
    int rowSum = 1;
    while (rowSum > 0 && size <= block.length) {
      E others = ring.multiply(ring.of(BigInteger.valueOf(size++)), negative);
      rowSum = ring.signum(ring.add(diagonal, others));
    }
    return new GraphBlock(block, joined, size, rowSum == 0);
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

  /** The degeneracy order: greedy colourings that follow it need few classes. */
  private static int[] smallestLast(long[][] joined) {
    int n = joined.length;
    int words = Bits.words(n);
    int[] degrees = new int[n];
    for (int v = 0; v < n; v++) {
      degrees[v] = Bits.count(joined[v], 0, words);
    }
    int[] order = new int[n];
    for (int place = n - 1; place >= 0; place--) {
      int least = 0;
      for (int v = 1; v < n; v++) {
        least = degrees[v] <= degrees[least] ? v : least;
      }
      order[place] = least;
      degrees[least] = Integer.MAX_VALUE;
      for (int other : Bits.members(joined[least], 0, words)) {
        degrees[other]--;
      }
    }
    return order;
  }
}
