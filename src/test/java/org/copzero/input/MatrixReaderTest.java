package org.copzero.input;

import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.copzero.input.build.Adjustments;
import org.copzero.input.build.MatrixBuilder;
import org.copzero.input.build.Reading;
import org.copzero.matrix.ExactMatrix;
import org.hipparchus.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MatrixReaderTest {
  @TempDir Path folder;

  private static Reading.Read read(String text, Adjustments options) {
    return (Reading.Read) MatrixReader.inline(text, "in", options).next();
  }

  private static void assertRefused(String part, List<Reading> readings) {
    assertEquals(1, readings.size());
    String message = ((Reading.Refused) readings.get(0)).message();
    assertTrue(message.contains(part), message);
  }

  @Test
  void aStreamedLineIsHandedOnBeforeTheNextIsAskedFor() {
    int[] served = {0};
    InputStream endless =
        new InputStream() {
          @Override
          public int read() {
            throw new UnsupportedOperationException();
          }

          @Override
          public int read(byte[] target, int offset, int length) {
            byte[] line = ("1#" + ++served[0] + "\r").getBytes(ISO_8859_1);
            System.arraycopy(line, 0, target, offset, line.length);
            return line.length;
          }
        };
    MatrixReader reader = MatrixReader.of(endless, "-", Adjustments.EXACT);
    for (int line = 1; line <= 100; line++) {
      Reading reading = reader.next();
      assertEquals(
          List.of("1#" + line, "-:" + line, line),
          List.of(Readings.text(reading), reading.source(), served[0]));
    }
  }

  @Test
  void theLineJoinsTheSourceOnlyWhereThereAreSeveralMatrices() {
    assertEquals("in", Readings.of("1#1\n# the end").get(0).source());
    assertEquals(
        List.of("in:1", "in:4"),
        Readings.of("1 0\n0 1\n\n2 0\n0 2").stream().map(Reading::source).toList());
  }

  @Test
  void aLongFileOfTablesIsReadWhole() {
    List<String> texts = Readings.texts(Readings.of("2 0\n0 1\n\n".repeat(10_100)));
    assertEquals(List.of("2#2,0,1"), texts.stream().distinct().toList());
    assertEquals(10_100, texts.size());
  }

  @Test
  void filesThatCannotBeReadAreRefused() {
    Path missing = folder.resolve("missing");
    assertRefused(
        missing + ": cannot be read: no such file",
        Readings.all(MatrixReader.open(missing, Adjustments.EXACT)));
    assertRefused("folder", Readings.all(MatrixReader.open(folder, Adjustments.EXACT)));
    assertRefused("save the sheet as", Readings.of("\320\317\021\340".getBytes(ISO_8859_1)));
    assertRefused("writematrix", Readings.of("MATLAB 7.3 MAT-file, Platform".getBytes(ISO_8859_1)));
    assertRefused(
        "line 2, column 2: this is binary data",
        Readings.of("1 0 0 0\n0\0\0".getBytes(ISO_8859_1)));
  }

  @Test
  void aCutGzipFileGivesNoMatrix() throws IOException {
    byte[] packed = ReadingProperties.gzip("1\n2 3\n".getBytes(ISO_8859_1));
    assertRefused("cut short", Readings.of(Arrays.copyOf(packed, packed.length - 6)));
  }

  @Test
  void limitsAreRefusals() {
    assertRefused("order is past the limit", Readings.of("0 ".repeat(10_002)));
    assertRefused("order is past the limit", Readings.of("10001#1"));
    assertRefused("100000 digits", Readings.of("1".repeat(100_001)));
    assertRefused("nesting", Readings.of("[".repeat(5000) + "1" + "]".repeat(5000)));
    assertRefused("nesting", Readings.of("1#" + "(".repeat(5000) + "1" + ")".repeat(5000)));
    assertRefused("operations", Readings.of("1" + "+1".repeat(1000)));
    String powers =
        IntStream.rangeClosed(1, 5050).mapToObj(i -> i + "e10000").collect(Collectors.joining(","));
    assertRefused("too large to write out", Readings.of("100#" + powers));
  }

  @Test
  void sparseAndCirculantMatricesOfTheLargestOrderAreRead() {
    String sparse = "%%MatrixMarket matrix coordinate real symmetric\n10000 10000 1\n10000 9999 7";
    ExactMatrix<?> x = read(sparse, Adjustments.EXACT).matrix();
    assertEquals(
        List.of(new BigFraction(7), BigFraction.ZERO), List.of(x.get(9998, 9999), x.get(5, 5)));
    String distances =
        IntStream.rangeClosed(0, 5000).mapToObj(i -> "" + i).collect(Collectors.joining(","));
    ExactMatrix<?> circulant = read("10000#" + distances, Adjustments.EXACT).matrix();
    for (int i = 0; i < 10_000; i++) {
      assertEquals(BigFraction.ZERO, circulant.get(i, i));
      assertEquals(new BigFraction(Math.min(9999 - i, i + 1)), circulant.get(i, 9999));
    }
  }

  @Test
  void longMatrixMarketArraysKeepTheirEntriesAndLineNumbers() {
    List<String> entries =
        IntStream.range(0, 200 * 201 / 2).mapToObj(i -> "" + (i * 37 % 2200 - 1100)).toList();
    String head = "%%MatrixMarket matrix array integer symmetric\n200 200\n";
    String text = head + String.join("\n", entries);
    assertEquals(List.of("200#" + String.join(",", entries)), Readings.texts(Readings.of(text)));
    assertRefused("line 20103, column 1: there are more", Readings.of(text + "\n1\n1\n1\n1"));
  }

  @Test
  void equalEntriesAreShared() {
    ExactMatrix<?> x = read("1/3 7 0\n7 1/3 0\n0 0 7", Adjustments.EXACT).matrix();
    assertSame(x.get(0, 0), x.get(1, 1));
    assertSame(x.get(0, 1), x.get(2, 2));
  }

  @Test
  void npyStacksGoOnAfterARefusedMatrix() {
    byte[] stack = Writings.npy("(2, 2, 2)", LITTLE_ENDIAN, 1, 2, 3, 4, 1, 0.5, 0.5, -0.0);
    List<String> texts = Readings.texts(Readings.of(stack));
    assertTrue(texts.get(0).contains("entry (1, 2) is 2 but entry (2, 1) is 3"), texts.get(0));
    assertEquals("2#1,1/2,0", texts.get(1));
    assertRefused(
        "cut short in row 2", Readings.of(Writings.npy("(2, 2)", LITTLE_ENDIAN, 1, 0, 0)));
    assertRefused("2 by 3", Readings.of(Writings.npy("(2, 3)", LITTLE_ENDIAN)));
    assertRefused("neither a matrix", Readings.of(Writings.npy("(4,)", LITTLE_ENDIAN)));
  }

  @Test
  void symmetrizingSaysWhatChanged() {
    Adjustments options = new Adjustments(true, null);
    Reading.Read read = read("1 2\n5 1", options);
    assertEquals("2#1,7/2,1", Readings.text(read));
    assertEquals(
        List.of(
            "symmetrized to (X + X^T)/2: 2 entries changed; the largest change is 3/2 at (1, 2)"),
        read.changes());
    assertEquals("2#1,2*sqrt(2),1", Readings.text(read("1 sqrt(2)\n3*sqrt(2) 1", options)));
    assertEquals(List.of(), read("1 sqrt(8)\n2*sqrt(2) 1", options).changes());
  }

  @Test
  void rationalizingSaysItsLargestChange() {
    String rounded = "0.3333333333333333 -0.6666666666666666\n-0.6666666666666666 1.5";
    assertEquals(List.of(MatrixBuilder.ROUNDED), read(rounded, Adjustments.EXACT).notes());
    assertEquals(
        List.of(), read("0.0625 -0.03\n-0.03 1.500000000000e+00", Adjustments.EXACT).notes());
    Reading.Read read = read(rounded, new Adjustments(false, new BigFraction(1, 1_000_000_000)));
    assertEquals("2#1/3,-2/3,3/2", Readings.text(read));
    assertEquals(
        List.of(
            "rationalized within 1e-9: 3 entries changed; the largest change is about 6.67e-17 at (1, 2)"),
        read.changes());
  }
}
