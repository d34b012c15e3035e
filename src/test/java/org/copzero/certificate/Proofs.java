package org.copzero.certificate;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.copzero.checker.Checker;
import org.copzero.checker.Ruling;
import org.copzero.matrix.ExactMatrix;
import org.copzero.search.Search;
import org.copzero.search.run.FrontierExecutor;
import org.copzero.search.run.SearchSettings;
import org.copzero.search.tree.Shortcuts;
import org.copzero.zeros.Outcome;

/** Makes and checks certificates as text. */
public final class Proofs {
  private Proofs() {}

  public static <T> String certify(ExactMatrix<T> x, Shortcuts shortcuts) throws IOException {
    return certify(x, shortcuts, null);
  }

  public static <T> String certify(ExactMatrix<T> x, Shortcuts shortcuts, FrontierExecutor executor)
      throws IOException {
    Path path = Files.createTempFile("copzero", ".cert");
    try (var file = new CertificateFile<>(x, path)) {
      Search.branch(x, new SearchSettings<>(1, false, file, null, null), shortcuts, executor);
      return Files.readString(path);
    } finally {
      Files.delete(path);
    }
  }

  public static Ruling check(String text, ExactMatrix<?> x) throws IOException {
    return Checker.check(bytes(text), stated -> MatrixComparison.isSame(stated, x));
  }

  static ByteArrayInputStream bytes(String text) {
    return new ByteArrayInputStream(text.getBytes(US_ASCII));
  }

  public static Ruling expected(int order, Outcome<?> outcome) {
    return outcome instanceof Outcome.Copositive<?> found
        ? new Ruling.Copositive(order, found.zeros().size())
        : new Ruling.NotCopositive(order);
  }
}
