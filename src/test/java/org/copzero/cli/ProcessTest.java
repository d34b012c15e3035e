package org.copzero.cli;

import static org.copzero.cli.QueryCommandTest.assertHolds;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.copzero.Samples;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** What only a process of its own shows: signals, pipes and the heap. */
@DisabledOnOs(OS.WINDOWS)
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ProcessTest {
  private static final String MAIN = Main.class.getName();

  /** A circulant whose report is much longer than a pipe's buffer. */
  private static final String LONG_REPORT = "400#0" + ",0".repeat(200);

  @TempDir Path folder;
  private volatile Process process;

  private Process start(String... arguments) throws IOException {
    process = Run.java(arguments).directory(folder.toFile()).start();
    return process;
  }

  @AfterEach
  void endProcess() {
    process.destroyForcibly();
  }

  @Test
  void aSignalStopsTheSearchAndLeavesNoTemporaryFile() throws Exception {
    Files.writeString(folder.resolve("x"), Samples.endless().toString());
    start(MAIN, "zeros", "x", "-o", "x.json", "--certificate", "proof");
    while (OutputFilesTest.names(folder).size() < 3 && process.isAlive()) {
      Thread.sleep(20);
    }
    // Process.destroy would also close the pipes.
    process.toHandle().destroy();
    Run run = Run.of(process);
    assertEquals(3, run.exitCode());
    assertHolds(run.err(), "interrupted");
    assertEquals(List.of("x", "x.json"), OutputFilesTest.names(folder));
    assertHolds(Files.readString(folder.resolve("x.json")), "\"complete\":false");
  }

  @Test
  void theTimeLimitStopsAStalledInput() throws Exception {
    Run run = Run.of(start(MAIN, "check", "-", "--time-limit", "0.5", "--format", "json"));
    assertEquals(3, run.exitCode());
    assertEquals(
        "{\"schema\":1,\"source\":\"-\",\"verdict\":\"undecided\",\"complete\":false}\n",
        run.out());
  }

  @Test
  void theTimeLimitStopsAStalledOutput() throws Exception {
    assertEquals(3, start(MAIN, "zeros", LONG_REPORT, "--format=json", "--time-limit=1").waitFor());
  }

  @Test
  void aClosedPipeEndsQuietly() throws Exception {
    start(MAIN, "zeros", LONG_REPORT, "--format=json").getInputStream().close();
    assertEquals(141, process.waitFor());
    assertEquals(-1, process.getErrorStream().read());
  }

  @Test
  void aFullHeapIsAPlainMessage() throws Exception {
    // The stable sets of forty disjoint edges: 2^40 minimal zeros.
    Run run = Run.of(start("-Xmx24m", MAIN, "zeros", "80#39" + ",-1".repeat(39) + ",39"));
    assertEquals(3, run.exitCode());
    assertTrue(run.err().matches("copzero: .*out of memory.*\n"), run.err());
  }
}
