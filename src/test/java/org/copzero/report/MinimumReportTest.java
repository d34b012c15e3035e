package org.copzero.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.copzero.Copzero;
import org.copzero.Families;
import org.copzero.Format;
import org.copzero.Incomplete;
import org.copzero.Options;
import org.copzero.Report;
import org.copzero.ReportStyle;
import org.copzero.Samples;
import org.copzero.Verdict;
import org.copzero.cli.Run;
import org.hipparchus.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What {@code minimize} says, in each format. */
class MinimumReportTest {
  private static final String ROUNDED = "test-matrices/hildebrand-doubles.txt";
  private static final String PROGRAM = "[[1, -2, 2], [-2, 1/3, 0], [2, 0, 1]]";

  private static JsonNode json(Object... arguments) {
    List<Object> line = new ArrayList<>(List.of("minimize", "--format", "json"));
    line.addAll(List.of(arguments));
    return ResultSchema.valid(Run.of(line.toArray()).out());
  }

  @Test
  void roundingHidesTheZerosOfHildebrandsMatrixAndWithinFindsThem() {
    JsonNode result = json(ROUNDED, "--within", "1e-9");
    assertEquals(
        "[[1,2,3], [1,2,5], [1,4,5], [2,3,4], [3,4,5]]",
        result.get("nearMinimizers").findValues("support").toString());
    assertTrue(Math.abs(Double.parseDouble(result.get("decimal").asText())) < 1e-15);
    String page = Run.of("minimize", ROUNDED, "--format", "html").out();
    assertTrue(
        page.matches(
            "(?s).*</details> <span[^>]*>≈&nbsp;" + result.get("decimal").asText() + ".*"));
    assertFalse(result.get("minimum").asText().equals("0"));
    assertTrue(result.get("notes").toString().contains("minimize --within"));
  }

  @Test
  void theKeptResultsAreStillWritten() throws IOException {
    var stopped =
        Copzero.minimize(
            Samples.rational(PROGRAM), Options.defaults().withTimeLimit(Duration.ZERO));
    List<JsonNode> now =
        List.of(
            json(PROGRAM, "--within", 1, "--digits", 3),
            ResultSchema.valid(Report.render(stopped, ReportStyle.of(Format.JSON))));
    try (var in = getClass().getResourceAsStream("results-v1-minimize.jsonl")) {
      List<String> kept = new String(in.readAllBytes(), UTF_8).lines().toList();
      assertEquals(now.size(), kept.size());
      for (int line = 0; line < now.size(); line++) {
        KeptResultsTest.assertHolds(ResultSchema.valid(kept.get(line)), now.get(line), "");
      }
    }
  }

  @Test
  void anIrrationalMinimumIsExactAndProved(@TempDir Path folder) {
    String x = "[[1, -sqrt(2), 3], [-sqrt(2), 1, 1/3], [3, 1/3, sqrt(3)/5]]";
    Path proof = folder.resolve("proof");
    JsonNode result = json(x, "--certificate", proof);
    assertEquals("(1 - sqrt(2))/2", result.get("minimum").asText());
    assertEquals("-0.2071067812", result.get("decimal").asText());
    assertEquals(0, Run.of("verify", proof, "--matrix", x).exitCode());
    assertEquals(1, Run.of("verify", proof, "--matrix", PROGRAM).exitCode());
    assertEquals(
        "[[3], [1,2]]",
        json(x, "--within", "0.6").get("nearMinimizers").findValues("support").toString());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "text | ν = -11/16 | t(2) on {2, 3}:  tᵀXt = 1/4",
        "html | <i>ν</i> = <span class=\"number\">-11/16 | <h4>On {2, 3}</h4>",
        "latex | \\nu = -\\tfrac{11}{16} | t(2)^\\top Xt(2) = \\tfrac{1}{4}"
      })
  void eachFormatHasTheMinimumAndTheNearMinimizers(String format, String minimum, String near) {
    String out = Run.of("minimize", PROGRAM, "--within", 1, "--format", format).out();
    assertTrue(out.contains(minimum) && out.contains(near), out);
    assertTrue(out.contains("The only minimizer") && !out.contains("G(X)"), out);
  }

  @Test
  void aStoppedRunGivesItsBestPointAsUnproved() throws IOException {
    AtomicBoolean stop = new AtomicBoolean();
    List<Double> heard = new ArrayList<>();
    Options options =
        Options.defaults()
            .withCancellation(stop::get)
            .withBestValueListener(heard::add)
            .withProgressListener(progress -> stop.set(true));
    var result =
        (Incomplete<BigFraction>) Copzero.minimize(Samples.stableSets(250, 0.1, 5), options);
    BigFraction value = result.bestSoFar().orElseThrow().value();
    assertEquals(value.doubleValue(), heard.get(0), 1e-9);
    assertEquals(Verdict.NOT_COPOSITIVE, result.verdict());
    JsonNode json = ResultSchema.valid(Report.render(result, ReportStyle.of(Format.JSON)));
    assertFalse(json.get("complete").asBoolean() || json.has("minimum") || json.has("minimizers"));
    assertEquals(value.toString().replace(" ", ""), json.at("/bestSoFar/value").asText());
    for (Format format : List.of(Format.TEXT, Format.HTML, Format.LATEX)) {
      assertTrue(Report.render(result, ReportStyle.of(format)).contains("not proved to be"));
    }
  }

  @Test
  void aBatchHasALineForEachMatrix() {
    Run run = Run.reading("1#-3\n2#0,0,0\n2#2,-1,3\n", "minimize", "-", "--format", "json");
    assertEquals(
        List.of("-3", "0", "5/7"),
        run.lines().stream()
            .map(line -> ResultSchema.valid(line).get("minimum").asText())
            .toList());
  }

  @Test
  void theCertificateDoesNotCoverTheNearMinimizers(@TempDir Path folder) {
    Run run = Run.of("minimize", PROGRAM, "--within", 1, "--certificate", folder.resolve("proof"));
    assertEquals(0, run.exitCode());
    assertTrue(run.err().contains("not the near-minimizers"), run.err());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "minimize --within -1 | must not be negative",
        "minimize --within x | --within",
        "minimize --within 1 --algorithm paper | needs the search tree",
        "minimize --face | --face",
        "analyze --within 1 | --within"
      })
  void anUnfitOptionIsRefused(String line, String cause) {
    Run run = Run.of((Object[]) (line + " " + Samples.HORN).split(" "));
    assertEquals(2, run.exitCode());
    assertTrue(run.err().contains(cause), run.err());
  }

  @Test
  void theLibraryRefusesOptionsOfAnotherQuestion() {
    var horn = Families.horn(5);
    Options near = Options.defaults().withNearMinimizers(BigFraction.ONE);
    assertThrows(IllegalArgumentException.class, () -> Copzero.analyze(horn, near));
    assertThrows(IllegalArgumentException.class, () -> Copzero.minimize(horn, near.withFace(true)));
    assertTrue(Copzero.analyze(horn).minimum().isEmpty());
  }
}
