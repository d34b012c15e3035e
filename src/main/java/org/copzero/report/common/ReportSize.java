package org.copzero.report.common;

import org.copzero.analysis.Findings;
import org.copzero.runtime.StopSignal;
import org.copzero.runtime.StoppedException;
import org.copzero.structure.ZeroSet;

/**
 * Lets a stop end a long report between two items of a list. A short report is always written
 * whole: it is all that a stopped run can show.
 */
public final class ReportSize {
  private static final int LONG_LIST = 100_000;
  private static final double LONG_IN_NUMBERS = 2e7;
  private static final int BRIEF_LIST = 1_000;
  private static final double BRIEF_IN_NUMBERS = 1e5;

  /** A run that was stopped before its report began still shows about this many items. */
  private static final int ITEMS_BETWEEN_POLLS = 256;

  private final boolean isLong;
  private int sincePoll;

  public ReportSize(Findings<?> findings, ReportOptions options) {
    this.isLong = exceeds(findings, options, LONG_LIST, LONG_IN_NUMBERS);
  }

  /** Whether a report is so small that many like it may wait in memory. */
  public static boolean isBrief(Findings<?> findings, ReportOptions options) {
    return !exceeds(findings, options, BRIEF_LIST, BRIEF_IN_NUMBERS);
  }

  private static boolean exceeds(
      Findings<?> findings, ReportOptions options, int items, double numbers) {
    long listed = findings.listedZeros() == null ? 1 : findings.vectorCount();
    ZeroSet<?> zeroSet = findings.describedZeroSet();
    double order = findings.matrix().order();
    double vectors = listed + (findings.face() == null ? 0 : order);
    if (listed > items || vectors * order * (1 + 10.0 * options.digits()) > numbers) {
      return true;
    }
    if (findings.location() != null && findings.zeroSet() != null) {
      return hasMorePolytopes(findings.zeroSet(), items);
    }
    return zeroSet != null
        && ((options.edges() && zeroSet.edgeCount() > items) || hasMorePolytopes(zeroSet, items));
  }

  private static boolean hasMorePolytopes(ZeroSet<?> zeroSet, int items) {
    try {
      return zeroSet.streams() || zeroSet.polytopeCount() > items;
    } catch (StoppedException stopped) {
      // They were not collected in time, and the report will be cut where it lists them.
      return true;
    }
  }

  /** Whether the report streams and may be stopped. Depends on the findings alone, not on time. */
  public boolean isLong() {
    return isLong;
  }

  /** Called before each item of a list. */
  public void step() {
    if (isLong && ++sincePoll == ITEMS_BETWEEN_POLLS) {
      sincePoll = 0;
      StopSignal.poll();
    }
  }
}
