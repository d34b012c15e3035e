package org.copzero.confirmation;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.copzero.Certificates;
import org.copzero.Confirmation;
import org.copzero.cli.Run;

/** The certificate and the JSON of one run. */
record CertifiedResult(String certificate, String json) {
  static CertifiedResult of(String command, String matrix) throws IOException {
    Path path = Files.createTempFile("copzero", ".cert");
    try {
      Object[] arguments = (command + " - --format json --threads 1 --certificate ?").split(" ");
      arguments[arguments.length - 1] = path.toString();
      Run run = Run.reading(matrix, arguments);
      assertEquals(0, run.exitCode(), run.err());
      return new CertifiedResult(Files.readString(path), run.out());
    } finally {
      Files.delete(path);
    }
  }

  Confirmation confirm(String result) {
    try {
      return Certificates.confirm(
          new ByteArrayInputStream(certificate.getBytes(UTF_8)),
          new ByteArrayInputStream(result.getBytes(UTF_8)),
          null);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  String refusal(String result) {
    return confirm(result).refusal().orElse("confirmed");
  }
}
