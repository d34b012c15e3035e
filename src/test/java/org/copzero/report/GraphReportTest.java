package org.copzero.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.StringReader;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathFactory;
import org.copzero.analysis.Findings;
import org.copzero.matrix.Origin;
import org.copzero.report.common.ReportOptions;
import org.copzero.testing.Matrices;
import org.jgrapht.Graph;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleGraph;
import org.jgrapht.nio.dot.DOTImporter;
import org.jgrapht.nio.graphml.GraphMLImporter;
import org.jgrapht.util.SupplierUtil;
import org.junit.jupiter.api.Test;
import org.xml.sax.InputSource;

class GraphReportTest {
  private final Graph<String, DefaultEdge> graph =
      new SimpleGraph<>(SupplierUtil.createStringSupplier(1), DefaultEdge::new, false);
  private final Map<String, String> attributes = new HashMap<>();

  private void assertIsThePapersGraph() {
    assertEquals("([1, 2, 3, 4], [{1,3}, {2,4}])", graph.toString());
    assertEquals("1, 5", attributes.get("2 support"));
    assertEquals("1/2, 1/2", attributes.get("2 values"));
    assertEquals("1, 4, 5", attributes.get("2 extendedSupport"));
  }

  @Test
  void dotReadsBack() {
    // No string ends in a backslash, which Graphviz reads and JGraphT's importer does not.
    List<String> labels = List.of("<img src=x onerror=f()>", "a\"\\b", "c", "d", "e");
    Origin origin = new Origin("x", labels, "", List.of(), List.of());
    Findings<?> labelled = Reports.findings(origin, Reports.X_BAR, Findings.Scope.ANALYZE, false);
    DOTImporter<String, DefaultEdge> importer = new DOTImporter<>();
    importer.addVertexAttributeConsumer(
        (key, value) ->
            attributes.put(key.getFirst() + " " + key.getSecond(), String.valueOf(value)));
    importer.importGraph(graph, new StringReader(Reports.write(OutputKind.DOT, labelled)));
    assertIsThePapersGraph();
    // DOT keeps a backslash doubled until it is drawn.
    assertEquals("<img src=x onerror=f()>, a\"\\\\b", attributes.get("1 supportLabels"));
  }

  @Test
  void graphMlReadsBackAndPassesItsSchema() {
    GraphMLImporter<String, DefaultEdge> importer = new GraphMLImporter<>();
    importer.addVertexAttributeConsumer(
        (key, value) -> attributes.put(key.getFirst() + " " + key.getSecond(), value.getValue()));
    importer.importGraph(
        graph, new StringReader(Reports.write(OutputKind.GRAPHML, Reports.awkward())));
    assertIsThePapersGraph();
    assertEquals("<img src=x onerror=f()>, a\"b\\", attributes.get("1 supportLabels"));
  }

  @Test
  void aBatchIsOneGraphMlDocumentWithAGraphForEachMatrix() throws Exception {
    Findings<?> horn = Reports.analyzed(Matrices.horn(5));
    String xml =
        Reports.write(OutputKind.GRAPHML, Reports.analyzed(Reports.REFUTED), horn, null, horn);
    assertEquals("4", query(xml, "count(/graphml/graph)"));
    assertEquals(
        "not-copositive", query(xml, "//graph/data[@key = //key[@attr.name = 'verdict']/@id]"));
    assertEquals("10", query(xml, "count(//node[not(@id = preceding::node/@id)])"));
    assertEquals(
        "bad.txt:2:3: <x> is no number",
        query(xml, "//graph[3]/data[@key = //key[@attr.name = 'error']/@id]"));
    assertEquals("0", query(Reports.write(OutputKind.GRAPHML), "count(//graph)"));
  }

  @Test
  void graphMlThatIsStoppedIsStillWellFormed() throws Exception {
    Findings<?> findings = Reports.analyzed(Matrices.ofIntegers(500, (i, j) -> 0));
    String xml =
        Reports.stoppedAfter(10, OutputKind.GRAPHML, ReportOptions.DEFAULT, findings).text();
    assertEquals("false", query(xml, "//graph/data[@key = //key[@attr.name = 'complete']/@id]"));
  }

  @Test
  void dotFoldsStringsThatGraphvizWouldRefuse() {
    ReportOptions digits = new ReportOptions(20_000, false, false, true);
    String dot = Reports.write(OutputKind.DOT, digits, Reports.analyzed(Reports.X_BAR));
    assertTrue(dot.lines().allMatch(line -> line.length() < 16_000));
    assertTrue(dot.replace("\\\n", "").contains("0.5" + "0".repeat(19_999)));
  }

  private static String query(String xml, String path) throws Exception {
    var parser = DocumentBuilderFactory.newInstance().newDocumentBuilder();
    var document = parser.parse(new InputSource(new StringReader(xml)));
    return XPathFactory.newInstance().newXPath().evaluate(path, document);
  }
}
