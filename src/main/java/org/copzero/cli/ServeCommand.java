package org.copzero.cli;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import org.copzero.cli.io.Message;
import org.copzero.cli.io.Output;
import org.copzero.cli.io.Terminal;
import org.copzero.cli.io.Watchdog;
import org.copzero.runtime.StopSignal;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/**
 * {@code copzero serve}: runs one command after another for the Python package, until standard
 * input ends. It is private to that package, which carries its own jar, so the {@link Message}s may
 * change in any release.
 *
 * <pre>
 * to the engine
 *   command INPUT ARGUMENT...             a command, and its standard input
 *   query one|pages|many ARGUMENT...      a {@link ServedQuery}, about the matrices that follow
 *   matrix NAME WHICH CONTENT LABEL...    see {@link ServedMatrices}
 *   file PATH WHICH
 *   end                                   no more matrices
 *   stop                                  no more answers either
 * from the engine, for each command or query
 *   begun
 *   result JSON ERRORS HTML LATEX         for each matrix of a query
 *   done EXIT-CODE OUTPUT ERRORS
 * </pre>
 */
final class ServeCommand implements Command {
  private static final Terminal PIPES = new Terminal(false, false, true);

  private final BlockingQueue<Request> requests = new LinkedBlockingQueue<>();

  private record Request(Message message, ServedMatrices matrices, Watchdog watchdog) {
    Request(Message message) {
      this(message, new ServedMatrices(), new Watchdog(ServeCommand::halt));
    }
  }

  @Override
  public CommandSpec spec() {
    CommandSpec spec = CommandSpec.create();
    spec.usageMessage().description("Private to the Python package; it may change in any release.");
    return spec;
  }

  @Override
  public ExitCode run(ParseResult arguments, Invocation invocation) throws IOException {
    InputStream in = invocation.open(Invocation.STANDARD);
    Thread receiver = new Thread(() -> receive(in), "copzero-receiver");
    receiver.setDaemon(true);
    receiver.start();
    try (Output out = invocation.output(null, List.of())) {
      ServedQuery query = new ServedQuery(out);
      for (Request next = requests.take(); !isEnd(next); next = requests.take()) {
        // After SIGTERM, a request that has not begun goes to another engine.
        StopSignal.poll();
        long heap = Runtime.getRuntime().totalMemory();
        serve(next, query, out);
        if (Runtime.getRuntime().totalMemory() > 2 * heap) {
          // An idle process never collects, and would keep a search's memory for a whole session.
          System.gc();
        }
      }
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
    }
    return ExitCode.ANSWERED;
  }

  private static boolean isEnd(Request request) {
    return request.message().kind().equals("end");
  }

  /** Always reads, so that the client never blocks in writing, and its death is seen at once. */
  private void receive(InputStream stream) {
    DataInputStream in = new DataInputStream(new BufferedInputStream(stream));
    Request end = new Request(Message.of("end"));
    end.watchdog().release();
    Request latest = end;
    try {
      while (true) {
        Message message = Message.read(in);
        switch (message.kind()) {
          case "command", "query" -> {
            latest = new Request(message);
            requests.add(latest);
          }
          case "stop" -> latest.watchdog().stop("interrupted");
          default -> latest.matrices().add(message);
        }
      }
    } catch (IOException closed) {
      latest.watchdog().stop("interrupted");
      requests.add(end);
    }
  }

  private static void serve(Request request, ServedQuery query, Output out) throws IOException {
    Message message = request.message();
    ByteArrayOutputStream output = new ByteArrayOutputStream();
    ByteArrayOutputStream errors = new ByteArrayOutputStream();
    InputStream input = new ByteArrayInputStream(message.fields().get(1));
    Invocation invocation = new Invocation(input, output, errors, PIPES, request.watchdog());
    ExitCode code;
    try {
      Message.of("begun").send(out);
      code =
          message.kind().equals("query")
              ? query.run(message, request.matrices(), invocation, errors)
              : Commands.run(message.textsFrom(2).toArray(String[]::new), invocation);
    } finally {
      // Frees the thread of a batch that still waits for a matrix.
      request.matrices().add(Message.of("end"));
      request.watchdog().release();
    }
    String number = String.valueOf(code.number());
    new Message(List.of(bytes("done"), bytes(number), output.toByteArray(), errors.toByteArray()))
        .send(out);
  }

  private static byte[] bytes(String text) {
    return text.getBytes(StandardCharsets.UTF_8);
  }

  /** Ends a run that does not hear a stop. The client starts another engine. */
  private static void halt() {
    Runtime.getRuntime().halt(ExitCode.LIMIT_REACHED.number());
  }
}
