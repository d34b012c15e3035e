package org.copzero;

import java.util.List;
import java.util.Optional;
import org.copzero.confirmation.ResultComparison.ComparedKeys;

/** What {@link Certificates#confirm} makes of a JSON result and its certificate. */
public final class Confirmation {
  private final CertificateReport certificate;
  private final ComparedKeys keys;

  Confirmation(CertificateReport certificate, ComparedKeys keys) {
    this.certificate = certificate;
    this.keys = keys;
  }

  /** {@return whether the certificate holds, and the result is complete and follows from it} */
  public boolean isConfirmed() {
    return keys.refusal().isEmpty();
  }

  /** {@return why the result is not confirmed, for people to read} */
  public Optional<String> refusal() {
    return keys.refusal();
  }

  /** {@return the keys of a confirmed result whose values follow from the certificate} */
  public List<String> confirmedKeys() {
    return keys.confirmed();
  }

  /** {@return the keys of a confirmed result that no certificate covers, such as {@code face}} */
  public List<String> uncheckedKeys() {
    return keys.unchecked();
  }

  /** {@return what the certificate proves by itself} */
  public CertificateReport certificate() {
    return certificate;
  }
}
