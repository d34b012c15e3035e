package org.copzero.report;

/** The four answers, in the words that every format uses for them. */
enum Verdict {
  STRICT("strictly-copositive", "strictly copositive"),
  BOUNDARY("boundary", "copositive, on the boundary of the cone"),
  REFUTED("not-copositive", "not copositive"),
  UNDECIDED("undecided", "undecided");

  private final String key;
  private final String phrase;

  Verdict(String key, String phrase) {
    this.key = key;
    this.phrase = phrase;
  }

  /** The name for programs. */
  String key() {
    return key;
  }

  /** The name for people. */
  String phrase() {
    return phrase;
  }
}
