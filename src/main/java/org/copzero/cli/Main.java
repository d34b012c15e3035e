package org.copzero.cli;

import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.atomic.AtomicInteger;

/** The process: its standard streams, its signals and its exit code. */
public final class Main {
  private Main() {}

  /**
   * Runs one command and ends the process.
   *
   * @param arguments the command's name, then its options
   */
  public static void main(String[] arguments) {
    // picocli would load these packages by reflection, for converters that no option uses.
    System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
    Brake brake = new Brake(Main::abandon);
    Invocation invocation =
        new Invocation(
            new FileInputStream(FileDescriptor.in),
            new FileOutputStream(FileDescriptor.out),
            new FileOutputStream(FileDescriptor.err),
            Terminal.detect(),
            brake);
    AtomicInteger exitCode = new AtomicInteger(ExitCode.INTERNAL_FAULT.number());
    // Ctrl-C and SIGTERM start this hook while the command runs on. Only halt can then replace the
    // signal's exit code.
    Thread onSignal =
        new Thread(
            () -> {
              brake.apply("interrupted");
              Runtime.getRuntime().halt(exitCode.get());
            },
            "copzero-signal");
    Runtime.getRuntime().addShutdownHook(onSignal);
    try {
      exitCode.set(Commands.run(arguments, invocation).number());
    } finally {
      brake.release();
    }
    try {
      // An ordinary exit lets the hooks of profilers run.
      Runtime.getRuntime().removeShutdownHook(onSignal);
    } catch (IllegalStateException signalled) {
      Runtime.getRuntime().halt(exitCode.get());
    }
    System.exit(exitCode.get());
  }

  private static void abandon() {
    // Standard error may be the very pipe that is blocked, so another thread writes to it.
    Thread messenger =
        new Thread(
            () ->
                new PrintStream(
                        new FileOutputStream(FileDescriptor.err), true, StandardCharsets.UTF_8)
                    .println("copzero: stopped; the output is incomplete"));
    messenger.start();
    try {
      messenger.join(20);
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
    }
    Runtime.getRuntime().halt(ExitCode.LIMIT_REACHED.number());
  }
}
