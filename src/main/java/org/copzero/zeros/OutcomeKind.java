package org.copzero.zeros;

/** The four answers, in the words that every format uses for them. */
public enum OutcomeKind {
  STRICT("strictly-copositive", "strictly copositive"),
  BOUNDARY("boundary", "copositive, on the boundary of the cone"),
  REFUTED("not-copositive", "not copositive"),
  UNDECIDED("undecided", "undecided");

  private final String key;
  private final String phrase;

  OutcomeKind(String key, String phrase) {
    this.key = key;
    this.phrase = phrase;
  }

  /** The name for programs. */
  public String key() {
    return key;
  }

  /** The name for people. */
  public String phrase() {
    return phrase;
  }
}
