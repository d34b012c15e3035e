package org.copzero.number.field;

/** An expression has no value, or none in a field that is small enough to compute in. */
public final class FieldException extends Exception {
  private static final long serialVersionUID = 1L;

  private final int index;

  /** The message gives the cause in a phrase that can follow the name of a place and a colon. */
  FieldException(String cause, int index) {
    super(cause);
    this.index = index;
  }

  /** The position of the offending expression in its list, from 0. */
  public int index() {
    return index;
  }
}
