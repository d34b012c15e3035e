package org.copzero.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemException;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.copzero.cli.io.Output;
import org.copzero.runtime.AtomicFile;
import org.copzero.runtime.FileFailures;
import org.copzero.runtime.StopSignal;
import org.copzero.runtime.StoppedException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** Finds the subcommand, runs it, and turns each way of failing into one message and exit code. */
final class Commands {
  /** In the order of the help text, which leaves out the private command {@code serve}. */
  private static final List<String> NAMES =
      List.of(
          "check",
          "zeros",
          "analyze",
          "locate",
          "minimize",
          "verify",
          "from-graph",
          "generate",
          "completion");

  private Commands() {}

  /** Only the command that is used is built: building all of them would double the start-up. */
  private static @Nullable Command named(String name) {
    return switch (name) {
      case "check" -> QueryCommand.CHECK;
      case "zeros" -> QueryCommand.ZEROS;
      case "analyze" -> QueryCommand.ANALYZE;
      case "locate" -> QueryCommand.LOCATE;
      case "minimize" -> QueryCommand.MINIMIZE;
      case "verify" -> new VerifyCommand();
      case "completion" -> new CompletionCommand();
      case "from-graph" -> new FromGraphCommand();
      case "generate" -> new GenerateCommand();
      case "serve" -> new ServeCommand();

      default -> null;
    };
  }

  static ExitCode run(String[] arguments, Invocation invocation) {
    return run(arguments, null, invocation);
  }

  /** The same, or else a program that has all the arguments to itself, as the Spark job does. */
  static ExitCode run(String[] arguments, @Nullable Command program, Invocation invocation) {
    ExitCode code = attempt(arguments, program, invocation);
    if (code != ExitCode.ANSWERED) {
      // The end of the process will not wait for the threads that write them.
      AtomicFile.removeUnfinished();
    }
    return code;
  }

  private static ExitCode attempt(
      String[] arguments, @Nullable Command program, Invocation invocation) {
    try {
      return new StopSignal(invocation.watchdog()::isStopping)
          .govern(
              () ->
                  program == null
                      ? dispatch(arguments, invocation)
                      : execute(program, parser(program).parseArgs(arguments), invocation));
    } catch (IOException | RuntimeException | Error failure) {
      return explain(failure, invocation);
    }
  }

  private static ExitCode dispatch(String[] arguments, Invocation invocation) throws IOException {
    if (arguments.length == 0) {
      invocation.tell("a command is needed");
      invocation.show(overview().getUsageMessage(Ansi.OFF));
      return ExitCode.BAD_INPUT;
    }
    if (arguments[0].equals("help")) {
      String[] asked = Arrays.copyOfRange(arguments, 1, arguments.length + 1);
      asked[asked.length - 1] = "--help";
      return dispatch(asked, invocation);
    }
    Command command = named(arguments[0]);
    CommandLine parser = command == null ? overview() : parser(arguments[0], command);
    String[] rest = Arrays.copyOfRange(arguments, command == null ? 0 : 1, arguments.length);
    return execute(command, parser.parseArgs(rest), invocation);
  }

  private static ExitCode execute(
      @Nullable Command command, ParseResult parsed, Invocation invocation) throws IOException {
    for (ParseResult level = parsed; level != null; level = level.subcommand()) {
      if (level.isUsageHelpRequested()) {
        return print(level.commandSpec().commandLine().getUsageMessage(Ansi.OFF), invocation);
      }
    }
    if (parsed.isVersionHelpRequested()) {
      return print("copzero " + version() + "\n", invocation);
    }
    if (command == null) {
      throw new UsageException("a command must come first; see copzero --help");
    }
    return command.run(parsed, invocation);
  }

  private static CommandLine parser(String name, Command command) {
    return configured(new CommandLine(withHelp(command.spec().name("copzero " + name))));
  }

  /** The parser of a program, which names itself. */
  static CommandLine parser(Command program) {
    return configured(new CommandLine(withHelp(program.spec())));
  }

