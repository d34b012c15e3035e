package org.copzero.proof;

import java.io.IOException;
import java.math.BigInteger;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Receives a segment of the search tree in preorder. A node (F, C) stands for the critical sets I
 * with F &sube; I &sube; F &cup; C; the root is (&empty;, all indices).
 *
 * <p>The search states exact facts, and the receiver finds the vectors that witness them. Indices
 * count from 0. F is in the order of the pivots, so successive steps share long prefixes of it. The
 * arrays are the receiver's to keep. A segment may begin and end at any node: segments are joined
 * by concatenation.
 */
public interface ProofSteps {
  /** The node is replaced by (F + j, C - j) and then (F, C - j). */
  void split(int j) throws IOException;

  /**
   * F is empty, and no entry between the part and the rest of C is negative. The node is replaced
   * by (&empty;, part) and then (&empty;, rest); neither is empty.
   */
  void part(int[] part) throws IOException;

  /**
   * C loses every k that clashes with the last index j of F. Two indices clash when X_jj &gt; 0,
   * X_kk &gt; 0, X_jk &gt; 0 and X_jk^2 &gt;= X_jj X_kk, so that rule 2 excludes the pair.
   */
  void dropClashes() throws IOException;

  /** Closes the node, as F and C are both empty. */
  void closeEmpty() throws IOException;

  /**
   * Closes the node by rule 1: X_F is positive definite, and for u = X_F^-1 e_i, with i =
   * fixed[position], (Xu)_k &gt;= 0 for every k in C. Some of those may be exactly 0.
   */
  void closeByRow(int[] fixed, int position, int[] candidates) throws IOException;

  /**
   * Closes the node by rule 2: X is positive definite on F without its last index j, and the vector
   * y on F with y_j = 1 and (Xy)_k = 0 on the rest of F has y'Xy &lt;= 0 and an entry that is not
   * positive.
   */
  void closeExcluded(int[] fixed) throws IOException;

  /** Closes the node, as F is the support of a minimal zero. */
  void closeZero() throws IOException;

  /**
   * Closes the node by rule 3: X_F (perhaps empty) is positive definite, and so is the Schur
   * complement on C, less its positive entries if that is the part. A fitted part is taken from X
   * itself, on F followed by C, and leaves it positive definite. C is ascending.
   */
  void closeDefinite(int[] fixed, int[] candidates, @Nullable NonnegativePart part)
      throws IOException;

  /**
   * Closes the node by rule 4: the classes (perhaps none, and none empty) partition C, the indices
   * of each class clash in pairs, and (|F| + classes - 1) m &lt; d, where d &gt; 0 is the least
   * diagonal entry on F &cup; C and m &gt;= 0 is least with all other entries there &gt;= -m.
   */
  void closeByCount(int[][] classes) throws IOException;

  /**
   * Closes the node by rule 4 with a positive weight w for each index. The classes are as above,
   * and each index of F is one more. For each i, X_ii w_i outweighs the sum over the other classes
   * of their most negative X_ij w_j.
   */
  void closeByWeights(int[] fixed, int[][] classes, IntFunction<BigInteger> weights)
      throws IOException;
}
