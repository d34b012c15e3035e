package org.copzero.search.tree;

/**
 * Rule 3's test: whether a node's Schur complement is positive definite, and if not, which few
 * columns stand in the way.
 *
 * <p>The quick test factors the tableau's doubles after taking from the diagonal more than all
 * errors could add, so success is a proof (proofs/arithmetic.md). Where that fails on tiny pivots
 * alone, the tableau's own arithmetic, or a wider one, pivots through the columns.
 */
final class Definiteness<E> {
  /** More obstacles than this are not listed. */
  static final int MOST_OBSTACLES = 8;

  private static final double ROUNDOFF = 0x1p-52;
  private static final double UNDERFLOW = 0x1p-900;

  /** A pivot that has lost this much of its diagonal entry may owe its sign to rounding. */
  private static final double SUSPECT = 0x1p-30;

  /** Splitting on fewer obstacles than this costs less than building a wider tableau. */
  private static final int WORTH_WIDENING = 3;

  /** The columns that the last test had to leave out to keep the rest definite. */
  final int[] obstacles = new int[MOST_OBSTACLES + 1];

  /** Their number, or more than was asked for if the test gave up. */
  int obstacleCount;

  private final Tableaux<E> tableaux;
  private int[] kept = new int[0];
  private double[] factor = new double[0];
  private double[] row = new double[0];
  private double[] reciprocals = new double[0];

  Definiteness(Tableaux<E> tableaux) {
    this.tableaux = tableaux;
  }

  /**
   * Tests S on the live columns, whose diagonal is positive. Only {@code POSITIVE} is a proof, of
   * definiteness; {@code NEGATIVE} means that S appears not to be semidefinite.
   *
   * @param wanted how many obstacles are of interest
   */
  Sign ofComplement(Tableau<E> node, int wanted) {
    Sign sign = factor(node, false, wanted);
    if (sign == Sign.UNKNOWN && !(node instanceof DoubleTableau)) {
      sign = pivotThrough(node);
    }
    boolean narrow = node.precision.bits() <= Precision.DOUBLE.bits();
    if (sign == Sign.UNKNOWN && narrow && obstacleCount >= WORTH_WIDENING) {
      Tableau<E> wide = tableaux.tryBuild(node.fixedAnd(), node.candidates(), Precision.WIDE);
      sign = wide == null ? sign : pivotThrough(wide);
    }
    return sign;
  }

  /** Whether S without its positive entries off the diagonal is proved positive definite. */
  boolean ofNegativePart(Tableau<E> node) {
    return factor(node, true, 0) == Sign.POSITIVE;
  }

  /** L D L' row by row, leaving out each row that fails, so that giving up early costs little. */
  private Sign factor(Tableau<E> node, boolean negativePart, int wanted) {
    int n = node.liveCount();
    reserve(n);
    double[] shadow = node.shadow();
    double relative = 4 * (n + 2) * ROUNDOFF;
    boolean tinyPivot = false;
    boolean indefinite = false;
    obstacleCount = 0;
    int j = 0;
    for (int c = node.nextLive(0); c >= 0; c = node.nextLive(c + 1)) {
      int from = c * node.size;
      for (int k = 0; k < j; k++) {
        double entry = shadow[from + kept[k]];
        row[k] = negativePart ? Math.min(entry, 0) : entry;
      }
      double diagonal = shadow[from + c];
      double shift = 2 * n * (node.slack(c) + relative * diagonal + UNDERFLOW);
      double pivot = eliminateRow(j, diagonal - shift);
      boolean tiny = Math.abs(pivot) < SUSPECT * diagonal + 64 * shift;
      if (pivot > UNDERFLOW) {
        tinyPivot |= tiny;
        reciprocals[j] = 1 / pivot;
        kept[j++] = c;
      } else {
        indefinite |= negativePart || !(tiny || tinyPivot);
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

  private void reserve(int n) {
    if (kept.length < n) {
      kept = new int[n];
      row = new double[n];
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
        c = node.nextLive(c + 1);
      }
      boolean goOn = sign == Sign.POSITIVE && node.liveCount() > 2;
      Tableau<E> next = goOn ? tableaux.pivot(node, p, false) : null;
      if (!node.equals(start)) {
        tableaux.release(node);
      }
      if (next == null) {
        return goOn ? Sign.UNKNOWN : sign;
      }
      node = next;
    }
  }
}
