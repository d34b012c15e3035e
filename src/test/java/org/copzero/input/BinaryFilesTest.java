package org.copzero.input;

import static java.nio.ByteOrder.BIG_ENDIAN;
import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.copzero.input.BinaryFiles.kept;
import static org.copzero.input.BinaryFiles.sheet;
import static org.copzero.input.BinaryFiles.workbook;
import static org.copzero.input.BinaryFiles.workbookParts;
import static org.copzero.input.BinaryFiles.zip;
import static org.copzero.input.ReadingProperties.gzip;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.Deflater;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.copzero.input.build.Adjustments;
import org.copzero.input.build.Reading;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BinaryFilesTest {
  private static final String A = " 3#1,-1,2,1,0,7/2";

  @ParameterizedTest
  @ValueSource(strings = {"octave-v6.mat", "octave-v7.mat"})
  void eachSquareVariableIsReadUnderItsName(String name) throws IOException {
    List<String> expected =
        List.of(
            "in:A" + A,
            "in:I 3#1,-1,2,1,0,4",
            "in:L 3#1,1,1,1,0,1",
            "in:S" + A,
            "in:T 2#3,0,0",
            "in:c{1}" + A,
            "in:s.a" + A);
    assertEquals(expected, named(Readings.of(kept(name))));
    assertEquals(expected, named(Readings.of(gzip(kept(name)))));
    assertEquals(
        List.of("skipped 'c{2}' (1 by 3), 'n' (1 by 1), 't' (text)"),
        ((Reading.Read) Readings.of(kept(name)).get(0)).notes());
  }

  @Test
  void octavesOverlongCharMatrixIsSkipped() {
    ByteBuffer file = ByteBuffer.allocate(240).order(BIG_ENDIAN);
    file.put("MATLAB 5.0 MAT-file".getBytes(ISO_8859_1)).position(124);
    file.asIntBuffer()
        .put(0x01004d49)
        .put(new int[] {14, 52, 6, 8, 4, 1, 5, 8, 2, 2, 0x10001, 'c' << 24, 0x40010, 0x61626364})
        .put(new int[] {14, 48, 6, 8, 8, 1, 5, 8, 2, 2, 0x10001, 'A' << 24, 0x40001, 0x02ffff03});
    assertEquals(List.of("in:A 2#2,-1,3"), named(Readings.of(file.array())));
  }

  @Test
  void version4IsReadInBothByteOrders() throws IOException {
    assertEquals(
        List.of("in:A" + A, "in:S" + A, "in:I 3#1,-1,2,1,0,3"),
        named(Readings.of(kept("scipy-v4.mat"))));
    ByteBuffer big = ByteBuffer.allocate(30).putInt(1000).putInt(1).putInt(1).putInt(0).putInt(2);
    big.put((byte) 'x').put((byte) 0).putDouble(-0.75);
    assertEquals(List.of("in:x 1#-3/4"), named(Readings.of(big.array())));
  }

  @Test
  void longIntegersAndPagesAreExactAndComplexNumbersAreRefused() throws IOException {
    assertEquals(
        List.of(
            "in:U 2#18446744073709551615,1,9007199254740993",
            "in:Z: it is complex, and entries must be real",
            "in:P:1" + A,
            "in:P:2 3#2,-2,4,2,0,7"),
        named(Readings.of(kept("scipy-v5.mat"))));
  }

  @Test
  void matlabsSparseLogicalMatrixHasBytesTaggedAsDoubles() {
    ByteBuffer file = ByteBuffer.allocate(232).order(BIG_ENDIAN);
    file.put("MATLAB 5.0 MAT-file".getBytes(ISO_8859_1)).position(124);
    int[] words = {
      0x01004d49,
      14,
      96,
      6,
      8,
      0x205,
      2,
      5,
      8,
      2,
      2,
      0x10001,
      'G' << 24,
      5,
      8,
      1,
      0,
      5,
      12,
      0,
      1,
      2,
      0,
      9,
      2,
      0x01010000,
      0
    };
    Arrays.stream(words).forEach(file::putInt);
    assertEquals(List.of("in:G 2#0,1,0"), named(Readings.of(file.array())));
  }

  @Test
  void aNamePicksOneVariable() throws IOException {
    byte[] file = kept("octave-v7.mat");
    assertEquals(List.of("in:s.a" + A), named(picked(file, "s.a")));
    assertEquals(List.of("in:n 1#3"), named(picked(file, "n")));
    assertRefused("in:t: it is no square matrix of numbers, but text", picked(file, "t"));
    assertRefused("no variable or sheet 'a'; the file holds 'A' (3 by 3), 'I'", picked(file, "a"));
    assertRefused("this is none of them", picked("1#1".getBytes(ISO_8859_1), "A"));
  }

  @Test
  void anNpzArchiveGivesItsSquareArrays() throws IOException {
    Map<String, byte[]> members = new LinkedHashMap<>();
    members.put("v.npy", Writings.npy("(2,)", LITTLE_ENDIAN, 1, 2));
    members.put("n.npy", Writings.npy("()", LITTLE_ENDIAN, 2));
    assertRefused(
        "no square matrix found; the file holds 'v' (a vector of length 2), 'n' (a scalar)",
        Readings.of(zip(members)));
    members.put("Q.npy", Writings.npy("(2, 2)", BIG_ENDIAN, 0.1, 2, 2, 3));
    assertEquals(
        List.of("in:Q 2#3602879701896397/36028797018963968,2,3"), named(Readings.of(zip(members))));
    members.put("notes.txt", new byte[1]);
    assertRefused("neither .xlsx nor .npz", Readings.of(zip(members)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"csr", "csc", "coo", "dia", "bsr"})
  void sparseEntriesAreSummedExactlyAndKeepTheirPlaces(String format) throws IOException {
    byte[] file = kept(format + ".npz");
    var reader = MatrixReader.of(new ByteArrayInputStream(file), "in", new Adjustments(true, null));
    assertEquals(List.of("in 2#1,1,4"), named(Readings.all(reader)));
    assertRefused("entry (1, 2) is 2 but entry (2, 1) is 0", Readings.of(file));
  }

  @Test
  void sparseArraysThatDoNotFitAreRefused() throws IOException {
    Map<String, byte[]> members = BinaryFiles.members("csr.npz");
    byte[] indices = members.get("indices.npy");
    indices[indices.length - 4] = 2;
    assertRefused("'indices' does not fit", Readings.of(zip(members)));
    members.remove("indptr.npy");
    assertRefused("lacks its array 'indptr'", Readings.of(zip(members)));
  }

  @Test
  void aWorkbookHasLabelsDecimalsAndTheValuesOfFormulas() throws IOException {
    List<Reading> readings = Readings.of(kept("libreoffice.xlsx"));
    assertEquals(
        List.of("in:costs 2#1/10,-1/4,1/3", "in:broken: cell B2: it holds the error '#DIV/0!'"),
        named(readings));
    assertEquals(List.of("New York", "a \"b\", c"), ((Reading.Read) readings.get(0)).labels());
    assertEquals(
        List.of("in:S 2#1,1/400,1"),
        named(Readings.of(workbook("1|2.5E-3", "<c/>|<c t='b'><v>1</v></c>"))));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          <c s='1'><v>46024</v></c> | cell B2: it holds a date
          <c s='2'><f>A1</f><v>1</v></c> | cell B2: it holds a date
          <c t='e'><v>#N/A</v></c> | cell B2: it holds the error '#N/A'
          <c><f>1/2</f></c> | cell B2: its formula has not been computed
          <c><f>1/2</f><v/></c> | cell B2: its formula has not been computed
          <c t='s'><v>0</v></c> | cell B2: 'a' is not a number
          <c/> | cell B2: the cell is empty
          <c t='d'><v>2026-01-02</v></c> | dates in ISO form
          <c t='s'><v>2000000000</v></c> | damaged
          <c r='ZZZZZZ2'><v>1</v></c> | damaged
          <c r='A2'><v>1</v></c> | damaged
          """)
  void aCellThatIsNoNumberIsRefused(String cell, String message) throws IOException {
    assertRefused(message, Readings.of(workbook("1|2|3", "2|" + cell + "|4", "3|4|5")));
  }

  @Test
  void aWorkbookThatMayMeanSomethingElseIsRefused() throws IOException {
    String merged = sheet("<mergeCells><mergeCell ref='A2:B2'/></mergeCells>", "1|2", "3");
    assertRefused("cell A2: it is merged", Readings.of(zip(workbookParts(merged, ""))));
    String stale = sheet("", "<c><f>1/2</f><v>0</v></c>");
    assertRefused(
        "not been computed",
        Readings.of(zip(workbookParts(stale, "<calcPr fullCalcOnLoad='1'/>"))));
    String entity = "<!DOCTYPE worksheet [<!ENTITY x '1'>]>" + sheet("", "&x;");
    assertRefused("entities are not read", Readings.of(zip(workbookParts(entity, ""))));
  }

  @ParameterizedTest
  @ValueSource(strings = {"scipy-v5.mat", "scipy-v4.mat", "octave-v7.mat", "csc.npz"})
  void aCutFileIsRefusedUnlessWholeVariablesAreLeft(String name) throws IOException {
    byte[] file = kept(name);
    List<String> whole = named(Readings.of(file));
    int answered = 0;
    for (int length = 20; length < file.length; length++) {
      List<Reading> readings = Readings.of(Arrays.copyOf(file, length));
      if (readings.get(0) instanceof Reading.Read) {
        answered++;
        assertEquals(whole.subList(0, readings.size()), named(readings));
      }
    }
    assertTrue(answered < whole.size() + 2, "" + answered);
  }

  @ParameterizedTest
  @ValueSource(strings = {"octave-v7.mat", "csc.npz"})
  void aChangedByteOfPackedDataChangesNoAnswer(String name) throws IOException {
    byte[] file = kept(name);
    List<String> whole = Readings.texts(Readings.of(file));
    for (int at = 12; at < file.length; at++) {
      file[at] ^= 4;
      List<Reading> readings = Readings.of(file);
      if (readings.get(0) instanceof Reading.Read) {
        assertEquals(whole, Readings.texts(readings));
      }
      file[at] ^= 4;
    }
  }

  @Test
  void nothingOfAGzipFileIsAnsweredUnlessAllItsMembersAreWhole() throws IOException {
    ByteArrayOutputStream members = new ByteArrayOutputStream();
    members.write(gzip("1#1\n1#2\n".getBytes(ISO_8859_1)));
    int first = members.size();
    members.write(gzip("1#3\n".getBytes(ISO_8859_1)));
    byte[] file = members.toByteArray();
    byte[] padded = Arrays.copyOf(file, file.length + 30);
    assertEquals(List.of("1#1", "1#2", "1#3"), Readings.texts(Readings.of(padded)));
    for (int length = first + 1; length < file.length; length++) {
      assertRefused("damaged or cut short", Readings.of(Arrays.copyOf(file, length)));
    }
    for (int at : new int[] {first, first + 2, first + 11, file.length - 1, padded.length - 1}) {
      padded[at] ^= 1;
      assertRefused("damaged or cut short", Readings.of(padded));
      padded[at] ^= 1;
    }
  }

  @Test
  void theLimitOnUnpackedSizeHoldsForAllPartsTogether() throws IOException {
    byte[] mebibyte = gzip(new byte[1 << 20]);
    ByteArrayOutputStream members = new ByteArrayOutputStream();
    for (int count = 0; count <= 256; count++) {
      members.write(mebibyte);
    }
    assertRefused("limit of 256 MiB", Readings.of(members.toByteArray()));
    // Deflate's blocks may be repeated, which is far quicker than packing so much.
    Deflater deflater = new Deflater(Deflater.BEST_COMPRESSION, true);
    deflater.setInput(new byte[1 << 20]);
    byte[] block = new byte[1 << 12];
    int length = deflater.deflate(block, 0, block.length, Deflater.FULL_FLUSH);
    deflater.end();
    ByteBuffer mat = ByteBuffer.allocate(138 + 257 * length).order(LITTLE_ENDIAN);
    mat.put(kept("octave-v7.mat"), 0, 138).putInt(132, mat.limit() - 136);
    while (mat.hasRemaining()) {
      mat.put(block, 0, length);
    }
    assertRefused("limit of 256 MiB", Readings.of(mat.array()));
    ByteArrayOutputStream zip = new ByteArrayOutputStream();
    try (var out = new ZipArchiveOutputStream(zip)) {
      ZipArchiveEntry member = new ZipArchiveEntry("a.npy");
      member.setMethod(ZipArchiveEntry.DEFLATED);
      member.setCrc(0);
      member.setSize(1);
      member.setCompressedSize(257 * length);
      out.addRawArchiveEntry(member, new ByteArrayInputStream(mat.array(), 138, 257 * length));
    }
    assertRefused("limit of 256 MiB", Readings.of(zip.toByteArray()));
  }

  @Test
  void emptyGzipMembersNeedNoStack() throws IOException {
    ByteArrayOutputStream members = new ByteArrayOutputStream();
    byte[] empty = gzip(new byte[0]);
    for (int count = 0; count < 30_000; count++) {
      members.write(empty);
    }
    assertRefused("the input is empty", Readings.of(members.toByteArray()));
    members.write(gzip("1#3".getBytes(ISO_8859_1)));
    assertEquals(List.of("1#3"), Readings.texts(Readings.of(members.toByteArray())));
  }

  private static List<Reading> picked(byte[] file, String name) {
    return Readings.all(
        MatrixReader.of(
            new ByteArrayInputStream(file), "in", Adjustments.EXACT.withVariable(name)));
  }

  private static List<String> named(List<Reading> readings) {
    return readings.stream()
        .map(r -> (r instanceof Reading.Read ? r.source() + " " : "") + Readings.text(r))
        .toList();
  }

  private static void assertRefused(String cause, List<Reading> readings) {
    assertEquals(1, readings.size(), named(readings).toString());
    String message = assertInstanceOf(Reading.Refused.class, readings.get(0)).message();
    assertTrue(message.contains(cause), message);
  }
}
