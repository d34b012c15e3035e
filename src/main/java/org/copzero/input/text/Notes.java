package org.copzero.input.text;

import java.util.ArrayList;
import java.util.List;

/** The lines that were skipped since the last matrix, kept in bounded space. */
public final class Notes {
  private static final int LISTED = 8;

  private final List<String> skipped = new ArrayList<>();
  private final List<String> commentLines = new ArrayList<>();
  private long unlisted;
  private int lastLine;

  public void skip(int line, String text) {
    if (skipped.size() < LISTED) {
      skipped.add("skipped line " + line + ": " + Span.quote(text));
    } else {
      count(line);
    }
  }

  public void comment(int line) {
    if (commentLines.size() < LISTED) {
      commentLines.add(Integer.toString(line));
    } else {
      count(line);
    }
  }

  private void count(int line) {
    unlisted++;
    lastLine = Math.max(line, lastLine);
  }

  /** Moves what has gathered to a matrix's notes. */
  public void moveTo(List<String> notes) {
    if (skipped.isEmpty() && commentLines.isEmpty()) {
      return;
    }
    notes.addAll(skipped);
    if (!commentLines.isEmpty()) {
      String lead = commentLines.size() == 1 ? "a comment on line " : "comments on lines ";
      notes.add("skipped " + lead + String.join(", ", commentLines));
    }
    if (unlisted > 0) {
      notes.add("skipped " + unlisted + " more of text or comment, the last on line " + lastLine);
    }
    skipped.clear();
    commentLines.clear();
    unlisted = 0;
  }
}
