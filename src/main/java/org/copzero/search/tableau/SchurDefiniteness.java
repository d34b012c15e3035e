package org.copzero.search.tableau;

import java.util.Arrays;
import org.copzero.proof.NonnegativePart;
import org.copzero.runtime.StopSignal;
import org.copzero.search.node.Precision;
import org.jspecify.annotations.Nullable;

/**
 * Rule 3's test: whether a node's Schur complement is positive definite, and if not, which few
 * columns stand in the way.
 *
 * <p>The quick test factors the tableau's doubles after taking from the diagonal more than all
 * errors could add, so success is a proof (proofs/arithmetic.md). Where that fails on tiny pivots
 * alone, the tableau's own arithmetic, or a wider one, pivots through the columns.
 */
public final class SchurDefiniteness<E> {
  /** More obstacles than this are not listed. */
  static final int MOST_OBSTACLES = 8;

  private static final double ROUNDOFF = 0x1p-52;
  private static final double UNDERFLOW = 0x1p-900;

  /** Room for a certificate's writer, which lowers the entries with other roundings. */
  private static final double LEEWAY = 0x1p-44;

  /** Splitting on fewer obstacles than this costs less than building a wider tableau. */
  private static final int WORTH_WIDENING = 3;

  /** The columns that the last test had to leave out to keep the rest definite. */
  final int[] obstacles = new int[MOST_OBSTACLES + 1];

  /** Their number, or more than was asked for if the test gave up. */
  int obstacleCount;

  /** Whether the last test of S itself failed by more than its rounding. This proves nothing. */
  boolean appearedIndefinite;

  private final TableauPool<E> pool;

  /** Whether the last sign was unknown for lack of precision, and not for being 0. */
  private boolean tooCoarse;

  private double[] lengths = new double[0];
  private double[] shifts = new double[0];
  private int[] kept = new int[0];
  private double[] factor = new double[0];
  private double[] row = new double[0];
  private double[] reciprocals = new double[0];

  public SchurDefiniteness(TableauPool<E> pool) {
    this.pool = pool;
  }

  /**
   * Tests S on the live columns, whose diagonal is positive. Only {@code POSITIVE} is a proof, of
   * definiteness; {@code NEGATIVE} means that S appears not to be semidefinite.
   *
   * @param wanted how many obstacles are of interest
   */
  public Sign ofComplement(Tableau<E> node, int wanted) {
    Sign sign = factor(node, null, wanted);
    appearedIndefinite = sign == Sign.NEGATIVE;
    tooCoarse = true;
    if (sign == Sign.UNKNOWN && !(node instanceof DoubleTableau)) {
      sign = pivotThrough(node);
    }
    Precision precision = node.precision;
    while (sign == Sign.UNKNOWN && tooCoarse && obstacleCount >= WORTH_WIDENING) {
      precision = precision.next(pool.exactBits(node.depth + node.liveCount()));
      if (precision.bits() > Precision.DOUBLE.bits()) {
        Tableau<E> wider = pool.tryBuild(node.fixedAnd(), node.candidates(), precision);
        sign = wider == null ? sign : pivotThrough(wider);
      }
    }
    return sign;
  }

  /** Whether S is proved positive definite once the nonnegative part is taken from it. */
  boolean without(NonnegativePart part, Tableau<E> node) {
    return factor(node, part, 0) == Sign.POSITIVE;
  }

  /** L D L' row by row, leaving out each row that fails, so that giving up early costs little. */
  private Sign factor(Tableau<E> node, @Nullable NonnegativePart part, int wanted) {
    int n = node.liveCount();
    reserve(n);
    double[][] s = node.approximation();
    boolean fitted = part != null && part.isFitted();
    double relative = 4 * (n + 2) * ROUNDOFF + (fitted ? LEEWAY : 0);
    boolean indefinite = false;
    obstacleCount = 0;
    int j = 0;
    for (int c = node.nextLive(0); c >= 0; c = node.nextLive(c + 1)) {
      double[] entries = s[c];
      double diagonal = entries[c];
      if (fitted) {
        StopSignal.poll();
      }
      lengths[j] = fitted ? Math.sqrt(diagonal) : 0;
      for (int k = 0; k < j; k++) {
        double entry = entries[kept[k]];
        row[k] =
            part == null ? entry : Math.min(entry, part.cosine(j, k) * lengths[j] * lengths[k]);
      }
      shifts[j] = 2 * n * (node.slack(c) + relative * diagonal + UNDERFLOW);
      double pivot = eliminateRow(j, diagonal - shifts[j]);
      if (pivot > UNDERFLOW) {
        reciprocals[j] = 1 / pivot;
        kept[j++] = c;
      } else {
        indefinite = indefinite || part != null || !(pivot > -2 * shiftAlongFailure(j));
        obstacles[obstacleCount++] = c;
        if (obstacleCount > (indefinite ? wanted : MOST_OBSTACLES)) {
          break;
        }
      }
    }
    return obstacleCount == 0 ? Sign.POSITIVE : indefinite ? Sign.NEGATIVE : Sign.UNKNOWN;
  }

  /** Turns {@link #row} into row j of L, and gives its pivot. Leading zeros cost nothing. */
  private double eliminateRow(int j, double diagonal) {
    int first = 0;
    int at = j * (j - 1) / 2;
    while (first < j && row[first] == 0) {
      factor[at + first++] = 0;
    }
    double pivot = diagonal;
    for (int k = first; k < j; k++) {
      int earlier = k * (k - 1) / 2;
      double value = row[k];
      for (int i = first; i < k; i++) {
        value -= row[i] * factor[earlier + i];
      }
      row[k] = value;
      factor[at + k] = value * reciprocals[k];
      pivot -= value * factor[at + k];
    }
    return pivot;
  }

  /** What the shifts take from the form at the y with L'y = e_j, where the pivot is its value. */
  private double shiftAlongFailure(int j) {
    Arrays.fill(row, 0, j, 0);
    row[j] = 1;
    double taken = 0;
    for (int i = j; i >= 0; i--) {
      double y = row[i];
      taken += shifts[i] * y * y;
      for (int k = 0, at = i * (i - 1) / 2; k < i && y != 0; k++) {
        row[k] -= factor[at + k] * y;
      }
    }
    return taken;
  }

  private void reserve(int n) {
    if (kept.length < n) {
      kept = new int[n];
      row = new double[n];
      shifts = new double[n];
      lengths = new double[n];
      reciprocals = new double[n];
      factor = new double[n * n / 2];
    }
  }

  /** The first sign that is not positive among the diagonals of successive Schur complements. */
  private Sign pivotThrough(Tableau<E> start) {
    Tableau<E> node = start;
    while (true) {
      int p = node.nextLive(0);
      Sign sign = node.canPivot(p) ? Sign.POSITIVE : Sign.UNKNOWN;
      for (int c = node.nextLive(p + 1); c >= 0 && sign == Sign.POSITIVE; ) {
        sign = node.diagonalAfter(p, c);
        if (sign == Sign.UNKNOWN) {
          tooCoarse = !node.isSharpAt(p, c);
        }
        c = node.nextLive(c + 1);
      }
      boolean goOn = sign == Sign.POSITIVE && node.liveCount() > 2;
      Tableau<E> next = goOn ? pool.pivot(node, p, TableauPool.Parts.COMPLEMENT) : null;
      if (!node.equals(start)) {
        pool.release(node);
      }
      if (next == null) {
        return goOn ? Sign.UNKNOWN : sign;
      }
      node = next;
    }
  }
}
