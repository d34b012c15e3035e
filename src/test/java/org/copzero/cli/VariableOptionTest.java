package org.copzero.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.copzero.input.BinaryFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class VariableOptionTest {
  @Test
  void aCertificateIsAboutTheVariableThatWasPicked(@TempDir Path folder) throws IOException {
    Path file = Files.write(folder.resolve("w.mat"), BinaryFiles.kept("octave-v7.mat"));
    Path proof = folder.resolve("proof");
    Run run =
        Run.of("zeros", file, "--variable", "A", "--rationalize", "0", "--certificate", proof);
    assertTrue(run.out().startsWith(file + ":A: copositive"), run.out() + run.err());
    assertEquals(0, Run.of("verify", proof, "--matrix", file, "--variable", "S").exitCode());
    assertEquals(1, Run.of("verify", proof, "--matrix", file, "--variable", "I").exitCode());
    assertEquals(2, Run.of("verify", proof, "--matrix", file).exitCode());
    assertEquals(2, Run.of("verify", proof, "--variable", "A").exitCode());
  }
}
