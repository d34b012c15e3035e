package org.copzero.checker;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.copzero.certificate.MinimumText;
import org.copzero.number.Rationals;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class CheckerTest {
  private static final String NEGATIVE = "claim not-copositive;witness 1 : 1";
  private static final String SOUND = certificate("rational", "-1", NEGATIVE);

  static String certificate(String field, String rows, String body) {
    String head = "copzero-certificate %d;order %d;field %s;denominator %s;row ";
    String[] fraction = (rows.replace("v2 ", "") + " / 1").split(" / ");
    int version = rows.startsWith("v2 ") ? 2 : 1;
    return (head.formatted(version, rows.split(";").length, field, fraction[1])
            + fraction[0].replace(";", ";row ")
            + (";" + body + ";end;"))
        .replace(';', '\n');
  }

  static Ruling check(byte[] bytes) throws IOException {
    return Checker.check(new ByteArrayInputStream(bytes), stated -> true);
  }

  static Ruling check(String text) throws IOException {
    return check(text.getBytes(ISO_8859_1));
  }

  static byte[] gzip(String text) throws IOException {
    var bytes = new ByteArrayOutputStream();
    try (var out = new GZIPOutputStream(bytes)) {
      out.write(text.getBytes(ISO_8859_1));
    }
    return bytes.toByteArray();
  }

  static long assertRejected(String reason, Ruling ruling) {
    var rejected = assertInstanceOf(Ruling.Rejected.class, ruling);
    assertTrue(rejected.reason().startsWith(reason), rejected.reason());
    return rejected.line();
  }

  static Stream<String> cases() throws IOException {
    try (InputStream in = CheckerTest.class.getResourceAsStream("cases.txt")) {
      return new String(in.readAllBytes(), ISO_8859_1)
          .lines()
          .filter(line -> !line.isEmpty() && !line.startsWith("#"));
    }
  }

  @ParameterizedTest
  @MethodSource("cases")
  void eachCheckCatchesItsForgery(String line) throws IOException {
    String[] parts = line.split(" \\| ", 3);
    String text = certificate("rational", parts[0], parts[1]);
    Ruling ruling = check(text.replace("!", ""));
    if (text.contains("!")) {
      long marked = text.substring(0, text.indexOf('!') + 1).lines().count();
      assertEquals(marked, assertRejected(parts[2], ruling));
    } else if (parts[2].startsWith("minimum ")) {
      var minimum = assertInstanceOf(Ruling.SimplexMinimum.class, ruling);
      assertEquals(parts[2], "minimum " + MinimumText.of(minimum, Rationals.DOMAIN));
    } else {
      int order = parts[0].split(";").length;
      assertEquals(
          parts[2].equals("not copositive")
              ? new Ruling.NotCopositive(order)
              : new Ruling.Copositive(order, Integer.parseInt(parts[2].split(" ")[0])),
          ruling);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "copzero-certificate 1, copzero-checkpoint 1, format: expected a line",
    "certificate 1, certificate 3, format: this release reads only versions 1 and 2",
    "certificate 1, certificate 01, format: this release reads only versions 1 and 2",
    "order 1, order 0, format: the order must be",
    "order 1, order 65536, format: the order must be",
    "rational, real, format: the field must be",
    "denominator 1, denominator -1, matrix: the denominator is not positive",
    "denominator 1, denominator 0, matrix: the denominator is not positive",
    "row -1, row -1 1, format: the line is too long",
    "row -1, row -\u00b9, format: expected ASCII",
    "end, end now, format: the line is too long"
  })
  void theFrameIsChecked(String old, String changed, String reason) throws IOException {
    assertRejected(reason, check(SOUND.replace(old, changed)));
  }

  @Test
  void gzipAndWindowsLineEndsAreRead() throws IOException {
    assertEquals(new Ruling.NotCopositive(1), check(gzip(SOUND.replace("\n", "\r\n"))));
  }

  @Test
  void noPartOfAFileIsAccepted() throws IOException {
    for (byte[] whole : List.of(SOUND.getBytes(ISO_8859_1), gzip(SOUND))) {
      for (int length = 0; length < whole.length; length++) {
        assertRejected("format: ", check(Arrays.copyOf(whole, length)));
      }
    }
    assertRejected("format: the file ends before", check(SOUND.strip()));
  }

  @Test
  void nothingMayFollowTheEnd() throws IOException {
    assertRejected("format: something follows", check(SOUND + SOUND));
  }

  @ParameterizedTest
  @CsvSource({"'', true", "'\u0001', false", "more, false", "'\u001f\u008b', false"})
  void gzipMembersMustFillTheFileHoweverItArrives(String extra, boolean proved) throws IOException {
    var bytes = new ByteArrayOutputStream();
    for (String text : List.of(SOUND.substring(0, 9), "", SOUND.substring(9), "")) {
      bytes.write(gzip(text));
    }
    bytes.write(extra.getBytes(ISO_8859_1));
    InputStream slowPipe =
        new ByteArrayInputStream(bytes.toByteArray()) {
          @Override
          public synchronized int read(byte[] into, int from, int most) {
            return super.read(into, from, Math.min(most, 1));
          }

          @Override
          public synchronized int available() {
            return 0;
          }
        };
    Ruling ruling = Checker.check(slowPipe, stated -> true);
    assertEquals(ruling, check(bytes.toByteArray()));
    assertEquals(proved, ruling instanceof Ruling.NotCopositive);
  }

  @Test
  void aWrongGzipChecksumIsARejection() throws IOException {
    byte[] bytes = gzip(SOUND);
    bytes[bytes.length - 6] ^= 1;
    assertRejected("format: the gzip data is damaged", check(bytes));
  }

  @Test
  void aFailingDiskIsNoRejection() {
    InputStream failing =
        new InputStream() {
          @Override
          public int read() throws IOException {
            throw new IOException("Input/output error");
          }
        };
    assertThrows(IOException.class, () -> Checker.check(failing, stated -> true));
  }

  @Test
  void theCallerSeesTheExactMatrixAndMayRefuseIt() throws IOException {
    BigInteger entry = BigInteger.valueOf(-7).pow(2001);
    var in = certificate("rational", entry.toString(), NEGATIVE).getBytes(ISO_8859_1);
    Ruling ruling =
        Checker.check(
            new ByteArrayInputStream(in),
            stated -> !stated.rows().equals(List.of(List.of(List.of(entry)))));
    assertRejected("matrix: the certificate is about another matrix", ruling);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "-2,0,1 5 6 4 | 1,-1 | ",
        "-2,0,1 -6 -5 4 | 1,1 | ",
        "-2,0,1 -6 -5 4 | 1,-1 | witness: t'Xt is not negative",
        // Two convergents of the root of 2, which differ from it by less than 1e-23.
        "-2,0,1 5 6 4 | -886731088897,627013566048 | ",
        "-2,0,1 5 6 4 | -2140758220993,1513744654945 | witness: t'Xt is not negative",
        // The root 1 of a reducible polynomial, at either end of the interval.
        "-1,0,1 4 5 4 | -101,100 | ",
        "-1,0,1 3 4 4 | 99,-100 | ",
        "-1,0,1 3 5 4 | -1,1 | field: a sign stays in doubt",
        "6,-2,-3,1 141 142 100 | -2,0,1 | field: a sign stays in doubt",
        "-2,0,2 3 5 4 | -1 | field: p is not monic",
        "1 0 1 1 | -1 | field: p is not monic",
        "-2,0,1 6 5 4 | -1 | field: the interval needs",
        "-2,0,1 -6 -5 -4 | -1 | field: the interval needs",
        "2,0,1 5 6 4 | -1 | field: p has the same sign",
        "0,-2,0,1 -2 2 1 | -1 | field: the interval is too wide",
        "-2,0,1 5 6 4 | -1,0,0 | format: a number has more coefficients"
      })
  void theFieldIsChecked(String field, String entry, String reason) throws IOException {
    Ruling ruling = check(certificate("algebraic " + field, entry, NEGATIVE));
    if (reason == null) {
      assertEquals(new Ruling.NotCopositive(1), ruling);
    } else {
      assertRejected(reason, ruling);
    }
  }

  @Test
  void anAlgebraicZeroIsExact() throws IOException {
    String proof = "claim copositive 1;zero 1 2 : %s 1;tree;split 1;split 2;listed;count;count 1";
    String field = "algebraic -2,0,1 5 6 4";
    assertEquals(
        new Ruling.Copositive(2, 1), check(certificate(field, "1 0,-1;2", proof.formatted("0,1"))));
    assertRejected("zero: ", check(certificate(field, "1 0,-1;2", proof.formatted("-1,2"))));
  }
}
