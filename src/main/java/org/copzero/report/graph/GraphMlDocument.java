package org.copzero.report.graph;

import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.util.List;
import java.util.Map;
import javax.xml.XMLConstants;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.copzero.report.common.ReportOptions;
import org.jspecify.annotations.Nullable;

/**
 * G(X) as GraphML, with all graphs of a run in one document. JGraphT's exporter writes neither
 * several graphs nor a graph's own attributes.
 */
public final class GraphMlDocument extends GraphDocument {
  private static final String NAMESPACE = "http://graphml.graphdrawing.org/xmlns";

  /** The attributes of a graph, and then those of a vertex. The position is the key's number. */
  private static final List<String> KEYS =
      List.of(
          ("source verdict complete note definitions error"
                  + " label support values decimals extendedSupport supportLabels")
              .split(" "));

  private interface Fragment {
    void writeTo(XMLStreamWriter xml) throws XMLStreamException;
  }

  /** Holds one fragment at a time, so that the XML writer never flushes the report's stream. */
  private final StringWriter pending = new StringWriter();

  private @Nullable XMLStreamWriter writer;
  private int graphs;

  public GraphMlDocument(OutputStream out, ReportOptions options) {
    super(out, options);
  }

  @Override
  void startGraph() throws IOException {
    graphs++;
    write(xml -> start(xml, 1, "graph", "edgedefault", "undirected"));
  }

  @Override
  void vertex(int number, Map<String, String> attributes) throws IOException {
    write(
        xml -> {
          start(xml, 2, "node", "id", id(number));
          end(xml, 2, attributes);
        });
  }

  @Override
  void edge(int source, int target) throws IOException {
    write(
        xml -> {
          indent(xml, 2);
          xml.writeEmptyElement("edge");
          xml.writeAttribute("source", id(source));
          xml.writeAttribute("target", id(target));
        });
  }

  @Override
  void endGraph(Map<String, String> attributes) throws IOException {
    write(xml -> end(xml, 1, attributes));
  }

  @Override
  public void finish() throws IOException {
    write(xml -> end(xml, 0, Map.of()));
    emit("\n");
  }

  /** The ids of vertices must differ throughout the document. */
  private String id(int vertex) {
    return (graphs == 1 ? "" : "g" + graphs + ".") + vertex;
  }

  private void write(Fragment fragment) throws IOException {
    try {
      if (writer == null) {
        writer = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(pending);
        startDocument(writer);
      }
      fragment.writeTo(writer);
      writer.flush();
    } catch (XMLStreamException e) {
      throw new IllegalStateException("a string cannot fail to be written", e);
    }
    emit(pending.toString());
    pending.getBuffer().setLength(0);
  }

  private static void startDocument(XMLStreamWriter xml) throws XMLStreamException {
    xml.writeStartDocument("UTF-8", "1.0");
    xml.writeStartElement("graphml");
    xml.writeDefaultNamespace(NAMESPACE);
    xml.writeAttribute("xsi:schemaLocation", NAMESPACE + " " + NAMESPACE + "/1.0/graphml.xsd");
    xml.writeNamespace("xsi", XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI);
    for (int key = 0; key < KEYS.size(); key++) {
      indent(xml, 1);
      xml.writeEmptyElement("key");
      xml.writeAttribute("id", "key" + key);
      xml.writeAttribute("for", key < KEYS.indexOf("label") ? "graph" : "node");
      xml.writeAttribute("attr.name", KEYS.get(key));
      xml.writeAttribute("attr.type", "string");
    }
  }

  private static void start(
      XMLStreamWriter xml, int depth, String element, String attribute, String value)
      throws XMLStreamException {
    indent(xml, depth);
    xml.writeStartElement(element);
    xml.writeAttribute(attribute, value);
  }

  /** Writes the data of the open element, and closes it. */
  private static void end(XMLStreamWriter xml, int depth, Map<String, String> data)
      throws XMLStreamException {
    for (Map.Entry<String, String> entry : data.entrySet()) {
      start(xml, depth + 1, "data", "key", "key" + KEYS.indexOf(entry.getKey()));
      xml.writeCharacters(entry.getValue());
      xml.writeEndElement();
    }
    indent(xml, depth);
    xml.writeEndElement();
  }

  private static void indent(XMLStreamWriter xml, int depth) throws XMLStreamException {
    xml.writeCharacters("\n" + "    ".repeat(depth));
  }
}
