package org.copzero.cli;

import static org.copzero.Samples.HORN;
import static org.copzero.cli.QueryCommandTest.assertHolds;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.copzero.Copzero;
import org.copzero.Options;
import org.copzero.SymmetricMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OutputFilesTest {
  @TempDir Path folder;

  static List<String> names(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.map(file -> file.getFileName().toString()).sorted().toList();
    }
  }

  @ParameterizedTest
  @CsvSource({
    "a.txt,text",
    "a.JSON,json",
    "a.jsonl,json",
    "a.tex,latex",
    "a.html,html",
    "a.dot,dot",
    "a.graphml,graphml",
    "a.out,text"
  })
  void theEndingPicksTheFormat(String name, String format) throws IOException {
    assertEquals(new Run(0, "", ""), Run.of("analyze", HORN, "-o", folder.resolve(name)));
    assertEquals(
        Run.of("analyze", HORN, "--format", format).out(), Files.readString(folder.resolve(name)));
    assertEquals(List.of(name), names(folder));
  }

  @ParameterizedTest
  @ValueSource(strings = {"-o", "--certificate", "--checkpoint"})
  void anInputIsNeverOverwrittenUnderAnyName(String option) throws IOException {
    Path input = Files.writeString(folder.resolve("x"), "1#1");
    for (Path alias :
        List.of(
            folder.resolve("./x"),
            Files.createSymbolicLink(folder.resolve("soft"), input),
            Files.createLink(folder.resolve("hard"), input))) {
      Run run = Run.of("check", input, option, alias);
      assertEquals(2, run.exitCode());
      assertHolds(run.err(), "would overwrite an input");
    }
    assertEquals("1#1", Files.readString(input));
  }

  @ParameterizedTest
  @CsvSource({"-o,--certificate", "-o,--checkpoint", "--certificate,--checkpoint"})
  void twoOptionsNeverWriteOneFile(String one, String other) throws IOException {
    Run run = Run.of("check", HORN, one, folder.resolve("y"), other, folder.resolve("./y"));
    assertEquals(2, run.exitCode());
    assertEquals(List.of(), names(folder));
  }

  @ParameterizedTest
  @CsvSource({"-o,run.proof", "-o,run.lock", "--certificate,run.proof", "-o,link"})
  void noOptionWritesAFileOfTheCheckpoint(String option, String name) throws IOException {
    Files.createSymbolicLink(folder.resolve("link"), Path.of("run.proof"));
    Run run =
        Run.of("check", HORN, "--checkpoint", folder.resolve("run"), option, folder.resolve(name));
    assertEquals(2, run.exitCode());
    assertHolds(run.err(), "would both write");
    assertEquals(List.of("link"), names(folder));
  }

  @Test
  void noOptionWritesTheCheckpointOfTheNearMinimizers() throws IOException {
    Path run = folder.resolve("run");
    assertEquals(0, Run.of("minimize", HORN, "--within", "1/9", "--checkpoint", run).exitCode());
    Path stage = folder.resolve(names(folder).get(1));
    String saved = Files.readString(stage);
    assertHolds(Run.of("minimize", HORN, "--checkpoint", run, "-o", stage).err(), "both write");
    assertEquals(saved, Files.readString(stage));
  }

  @Test
  void theLibraryKeepsTheCertificateFromTheCheckpointsProof() {
    Options options =
        Options.defaults()
            .withCheckpoint(folder.resolve("run"))
            .withCertificate(folder.resolve("run.proof"));
    var x = SymmetricMatrix.of(new long[][] {{1}});
    assertThrows(IllegalArgumentException.class, () -> Copzero.check(x, options));
  }

  @ParameterizedTest
  @ValueSource(strings = {"-o", "--certificate", "--checkpoint"})
  void aDanglingLinkIsWrittenThroughAndALoopIsRefused(String option) throws IOException {
    Path link = Files.createSymbolicLink(folder.resolve("link"), Path.of("real"));
    assertEquals(0, Run.of("check", HORN, option, link).exitCode());
    assertTrue(Files.isSymbolicLink(link) && Files.size(folder.resolve("real")) > 0);
    Path loop = Files.createSymbolicLink(folder.resolve("loop"), Path.of("loop"));
    assertHolds(Run.of("check", HORN, option, loop).err(), "its links form a loop");
    assertEquals(List.of("link", "loop", "real"), names(folder));
  }

  @Test
  void aFailedRunLeavesTheOldFiles() throws IOException {
    Path report = Files.writeString(folder.resolve("report.json"), "old");
    Path proof = Files.writeString(folder.resolve("proof"), "old");
    for (String input : List.of("1 2\n3 1\n", "1#1\n1#2\n")) {
      Run run = Run.reading(input, "check", "-", "-o", report, "--certificate", proof);
      assertEquals(2, run.exitCode());
      assertEquals("oldold", Files.readString(report) + Files.readString(proof));
      assertEquals(List.of("proof", "report.json"), names(folder));
    }
  }

  @Test
  void aBatchWithABadMatrixKeepsItsAnswers() throws IOException {
    Path report = Files.writeString(folder.resolve("report.json"), "old");
    assertEquals(2, Run.of("check", "missing", HORN, "-o", report).exitCode());
    assertEquals(2, Files.readAllLines(report).size());
  }

  @Test
  void theCertificateOfACheckListsEveryZero() {
    Path proof = folder.resolve("proof.gz");
    assertEquals(Run.of("check", HORN), Run.of("check", HORN, "--certificate", proof));
    Run verified = Run.of("verify", proof, "--matrix", HORN);
    assertEquals(0, verified.exitCode());
    assertHolds(verified.out(), "5 minimal zeros");
  }

  @ParameterizedTest
  @ValueSource(strings = {"-o", "--certificate"})
  void aMissingFolderOrAFullDiskIsNamed(String option) {
    Path lost = folder.resolve("no/file");
    assertEquals(
        new Run(2, "", "copzero: " + lost + ": cannot be written: no such folder\n"),
        Run.of("check", HORN, option, lost));
    assumeTrue(Files.exists(Path.of("/dev/full")));
    Run full = Run.of("check", HORN, option, "/dev/full");
    assertEquals(2, full.exitCode());
    assertHolds(full.err(), "/dev/full: cannot be written");
  }
}
