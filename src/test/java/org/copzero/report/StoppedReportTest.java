package org.copzero.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Locale;
import org.copzero.analysis.Findings;
import org.copzero.report.Reports.Written;
import org.copzero.report.common.ReportOptions;
import org.copzero.testing.Matrices;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Nothing partial looks whole, in any format. */
class StoppedReportTest {
  private static final ReportOptions EDGES = new ReportOptions(0, true, false, true);

  /** Has 177,147 polytopes, so that they stream. */
  private static Findings<?> manyPolytopes() {
    Findings<?> findings = Reports.analyzed(Reports.moonMoser(11));
    assertTrue(findings.zeroSet().streams());
    return findings;
  }

  /** Has 124,750 edges. */
  private static Findings<?> manyEdges() {
    return Reports.analyzed(Matrices.ofIntegers(500, (i, j) -> 0));
  }

  private static boolean saysIncomplete(String report) {
    String text = report.toLowerCase(Locale.ROOT);
    return text.contains("incomplete.</strong>")
        || text.contains("incomplete.}")
        || report.contains("INCOMPLETE.")
        || report.contains("\"complete\":false");
  }

  @ParameterizedTest
  @EnumSource(OutputKind.class)
  void anUndecidedRunSaysSo(OutputKind format) {
    assertTrue(saysIncomplete(Reports.write(format, Reports.undecided(Reports.X_BAR))));
    assertFalse(saysIncomplete(Reports.write(format, Reports.analyzed(Reports.X_BAR))));
  }

  @ParameterizedTest
  @EnumSource(OutputKind.class)
  void aShortReportIgnoresTheStop(OutputKind format) {
    ReportOptions options = new ReportOptions(5, true, false, true);
    Findings<?> findings = Reports.awkward();
    String unstopped = Reports.write(format, options, findings);
    assertEquals(new Written(unstopped, true), Reports.stoppedAfter(0, format, options, findings));
  }

  @ParameterizedTest
  @EnumSource(OutputKind.class)
  void aLongReportEndsAtTheStopAndSaysSo(OutputKind format) {
    boolean graph = format == OutputKind.DOT || format == OutputKind.GRAPHML;
    Written written = Reports.stoppedAfter(2, format, EDGES, graph ? manyEdges() : manyPolytopes());
    assertFalse(written.whole());
    assertTrue(saysIncomplete(written.text()));
  }

  @Test
  void jsonThatIsCutInAListIsValidAndNamesTheList() {
    String polytopes = Reports.stoppedAfter(5, OutputKind.JSON, EDGES, manyPolytopes()).text();
    assertTrue(ResultSchema.valid(polytopes).has("cutShort"));
    assertTrue(polytopes.endsWith(",\"complete\":false}\n"));
    JsonNode edges =
        ResultSchema.parse(Reports.stoppedAfter(20, OutputKind.JSON, EDGES, manyEdges()).text());
    assertEquals("edges", edges.get("cutShort").asText());
    assertFalse(edges.has("polytopes"));
  }

  @Test
  void streamedJsonSaysLastThatItIsComplete() {
    String line = Reports.write(OutputKind.JSON, manyPolytopes());
    assertEquals(177_147, Reports.count(line, "\"zeros\":"));
    assertEquals(1, Reports.count(line, "\"complete\""));
    assertTrue(line.endsWith(",\"complete\":true}\n"));
  }

  @ParameterizedTest
  @EnumSource(OutputKind.class)
  void aFullDiskIsNeverSwallowed(OutputKind format) {
    OutputStream full =
        new OutputStream() {
          private int room = 200;

          @Override
          public void write(int b) throws IOException {
            if (room-- == 0) {
              throw new IOException("no space left");
            }
          }
        };
    assertThrows(
        IOException.class,
        () -> {
          try (ReportWriter writer = new ReportWriter(full, format, ReportOptions.DEFAULT)) {
            writer.write(Reports.analyzed(Reports.X_BAR));
          }
        });
  }
}
