package org.copzero.report.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import org.copzero.analysis.Findings;
import org.copzero.report.common.Renderer;
import org.copzero.report.common.ReportOptions;
import org.copzero.report.common.ReportSize;
import org.copzero.zeros.OutcomeKind;

/** JSON Lines: one object for each matrix. */
public final class JsonDocument implements Renderer.Sequential {
  // Jackson would close the brackets of a result that failed half way, and make it look whole.
  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
          .disable(StreamWriteFeature.AUTO_CLOSE_CONTENT)
          .disable(StreamWriteFeature.FLUSH_PASSED_TO_STREAM)
          .build();

  private static final int TYPICAL_BYTES = 2048;

  private final OutputStream out;
  private final ReportOptions options;

  public JsonDocument(OutputStream out, ReportOptions options) {
    this.out = out;
    this.options = options;
  }

  @Override
  public boolean isStoppable(Findings<?> findings) {
    return new ReportSize(findings, options).isLong();
  }

  @Override
  public boolean add(Findings<?> findings) throws IOException {
    return write(findings, out);
  }

  @Override
  public byte[] render(Findings<?> findings) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream(TYPICAL_BYTES);
    write(findings, bytes);
    return bytes.toByteArray();
  }

  @Override
  public void add(byte[] part) throws IOException {
    out.write(part);
  }

  private boolean write(Findings<?> findings, OutputStream target) throws IOException {
    try (JsonGenerator json = FACTORY.createGenerator(target)) {
      boolean whole = new JsonResult<>(json, findings, options).write();
      json.writeRaw('\n');
      return whole;
    }
  }

  @Override
  public void addError(String source, String message) throws IOException {
    try (JsonGenerator json = FACTORY.createGenerator(out)) {
      JsonResult.start(json, source);
      json.writeFieldName("error");
      JsonValues.userText(json, message);
      json.writeEndObject();
      json.writeRaw('\n');
    }
  }

  @Override
  public void addUnread(String source) throws IOException {
    try (JsonGenerator json = FACTORY.createGenerator(out)) {
      JsonResult.start(json, source);
      json.writeStringField("verdict", OutcomeKind.UNDECIDED.key());
      json.writeBooleanField("complete", false);
      json.writeEndObject();
      json.writeRaw('\n');
    }
  }

  @Override
  public void finish() {}
}