  /** The whole tree of commands, for the help text and for completion. */
  static CommandLine overview() {
    CommandSpec spec = withHelp(CommandSpec.create().name("copzero"));
    spec.addOption(
        OptionSpec.builder("-V", "--version")
            .versionHelp(true)
            .description("Show the version.")
            .build());
    spec.usageMessage()
        .synopsisSubcommandLabel("COMMAND")
        .description("Exact copositivity, minimal zeros and zero sets of symmetric matrices.")
        .footer(
            "",
            "Examples:",
            "  copzero analyze test-matrices/horn.txt",
            "  copzero check '[[1, -2], [-2, 1]]'",
            "  copzero analyze matrix.csv --face -o report.html",
            "  copzero minimize matrix.npy --within 1e-9",
            "  copzero zeros matrix.txt --certificate proof.gz && copzero verify proof.gz",
            "  copzero analyze --help",
            "",
            "Exit codes: 0 answered, whatever the verdict; 1 certificate rejected;",
            "2 bad input or usage; 3 a limit was reached.");
    for (String name : NAMES) {
      Command command = named(name);
      if (command != null) {
        spec.addSubcommand(name, withHelp(command.spec()));
      }
    }
    return configured(new CommandLine(spec));
  }

  private static CommandSpec withHelp(CommandSpec spec) {
    if (spec.findOption("--help") == null) {
      spec.addOption(
          OptionSpec.builder("-h", "--help")
              .usageHelp(true)
              .description("Show this help.")
              .build());
    }
    spec.usageMessage().sortOptions(false).abbreviateSynopsis(true).longOptionsMaxWidth(24);
    for (CommandLine nested : spec.subcommands().values()) {
      withHelp(nested.getCommandSpec());
    }
    return spec;
  }

  private static CommandLine configured(CommandLine parser) {
    // A file whose name starts with @ is a matrix, not a list of arguments.
    return parser.setExpandAtFiles(false).setCaseInsensitiveEnumValuesAllowed(true);
  }

  private static String version() throws IOException {
    try (InputStream in = Commands.class.getResourceAsStream("version.txt")) {
      return new String(Objects.requireNonNull(in).readAllBytes(), StandardCharsets.UTF_8).strip();
    }
  }

  /** Writes the text to standard output. */
  static ExitCode print(String text, Invocation invocation) throws IOException {
    try (Output output = invocation.output(null, List.of())) {
      output.write(text.getBytes(StandardCharsets.UTF_8));
    }
    return ExitCode.ANSWERED;
  }

  /** Tells the user of a failure, in one line. */
  static ExitCode explain(Throwable thrown, Invocation invocation) {
    Throwable failure = thrown instanceof UncheckedIOException io ? io.getCause() : thrown;
    if (failure instanceof Output.PipeClosedException) {
      return ExitCode.PIPE_CLOSED;
    }
    if (failure instanceof StoppedException) {
      invocation.tell(invocation.watchdog().reason() + "; the output is incomplete");
      return ExitCode.LIMIT_REACHED;
    }
    if (failure instanceof OutOfMemoryError) {
      invocation.tell(outOfMemory());
      return ExitCode.LIMIT_REACHED;
    }
    if (failure instanceof ParameterException wrong) {
      invocation.tell(usageMessage(wrong));
    } else if (failure instanceof FileSystemException system) {
      invocation.tell(system.getFile() + ": " + FileFailures.cause(system));
    } else if (failure instanceof IOException || failure instanceof UsageException) {
      invocation.tell(String.valueOf(failure.getMessage()));
    } else {
      invocation.tell("internal error, please report it with the input: " + located(thrown));
      return ExitCode.INTERNAL_ERROR;
    }
    return ExitCode.BAD_INPUT;
  }

  static String outOfMemory() {
    return "out of memory with a heap of "
        + (Runtime.getRuntime().maxMemory() >> 20)
        + " MB; give it more, as in COPZERO_OPTS=-Xmx16g";
  }

  private static String usageMessage(ParameterException wrong) {
    String message = String.valueOf(wrong.getMessage());
    if (message.contains("InvalidPathException")) {
      return Invocation.unusableName();
    }
    if (wrong instanceof UnmatchedArgumentException unmatched) {
      if (!wrong.getCommandLine().getSubcommands().isEmpty() && !unmatched.isUnknownOption()) {
        message = "Unknown command: '" + unmatched.getUnmatched().get(0) + "'";
      }
      if (!unmatched.getSuggestions().isEmpty()) {
        message += " (perhaps " + unmatched.getSuggestions().get(0) + ")";
      }
    }
    return message + "; see " + wrong.getCommandLine().getCommandSpec().qualifiedName() + " --help";
  }

  private static String located(Throwable error) {
    StackTraceElement[] trace = error.getStackTrace();
    return trace.length == 0 ? error.toString() : error + " in " + trace[0];
  }
}
