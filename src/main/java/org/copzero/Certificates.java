package org.copzero;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.copzero.certificate.MatrixComparison;
import org.copzero.checker.Checker;
import org.copzero.checker.ProvedZero;
import org.copzero.checker.Ruling;
import org.copzero.checker.StatedMatrix;
import org.copzero.confirmation.ProvedClaim;
import org.copzero.confirmation.ResultComparison;
import org.copzero.confirmation.ResultComparison.ComparedKeys;
import org.copzero.number.Domain;
import org.copzero.number.Rationals;
import org.copzero.runtime.FileFailures;
import org.jspecify.annotations.Nullable;

/**
 * Checks certificates, plain or gzipped, with none of the search's code. A damaged or hostile file
 * is {@link Verification.Rejected}; an exception means only that it could not be read.
 */
public final class Certificates {
  private Certificates() {}

  /**
   * {@return what the certificate proves about the matrix that it holds}
   *
   * @param certificate the file
   * @throws IOException if it cannot be read
   */
  public static Verification verify(Path certificate) throws IOException {
    try (InputStream in = FileFailures.open(certificate)) {
      return verify(in);
    }
  }

  /**
   * {@return what the certificate proves about this matrix} One about any other matrix, even a
   * multiple, is rejected.
   *
   * @param certificate the file
   * @param matrix the matrix that it must hold
   * @throws IOException if it cannot be read
   */
  public static Verification verify(Path certificate, SymmetricMatrix<?> matrix)
      throws IOException {
    try (InputStream in = FileFailures.open(certificate)) {
      return verify(in, matrix);
    }
  }

  /**
   * {@return what the certificate proves about the matrix that it holds}
   *
   * @param certificate the bytes; the stream is left open
   * @throws IOException if it cannot be read
   */
  public static Verification verify(InputStream certificate) throws IOException {
    return examine(certificate, null).verification();
  }

  /**
   * {@return what the certificate proves about this matrix} One about any other matrix, even a
   * multiple, is rejected.
   *
   * @param certificate the bytes; the stream is left open
   * @param matrix the matrix that it must hold
   * @throws IOException if it cannot be read
   */
  public static Verification verify(InputStream certificate, SymmetricMatrix<?> matrix)
      throws IOException {
    return examine(certificate, Objects.requireNonNull(matrix)).verification();
  }

  /**
   * {@return what {@code verify} does, and the minimum if that is the claim}
   *
   * @param certificate the bytes; the stream is left open
   * @param matrix the matrix that it must hold, or null for any
   * @throws IOException if it cannot be read
   */
  public static CertificateReport examine(
      InputStream certificate, @Nullable SymmetricMatrix<?> matrix) throws IOException {
    Ruling ruling = Checker.check(certificate, stated -> isAbout(stated, matrix));
    return new CertificateReport(ruling, fieldOf(matrix));
  }

  /**
   * {@return whether a JSON result says just what the certificate proves about the matrix that it
   * holds}
   *
   * @param certificate its file
   * @param result a file with one result
   * @throws IOException if either cannot be read
   */
  public static Confirmation confirm(Path certificate, Path result) throws IOException {
    try (InputStream proof = FileFailures.open(certificate);
        InputStream json = FileFailures.open(result)) {
      return confirm(proof, json, null);
    }
  }

  /**
   * {@return whether a JSON result says just what the certificate proves}
   *
   * @param certificate its bytes; the stream is left open
   * @param result the bytes of one result; the stream is left open
   * @param matrix the matrix that the certificate must hold, or null for any
   * @throws IOException if either cannot be read
   */
  public static Confirmation confirm(
      InputStream certificate, InputStream result, @Nullable SymmetricMatrix<?> matrix)
      throws IOException {
    Objects.requireNonNull(result);
    List<StatedMatrix> stated = new ArrayList<>();
    List<ProvedZero> zeros = new ArrayList<>();
    Ruling ruling =
        Checker.check(certificate, x -> stated.add(x) && isAbout(x, matrix), zeros::add);
    Domain<?> field = fieldOf(matrix);
    return new Confirmation(
        new CertificateReport(ruling, field),
        ruling instanceof Ruling.Rejected
            ? ComparedKeys.refused("the certificate is rejected")
            : ResultComparison.compare(
                result, new ProvedClaim(ruling, stated.get(0), zeros), field));
  }

  private static boolean isAbout(StatedMatrix stated, @Nullable SymmetricMatrix<?> matrix) {
    return matrix == null || MatrixComparison.isSame(stated, matrix.exact());
  }

  private static Domain<?> fieldOf(@Nullable SymmetricMatrix<?> matrix) {
    return matrix == null ? Rationals.DOMAIN : matrix.exact().domain();
  }
}
