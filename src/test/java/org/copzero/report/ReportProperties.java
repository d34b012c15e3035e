package org.copzero.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.copzero.analysis.Findings.Scope;
import org.copzero.matrix.ExactMatrix;
import org.copzero.matrix.Origin;
import org.copzero.matrix.SparseVector;
import org.copzero.number.Rationals;
import org.copzero.report.common.IndexListFormat;
import org.copzero.report.common.ReportOptions;
import org.copzero.report.page.GraphDrawing;
import org.copzero.structure.ZeroSet;
import org.copzero.testing.DegenerateMatrices;
import org.copzero.testing.Outcomes;
import org.hipparchus.fraction.BigFraction;

class ReportProperties {
  @Provide
  Arbitrary<ExactMatrix<BigFraction>> matrices() {
    return DegenerateMatrices.small();
  }

  @Provide
  Arbitrary<ExactMatrix<BigFraction>> boundary() {
    return DegenerateMatrices.boundary();
  }

  @Property(seed = "9001", tries = 100)
  void jsonPassesItsSchemaAndItsVectorsMultiplyOut(@ForAll("matrices") ExactMatrix<BigFraction> x) {
    var findings = Reports.findings(Origin.named("x"), x, Scope.ANALYZE, true);
    var options = new ReportOptions(4, true, false, true);
    JsonNode result = ResultSchema.valid(Reports.write(OutputKind.JSON, options, findings));
    assertEquals(Outcomes.verdict(findings.outcome()), result.get("verdict").asText());
    for (JsonNode zero : result.path("minimalZeros")) {
      assertEquals(0, x.form(vector(zero)).signum());
    }
    if (result.has("witness")) {
      BigFraction value = Rationals.DOMAIN.parse(result.at("/witness/value").asText());
      assertEquals(value, x.form(vector(result.get("witness"))));
    }
  }

  private static SparseVector<BigFraction> vector(JsonNode node) {
    List<BigFraction> values = new ArrayList<>();
    node.get("values").forEach(value -> values.add(Rationals.DOMAIN.parse(value.asText())));
    return new SparseVector<>(
        IntStream.range(0, values.size())
            .map(at -> node.get("support").get(at).asInt() - 1)
            .toArray(),
        values);
  }

  @Property(seed = "9002", tries = 60)
  void aPreparedReportHasTheSameBytes(
      @ForAll("matrices") ExactMatrix<BigFraction> x,
      @ForAll OutputKind format,
      @ForAll boolean face)
      throws IOException {
    var findings = Reports.findings(Origin.named("x"), x, Scope.ANALYZE, face);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ReportWriter writer = new ReportWriter(bytes, format, ReportOptions.DEFAULT)) {
      writer.write(writer.prepare(findings));
      writer.write(writer.prepare(findings));
    }
    assertEquals(Reports.write(format, findings, findings), bytes.toString(UTF_8));
  }

  @Property(seed = "9003", tries = 80)
  void aDrawingHasTheEdgesOfItsVerticesAndKeepsThemApart(
      @ForAll("boundary") ExactMatrix<BigFraction> x,
      @ForAll @IntRange(min = 1, max = 12) int most) {
    ZeroSet<BigFraction> zeroSet = Reports.analyzed(x).zeroSet();
    GraphDrawing drawing = GraphDrawing.of(zeroSet, new GraphDrawing.Limits(most, 1_000, most));
    Set<Integer> drawn = drawing.places().keySet();
    assertEquals(drawn.size() == zeroSet.zeros().size(), drawing.omission().isEmpty());
    assertTrue(drawing.edges().stream().allMatch(edge -> zeroSet.adjacent(edge[0], edge[1])));
    int ends = 0;
    for (int i : drawn) {
      for (int j : drawn) {
        ends += zeroSet.adjacent(i, j) ? 1 : 0;
        double across = drawing.place(i).getX() - drawing.place(j).getX();
        double down = drawing.place(i).getY() - drawing.place(j).getY();
        assertTrue(i == j || Math.hypot(across, down) > 0.65);
      }
    }
    assertEquals(ends, 2 * drawing.edges().size());
  }

  @Property(seed = "9004")
  void aFormattedSetLosesNoIndex(@ForAll Set<@IntRange(max = 40) Integer> set) {
    int[] indices = set.stream().mapToInt(k -> k).sorted().toArray();
    List<Integer> read = new ArrayList<>();
    boolean run = false;
    for (String term :
        new IndexListFormat("", "", "...", Integer.MAX_VALUE).list(indices).split(", ")) {
      if (term.matches("\\d+")) {
        int last = Integer.parseInt(term) - 1;
        IntStream.rangeClosed(run ? read.get(read.size() - 1) + 1 : last, last).forEach(read::add);
      }
      run = term.equals("...");
    }
    assertEquals(set.stream().sorted().toList(), read);
  }
}
