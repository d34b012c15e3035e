package org.copzero.report.common;

/** Formats ascending indices from 1, with long runs as "3, ..., 998", so that nothing is lost. */
public final class IndexListFormat {
  private static final int SHORTEST_RUN = 7;

  private final String before;
  private final String after;
  private final String ellipsis;
  private final int mostTerms;

  /**
   * Each index stands between {@code before} and {@code after}. Past {@code mostTerms} terms, the
   * rest is only counted.
   */
  public IndexListFormat(String before, String after, String ellipsis, int mostTerms) {
    this.before = before;
    this.after = after;
    this.ellipsis = ellipsis;
    this.mostTerms = mostTerms;
  }

  /** The indices in braces. */
  public String set(int[] indices) {
    StringBuilder text = new StringBuilder();
    appendSet(text, indices);
    return text.toString();
  }

  /** The indices without braces. */
  public String list(int[] indices) {
    StringBuilder text = new StringBuilder();
    append(text, indices);
    return text.toString();
  }

  /** Appends the indices in braces, and returns whether all of them are there. */
  public boolean appendSet(StringBuilder text, int[] indices) {
    boolean whole = append(text.append('{'), indices);
    text.append('}');
    return whole;
  }

  private boolean append(StringBuilder text, int[] indices) {
    for (int at = 0, terms = 0; at < indices.length; at++, terms++) {
      if (terms == mostTerms) {
        text.append(" and ").append(Wording.number(indices.length - at)).append(" more");
        return false;
      }
      term(at == 0 ? text : text.append(", "), indices[at]);
      int last = at + SHORTEST_RUN - 1;
      if (last < indices.length && indices[last] - indices[at] == last - at) {
        while (last + 1 < indices.length && indices[last + 1] == indices[last] + 1) {
          last++;
        }
        term(text.append(", ").append(ellipsis).append(", "), indices[last]);
        at = last;
      }
    }
    return true;
  }

  private void term(StringBuilder text, int index) {
    if (before.isEmpty()) {
      text.append(index + 1);
    } else {
      text.append(before).append(index + 1).append(after);
    }
  }
}
