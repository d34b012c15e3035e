package org.copzero.input.text;

/** The wording that several readers share. */
public final class Messages {
  public static final String ELIDED = "entries are left out; print or save the matrix in full";
  public static final String EMPTY = "the cell is empty; write 0 if it means zero";

  private Messages() {}

  public static String entries(long count) {
    return count + (count == 1 ? " entry" : " entries");
  }
}
