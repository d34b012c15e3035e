package org.copzero.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.copzero.cli.io.Terminal;
import org.copzero.cli.io.Watchdog;

/** How a command ended, and what it wrote. */
public record Run(int exitCode, String out, String err) {
  static final Terminal PIPES = new Terminal(false, false, true);

  /** Runs a command in this JVM, with nothing on standard input. */
  public static Run of(Object... arguments) {
    return reading("", arguments);
  }

  /** Runs a command in this JVM. */
  public static Run reading(String input, Object... arguments) {
    return on(PIPES, new ByteArrayInputStream(input.getBytes(UTF_8)), arguments);
  }

  static Run on(Terminal terminal, InputStream in, Object... arguments) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Watchdog watchdog = new Watchdog(() -> {});
    ExitCode code =
        Commands.run(
            Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new),
            new Invocation(in, out, err, terminal, watchdog));
    watchdog.release();
    return new Run(code.number(), out.toString(UTF_8), err.toString(UTF_8));
  }

  /** Waits for a process that writes little to standard error. */
  public static Run of(Process process) throws IOException, InterruptedException {
    try {
      String out = new String(process.getInputStream().readAllBytes(), UTF_8);
      String err = new String(process.getErrorStream().readAllBytes(), UTF_8);
      return new Run(process.waitFor(), out, err);
    } finally {
      process.destroyForcibly();
    }
  }

  /** A new JVM with the tests' class path. */
  public static ProcessBuilder java(String... arguments) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC"));
    command.addAll(List.of("-cp", System.getProperty("java.class.path")));
    command.addAll(List.of(arguments));
    ProcessBuilder builder = new ProcessBuilder(command);
    // Java announces these on standard error.
    builder.environment().keySet().removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS"));
    return builder;
  }

  public List<String> lines() {
    return out.lines().toList();
  }
}
