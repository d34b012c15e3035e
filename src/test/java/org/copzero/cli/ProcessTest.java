package org.copzero.cli;

import static org.copzero.cli.QueryCommandTest.assertHolds;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.StringJoiner;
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
  void aLiveRunKeepsItsFilesAndAKilledOnesAreCleared() throws Exception {
    Path input = Files.writeString(folder.resolve("x"), Samples.endless().toString());
    Path output = folder.resolve("out");
    Path checkpoint = folder.resolve("run");
    start(MAIN, "zeros", "x", "-o", "out", "--checkpoint", "run");
    while (!Files.exists(checkpoint) && process.isAlive()) {
      Thread.sleep(20);
    }
    String part =
        OutputFilesTest.names(folder).stream()
            .filter(name -> name.contains(Integer.toHexString("out".hashCode())))
            .findAny()
            .orElseThrow();
    assertHolds(
        Run.of("zeros", input, "--checkpoint", checkpoint, "--time-limit=5").err(),
        "another run is using");
    assertEquals(0, Run.of("check", "1#1", "-o", output).exitCode());
    assertTrue(Files.exists(folder.resolve(part)));
    process.destroyForcibly().waitFor();
    Files.delete(checkpoint);
    assertEquals(0, Run.of("check", "1#1", "-o", output, "--checkpoint", checkpoint).exitCode());
    assertEquals(List.of("out", "run", "x"), OutputFilesTest.names(folder));
  }

  @Test
  void aStreamIsAddedToAndItsFileIsNotReplaced() throws Exception {
    Path log = Files.writeString(folder.resolve("log"), "earlier\n");
    String report = Run.of("check", "1#1").out();
    assertEquals(0, logged(log, "-o", "/dev/stdout").exitCode());
    assertHolds(logged(log, "--certificate", "log").err(), "would both write");
    assertEquals("earlier\n" + report, Files.readString(log));
  }

  private Run logged(Path log, String option, String file) throws Exception {
    ProcessBuilder builder =
        Run.java(MAIN, "check", "1#1", option, file).directory(folder.toFile());
    process = builder.redirectOutput(ProcessBuilder.Redirect.appendTo(log.toFile())).start();
    return Run.of(process);
  }

  @Test
  void aFileThatIsAMountPointIsOverwritten() throws Exception {
    Path real = Files.writeString(folder.resolve("real"), "old ".repeat(1000));
    Files.createFile(folder.resolve("mounted"));
    ProcessBuilder builder = Run.java(MAIN, "check", "1#1", "-o", "mounted");
    String mounted =
        "unshare -rm sh -c 'mount --bind real mounted && echo mounted && exec \"$@\"' - \"$@\"";
    builder.command().addAll(0, List.of("sh", "-c", mounted, "-"));
    process = builder.directory(folder.toFile()).start();
    Run run = Run.of(process);
    assumeTrue(run.out().startsWith("mounted"), "a user may not mount here");
    assertEquals(0, run.exitCode(), run.err());
    assertEquals(Run.of("check", "1#1").out(), Files.readString(real));
    assertEquals(List.of("mounted", "real"), OutputFilesTest.names(folder));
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
  void unlikeDenominatorsAndLargeCirculantsFitASmallHeap() throws Exception {
    Random random = new Random(1);
    StringJoiner dominant = new StringJoiner(",", "200#", "\n");
    for (int i = 0; i < 200; i++) {
      for (int j = i; j < 200; j++) {
        int numerator = i == j ? 1 << 30 : random.nextInt(-999, 1000);
        dominant.add(numerator + "/" + random.nextInt(100_000, 1_000_000));
      }
    }
    Files.writeString(folder.resolve("x"), dominant + "4000#1/2" + ",0".repeat(2000));
    Run run = Run.of(start("-Xmx32m", MAIN, "analyze", "x", "--format=json", "--threads=1"));
    assertEquals("", run.err());
    assertEquals(2, run.lines().stream().filter(line -> line.contains("strictly")).count());
  }

  @Test
  void aFullHeapIsAPlainMessage() throws Exception {
    // The stable sets of forty disjoint edges: 2^40 minimal zeros.
    Run run = Run.of(start("-Xmx24m", MAIN, "zeros", "80#39" + ",-1".repeat(39) + ",39"));
    assertEquals(3, run.exitCode());
    assertTrue(run.err().matches("copzero: .*out of memory.*\n"), run.err());
  }
}
