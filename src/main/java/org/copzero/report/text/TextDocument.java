package org.copzero.report.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import org.copzero.analysis.Findings;
import org.copzero.report.common.Renderer;
import org.copzero.report.common.ReportOptions;
import org.copzero.report.common.ReportSize;
import org.copzero.report.common.Symbols;
import org.copzero.zeros.OutcomeKind;

/** Text reports, one after another. */
public final class TextDocument implements Renderer.Sequential {
  private final OutputStream out;
  private final ReportOptions options;
  private final Symbols symbols;
  private boolean started;

  /** A first error waits here, since alone it would only repeat standard error. */
  private byte[] held = new byte[0];

  public TextDocument(OutputStream out, ReportOptions options) {
    this.out = out;
    this.options = options;
    this.symbols = options.unicode() ? Symbols.UNICODE : Symbols.ASCII;
  }

  @Override
  public boolean isStoppable(Findings<?> findings) {
    return new ReportSize(findings, options).isLong();
  }

  @Override
  public boolean add(Findings<?> findings) throws IOException {
    startPart();
    return write(findings, out);
  }

  @Override
  public byte[] render(Findings<?> findings) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    write(findings, bytes);
    return bytes.toByteArray();
  }

  @Override
  public void add(byte[] part) throws IOException {
    startPart();
    out.write(part);
  }

  private boolean write(Findings<?> findings, OutputStream target) {
    ReportSize reportSize = new ReportSize(findings, options);
    TextLines lines = new TextLines(target, options.terminal(), symbols, reportSize);
    boolean whole = new TextResult<>(lines, findings, options).write();
    lines.finish();
    return whole;
  }

  @Override
  public void addError(String source, String message) throws IOException {
    if (options.terminal()) {
      return;
    }
    String text = symbols.userText(source) + ": error\n" + symbols.userText(message) + "\n";
    if (started) {
      add(text.getBytes(UTF_8));
    } else {
      held = text.getBytes(UTF_8);
      started = true;
    }
  }

  @Override
  public void addUnread(String source) throws IOException {
    String text = symbols.userText(source) + ": " + OutcomeKind.UNDECIDED.phrase() + "\n";
    add((text + "INCOMPLETE. The run was stopped before this input was read.\n").getBytes(UTF_8));
  }

  private void startPart() throws IOException {
    if (started) {
      out.write(held);
      held = new byte[0];
      out.write('\n');
    }
    started = true;
  }

  @Override
  public void finish() {}
}
