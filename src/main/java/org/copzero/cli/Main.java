package org.copzero.cli;

import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import org.copzero.cli.io.Terminal;
import org.copzero.cli.io.Watchdog;
import org.copzero.runtime.AtomicFile;
import org.jspecify.annotations.Nullable;

/** The process: its standard streams, its signals and its exit code. */
public final class Main {
  private static final long LAST_MESSAGE_MILLIS = 30;

  private final Watchdog watchdog = new Watchdog(this::abandon);
  private final Invocation invocation =
      new Invocation(
          new FileInputStream(FileDescriptor.in),
          new FileOutputStream(FileDescriptor.out),
          new FileOutputStream(FileDescriptor.err),
          Terminal.detect(),
          watchdog);

  /** Stays so if the heap is too full even for a message. */
  private volatile int exitCode = ExitCode.LIMIT_REACHED.number();

  private Main() {}

  /**
   * Runs one command and ends the process.
   *
   * @param arguments the command's name, then its options
   */
  public static void main(String[] arguments) {
    start(arguments, null);
  }

  /** Runs a command of copzero, or else a program that brings its own, and ends the process. */
  static void start(String[] arguments, @Nullable Command program) {
    // picocli would load these packages by reflection, for converters that no option uses.
    System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
    // apfloat would collect the heap twice at exit, for scratch files that it never gets to make.
    System.setProperty("apfloat.cleanupAtExit", "false");
    new Main().run(arguments, program);
  }

  private void run(String[] arguments, @Nullable Command program) {
    Thread.setDefaultUncaughtExceptionHandler(this::crash);
    Thread hook = new Thread(this::onSignal, "copzero-signal");
    Runtime.getRuntime().addShutdownHook(hook);
    exitCode = Commands.run(arguments, program, invocation).number();
    watchdog.release();
    try {
      // An ordinary exit lets the hooks of profilers run.
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException signalled) {
      Runtime.getRuntime().halt(exitCode);
    }
    System.exit(exitCode);
  }

  /** Ctrl-C and SIGTERM start this while the command runs on. Only halt can replace their code. */
  private void onSignal() {
    watchdog.stop("interrupted");
    Runtime.getRuntime().halt(exitCode);
  }

  /** A thread has died with a part of the work, so no answer could be trusted any more. */
  private void crash(Thread thread, Throwable failure) {
    try {
      AtomicFile.removeUnfinished();
      exitCode = Commands.explain(failure, invocation).number();
    } finally {
      Runtime.getRuntime().halt(exitCode);
    }
  }

  private void abandon() {
    // Standard error may be the very pipe that is blocked, so another thread writes to it.
    Thread messenger =
        new Thread(() -> invocation.tell(watchdog.reason() + "; the output is incomplete"));
    try {
      messenger.start();
      messenger.join(LAST_MESSAGE_MILLIS);
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
    } finally {
      Runtime.getRuntime().halt(ExitCode.LIMIT_REACHED.number());
    }
  }
}
