package org.copzero.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class VerifyCommandTest {
  private static final Path HORN = Path.of("proofs/certificates/horn.cert");

  private static void assertFails(int exitCode, String message, Run run) {
    assertEquals(exitCode, run.exitCode());
    assertEquals("", run.out());
    assertTrue(run.err().contains(message), run.err());
    assertEquals(1, run.err().lines().count(), run.err());
  }

  @Test
  void printsTheClaimThatItProved() {
    assertEquals(
        new Run(
            0,
            "proved: the given matrix, of order 5, is copositive, with exactly the 5 minimal zeros"
                + " that the certificate lists\n",
            ""),
        Run.of("verify", HORN, "--matrix", "test-matrices/horn.txt"));
    assertEquals(
        "proved: the certificate's matrix, of order 3, is strictly copositive\n",
        Run.of("verify", "proofs/certificates/strict.cert").out());
    assertEquals(
        new Run(0, "proved: the certificate's matrix, of order 3, is not copositive\n", ""),
        Run.of("verify", "proofs/certificates/not-copositive.cert"));
  }

  /** These are the frozen files of version 2. Never write them again. */
  @Test
  void printsTheMinimumAndComparesWithTheMatrixItself() {
    String rational = "proofs/certificates/minimum.cert";
    assertEquals(
        new Run(
            0,
            "proved: the given matrix, of order 3, has the minimum -1/8 over the simplex, with"
                + " exactly the 2 minimal minimizers that the certificate lists\n",
            ""),
        Run.of("verify", rational, "--matrix", "3#1/4,-1/2,1,1/4,-1/2,1/4"));
    assertFails(1, "another matrix", Run.of("verify", rational, "--matrix", "3#6,-6,18,6,-6,6"));
    assertPrints(
        "has the minimum 1/5 over the simplex, with exactly the 2 minimal minimizers",
        Run.of(
            "verify",
            "proofs/certificates/strict-minimum.cert",
            "--matrix",
            "test-matrices/strict.txt"));
    String algebraic = "proofs/certificates/minimum-algebraic.cert";
    assertPrints(
        "minimum (1 - t)/2 (t is the root of -2 + t^2 in [5/4, 3/2]) over",
        Run.of("verify", algebraic));
    assertPrints(
        "minimum (1 - sqrt(2))/2 over",
        Run.of("verify", algebraic, "--matrix", "[[1, -sqrt(2)], [-sqrt(2), 1]]"));
    assertPrints("is strictly copositive", Run.of("verify", "proofs/certificates/weighted.cert"));
  }

  @Test
  void advisesNoOptionThatItLacks() {
    assertFails(2, "; give (X + X^T)/2 instead", Run.of("verify", HORN, "--matrix", "[1 2; 3 4]"));
  }

  private static void assertPrints(String part, Run run) {
    assertEquals(0, run.exitCode(), run.err());
    assertTrue(run.out().contains(part), run.out());
  }

  @Test
  void confirmsAResultAndNamesWhatItDidNotCheck() {
    String json = Run.of("analyze", "test-matrices/horn.txt", "--face", "--format", "json").out();
    assertPrints(
        "lists\nconfirmed in the result: order, verdict, minimalZeros, edgeCount, polytopes,"
            + " dimension, components\nnot checked: source, notes, face\n",
        Run.reading(json, "verify", HORN, "--result", "-"));
    assertFails(
        1,
        "-: not confirmed, though the certificate holds: edgeCount must be 5",
        Run.reading(json.replace("Count\":5", "Count\":6"), "verify", HORN, "--result", "-"));
    assertFails(
        1,
        "another matrix",
        Run.reading(json, "verify", HORN, "--result", "-", "--matrix", "[[1]]"));
    assertFails(
        2, "absent.json: cannot be read", Run.of("verify", HORN, "--result", "absent.json"));
    assertFails(2, "both be standard input", Run.of("verify", "-", "--result", "-"));
  }

  @Test
  void aRejectionNamesTheLineAndTheRule() throws IOException {
    String damaged = Files.readString(HORN).replace("zero 1 2 : 1 1", "zero 1 2 : 1 2");
    assertFails(1, "-: rejected at line 11: zero: ", Run.reading(damaged, "verify", "-"));
    assertFails(1, "rejected at line 1: format", Run.of("verify", "test-matrices/horn.txt"));
    assertFails(1, "rejected at line 1: format", Run.of("verify", "-"));
    assertFails(1, "another matrix", Run.of("verify", HORN, "--matrix", "[[1, 0], [0, 1]]"));
  }

  @Test
  void whatCannotBeReadIsNoRejection() {
    assertFails(2, "absent.cert: cannot be read: no such file", Run.of("verify", "absent.cert"));
    assertFails(2, "it is a folder", Run.of("verify", "proofs"));
    assertFails(2, "absent.txt", Run.of("verify", HORN, "--matrix", "absent.txt"));
    assertFails(2, "CERTIFICATE", Run.of("verify"));
    assertFails(2, "both be standard input", Run.of("verify", "-", "--matrix", "-"));
    assertFails(2, "exactly one", Run.reading("1#1\n1#2\n", "verify", HORN, "--matrix", "-"));
  }

  @Test
  void aMatrixTooLargeForTheHeapIsRejected(@TempDir Path folder) throws Exception {
    Path path = Files.writeString(folder.resolve("huge"), "copzero-certificate 1\norder 20000\n");
    var java = Run.java("-Xmx256m", Main.class.getName(), "verify", path.toString());
    assertFails(1, "rejected at line 2: limit: ", Run.of(java.start()));
  }
}
