package org.copzero;

import static org.copzero.Samples.fractions;
import static org.copzero.Samples.rational;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.hipparchus.fraction.BigFraction;
import org.jgrapht.Graphs;
import org.jgrapht.alg.transform.LineGraphConverter;
import org.jgrapht.alg.util.UnorderedPair;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleGraph;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class CopzeroTest {
  @Test
  void theLineGraphOfHornsPentagonIsAPentagon() {
    long[][] horn = new long[5][5];
    for (int at = 0; at < 25; at++) {
      horn[at / 5][at % 5] = Math.abs(at / 5 - at % 5) % 3 == 1 ? -1 : 1;
    }
    var analysis = (Analysis<BigFraction>) Copzero.analyze(SymmetricMatrix.of(horn));
    var lines = new SimpleGraph<UnorderedPair<Integer, Integer>, DefaultEdge>(DefaultEdge.class);
    new LineGraphConverter<Integer, UnorderedPair<Integer, Integer>, DefaultEdge>(analysis.graph())
        .convertToLineGraph(lines);
    assertEquals(List.of(2, 2, 2, 2, 2), lines.vertexSet().stream().map(lines::degreeOf).toList());
  }

  private static final SymmetricMatrix<BigFraction> HORN = rational("5#1,-1,1");
  private static final Options DEFAULTS = Options.defaults();

  private static Analysis<BigFraction> analysis(SymmetricMatrix<BigFraction> matrix) {
    return (Analysis<BigFraction>) Copzero.analyze(matrix);
  }

  @Test
  void theTypeOfAResultSaysHowFarItGoes() {
    assertEquals(Copositive.class, Copzero.check(HORN).getClass());
    assertEquals(MinimalZeros.class, Copzero.zeros(HORN).getClass());
    assertEquals(Analysis.class, Copzero.analyze(HORN).getClass());
    assertEquals(Verdict.BOUNDARY, Copzero.check(HORN).verdict());
  }

  @Test
  void hornHasACycleOfFiveSegments() {
    Analysis<BigFraction> horn = analysis(HORN);
    MinimalZero<BigFraction> second = horn.minimalZeros().get(1);
    assertEquals(List.of(0, 4), second.support());
    assertEquals(fractions("1/2 1/2"), second.values());
    assertEquals(fractions("1/2 0 0 0 1/2"), second.vector());
    assertEquals(List.of(0, 1, 3, 4), second.extendedSupport());
    assertEquals(List.of(0, 4), Graphs.neighborListOf(horn.graph(), 1).stream().sorted().toList());
    assertEquals(5, horn.edgeCount());
    assertEquals(
        "[conv[0, 1], conv[0, 2], conv[1, 4], conv[2, 3], conv[3, 4]]",
        horn.polytopes().toList().toString());
    assertEquals(List.of(0, 1, 4), horn.polytopes().findFirst().orElseThrow().support());
    assertEquals(1, horn.dimension());
    assertEquals(List.of(List.of(0, 1, 2, 3, 4)), horn.components());
    assertThrows(UnsupportedOperationException.class, () -> second.values().set(0, null));
    assertThrows(IndexOutOfBoundsException.class, () -> horn.minimalZeros().get(5));
  }

  @Test
  void bothAlgorithmsGiveEqualValues() throws IOException {
    var paper =
        (Analysis<BigFraction>) Copzero.analyze(HORN, DEFAULTS.withAlgorithm(Algorithm.PAPER));
    assertEquals(analysis(HORN).minimalZeros(), paper.minimalZeros());
    assertEquals(analysis(HORN).polytopes().toList(), paper.polytopes().toList());
  }

  @Test
  void aStrictMatrixHasAnEmptyZeroSet() {
    Analysis<BigFraction> strict = analysis(rational("[1 0; 0 1]"));
    assertEquals(Verdict.STRICTLY_COPOSITIVE, strict.verdict());
    assertEquals(List.of(), strict.minimalZeros());
    assertEquals(0, strict.polytopeCount());
    assertEquals(-1, strict.dimension());
  }

  @Test
  void aRefutationHasItsWitness() {
    var refuted = (NotCopositive<BigFraction>) Copzero.analyze(rational("[1 0 -2; 0 1 0; -2 0 1]"));
    assertEquals(fractions("1/2 0 1/2"), refuted.witness().vector());
    assertEquals(new BigFraction(-1, 2), refuted.witness().value());
  }

  @Test
  void theZeroMatrixOfOrder2000IsOnePolytope() {
    Analysis<BigFraction> zero = analysis(SymmetricMatrix.of(new long[2000][2000]));
    assertEquals(2000, zero.minimalZeros().size());
    assertEquals(2000L * 1999 / 2, zero.edgeCount());
    assertEquals(List.of(1999), zero.polytopes().map(Polytope::dimension).toList());
  }

  @Test
  void pointsAreLocated() {
    Analysis<BigFraction> horn = analysis(HORN);
    Location<BigFraction> between = horn.locate(fractions("1 4 3 0 0"));
    assertEquals(List.of(1L), between.polytopes());
    assertEquals(Map.of(0, new BigFraction(1, 4), 2, new BigFraction(3, 4)), between.weights());
    assertEquals(OptionalInt.of(0), horn.locate(fractions("7 7 0 0 0")).minimalZero());
    assertEquals(new BigFraction(4), horn.locate(fractions("2 0 0 0 0")).value());
    assertFalse(horn.locate(fractions("2 0 0 0 0")).isZero());
    assertThrows(IllegalArgumentException.class, () -> horn.locate(fractions("1 1")));
  }

  @Test
  void theFaceNeedsAllZerosEvenForACheck() throws IOException {
    Options options = DEFAULTS.withFace(true);
    Face<?> horn = ((Copositive<?>) Copzero.check(HORN, options)).face().orElseThrow();
    assertTrue(horn.isExtremal());
    assertTrue(horn.direction().isEmpty() && horn.orthogonalVector().isEmpty());
    assertEquals(List.of(), horn.reduciblePairs());
    assertTrue(analysis(HORN).face().isEmpty());

    Face<?> corner =
        ((Copositive<?>) Copzero.zeros(rational("[0 1; 1 1]"), options)).face().orElseThrow();
    assertEquals(List.of(rational("[0 1; 1 0]"), rational("[0 0; 0 1]")), corner.basis());
    assertEquals(List.of(new Face.Pair(0, 1), new Face.Pair(1, 1)), corner.reduciblePairs());
    assertEquals(fractions("0 1"), corner.orthogonalVector().orElseThrow());
  }

  @Test
  void aTimeLimitGivesAnIncompleteResultAndNoCertificate(@TempDir Path folder) throws IOException {
    Options options =
        DEFAULTS.withTimeLimit(Duration.ofMillis(100)).withCertificate(folder.resolve("proof"));
    Incomplete<?> cut =
        assertInstanceOf(Incomplete.class, Copzero.analyze(Samples.endless(), options));
    assertEquals(Incomplete.Cause.TIME_LIMIT, cut.cause());
    assertEquals(Verdict.UNDECIDED, cut.verdict());
    assertTrue(Report.render(cut, ReportStyle.of(Format.JSON)).contains("\"complete\":false"));
    try (Stream<Path> files = Files.list(folder)) {
      assertEquals(List.of(), files.toList());
    }
  }

  @Test
  void aHugeTimeLimitDoesNotOverflow() throws IOException {
    Options forever = DEFAULTS.withTimeLimit(ChronoUnit.FOREVER.getDuration());
    assertEquals(Verdict.BOUNDARY, Copzero.check(HORN, forever).verdict());
  }

  @Test
  void aListenerCanCancel() throws IOException {
    AtomicReference<Progress> latest = new AtomicReference<>();
    Options options =
        DEFAULTS.withProgressListener(latest::set).withCancellation(() -> latest.get() != null);
    Incomplete<?> cut =
        assertInstanceOf(Incomplete.class, Copzero.check(Samples.endless(), options));
    assertEquals(Incomplete.Cause.CANCELLED, cut.cause());
    assertTrue(latest.get().estimatedShare() >= 0 && latest.get().estimatedShare() < 1);
  }

  @Test
  void optionsThatDoNotFitAreRefused() {
    Options paper = DEFAULTS.withAlgorithm(Algorithm.PAPER);
    Path file = Path.of("file");
    Class<IllegalArgumentException> refusal = IllegalArgumentException.class;
    assertThrows(refusal, () -> Copzero.check(HORN, paper.withCertificate(file)));
    assertThrows(refusal, () -> Copzero.check(SymmetricMatrix.of(new long[21][21]), paper));
    assertThrows(
        refusal, () -> Copzero.check(HORN, DEFAULTS.withCertificate(file).withCheckpoint(file)));
    assertThrows(refusal, () -> DEFAULTS.withThreads(0));
  }

  @Test
  void aReportFileHoldsWhatIsRendered(@TempDir Path folder) throws IOException {
    for (Format format : Format.values()) {
      Path file = folder.resolve("horn." + format);
      Report.write(analysis(HORN.withName("my Horn")), ReportStyle.of(format), file);
      assertEquals(
          Report.render(analysis(HORN.withName("my Horn")), ReportStyle.of(format)),
          Files.readString(file));
      assertTrue(Files.size(file) > 100, format.toString());
    }
  }
}
