package org.copzero.certificate;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.GZIPInputStream;
import org.copzero.matrix.ExactMatrix;
import org.copzero.proof.Prover;
import org.copzero.search.Search;
import org.copzero.search.run.SearchSettings;
import org.copzero.testing.BruteForce;
import org.copzero.testing.Matrices;
import org.hipparchus.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CertificateFileTest {
  private static final ExactMatrix<BigFraction> HORN = Matrices.horn(5);

  @TempDir Path folder;

  private Path write(String name) throws IOException {
    Path path = folder.resolve(name);
    try (var file = new CertificateFile<>(HORN, path)) {
      Search.branch(HORN, new SearchSettings<>(1, false, file, null, null));
    }
    return path;
  }

  @Test
  void theEndingAsksForGzip() throws IOException {
    try (var in = new GZIPInputStream(Files.newInputStream(write("proof.GZ")))) {
      assertArrayEquals(Files.readAllBytes(write("proof")), in.readAllBytes());
    }
  }

  @Test
  void aFailureLeavesTheEarlierFileAndNoOther() throws IOException {
    Path path = Files.writeString(folder.resolve("proof"), "earlier");
    Prover.TreeText failing =
        out -> {
          out.write(new byte[1 << 20]);
          throw new IOException("No space left on device");
        };
    try (var file = new CertificateFile<>(HORN, path)) {
      assertThrows(IOException.class, () -> file.conclude(BruteForce.solve(HORN), failing));
    }
    assertEquals("earlier", Files.readString(path));
    try (var files = Files.list(folder)) {
      assertEquals(List.of(path), files.toList());
    }
  }

  @Test
  void aMissingFolderFailsBeforeTheSearch() {
    assertThrows(IOException.class, () -> new CertificateFile<>(HORN, folder.resolve("no/proof")));
  }

  @Test
  void aNumberThatNoCheckerReadsIsNotWritten() {
    LineWriter line = new LineWriter(OutputStream.nullOutputStream());
    assertThrows(IOException.class, () -> line.start("row").word("1".repeat(1_000_001)));
  }
}
