package org.copzero;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.copzero.certificate.MatrixComparison;
import org.copzero.checker.Checker;
import org.copzero.checker.Ruling;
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
    try (InputStream in = open(certificate)) {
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
    try (InputStream in = open(certificate)) {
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
    Ruling ruling =
        Checker.check(
            certificate,
            stated -> matrix == null || MatrixComparison.isSame(stated, matrix.exact()));
    return new CertificateReport(ruling, matrix);
  }

  private static InputStream open(Path path) throws IOException {
    // On a pipe, a channel's stream fails in available(), which the gzip reader calls.
    return Files.isRegularFile(path) || !Files.isReadable(path)
        ? Files.newInputStream(path)
        : new FileInputStream(path.toFile());
  }
}
