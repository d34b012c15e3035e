package org.copzero.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.copzero.Copzero;
import org.copzero.Format;
import org.copzero.Options;
import org.copzero.Question;
import org.copzero.Report;
import org.copzero.ReportStyle;
import org.copzero.cli.io.Output;
import org.copzero.cli.io.Watchdog;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** The commands that study matrices. They differ in their question alone. */
enum QueryCommand implements Command {
  CHECK,
  ZEROS,
  ANALYZE,
  LOCATE,
  MINIMIZE;

  private static final Duration QUIET_START = Duration.ofSeconds(1);

  @Override
  public CommandSpec spec() {
    return switch (this) {
      case CHECK ->
          QuerySpec.of(
              "check",
              "Decide copositivity, with a witness if the answer is no.",
              "'[[1, -2], [-2, 1]]'",
              "*.mtx --format json --time-limit-each 60");
      case ZEROS ->
          QuerySpec.of(
              "zeros",
              "Decide, and list every normalized minimal zero with its M(j).",
              "test-matrices/horn.txt --digits 6",
              "matrix.txt --certificate proof.gz");
      case ANALYZE ->
          QuerySpec.of(
              "analyze",
              "Decide, and give the minimal zeros, their graph G(X) and the zero set.",
              "test-matrices/horn.txt --face",
              "matrix.csv -o report.html",
              "hard.txt --time-limit 3600 --checkpoint hard.checkpoint");
      case LOCATE ->
          QuerySpec.of(
              "locate",
              "Tell whether a vector is a zero, and in which polytopes it lies.",
              "test-matrices/horn.txt --point 1,2,1,0,0");
      case MINIMIZE ->
          QuerySpec.of(
              "minimize",
              "Find the exact minimum of t'Xt over the simplex, and all minimizers.",
              "'[[2, -1], [-1, 3]]'",
              "rounded.npy --within 1e-9",
              "program.mtx --certificate proof.gz");
    };
  }

  @Override
  public ExitCode run(ParseResult parsed, Invocation invocation) throws IOException {
    QueryArguments arguments = new QueryArguments(parsed);
    return run(arguments, arguments.options(), invocation);
  }

  ExitCode run(QueryArguments arguments, Options asked, Invocation invocation) throws IOException {
    Question question = question(arguments);
    ReportStyle style = arguments.style(invocation.terminal());
    Inputs inputs = new Inputs(arguments.inputs(), arguments.readOptions(), invocation);
    Options options = watched(asked, invocation);
    claimFiles(arguments, invocation);
    Duration limit = arguments.duration("--time-limit");
    if (limit != null) {
      invocation.watchdog().stopAfter(limit);
    }
    BatchStatus status = new BatchStatus(invocation);
    try (Output output = invocation.output(arguments.output(), arguments.inputs())) {
      // Not closed on a failure: a document without its end does not look whole.
      Report report = Report.open(output, style);
      invocation.watchdog().reportsOn(Thread.currentThread());
      if (!Copzero.answerAll(question, inputs, options, status, report)) {
        for (String source : inputs.unread()) {
          status.unread();
          report.addUnread(source);
        }
      }
      report.close();
      if (status.isWorthKeeping(arguments.output())) {
        output.commit();
      }
    }
    return status.conclude(arguments.file("--certificate"), arguments.file("--checkpoint"));
  }

  Question question(QueryArguments arguments) {
    Format format = arguments.format();
    if (this != ANALYZE && this != MINIMIZE && (format == Format.DOT || format == Format.GRAPHML)) {
      throw new UsageException(
          "that format holds the graph G(X), which only analyze and minimize compute");
    }
    return switch (this) {
      case CHECK -> Question.CHECK;
      case ZEROS -> Question.ZEROS;
      case ANALYZE -> Question.ANALYZE;
      case LOCATE -> arguments.locate();
      case MINIMIZE -> Question.MINIMIZE;
    };
  }

  static Options watched(Options options, Invocation invocation) {
    Watchdog watchdog = invocation.watchdog();
    Options stoppable =
        options.withCancellation(watchdog::isStopping).withWarningListener(invocation::tell);
    if (!invocation.terminal().error()) {
      return stoppable;
    }
    return stoppable
        .withBestValueListener(invocation.progressBar()::showBest)
        .withProgressListener(
            progress -> {
              if (watchdog.elapsed().compareTo(QUIET_START) >= 0) {
                invocation.progressBar().draw(progress);
              }
            });
  }

  static void claimFiles(QueryArguments arguments, Invocation invocation) {
    for (String option : List.of("--certificate", "--checkpoint")) {
      if (arguments.file(option) != null && arguments.inputs().size() > 1) {
        throw new UsageException(option + " is for one matrix, and several are given");
      }
    }
    Path certificate = arguments.file("--certificate");
    if (certificate != null && arguments.hasWithin()) {
      invocation.tell(
          "the certificate will prove the minimum and the minimizers, but not the near-minimizers");
    }
    if (certificate != null) {
      invocation.claim("--certificate", certificate, arguments.inputs());
    }
    Path checkpoint = arguments.file("--checkpoint");
    if (checkpoint != null) {
      invocation.claimCheckpoint(checkpoint, arguments.inputs());
      invocation.watchdog().saving(true);
    }
  }
}
