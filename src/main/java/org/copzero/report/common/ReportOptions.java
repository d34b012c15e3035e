package org.copzero.report.common;

/**
 * How a report shows its findings.
 *
 * @param digits how many rounded digits stand beside each exact value; 0 for none
 * @param edges whether the edges of G(X) are listed in JSON, and in text however many they are
 * @param terminal whether text goes to a terminal, where very long lists are cut
 * @param unicode whether text may use more than ASCII; the other formats are always UTF-8
 */
public record ReportOptions(int digits, boolean edges, boolean terminal, boolean unicode) {
  /** Exact values alone, whole, in Unicode. */
  public static final ReportOptions DEFAULT = new ReportOptions(0, false, false, true);
}
