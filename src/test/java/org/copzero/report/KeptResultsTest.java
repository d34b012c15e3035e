package org.copzero.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.copzero.analysis.Findings.Scope;
import org.copzero.matrix.Origin;
import org.copzero.report.common.ReportOptions;
import org.junit.jupiter.api.Test;

/** Results of schema 1 as the first release wrote them. The file is never regenerated. */
class KeptResultsTest {
  static String current() {
    Origin origin =
        new Origin(
            "x-bar.csv",
            List.of("a", "b", "c", "d", "é"),
            "rows",
            List.of("a note"),
            List.of("a change"));
    return Reports.write(
        OutputKind.JSON,
        new ReportOptions(3, true, false, true),
        Reports.findings(origin, Reports.X_BAR, Scope.ANALYZE, true),
        Reports.analyzed(Reports.STRICT),
        Reports.analyzed(Reports.REFUTED),
        Reports.located(Reports.X_BAR, 1, 3, 2, 0, 0),
        Reports.undecided(Reports.X_BAR),
        null);
  }

  @Test
  void everyKeptKeyIsStillValidAndStillWritten() throws IOException {
    List<String> kept;
    try (InputStream in = KeptResultsTest.class.getResourceAsStream("results-v1.jsonl")) {
      kept = new String(in.readAllBytes(), UTF_8).lines().toList();
    }
    List<String> now = current().lines().toList();
    assertEquals(kept.size(), now.size());
    for (int line = 0; line < kept.size(); line++) {
      assertHolds(ResultSchema.valid(kept.get(line)), ResultSchema.valid(now.get(line)), "");
    }
  }

  /** The new value may have more keys. Which direction B is chosen is no promise. */
  static void assertHolds(JsonNode kept, JsonNode now, String path) {
    assertEquals(kept.getNodeType(), now.getNodeType(), path);
    if (kept.isObject()) {
      kept.fieldNames()
          .forEachRemaining(key -> assertHolds(kept.get(key), now.path(key), path + "/" + key));
    } else if (kept.isArray()) {
      assertEquals(kept.size(), now.size(), path);
      for (int at = 0; at < kept.size(); at++) {
        assertHolds(kept.get(at), now.get(at), path + "/" + at);
      }
    } else if (!path.startsWith("/face/direction")) {
      assertEquals(kept, now, path);
    }
  }
}
