package org.copzero.cli;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.copzero.Algorithm;
import org.copzero.Format;
import org.copzero.Fractions;
import org.copzero.Options;
import org.copzero.Question;
import org.copzero.ReadOptions;
import org.copzero.ReportStyle;
import org.copzero.cli.io.Terminal;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/** The values of {@link QuerySpec}'s options, in the API's terms. Bad ones are usage errors. */
final class QueryArguments {
  /** Each worker has a stack and tableaux of its own. */
  private static final int MAX_THREADS = 4096;

  private final ParseResult parsed;

  QueryArguments(ParseResult parsed) {
    this.parsed = parsed;
  }

  List<String> inputs() {
    List<String> inputs = parsed.commandSpec().positionalParameters().get(0).getValue();
    if (inputs.indexOf(Invocation.STANDARD) != inputs.lastIndexOf(Invocation.STANDARD)) {
      throw new UsageException("standard input (-) can be read only once");
    }
    return inputs;
  }

  @Nullable Path output() {
    return value("--output", Path.class);
  }

  /** The path of --certificate or --checkpoint. */
  @Nullable Path file(String option) {
    Path path = value(option, Path.class);
    if (path != null && Invocation.isStandard(path)) {
      throw new UsageException(option + " needs a file, not a standard stream");
    }
    if (path != null && value("--algorithm", Algorithm.class) == Algorithm.PAPER) {
      throw new UsageException(option + " needs the search tree, which --algorithm paper has not");
    }
    return path;
  }

  @Nullable Duration duration(String option) {
    String text = value(option, String.class);
    return text == null ? null : Durations.parse(option, text);
  }

  Question locate() {
    try {
      return Question.locate(String.valueOf(value("--point", String.class)));
    } catch (IllegalArgumentException wrong) {
      throw new UsageException("--point: " + wrong.getMessage());
    }
  }

  Options options() {
    Options options = Options.defaults().withFace(parsed.hasMatchedOption("--face"));
    Algorithm algorithm = value("--algorithm", Algorithm.class);
    options = algorithm == null ? options : options.withAlgorithm(algorithm);
    Integer threads = value("--threads", Integer.class);
    if (threads != null && (threads < 1 || threads > MAX_THREADS)) {
      throw new UsageException("--threads must be from 1 to " + MAX_THREADS);
    }
    options = threads == null ? options : options.withThreads(threads);
    options = hasWithin() ? withNearMinimizers(options) : options;
    Duration each = duration("--time-limit-each");
    options = each == null ? options : options.withTimeLimit(each);
    Path certificate = file("--certificate");
    options = certificate == null ? options : options.withCertificate(certificate);
    Path checkpoint = file("--checkpoint");
    return checkpoint == null ? options : options.withCheckpoint(checkpoint);
  }

  boolean hasWithin() {
    return parsed.hasMatchedOption("--within");
  }

  private Options withNearMinimizers(Options options) {
    if (value("--algorithm", Algorithm.class) == Algorithm.PAPER) {
      throw new UsageException("--within needs the search tree, which --algorithm paper has not");
    }
    try {
      return options.withNearMinimizers(
          Fractions.parse(String.valueOf(value("--within", String.class))));
    } catch (IllegalArgumentException wrong) {
      throw new UsageException("--within: " + wrong.getMessage());
    }
  }

  ReadOptions readOptions() {
    ReadOptions options =
        ReadOptions.exact().withSymmetrize(parsed.hasMatchedOption("--symmetrize"));
    String variable = value("--variable", String.class);
    options = variable == null ? options : options.withVariable(variable);
    String tolerance = value("--rationalize", String.class);
    try {
      return tolerance == null ? options : options.withRationalize(Fractions.parse(tolerance));
    } catch (IllegalArgumentException wrong) {
      throw new UsageException("--rationalize: " + wrong.getMessage());
    }
  }

  Format format() {
    Format format = value("--format", Format.class);
    return format != null
        ? format
        : Format.ofFileName(String.valueOf(output())).orElse(Format.TEXT);
  }

  ReportStyle style(Terminal terminal) {
    return style(format(), terminal);
  }

  ReportStyle style(Format format, Terminal terminal) {
    boolean standard = Invocation.isStandard(output());
    ReportStyle style =
        ReportStyle.of(format)
            .withEdges(parsed.hasMatchedOption("--edges"))
            .withTerminal(standard && terminal.output())
            .withAscii(standard && !terminal.unicode());
    Integer digits = value("--digits", Integer.class);
    try {
      return digits == null ? style : style.withDigits(digits);
    } catch (IllegalArgumentException wrong) {
      throw new UsageException("--digits: " + wrong.getMessage());
    }
  }

  private <V> @Nullable V value(String name, Class<V> type) {
    OptionSpec option = parsed.matchedOption(name);
    return option == null ? null : type.cast(option.getValue());
  }
}
