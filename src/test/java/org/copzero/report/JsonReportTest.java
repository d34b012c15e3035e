package org.copzero.report;

import static org.copzero.report.Reports.X_BAR;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.copzero.analysis.Findings;
import org.copzero.analysis.Findings.Scope;
import org.copzero.matrix.ExactMatrix;
import org.copzero.matrix.ExpressionMatrices;
import org.copzero.matrix.Origin;
import org.copzero.number.Expression;
import org.copzero.report.common.ReportOptions;
import org.copzero.testing.Matrices;
import org.hipparchus.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JsonReportTest {
  private static final ReportOptions ALL = new ReportOptions(3, true, false, true);

  private static JsonNode json(Findings<?> findings) {
    return ResultSchema.valid(Reports.write(OutputKind.JSON, findings));
  }

  private static String keys(JsonNode node) {
    List<String> keys = new ArrayList<>();
    node.fieldNames().forEachRemaining(keys::add);
    return String.join(" ", keys);
  }

  @Test
  void writesThePapersExampleOnOneLine() {
    assertEquals(
        """
        {"schema":1,"source":"x.txt","order":5,"verdict":"boundary","complete":true,\
        "minimalZeros":[{"support":[1,2],"values":["1/2","1/2"],"extendedSupport":[1,2,3]},\
        {"support":[1,5],"values":["1/2","1/2"],"extendedSupport":[1,4,5]},\
        {"support":[2,3],"values":["1/2","1/2"],"extendedSupport":[1,2,3]},\
        {"support":[4,5],"values":["1/2","1/2"],"extendedSupport":[1,4,5]}],"edgeCount":2,\
        "polytopes":[{"zeros":[1,3],"support":[1,2,3],"dimension":1},\
        {"zeros":[2,4],"support":[1,4,5],"dimension":1}],"dimension":1,"components":[[1,3],[2,4]]}
        """,
        Reports.write(OutputKind.JSON, Reports.analyzed(X_BAR)));
  }

  @ParameterizedTest
  @CsvSource({
    "CHECK, ''",
    "ZEROS, ' minimalZeros'",
    "ANALYZE, ' minimalZeros edgeCount polytopes dimension components'"
  })
  void goesAsFarAsTheCommand(Scope scope, String further) {
    for (var x : List.of(X_BAR, Reports.STRICT)) {
      JsonNode result = json(Reports.findings(Origin.named("x"), x, scope, false));
      assertEquals("schema source order verdict complete" + further, keys(result));
    }
  }

  @Test
  void givesAWitnessAndNoZeros() {
    JsonNode result =
        ResultSchema.valid(Reports.write(OutputKind.JSON, ALL, Reports.analyzed(Reports.REFUTED)));
    assertEquals("schema source order verdict complete witness", keys(result));
    assertEquals(
        """
        {"support":[1,2],"values":["1/2","1/2"],"decimals":["0.500","0.500"],\
        "value":"-1/2","decimal":"-0.500"}\
        """,
        result.get("witness").toString());
  }

  @Test
  void tiesWeightsToTheirZeros() {
    JsonNode result = json(Reports.located(X_BAR, 1, 3, 2, 0, 0));
    assertTrue(result.get("isZero").asBoolean());
    assertEquals("[1]", result.get("polytopes").toString());
    assertEquals(
        "[{\"zero\":1,\"weight\":\"1/3\"},{\"zero\":3,\"weight\":\"2/3\"}]",
        result.get("weights").toString());
    assertEquals("[2,3]", result.at("/minimalZeros/2/support").toString());
  }

  @Test
  void givesTheValueOfAPointThatIsNoZero() {
    JsonNode result = json(Reports.located(X_BAR, 2, 0, 0, 0, 0));
    assertFalse(result.get("isZero").asBoolean());
    assertEquals("4", result.get("value").asText());
    assertTrue(result.get("polytopes").isEmpty() && result.get("weights").isEmpty());
  }

  @Test
  void listsEdgesAndTheFaceWhenAsked() {
    var findings = Reports.findings(Origin.named("x"), X_BAR, Scope.ANALYZE, true);
    JsonNode result = ResultSchema.valid(Reports.write(OutputKind.JSON, ALL, findings));
    assertEquals("[[1,3],[2,4]]", result.get("edges").toString());
    assertEquals("[[2,4],[2,5],[3,4],[3,5]]", result.at("/face/reduciblePairs").toString());
    assertEquals(5, result.at("/face/direction").size());
    assertFalse(result.at("/face/irreducibleSemidefinite").asBoolean(true));
    JsonNode horn = json(Reports.findings(Origin.named("x"), Matrices.horn(5), Scope.CHECK, true));
    assertEquals(
        """
        {"dimension":1,"extremal":true,"irreducibleNonnegative":true,"reduciblePairs":[],\
        "irreducibleSemidefinite":true}\
        """,
        horn.get("face").toString());
  }

  @Test
  void keepsLabelsExactlyAndSendsNoControls() {
    String line = Reports.write(OutputKind.JSON, Reports.awkward());
    assertTrue(line.strip().chars().noneMatch(Character::isISOControl), line);
    List<String> labels = new ArrayList<>();
    ResultSchema.valid(line).get("labels").forEach(label -> labels.add(label.asText()));
    assertEquals(Reports.AWKWARD_LABELS, labels);
  }

  @Test
  void definesTheFieldsSymbolsAsEveryFormatDoes() throws Exception {
    BigFraction radicand = new BigFraction(BigInteger.TEN.pow(70).nextProbablePrime());
    Expression minusRoot =
        new Expression.Product(
            new Expression.Rational(BigFraction.MINUS_ONE), new Expression.SquareRoot(radicand));
    Expression one = new Expression.Rational(BigFraction.ONE);
    ExactMatrix<?> x =
        ExpressionMatrices.of(2, List.of(one, minusRoot, new Expression.Rational(radicand)));
    JsonNode result = json(Reports.analyzed(x));
    assertTrue(result.at("/minimalZeros/0/values/0").asText().contains("r1"));
    String root = radicand.getNumerator().toString();
    assertEquals("r1 = sqrt(" + root + ")", result.at("/definitions/r1").asText());
    for (OutputKind format : OutputKind.values()) {
      String report =
          Reports.write(format, Reports.analyzed(x)).replaceAll("\\\\allowbreak\\{}|%\n", "");
      assertTrue(report.contains("r1 = sqrt(" + root + ")"), format.name());
    }
  }

  @Test
  void neverCallsAStoppedSearchsVectorsTheMinimalZeros() {
    JsonNode result = json(Reports.undecided(X_BAR));
    assertEquals("schema source order verdict complete zerosSoFar", keys(result));
    assertFalse(result.get("complete").asBoolean(true));
  }

  @Test
  void keepsAnErrorInItsPlaceInABatch() {
    var strict = Reports.analyzed(Reports.STRICT);
    List<String> lines = Reports.write(OutputKind.JSON, strict, null, strict).lines().toList();
    assertEquals("schema source error", keys(ResultSchema.valid(lines.get(1))));
    assertEquals(List.of(lines.get(0), lines.get(1), lines.get(0)), lines);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "\"boundary\"|\"undecided\"",
        "\"1/2\"|0.5",
        "[1,2]|[0,1]",
        ",\"complete\":true|''",
        "\"zeros\":|\"vertices\":"
      })
  void theSchemaRefusesADamagedResult(String part, String replacement) {
    String line = Reports.write(OutputKind.JSON, Reports.analyzed(X_BAR));
    assertNotEquals(Set.of(), ResultSchema.errors(line.replace(part, replacement)));
  }
}
