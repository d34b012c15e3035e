package org.copzero.input.binary;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.copzero.input.text.SyntaxException;
import org.copzero.runtime.StopSignal;
import org.dhatim.fastexcel.reader.CellRangeAddress;

/**
 * One pass over a workbook's XML, for what fastexcel-reader does not tell: merged cells, and
 * whether formulas were computed. It also bounds the indices for which that library would allocate.
 */
final class WorkbookScan {
  private static final Pattern CELL = Pattern.compile("(?:[A-Z]{1,3}[1-9]\\d{0,6})?");

  /** The merged ranges of each part, by its name in lower case. */
  private final Map<String, List<CellRangeAddress>> merged = new HashMap<>();

  private final Map<String, String> partsById = new HashMap<>();
  private int sharedStrings;
  private int lastSharedString = -1;
  private boolean inSharedString;
  private boolean uncomputed;

  WorkbookScan(Map<String, byte[]> members) throws SyntaxException, XMLStreamException {
    XMLInputFactory factory = new InputFactoryImpl();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    for (Map.Entry<String, byte[]> member : members.entrySet()) {
      String part = member.getKey().toLowerCase(Locale.ROOT);
      if (part.endsWith(".xml") || part.endsWith(".rels")) {
        merged.put(part, new ArrayList<>());
        scan(part, factory.createXMLStreamReader(new ByteArrayInputStream(member.getValue())));
      }
    }
    require(lastSharedString < sharedStrings);
  }

  /** Whether the writer left the formulas to be computed. XlsxWriter then stores 0 for each. */
  boolean hasUncomputedFormulas() {
    return uncomputed;
  }

  List<CellRangeAddress> mergedIn(String sheetId) throws XMLStreamException {
    List<CellRangeAddress> ranges = merged.get(partsById.get(sheetId));
    if (ranges == null) {
      throw new XMLStreamException("a sheet is missing");
    }
    return ranges;
  }

  private void scan(String part, XMLStreamReader xml) throws SyntaxException, XMLStreamException {
    while (xml.hasNext()) {
      int event = xml.next();
      if (event == XMLStreamConstants.DTD) {
        throw new SyntaxException("the workbook's XML has a DOCTYPE, and entities are not read");
      }
      if (event == XMLStreamConstants.START_ELEMENT) {
        element(part, xml);
      }
    }
  }

  private void element(String part, XMLStreamReader xml) throws XMLStreamException {
    switch (xml.getLocalName()) {
      case "row" -> StopSignal.poll();
      case "si" -> sharedStrings++;
      case "c" -> {
        require(CELL.matcher(attribute(xml, "r")).matches());
        inSharedString = attribute(xml, "t").equals("s");
      }
      case "v" -> {
        String index = inSharedString ? xml.getElementText() : "";
        lastSharedString =
            Math.max(lastSharedString, index.isEmpty() ? -1 : Integer.parseInt(index));
        inSharedString = false;
      }
      case "mergeCell" ->
          Objects.requireNonNull(merged.get(part))
              .add(CellRangeAddress.valueOf(attribute(xml, "ref")));
      case "calcPr" -> uncomputed |= attribute(xml, "fullCalcOnLoad").matches("1|true");
      case "Relationship" -> {
        if (part.matches(".*_rels/workbook\\d*\\.xml\\.rels")) {
          String target = attribute(xml, "Target").toLowerCase(Locale.ROOT);
          String folder = part.substring(0, part.lastIndexOf("_rels/"));
          partsById.put(
              attribute(xml, "Id"), target.startsWith("/") ? target.substring(1) : folder + target);
        }
      }
      default -> {}
    }
  }

  private static String attribute(XMLStreamReader xml, String name) {
    return Objects.requireNonNullElse(xml.getAttributeValue(null, name), "");
  }

  private static void require(boolean sound) throws XMLStreamException {
    if (!sound) {
      throw new XMLStreamException("an index is out of range");
    }
  }
}
