package org.copzero.checker;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.copzero.checker.CheckerTest.assertRejected;
import static org.copzero.checker.CheckerTest.certificate;
import static org.copzero.checker.CheckerTest.check;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Most of these files never end, so a missing limit shows without any clock. */
class HostileFileTest {
  private static final long MEMORY = 4 << 20;
  private static final int PATIENCE_BYTES = 16 << 20;
  private static final String HEAD = "copzero-certificate 1;order %d;field rational;denominator 1;";

  private static Ruling checkEndless(String head, IntFunction<String> pieces) throws IOException {
    InputStream endless =
        new InputStream() {
          private byte[] piece = head.getBytes(US_ASCII);
          private int at;
          private int count;
          private int total;

          @Override
          public int read() {
            if (total++ > PATIENCE_BYTES) {
              throw new AssertionError("the checker reads on");
            }
            if (at == piece.length) {
              piece = pieces.apply(count++).getBytes(US_ASCII);
              at = 0;
            }
            return piece[at++] == ';' ? '\n' : piece[at - 1];
          }
        };
    return Checker.check(endless, stated -> true, zero -> {}, MEMORY);
  }

  private static String zeroMatrix(int order) {
    return HEAD.formatted(order)
        + IntStream.range(0, order)
            .mapToObj(i -> "row" + " 0".repeat(order - i) + ";")
            .collect(Collectors.joining());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "row | ' 1' | format: the line is too long",
        "row | ' ' | format: expected ASCII",
        "row 1 | 11111111 | limit: a word has over",
        "row 1 1;row 1 | ; | format: expected ASCII",
        "row 1 1;row 1;claim copositive 1;zero | ' 1' | format: the indices do not ascend",
        "row 0 0;row 0;claim copositive 999999999; | zero 1 : 1; | zero: the support is listed",
        "row 1 1;row 1;claim copositive 0;tree; | split 1; | split: the index is not in C",
        "row 1 1;row 1;claim copositive 0;tree; | part 1; | part: the part is all of C",
        "row 1 1;row 1;claim copositive 0;tree;split 1; | clash; | clash: the step is repeated"
      })
  void endlessRepetitionIsCutShort(String head, String piece, String reason) throws IOException {
    assertRejected(reason, checkEndless(HEAD.formatted(2) + head, n -> piece));
  }

  @Test
  void anAbsurdOrderIsRejectedBeforeAnyRow() throws IOException {
    assertEquals(
        2, assertRejected(Words.TOO_LARGE, checkEndless(HEAD.formatted(60_000), n -> "0")));
  }

  @Test
  void distinctEntriesCannotFillTheHeap() throws IOException {
    IntFunction<String> rows =
        i ->
            IntStream.range(i, 500)
                .mapToObj(j -> " " + (500 * i + j))
                .collect(Collectors.joining("", "row", ";"));
    assertRejected(Words.TOO_LARGE, checkEndless(HEAD.formatted(500), rows));
  }

  @Test
  void zerosCannotFillTheHeap() throws IOException {
    IntFunction<String> zeros =
        n -> "zero %d %d %d : 1 1 1;".formatted(1 + n / 10_000, 101 + n / 100 % 100, 201 + n % 100);
    String head = zeroMatrix(560) + "claim copositive 1000000;";
    assertRejected(Words.TOO_LARGE, checkEndless(head, zeros));
  }

  @Test
  void aFactorCannotFillTheHeap() throws IOException {
    String head = zeroMatrix(400) + "claim copositive 0;tree;definite 1 :" + " 1".repeat(400);
    assertRejected(Words.TOO_LARGE, checkEndless(head, i -> " :" + " 1".repeat(i + 1)));
  }

  @Test
  void aDeepTreeNeedsNoStack() throws IOException {
    int order = 1200;
    String splits =
        IntStream.rangeClosed(1, order)
            .mapToObj(j -> "split " + j + ";")
            .collect(Collectors.joining());
    String text = zeroMatrix(order) + "claim copositive 0;tree;" + splits + "end;";
    assertRejected("tree: a node is still open", check(text.replace(';', '\n')));
  }

  @Test
  void aHugeFieldIsRejected() throws IOException {
    String tooHigh = "algebraic -1," + "0,".repeat(RootArithmetic.MAX_DEGREE) + "1 1 2 1";
    assertRejected("limit: the field's degree is over 64", check(certificate(tooHigh, "1", "")));
    String tooLong = "algebraic -1," + "0,".repeat(63) + "1 0 " + "9".repeat(5000) + " 1";
    assertRejected("limit: the field's numbers", check(certificate(tooLong, "1", "")));
  }

  @Test
  void manyEmptyGzipMembersDoNotCrashTheChecker() throws IOException {
    var bytes = new ByteArrayOutputStream();
    byte[] empty = CheckerTest.gzip("");
    for (int member = 0; member < 100_000; member++) {
      bytes.write(empty);
    }
    assertRejected("format: ", check(bytes.toByteArray()));
  }
}
