package org.copzero;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CertificatesTest {
  private static final Path KEPT = Path.of("proofs/certificates");

  @TempDir Path folder;

  private static SymmetricMatrix<?> only(MatrixSource source) throws IOException {
    try (source) {
      return source.next().orElseThrow();
    }
  }

  private static SymmetricMatrix<?> parse(String text) throws IOException {
    return only(MatrixSource.parse(text, ReadOptions.exact()));
  }

  /** These are the frozen files of version 1. Never write them again. */
  @ParameterizedTest
  @CsvSource({
    "hildebrand-pi-6, BOUNDARY, 5",
    "hildebrand-rational, BOUNDARY, 5",
    "hoffman-pereira, BOUNDARY, 7",
    "horn, BOUNDARY, 5",
    "not-copositive, NOT_COPOSITIVE, 0",
    "paper-x, BOUNDARY, 4",
    "paper-x-bar, BOUNDARY, 4",
    "semidefinite, BOUNDARY, 4",
    "strict, STRICTLY_COPOSITIVE, 0"
  })
  void keptCertificatesProveTheirClaims(String name, Verdict verdict, long zeros)
      throws IOException {
    var x = only(MatrixSource.open(Path.of("test-matrices", name + ".txt"), ReadOptions.exact()));
    var proved = new Verification.Proved(verdict, x.order(), zeros);
    assertEquals(proved, Certificates.verify(KEPT.resolve(name + ".cert"), x));
    Path fresh = folder.resolve("fresh.gz");
    Copzero.check(x, Options.defaults().withCertificate(fresh));
    assertEquals(proved, Certificates.verify(fresh, x));
  }

  @ParameterizedTest
  @CsvSource({"-3, NOT_COPOSITIVE, 0", "0, BOUNDARY, 1", "3, STRICTLY_COPOSITIVE, 0"})
  void theVerdictOfAMinimumIsItsSign(String value, Verdict verdict, long zeros) throws IOException {
    String text =
        "copzero-certificate 2;order 1;field rational;denominator 1;row V;claim minimum 1;"
            + "value V 1;zero 1 : 1;tree;split 1;listed;empty;end;";
    byte[] bytes = text.replace("V", value).replace(';', '\n').getBytes(US_ASCII);
    CertificateReport report = Certificates.examine(new ByteArrayInputStream(bytes), null);
    assertEquals(new Verification.Proved(verdict, 1, zeros), report.verification());
    assertEquals(value, report.minimum().orElseThrow());
    assertEquals(1, report.minimizerCount());
  }

  @Test
  void theManualsExampleIsAccepted() throws IOException {
    String page = Files.readString(Path.of("docs/certificates.md"));
    String example = page.substring(page.lastIndexOf("copzero-certificate 1\n")).split("```")[0];
    assertInstanceOf(
        Verification.Proved.class,
        Certificates.verify(new ByteArrayInputStream(example.getBytes(US_ASCII))));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "[[1, -1/2], [-1/2, 1]] | [[1.0, -0.5], [-cos(pi/3), 2/2]] | true",
        "[[1, -1/2], [-1/2, 1]] | [[2, -1], [-1, 2]] | false",
        "[[1, -1/2], [-1/2, 2]] | [[2, -1/2], [-1/2, 1]] | false",
        "[[1, 0], [0, 1]] | [[1]] | false",
        "[[1]] | [[1, 0], [0, 1]] | false",
        "[[1]] | [[sqrt(2)]] | false",
        "[[sqrt(2)]] | [[1]] | false",
        "[[sqrt(2)]] | [[-sqrt(2)]] | false",
        "[[sqrt(2)]] | [[sqrt(2) + 1e-60]] | false",
        "[[sqrt(2)]] | [[sqrt(3)]] | false",
        "[[2*cos(pi/5)]] | [[(1 + sqrt(5))/2]] | true",
        "[[(1 + sqrt(5))/2]] | [[2*cos(pi/5)]] | true",
        "[[2*cos(pi/5)]] | [[(1 - sqrt(5))/2]] | false",
        "[[cos(pi/7)]] | [[cos(3*pi/7)]] | false",
        "[[sqrt(2), sqrt(3)], [sqrt(3), 1]] | [[2*cos(pi/4), 2*sin(pi/3)], [sqrt(3), 1]] | true",
        "[[sqrt(2), sqrt(3)], [sqrt(3), 1]] | [[sqrt(2), -sqrt(3)], [-sqrt(3), 1]] | false",
        "[[sqrt(6) + sqrt(2)]] | [[4*cos(pi/12)]] | true"
      })
  void theMatrixMustBeTheSameInAnyNotation(String written, String given, boolean same)
      throws IOException {
    Path path = folder.resolve("proof");
    Copzero.zeros(parse(written), Options.defaults().withCertificate(path));
    assertMatches(same, Certificates.verify(path, parse(given)));
  }

  /** Files of another writer, whose roots are not the ones that copzero would choose. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "-8,0,1 -3 -2 1 | 0,1 | [[-2*sqrt(2)]] | true",
        "-8,0,1 -3 -2 1 | 0,1 | [[2*sqrt(2)]] | false",
        "-2,0,0,0,1 118 119 100 | 0,0,-1 | [[-sqrt(2)]] | true",
        "-2,0,0,0,1 118 119 100 | 0,0,-1 | [[sqrt(2)]] | false",
        "-2,0,0,0,1 118 119 100 | 0,-1 | [[-sqrt(2)]] | false",
        "6,-2,-3,1 141 142 100 | 0,0,-1 | [[-2]] | true",
        "6,-2,-3,1 141 142 100 | 0,0,-1 | [[-9]] | false"
      })
  void theStatedRootMayLieOutsideTheMatrixsField(
      String field, String entry, String given, boolean same) throws IOException {
    String text =
        """
        copzero-certificate 1
        order 1
        field algebraic %s
        denominator 1
        row %s
        claim not-copositive
        witness 1 : 1
        end
        """
            .formatted(field, entry);
    assertMatches(
        same, Certificates.verify(new ByteArrayInputStream(text.getBytes(US_ASCII)), parse(given)));
  }

  @Test
  void aMissingFileIsNoRejection() {
    assertThrows(IOException.class, () -> Certificates.verify(folder.resolve("absent")));
  }

  private static void assertMatches(boolean same, Verification outcome) {
    if (same) {
      assertInstanceOf(Verification.Proved.class, outcome);
    } else {
      String reason = assertInstanceOf(Verification.Rejected.class, outcome).reason();
      assertTrue(reason.contains("another matrix"), reason);
    }
  }
}
