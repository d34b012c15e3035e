package org.copzero.search.run;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import org.copzero.Certificates;
import org.copzero.Copzero;
import org.copzero.Options;
import org.copzero.SymmetricMatrix;
import org.copzero.Verdict;
import org.copzero.Verification;
import org.copzero.certificate.CertificateFile;
import org.copzero.matrix.ExactMatrix;
import org.copzero.runtime.StopSignal;
import org.copzero.search.Search;
import org.copzero.search.tree.ShortcutProperties;
import org.copzero.search.tree.Shortcuts;
import org.copzero.testing.Matrices;
import org.copzero.testing.Outcomes;
import org.copzero.zeros.Outcome;
import org.hipparchus.fraction.BigFraction;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CheckpointTest {
  private static final int NEVER = Integer.MAX_VALUE;

  /** Three blocks: a graph's matrix, a zero row, and one for the tableau. */
  static final ExactMatrix<BigFraction> BLOCKS =
      Matrices.directSum(
          Matrices.directSum(Matrices.horn(5), Matrices.parse("0")),
          Matrices.ofIntegers(
              9,
              (i, j) ->
                  (i % 3 - 1) * (j % 3 - 1) + (i / 3 - 1) * (j / 3 - 1) + (i + j == 5 ? 1 : 0)));

  /** The Gram matrix of 12 points on a curve around the origin. */
  static final ExactMatrix<BigFraction> SEMIDEFINITE =
      Matrices.ofIntegers(
          12, (i, j) -> (2 * i - 11) * (2 * j - 11) + (i * i % 13 - 6) * (j * j % 13 - 6));

  private Path file;
  private Path certificate;

  @BeforeEach
  void chooseFiles(@TempDir Path folder) {
    file = folder.resolve("run.checkpoint");
    certificate = folder.resolve("run.certificate");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10})
  void slicesEndAsAnUnbrokenRunDoesAndTheCertificateVerifies(int seed) throws IOException {
    var x = SharingProperties.branchy(new Random(seed * 7919L));
    Outcome<BigFraction> outcome;
    int slices = 0;
    do {
      // The first slices are stopped while they prepare or load, and must do no harm.
      outcome = run(x, 1 + slices % 3, true, 40 * slices++);
      assertEquals(!(outcome instanceof Outcome.Stopped), Files.exists(certificate));
    } while (outcome instanceof Outcome.Stopped);
    assertTrue(slices > 1);
    assertSameAsUnbroken(x, outcome);
    assertInstanceOf(Verification.Proved.class, Certificates.verify(certificate));
  }

  @Test
  void aKeptFileOfVersionOneResumes() throws IOException {
    for (String ending : new String[] {"", ".proof"}) {
      try (var kept = getClass().getResourceAsStream("version-1.checkpoint" + ending)) {
        Files.copy(kept, Path.of(file + ending));
      }
    }
    String text = Files.readString(file);
    assertTrue(text.contains("\nopen ") && text.contains("\nzero ") && text.contains("\nproved "));
    assertSameAsUnbroken(BLOCKS, run(BLOCKS, 2, true, NEVER));
    assertInstanceOf(Verification.Proved.class, Certificates.verify(certificate));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void slicesOfARayEnumerationKeepTheirZeros(int entryBound) throws IOException {
    var x = ShortcutProperties.gram(new Random(entryBound), 14, 4, entryBound);
    Set<Integer> counts = new HashSet<>();
    Outcome<BigFraction> outcome;
    for (int polls = 0; (outcome = run(x, 1, false, polls)) instanceof Outcome.Stopped; ) {
      counts.add(((Outcome.Stopped<BigFraction>) outcome).zeros().size());
      polls += 5;
    }
    assertTrue(counts.size() > 3, counts.toString());
    assertSameAsUnbroken(x, outcome);
  }

  @Test
  void aKeptFileWithABookmarkResumes() throws IOException {
    try (var kept = getClass().getResourceAsStream("version-1-rays.checkpoint")) {
      Files.copy(kept, file);
    }
    assertTrue(Files.readString(file).contains(" rays "));
    assertSameAsUnbroken(SEMIDEFINITE, run(SEMIDEFINITE, 2, false, NEVER));
  }

  @Test
  void whatAKilledRunLeftAfterItsLastSaveIsIgnored() throws IOException {
    stopHalfway(true);
    Files.writeString(Path.of(file + ".proof"), "split 3\nha", StandardOpenOption.APPEND);
    assertSameAsUnbroken(BLOCKS, run(BLOCKS, 1, true, NEVER));
    assertInstanceOf(Verification.Proved.class, Certificates.verify(certificate));
  }

  @Test
  void anyChangedByteOrLostEndIsRefusedAndLeftAlone() throws IOException {
    stopHalfway(false);
    byte[] whole = Files.readAllBytes(file);
    for (int at = 0; at < whole.length; at++) {
      byte[] changed = whole.clone();
      changed[at] ^= 1;
      for (byte[] damaged : new byte[][] {changed, Arrays.copyOf(whole, at)}) {
        Files.write(file, damaged);
        assertRefused(BLOCKS, false, "damaged");
      }
    }
  }

  @Test
  void anotherMatrixIsRefusedEvenIfItIsAMultiple() throws IOException {
    stopHalfway(false);
    var doubled = Matrices.of(BLOCKS.order(), (i, j) -> BLOCKS.get(i, j).multiply(2));
    assertRefused(doubled, false, "another matrix");
  }

  @Test
  void aDamagedOrMissingPartOfTheProofIsRefused() throws IOException {
    stopHalfway(true);
    Path proof = Path.of(file + ".proof");
    byte[] bytes = Files.readAllBytes(proof);
    bytes[bytes.length - 2] ^= 1;
    Files.write(proof, bytes);
    assertRefused(BLOCKS, true, "has changed");
    Files.write(proof, Arrays.copyOf(bytes, bytes.length - 1));
    assertRefused(BLOCKS, true, "cut short");
    Files.delete(proof);
    assertRefused(BLOCKS, true, "is missing");
  }

  @Test
  void aRecordedProofIsNotThrownAway() throws IOException {
    stopHalfway(true);
    assertRefused(BLOCKS, false, "records a certificate");
  }

  @Test
  void aCertificateAskedForLateStartsTheSearchAgain() throws IOException {
    stopHalfway(false);
    assertSameAsUnbroken(BLOCKS, run(BLOCKS, 1, true, NEVER));
    assertInstanceOf(Verification.Proved.class, Certificates.verify(certificate));
  }

  @Test
  void somebodyElsesFileIsNotUsedForTheProof() throws IOException {
    Files.writeString(Path.of(file + ".proof"), "a theorem");
    var failure = assertThrows(CheckpointException.class, () -> run(BLOCKS, 1, true, NEVER));
    assertTrue(failure.getMessage().contains("in the way"), failure.getMessage());
    assertEquals("a theorem", Files.readString(Path.of(file + ".proof")));
    assertFalse(Files.exists(file));
  }

  @Test
  void aPlaceThatCannotBeWrittenIsReportedBeforeTheSearch() {
    file = file.resolve("missing").resolve("run.checkpoint");
    var failure = assertThrows(CheckpointException.class, () -> run(BLOCKS, 1, false, NEVER));
    assertTrue(failure.getMessage().contains("no such folder"), failure.getMessage());
  }

  @Test
  void aCheckpointServesOneRunAtATimeUnderAnyName() throws IOException {
    stopHalfway(false);
    var settings = new SearchSettings<BigFraction>(1, false, null, file, null);
    Path name = file;
    try (var first = TreeSearch.open(BLOCKS, settings, Shortcuts.ALL)) {
      assertRefused(BLOCKS, false, "another run is using");
      file = Files.createSymbolicLink(name.resolveSibling("alias"), name);
      assertRefused(BLOCKS, false, "another run is using");
      assertSameAsUnbroken(BLOCKS, first.run());
    }
    assertSameAsUnbroken(BLOCKS, run(BLOCKS, 1, false, NEVER));
    assertFalse(Files.exists(Path.of(name + ".lock")));
  }

  @Test
  void aLastSaveThatFailsIsReportedAndTheAnswerIsKept() throws IOException {
    List<String> warnings = new ArrayList<>();
    Options options =
        Options.defaults()
            .withThreads(1)
            .withCheckpoint(file)
            .withWarningListener(warnings::add)
            // After the first save, a folder takes the checkpoint's place.
            .withCancellation(() -> file.toFile().isFile() && !replaceByFolder(file.toFile()));
    var result = Copzero.zeros(SymmetricMatrix.of(new long[][] {{1, -1}, {-1, 1}}), options);
    assertEquals(Verdict.BOUNDARY, result.verdict());
    assertEquals(1, warnings.size());
    assertTrue(warnings.get(0).startsWith(file + ": the checkpoint cannot be saved"));
  }

  private static boolean replaceByFolder(File file) {
    return file.delete() && file.mkdir();
  }

  /** Leaves a checkpoint with zeros of the last block and open subtrees below its root. */
  private void stopHalfway(boolean proved) throws IOException {
    for (int polls = 0; ; polls++) {
      Files.deleteIfExists(file);
      Files.deleteIfExists(Path.of(file + ".proof"));
      var outcome = assertInstanceOf(Outcome.Stopped.class, run(BLOCKS, 1, proved, polls));
      if (outcome.zeros().size() > (proved ? 8 : 4)) {
        return;
      }
    }
  }

  private void assertRefused(ExactMatrix<BigFraction> x, boolean proved, String cause)
      throws IOException {
    byte[] before = Files.readAllBytes(file);
    var failure = assertThrows(CheckpointException.class, () -> run(x, 1, proved, NEVER));
    assertTrue(failure.getMessage().startsWith(file.toString()), failure.getMessage());
    assertTrue(failure.getMessage().contains(cause), failure.getMessage());
    assertArrayEquals(before, Files.readAllBytes(file));
  }

  private static void assertSameAsUnbroken(ExactMatrix<BigFraction> x, Outcome<BigFraction> outcome)
      throws IOException {
    assertEquals(
        Outcomes.describe(x.domain(), Search.branch(x, SearchSettings.plain())),
        Outcomes.describe(x.domain(), outcome));
  }

  /** One run, which is stopped once it has looked at its stop signal that many times. */
  private Outcome<BigFraction> run(
      ExactMatrix<BigFraction> x, int threads, boolean proved, int polls) throws IOException {
    AtomicInteger count = new AtomicInteger();
    try (var prover = proved ? new CertificateFile<>(x, certificate) : null) {
      var settings = new SearchSettings<>(threads, false, prover, file, null);
      return new StopSignal(() -> count.incrementAndGet() > polls)
          .govern(() -> Search.branch(x, settings));
    }
  }
}
