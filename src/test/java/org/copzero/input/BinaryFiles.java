package org.copzero.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;

/** Binary files for tests: those that real programs wrote, and archives that are built here. */
public final class BinaryFiles {
  static final List<String> KEPT =
      List.of(
          ("octave-v6.mat octave-v7.mat scipy-v4.mat scipy-v5.mat csr.npz csc.npz coo.npz dia.npz"
                  + " bsr.npz libreoffice.xlsx")
              .split(" "));

  private BinaryFiles() {}

  public static byte[] kept(String name) throws IOException {
    try (InputStream in = BinaryFiles.class.getResourceAsStream("binary/" + name)) {
      return in.readAllBytes();
    }
  }

  static byte[] zip(Map<String, byte[]> members) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (var member : members.entrySet()) {
        zip.putNextEntry(new ZipEntry(member.getKey()));
        zip.write(member.getValue());
      }
    }
    return bytes.toByteArray();
  }

  static Map<String, byte[]> members(String kept) throws IOException {
    Map<String, byte[]> members = new LinkedHashMap<>();
    try (var zip = new ZipInputStream(BinaryFiles.class.getResourceAsStream("binary/" + kept))) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        members.put(entry.getName(), zip.readAllBytes());
      }
    }
    return members;
  }

  /** A workbook with one sheet 'S', from its rows: cells between bars, as numbers or as XML. */
  public static byte[] workbook(String... rows) throws IOException {
    return zip(workbookParts(sheet("", rows), ""));
  }

  static String sheet(String afterData, String... rows) {
    StringBuilder xml = new StringBuilder("<worksheet><sheetData>");
    for (String row : rows) {
      xml.append("<row>");
      for (String cell : row.split("\\|")) {
        xml.append(cell.startsWith("<") ? cell : "<c><v>" + cell + "</v></c>");
      }
      xml.append("</row>");
    }
    return xml + "</sheetData>" + afterData + "</worksheet>";
  }

  /** The styles 1 and 2 are dates, and the only shared string is 'a'. */
  static Map<String, byte[]> workbookParts(String sheet, String afterSheets) {
    String type = "application/vnd.openxmlformats-officedocument.spreadsheetml.";
    Map<String, byte[]> parts = new LinkedHashMap<>();
    Map.of(
            "[Content_Types].xml",
            "<Types><Override PartName='/xl/styles.xml' ContentType='"
                + type
                + "styles+xml'/><Override PartName='/xl/strings.xml' ContentType='"
                + type
                + "sharedStrings+xml'/></Types>",
            "xl/workbook.xml",
            "<workbook xmlns:r='http://schemas.openxmlformats.org/officeDocument/2006/relationships'>"
                + "<sheets><sheet name='S' r:id='1'/></sheets>"
                + afterSheets
                + "</workbook>",
            "xl/_rels/workbook.xml.rels",
            "<Relationships><Relationship Id='1' Target='s.xml'/></Relationships>",
            "xl/styles.xml",
            "<styleSheet><numFmt numFmtId='164' formatCode='[$-409]d/m'/><cellXfs><xf numFmtId='0'/>"
                + "<xf numFmtId='16'/><xf numFmtId='164'/></cellXfs></styleSheet>",
            "xl/strings.xml",
            "<sst><si><t>a</t></si></sst>",
            "xl/s.xml",
            sheet)
        .forEach((name, xml) -> parts.put(name, xml.getBytes(UTF_8)));
    return parts;
  }
}
