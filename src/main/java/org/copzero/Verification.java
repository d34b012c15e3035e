package org.copzero;

/** What {@link Certificates} makes of a certificate: it is {@link Proved} or {@link Rejected}. */
public sealed interface Verification {
  /**
   * The whole proof holds. For a proved minimum, the verdict is its sign, and {@link
   * Certificates#examine} gives its value.
   *
   * @param verdict never undecided
   * @param order the order of the certificate's matrix
   * @param minimalZeroCount how many zeros the certificate lists, which are exactly the minimal
   *     ones; 0 unless the verdict is {@link Verdict#BOUNDARY}
   */
  record Proved(Verdict verdict, int order, long minimalZeroCount) implements Verification {}

  /**
   * The certificate proves nothing, so its claim may be true or false.
   *
   * @param line where checking ended, from 1, in the decompressed text
   * @param reason the rule that failed and how, for people to read
   */
  record Rejected(long line, String reason) implements Verification {}
}
