package org.copzero;

import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.Flushable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.copzero.report.ReportWriter;
import org.copzero.runtime.AtomicFile;

/**
 * Writes the results for one matrix or many, as the commands do. Indices in a report count from 1.
 * Not safe for many threads.
 */
public final class Report implements Closeable, Flushable {
  private final OutputStream out;
  private final ReportWriter writer;

  private Report(OutputStream out, ReportStyle style) {
    this.out = out;
    this.writer = new ReportWriter(out, style.format(), style.shown());
  }

  /**
   * {@return a report that is whole once it is closed}
   *
   * @param out best a buffered stream; it is never closed
   * @param style the format, and what to show
   */
  public static Report open(OutputStream out, ReportStyle style) {
    return new Report(out, style);
  }

  /**
   * Writes the report of one result to a file, which is replaced only when the report is whole.
   *
   * @param result what to report
   * @param style the format, and what to show
   * @param file where to write
   * @throws IOException if the file cannot be written
   */
  public static void write(Result<?> result, ReportStyle style, Path file) throws IOException {
    try (AtomicFile target = new AtomicFile(file)) {
      try (Report report = open(target.stream(), style)) {
        report.add(result);
      }
      target.commit();
    }
  }

  /**
   * {@return the report of one result}
   *
   * @param result what to report
   * @param style the format, and what to show
   */
  public static String render(Result<?> result, ReportStyle style) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (Report report = open(bytes, style)) {
      report.add(result);
    } catch (IOException e) {
      throw new UncheckedIOException("an array cannot fail to be written", e);
    }
    return bytes.toString(StandardCharsets.UTF_8);
  }

  /**
   * Adds a matrix.
   *
   * @param result what is known about it
   * @throws IOException if the stream fails
   */
  public void add(Result<?> result) throws IOException {
    writer.write(result.findings());
  }

  /**
   * Adds input that was refused, so that a batch has one entry for each matrix.
   *
   * @param refusal the source and the message
   * @throws IOException if the stream fails
   */
  public void addRefusal(InputException refusal) throws IOException {
    writer.writeError(refusal.source(), String.valueOf(refusal.getMessage()));
  }

  /**
   * Adds that a stop left a source unread, or the rest of it, so that the report does not look
   * whole.
   *
   * @param source the name of the file or stream
   * @throws IOException if the stream fails
   */
  public void addUnread(String source) throws IOException {
    writer.writeUnread(source);
  }

  ReportWriter writer() {
    return writer;
  }

  @Override
  public void flush() throws IOException {
    out.flush();
  }

  /** Ends the report and flushes the stream, which stays open. */
  @Override
  public void close() throws IOException {
    writer.close();
  }
}
