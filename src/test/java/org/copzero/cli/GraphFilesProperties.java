package org.copzero.cli;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.copzero.GraphMatrices;
import org.copzero.SymmetricMatrix;
import org.copzero.input.BinaryFiles;
import org.copzero.testing.RandomGraphs;
import org.jgrapht.Graph;
import org.jgrapht.graph.DefaultEdge;

/** Binary files and vertex weights, through from-graph. */
class GraphFilesProperties {
  @Provide
  Arbitrary<Graph<Integer, DefaultEdge>> graphs() {
    return RandomGraphs.ofOrders(1, 26);
  }

  @Property(tries = 30)
  void binaryDimacsIsReadWholeOrNotAtAll(@ForAll("graphs") Graph<Integer, DefaultEdge> graph) {
    int order = graph.vertexSet().size();
    String preamble = "c a comment\np edge " + order + " " + graph.edgeSet().size() + "\n";
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    bytes.writeBytes((preamble.length() + "\n" + preamble).getBytes(US_ASCII));
    for (int u = 0; u < order; u++) {
      byte[] row = new byte[u / 8 + 1];
      for (int v = 0; v < u; v++) {
        row[v / 8] |= (byte) (graph.containsEdge(u, v) ? 128 >> v % 8 : 0);
      }
      bytes.writeBytes(row);
    }
    byte[] file = bytes.toByteArray();
    assertEquals(GraphMatrices.y().of(graph), SymmetricMatrix.parse(run(file, "y").out()));
    assertRefused("cut short", run(Arrays.copyOf(file, file.length - 1), "y"));
    assertRefused("goes on after", run(Arrays.copyOf(file, file.length + 1), "y"));
  }

  @Example
  void aNumberAboveTextStartsNoBinaryFile() {
    for (String text : List.of("12\np edge 2 1\ne 1 2\n", "99\np edge 2 1\ne 1 2", "2\n1 2")) {
      assertEquals("2#0,0,0\n", run(text, "y").out());
    }
  }

  @Example
  void anyMatrixFileHoldsAGraphAndAOneWayEdgeIsAnEdge() throws IOException {
    Run logical = run(BinaryFiles.kept("octave-v7.mat"), "y", "--variable", "L");
    assertEquals("3#0,0,0,0,1,0\n", logical.out());
    Run oneWay = run(BinaryFiles.workbook("0|1|0", "0|0|1", "0|0|0"), "y");
    assertEquals("3#0,0,1,0,0,0\n", oneWay.out());
    assertTrue(oneWay.err().contains("one direction only"), oneWay.err());
    assertRefused("not symmetric", run(BinaryFiles.workbook("0|2", "-1|0"), "y"));
  }

  @Example
  void aSheetIsAnEdgeListOnlyOnRequest() throws IOException {
    byte[] edges = BinaryFiles.workbook("1|2", "2|3", "3|4");
    assertRefused("--graph-format edges", run(edges, "y"));
    assertEquals("4#0,0,1,1,0,0,1,0,0,0\n", run(edges, "y", "--graph-format", "edges").out());
    assertRefused(
        "name the sheet",
        run(BinaryFiles.kept("libreoffice.xlsx"), "y", "--graph-format", "edges"));
  }

  @Example
  void weightsAreReadStrictlyWhereTheyCount() {
    Run run = run("p edge 3 1\nn 1 2\ne 1 2\nn 2 0.25", "weighted-clique");
    assertEquals("3#1/2,0,3/4,4,5/2,1\n", run.out());
    assertTrue(run.err().contains("weight 1 is taken for 1 of 3 vertices"), run.err());
    assertRefused(
        "line 2, column 5: a weight must be", run("p edge 1 0\nn 1 0", "weighted-clique"));
    assertRefused("another weight", run("p edge 1 0\nn 1 2\nn 1 3", "weighted-clique"));
    assertRefused("is no vertex", run("p edge 1 0\nn 2 2", "weighted-clique"));
    assertRefused("has no k", run("p edge 1 0", "weighted-clique", "--k", "2"));
    assertEquals("1#0\n", run("p edge 1 0\nn 1 0", "y").out());
  }

  private static Run run(String text, String... options) {
    return run(text.getBytes(US_ASCII), options);
  }

  private static Run run(byte[] file, String... options) {
    return Run.on(
        Run.PIPES,
        new ByteArrayInputStream(file),
        Stream.concat(Stream.of("from-graph", "-", "--construction"), Stream.of(options))
            .toArray());
  }

  private static void assertRefused(String cause, Run run) {
    assertEquals(List.of(2, ""), List.of(run.exitCode(), run.out()));
    assertTrue(run.err().contains(cause), run.err());
  }
}
