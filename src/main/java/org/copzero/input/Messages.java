package org.copzero.input;

/** The wording that several readers share. */
final class Messages {
  static final String ELIDED = "entries are left out; print or save the matrix in full";
  static final String EMPTY = "the cell is empty; write 0 if it means zero";

  private Messages() {}

  static String entries(long count) {
    return count + (count == 1 ? " entry" : " entries");
  }
}
