package org.copzero.report;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import org.copzero.analysis.Findings;
import org.copzero.report.common.Renderer;
import org.copzero.report.common.ReportOptions;
import org.copzero.report.common.ReportSize;
import org.copzero.report.graph.DotDocument;
import org.copzero.report.graph.GraphMlDocument;
import org.copzero.report.html.HtmlDocument;
import org.copzero.report.json.JsonDocument;
import org.copzero.report.latex.LatexDocument;
import org.copzero.report.text.TextDocument;
import org.copzero.runtime.StopSignal;
import org.jspecify.annotations.Nullable;

/**
 * Writes the findings for one matrix or many in one format. Only {@link #prepare} is safe for many
 * threads.
 *
 * <p>Write under the run's {@link StopSignal}. A short report ignores it, so that a stopped run can
 * say what it knows. A long one ends early, well formed and marked as cut, and {@code write}
 * returns false.
 */
public final class ReportWriter implements Closeable {
  /** Findings on their way to {@link #write(Prepared)}, already rendered if that was possible. */
  public static final class Prepared {
    private final Findings<?> findings;
    private final byte @Nullable [] part;

    private Prepared(Findings<?> findings, byte @Nullable [] part) {
      this.findings = findings;
      this.part = part;
    }
  }

  private final OutputStream out;
  private final ReportOptions options;
  private final Renderer document;
  private boolean closed;

  /** Starts a report. The stream should be buffered, and stays the caller's to close. */
  public ReportWriter(OutputStream out, OutputKind format, ReportOptions options) {
    this.out = out;
    this.options = options;
    this.document =
        switch (format) {
          case TEXT -> new TextDocument(out, options);
          case JSON -> new JsonDocument(out, options);
          case DOT -> new DotDocument(out, options);
          case GRAPHML -> new GraphMlDocument(out, options);
          case HTML -> new HtmlDocument(out, options);
          case LATEX -> new LatexDocument(out, options);
        };
  }

  /** Does, on any thread, the work of writing that does not depend on the matrices before. */
  public Prepared prepare(Findings<?> findings) throws IOException {
    if (document instanceof Renderer.Sequential sequential
        && ReportSize.isBrief(findings, options)) {
      return new Prepared(findings, StopSignal.NEVER.govern(() -> sequential.render(findings)));
    }
    return new Prepared(findings, null);
  }

  /** Adds a matrix. Returns false if a stop cut its report short. */
  public boolean write(Prepared prepared) throws IOException {
    if (prepared.part != null && document instanceof Renderer.Sequential sequential) {
      sequential.add(prepared.part);
      return true;
    }
    return write(prepared.findings);
  }

  /** Adds a matrix. Returns false if a stop cut its report short. */
  public boolean write(Findings<?> findings) throws IOException {
    boolean stoppable = document.isStoppable(findings);
    try {
      return (stoppable ? StopSignal.current() : StopSignal.NEVER)
          .govern(() -> document.add(findings));
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  /**
   * Adds a matrix that could not be answered. The caller also tells the user on standard error, so
   * text leaves the error out on a terminal, and when it is all that the report would hold.
   */
  public void writeError(String source, String message) throws IOException {
    document.addError(source, message);
  }

  /** Adds that a stop left a source unread, or the rest of it. Its JSON object has no order. */
  public void writeUnread(String source) throws IOException {
    document.addUnread(source);
  }

  /** Ends the report and flushes the stream, which it leaves open. */
  @Override
  public void close() throws IOException {
    if (!closed) {
      closed = true;
      document.finish();
      out.flush();
    }
  }
}
