package org.copzero.certificate;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.copzero.checker.Ruling;
import org.copzero.matrix.ExactMatrix;
import org.copzero.proof.NonnegativePart;
import org.copzero.proof.ProofSteps;
import org.copzero.testing.BruteForce;
import org.copzero.testing.Matrices;
import org.hipparchus.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StepWriterTest {
  private static final BigInteger LONG = BigInteger.valueOf(3).pow(2000);

  private final ByteArrayOutputStream out = new ByteArrayOutputStream();

  private ProofSteps steps(ExactMatrix<BigFraction> x) throws IOException {
    return new StepWriter<>(Numerators.of(x, NumberEncoding.of(x.domain())), out);
  }

  private String written() {
    String text = out.toString().strip();
    out.reset();
    return text;
  }

  /** The matrix with each entry moved by about 1e-950, so that exact vectors are long. */
  private static ExactMatrix<BigFraction> blurred(String rows) {
    var x = Matrices.parse(rows);
    return Matrices.of(
        x.order(),
        (i, j) -> x.get(i, j).add(new BigFraction(BigInteger.valueOf(1 + i + j * j), LONG)));
  }

  @Test
  void aFactorIsFoundThoughTheEstimateMissesTheLeastEigenvalue() throws IOException {
    // Rows 0 and 2 are nearly equal, and the inverse iteration starts with equal entries there.
    long large = 1L << 40;
    var x =
        Matrices.of(
            3, (i, j) -> new BigFraction(i == j ? large : Math.abs(j - i) == 2 ? large - 1 : 0));
    var out = new ByteArrayOutputStream();
    CertificateFile.stepsOf(x).steps(out).closeDefinite(new int[0], new int[] {0, 1, 2}, null);
    assertTrue(out.toString().startsWith("definite "));
  }

  @Test
  void aSmallMatrixGetsItsExactVectors() throws IOException {
    ProofSteps steps = steps(Matrices.parse("2 -1 0; -1 2 3; 0 3 2"));
    steps.closeByRow(new int[] {1, 0}, 1, new int[] {2});
    assertEquals("branch 1 2", written());
    steps.closeExcluded(new int[] {0, 1, 2});
    assertEquals("exclude -1 -2 1", written());
  }

  @Test
  void longEntriesStillGetShortWitnesses() throws IOException {
    ProofSteps steps = steps(blurred("2 -1 0; -1 2 3; 0 3 2"));
    steps.closeByRow(new int[] {1, 0}, 1, new int[] {2});
    assertTrue(written().matches("branch( \\d{1,3}){2}"));
    steps.closeExcluded(new int[] {0, 1, 2});
    assertTrue(written().matches("exclude( -?\\d{1,3}){3}"));
    steps.closeDefinite(new int[] {1}, new int[] {0}, null);
    assertTrue(written().matches("definite \\d+( :| -?\\d{1,3}){8}"));
  }

  @Test
  void aSlackBelowDoubleIsFoundInFixedPoint() throws IOException {
    String near = "1" + "0".repeat(39) + "1/1" + "0".repeat(40);
    steps(blurred("1 " + near + "; " + near + " 1")).closeExcluded(new int[] {0, 1});
    assertTrue(written().matches("exclude -\\d{19,24} \\d{19,24}"));
  }

  @Test
  void withoutSlackTheVectorIsExact() throws IOException {
    var v = List.of(new BigFraction(LONG), new BigFraction(LONG.add(BigInteger.ONE)));
    steps(Matrices.of(2, (i, j) -> v.get(i).multiply(v.get(j)))).closeExcluded(new int[] {0, 1});
    assertEquals("exclude -" + LONG.add(BigInteger.ONE) + " " + LONG, written());
  }

  @Test
  void aLineDoesNotDependOnTheStepsBefore() throws IOException {
    var x = blurred("4 -1 0 1; -1 4 -1 1; 0 -1 4 1; 1 1 1 4");
    steps(x).closeByRow(new int[] {0, 1, 2}, 1, new int[] {3});
    String fresh = written();
    ProofSteps used = steps(x);
    used.closeByRow(new int[] {0, 2}, 1, new int[] {3});
    used.closeDefinite(new int[] {0, 3}, new int[] {1, 2}, NonnegativePart.POSITIVE_ENTRIES);
    written();
    used.closeByRow(new int[] {0, 1, 2}, 1, new int[] {3});
    assertEquals(fresh, written());
  }

  @Test
  void classesAreListedByAscendingIndex() throws IOException {
    ProofSteps steps = steps(Matrices.horn(5));
    steps.closeByCount(new int[][] {{4, 1}, {2}});
    assertEquals("count 1 2 1", written());
    steps.closeByCount(new int[][] {});
    assertEquals("count", written());
  }

  @Test
  void aFalseStatementEndsInAnErrorAndNotInALoop() throws IOException {
    ProofSteps steps = steps(Matrices.parse("1 -1; -1 1"));
    assertThrows(
        IllegalStateException.class,
        () -> steps.closeDefinite(new int[0], new int[] {0, 1}, NonnegativePart.POSITIVE_ENTRIES));
  }

  @Test
  void anIllConditionedMatrixIsFactored(@TempDir Path folder) throws IOException {
    // Hilbert's matrix with alternating signs, which is singular to double.
    int order = 30;
    var x = Matrices.of(order, (i, j) -> new BigFraction((i + j) % 2 == 0 ? 1 : -1, i + j + 1));
    int[] all = IntStream.range(0, order).toArray();
    try (var file = new CertificateFile<>(x, folder.resolve("proof"))) {
      var noZeros = BruteForce.solve(Matrices.parse("1"));
      file.conclude(noZeros, tree -> file.steps(tree).closeDefinite(new int[0], all, null));
    }
    String text = Files.readString(folder.resolve("proof"));
    assertEquals(new Ruling.Copositive(order, 0), Proofs.check(text, x));
  }
}
