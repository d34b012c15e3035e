package org.copzero;

import java.util.Optional;
import org.copzero.certificate.MinimumText;
import org.copzero.checker.Ruling;
import org.copzero.number.Domain;

/** All that {@link Certificates#examine} finds. */
public final class CertificateReport {
  private final Ruling ruling;
  private final Domain<?> field;

  CertificateReport(Ruling ruling, Domain<?> field) {
    this.ruling = ruling;
    this.field = field;
  }

  /** {@return whether the certificate proves its claim} */
  public Verification verification() {
    if (ruling instanceof Ruling.Copositive proved) {
      return copositive(proved.order(), proved.minimalZeros());
    }
    if (ruling instanceof Ruling.NotCopositive proved) {
      return new Verification.Proved(Verdict.NOT_COPOSITIVE, proved.order(), 0);
    }
    if (ruling instanceof Ruling.SimplexMinimum proved) {
      int order = proved.matrix().rows().size();
      return proved.sign() < 0
          ? new Verification.Proved(Verdict.NOT_COPOSITIVE, order, 0)
          : copositive(order, proved.sign() == 0 ? proved.minimizers() : 0);
    }
    Ruling.Rejected rejected = (Ruling.Rejected) ruling;
    return new Verification.Rejected(rejected.line(), rejected.reason());
  }

  /**
   * {@return the exact minimum over the simplex, if that is the proved claim} A rational one is in
   * lowest terms, such as {@code -1/3}. An irrational one is written as in results if the matrix
   * was given, and else as a polynomial in a root that the text defines.
   */
  public Optional<String> minimum() {
    return ruling instanceof Ruling.SimplexMinimum proved
        ? Optional.of(MinimumText.of(proved, field))
        : Optional.empty();
  }

  /** {@return the number of minimal minimizers, or 0 if there is no {@link #minimum}} */
  public long minimizerCount() {
    return ruling instanceof Ruling.SimplexMinimum proved ? proved.minimizers() : 0;
  }

  private static Verification copositive(int order, int zeros) {
    Verdict verdict = zeros == 0 ? Verdict.STRICTLY_COPOSITIVE : Verdict.BOUNDARY;
    return new Verification.Proved(verdict, order, zeros);
  }
}
