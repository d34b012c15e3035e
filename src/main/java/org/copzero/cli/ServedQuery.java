package org.copzero.cli;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.copzero.BatchListener;
import org.copzero.Copzero;
import org.copzero.Format;
import org.copzero.Incomplete;
import org.copzero.MatrixSource;
import org.copzero.Options;
import org.copzero.Question;
import org.copzero.ReadOptions;
import org.copzero.Report;
import org.copzero.ReportStyle;
import org.copzero.Result;
import org.copzero.cli.io.Message;
import org.copzero.runtime.AtomicFile;
import org.copzero.runtime.StopSignal;
import org.jspecify.annotations.Nullable;

/**
 * Runs a {@link QueryCommand} for {@link ServeCommand}, and sends a message for each result. The
 * first bad matrix ends it.
 *
 * <p>The engine keeps no result, so the client gets a report's pages by asking again. A result that
 * took long, or that a limit cut short, could not be had again, and brings its pages along.
 */
final class ServedQuery {
  private static final Duration LONG_SEARCH = Duration.ofSeconds(1);
  private static final int REMEMBERED = 64;

  /** Parsing a command line takes longer than answering a small matrix. */
  private final Map<List<String>, Parsed> parsed = new HashMap<>();

  private final OutputStream out;
  private long lastAnswerNanos;

  private record Parsed(
      QueryArguments arguments,
      Question question,
      Options options,
      ReadOptions readOptions,
      @Nullable Duration timeLimit) {}

  ServedQuery(OutputStream out) {
    this.out = out;
  }

  /** The invocation writes its messages to {@code errors}, from where each result takes its own. */
  ExitCode run(
      Message request,
      ServedMatrices matrices,
      Invocation invocation,
      ByteArrayOutputStream errors) {
    StopSignal outer = StopSignal.current();
    try (matrices) {
      String mode = request.text(1);
      Parsed query = parse(request.textsFrom(2));
      QueryCommand.claimFiles(query.arguments(), invocation);
      Options options = QueryCommand.watched(query.options(), invocation);
      MatrixSource source = () -> matrices.next(query.readOptions());
      BatchStatus status = new BatchStatus(invocation);
      BatchListener listener =
          result -> {
            status.answered(result);
            send(result, mode.equals("pages"), query.timeLimit(), errors);
          };
      lastAnswerNanos = System.nanoTime();
      return new StopSignal(() -> invocation.watchdog().isStopping() || outer.isRaised())
          .govern(() -> answer(query.question(), source, mode.equals("many"), options, listener));
    } catch (IOException | RuntimeException | Error failure) {
      AtomicFile.removeUnfinished();
      return Commands.explain(failure, invocation);
    }
  }

  /** One matrix stays on this thread, since starting a batch's threads takes longer than it may. */
  private static ExitCode answer(
      Question question, MatrixSource source, boolean many, Options options, BatchListener listener)
      throws IOException {
    if (many) {
      Copzero.answerAll(question, source, options, listener);
    } else {
      listener.answered(Copzero.answer(question, source.next().orElseThrow(), options));
    }
    // A stream that was stopped must not look as if it had ended.
    StopSignal.poll();
    return ExitCode.ANSWERED;
  }

  private Parsed parse(List<String> words) {
    Parsed known = parsed.get(words);
    if (known != null) {
      return known;
    }
    QueryCommand command = QueryCommand.valueOf(words.get(0).toUpperCase(Locale.ROOT));
    String[] rest = words.subList(1, words.size()).toArray(String[]::new);
    QueryArguments arguments =
        new QueryArguments(
            Commands.parser(command).setCommandName("copzero " + words.get(0)).parseArgs(rest));
    Parsed fresh =
        new Parsed(
            arguments,
            command.question(arguments),
            arguments.options(),
            arguments.readOptions(),
            arguments.duration("--time-limit-each"));
    if (parsed.size() == REMEMBERED) {
      parsed.clear();
    }
    parsed.put(words, fresh);
    return fresh;
  }

  private void send(
      Result<?> result, boolean pages, @Nullable Duration limit, ByteArrayOutputStream errors)
      throws IOException {
    String json = render(result, Format.JSON, limit);
    boolean unrepeatable =
        result instanceof Incomplete<?> || since(lastAnswerNanos).compareTo(LONG_SEARCH) > 0;
    String html = pages || unrepeatable ? render(result, Format.HTML, limit) : "";
    String latex = pages || unrepeatable ? render(result, Format.LATEX, limit) : "";
    StopSignal.poll();
    Message.of("result", json, errors.toString(StandardCharsets.UTF_8), html, latex).send(out);
    errors.reset();
    lastAnswerNanos = System.nanoTime();
  }

  /** As in a batch, writing a long report has the time limit to itself again. */
  private static String render(Result<?> result, Format format, @Nullable Duration limit) {
    StopSignal.poll();
    StopSignal outer = StopSignal.current();
    long start = System.nanoTime();
    return new StopSignal(
            () -> outer.isRaised() || (limit != null && since(start).compareTo(limit) > 0))
        .govern(() -> Report.render(result, ReportStyle.of(format)));
  }

  private static Duration since(long nanos) {
    return Duration.ofNanos(System.nanoTime() - nanos);
  }
}
