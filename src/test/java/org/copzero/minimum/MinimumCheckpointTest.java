package org.copzero.minimum;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.copzero.Certificates;
import org.copzero.Copzero;
import org.copzero.Families;
import org.copzero.Format;
import org.copzero.Incomplete;
import org.copzero.Options;
import org.copzero.Report;
import org.copzero.ReportStyle;
import org.copzero.Result;
import org.copzero.SymmetricMatrix;
import org.copzero.Verification;
import org.hipparchus.fraction.BigFraction;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A minimization that is stopped and resumed ends as an unbroken one does. */
class MinimumCheckpointTest {
  private static final SymmetricMatrix<BigFraction> PROGRAM = Families.nowak(40, 0.9, 1);
  private static final BigFraction WITHIN = new BigFraction(500);

  @TempDir private Path folder;
  private Path file;
  private Options saving;

  @BeforeEach
  void nameTheFile() {
    file = folder.resolve("run.checkpoint");
    saving = Options.defaults().withThreads(1).withCheckpoint(file);
  }

  @Test
  void slicesEndWithTheSameBytes() throws IOException {
    Path whole = folder.resolve("whole.cert");
    Path sliced = folder.resolve("sliced.cert");
    var unbroken =
        Copzero.minimize(
            PROGRAM, Options.defaults().withNearMinimizers(WITHIN).withCertificate(whole));
    Options options = saving.withNearMinimizers(WITHIN).withCertificate(sliced);
    List<Incomplete<BigFraction>> stopped = new ArrayList<>();
    Result<BigFraction> result;
    for (int polls = 0;
        (result = run(options, polls)) instanceof Incomplete<BigFraction> cut;
        polls += 40 + polls / 8) {
      assertTrue(result.minimum().isEmpty());
      var best = cut.bestSoFar().orElseThrow();
      assertTrue(best.value().compareTo(unbroken.minimum().orElseThrow().value()) >= 0);
      stopped.add(cut);
    }
    assertFalse(stopped.get(0).isMinimumProved());
    assertTrue(stopped.get(stopped.size() - 1).isMinimumProved());
    assertEquals(json(unbroken), json(result));
    assertEquals(Files.readString(whole), Files.readString(sliced));
    assertInstanceOf(Verification.Proved.class, Certificates.verify(sliced, PROGRAM));
  }

  @Test
  void eachDistanceHasItsOwnSearch() throws IOException {
    for (BigFraction within : List.of(WITHIN, BigFraction.ONE, WITHIN)) {
      assertEquals(
          json(Copzero.minimize(PROGRAM, Options.defaults().withNearMinimizers(within))),
          json(Copzero.minimize(PROGRAM, saving.withNearMinimizers(within))));
    }
  }

  @Test
  void aKeptFileOfVersionTwoResumes() throws IOException {
    try (var kept = getClass().getResourceAsStream("version-2.checkpoint")) {
      Files.copy(kept, file);
    }
    assertTrue(Files.readString(file).matches("(?s).*\nbest .*\nopen .*"));
    assertEquals(json(Copzero.minimize(PROGRAM)), json(Copzero.minimize(PROGRAM, saving)));
  }

  @Test
  void aRunGoesOnFromTheSavedPointEvenIfThatIsNotTheBest() throws IOException {
    var x = saveWith("best 1 1/2 2 1/2", "nodes 0\nwitness 3 1\n");
    assertEquals("1 at [1] on [2]", Copzero.minimize(x, saving).minimum().orElseThrow().toString());
    assertTrue(Files.readString(file).contains("\nbest 3 1\n"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "best",
        "best 1 1/2",
        "best 1 2 2 -1",
        "best 2 1/2 1 1/2",
        "best 4 1",
        "best 0 1",
        "best 1 x",
        "best 1 1/0",
        "best 1 1 2",
        "level 1",
        "worst 1 1"
      })
  void aPointOutsideTheSimplexIsRefused(String line) throws IOException {
    var x = saveWith(line, "nodes 0\n");
    String before = Files.readString(file);
    var refusal = assertThrows(IOException.class, () -> Copzero.minimize(x, saving));
    assertTrue(refusal.getMessage().contains("line 4"), refusal.getMessage());
    assertEquals(before, Files.readString(file));
  }

  @Test
  void theFileOfAnotherQuestionOrMatrixIsRefused() throws IOException {
    var horn = Families.horn(5);
    Copzero.minimize(horn, saving);
    assertRefused("that of a minimization", () -> Copzero.zeros(horn, saving));
    assertRefused("another matrix", () -> Copzero.minimize(PROGRAM, saving));
    Files.delete(file);
    Copzero.zeros(horn, saving);
    assertRefused("not that of a minimization", () -> Copzero.minimize(horn, saving));
  }

  private void assertRefused(String cause, Executable call) throws IOException {
    String before = Files.readString(file);
    String message = assertThrows(IOException.class, call).getMessage();
    assertTrue(message.contains(cause), message);
    assertEquals(before, Files.readString(file));
  }

  /** Gives a small matrix an intact checkpoint with this stage and body. */
  private SymmetricMatrix<BigFraction> saveWith(String stage, String body) throws IOException {
    var x = SymmetricMatrix.of(new long[][] {{4, 0, 9}, {0, 4, 9}, {9, 9, 1}});
    Copzero.minimize(x, saving);
    String text =
        String.join("\n", Files.readAllLines(file).subList(0, 3)) + "\n" + stage + "\n" + body;
    try {
      byte[] digest = MessageDigest.getInstance("SHA-256").digest(text.getBytes(US_ASCII));
      Files.writeString(file, text + "end " + HexFormat.of().formatHex(digest) + "\n");
    } catch (NoSuchAlgorithmException e) {
      throw new AssertionError(e);
    }
    return x;
  }

  private static Result<BigFraction> run(Options options, int polls) throws IOException {
    AtomicInteger count = new AtomicInteger();
    return Copzero.minimize(
        PROGRAM, options.withCancellation(() -> count.incrementAndGet() > polls));
  }

  private static String json(Result<?> result) {
    return Report.render(result, ReportStyle.of(Format.JSON));
  }
}
