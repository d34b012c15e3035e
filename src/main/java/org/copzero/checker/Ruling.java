package org.copzero.checker;

/** What the checker makes of a certificate. */
public sealed interface Ruling {
  /** The matrix is copositive, and its minimal zeros are exactly the listed ones. */
  record Copositive(int order, int minimalZeros) implements Ruling {}

  /** The matrix is not copositive. */
  record NotCopositive(int order) implements Ruling {}

  /** Nothing is proved. Lines count from 1, after decompression. */
  record Rejected(long line, String reason) implements Ruling {}
}
