package org.copzero.input.graph;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.List;
import org.copzero.graph.BitGraph;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** In the texts, a slash stands for the end of a line. */
class GraphReaderTest {
  private static final String PAW = "4: 1-2 1-3 2-3 3-4";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "c a paw/p edge 4 4/e 1 2/e 1 3/e 2 3/e 3 4",
        "c//p col 4 8/e 1 2/e 2 1/e 1 3/e 3 1/e 2 3/e 3 2/e 3 4/e 4 3",
        "p edge 4 4/e 1 2/e 2 1/ e 1 3/c between/e\t2\t3/e 3 4 /",
        "1 2/1 3/2 3/3 4",
        "# a paw/1,2/1,3/2,3/3,4/",
        "1;2/1;3/2;3/3;4",
        "```/1,2/,,/1,3/2,3/3,4/```",
        "1 2 {}/1 3 {'weight': 2}/2 3 {}/3 4 {}",
        "1.0e+00 2.0e+00/1.0e+00 3.0e+00/2.0e+00 3.0e+00/3.0e+00 4.0e+00",
        "[(1, 2), (1, 3), (2, 3), (3, 4)]",
        "[1 2; 1 3; 2 3; 3 4]",
        "{{1, 2}, {1, 3}, {2, 3}, {3, 4}}",
        "edges = [(1, 2), (1, 3),/ (2, 3), (3, 4)]",
        "[(1, 2, {}), (1, 3, {'weight': 2}), (2, 3, {}), (3, 4, {})]",
        "Graph[{1 <-> 2, 1 <-> 3, 2 <-> 3, 3 <-> 4}]",
        "0/1 0/1 1 0/0 0 1 0",
        "1-2/1 - 3/2 -- 3/3<->4",
        "0 1 1 0/1 0 1 0/1 1 0 1/0 0 1 0",
        "[[0, 1, 1, 0], [1, 0, 1, 0], [1, 1, 0, 1], [0, 0, 1, 0]]",
        "0110/1010/1101/0010",
        "%%MatrixMarket matrix coordinate pattern symmetric/4 4 4/2 1/3 1/3 2/4 3",
        "4#0,1,1,0,0,1,0,0,1,0",
        "Cx",
        ">>graph6<<Cx",
        ">>graph6<</Cx",
        ":CcM",
        ">>sparse6<<:CcM"
      })
  void readsAFormWithoutAWarning(String text) {
    var read = onlyGraph(text, null);
    assertEquals(PAW, edges(read.graph()));
    assertEquals(List.of(), read.warnings());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "p edge 4 5/e 1 2/e 1 3/e 2 2/e 2 3/e 3 4 | line 4: a loop is ignored",
        "p edge 4 4/n 1 7/n 2 5/e 1 2/e 1 3/e 2 3/e 3 4 | vertex weights are ignored",
        "p edge 4 4/e 1 2 5/e 1 3 1/e 2 3 2/e 3 4 1 | edge weights are ignored",
        "p edge 4 8/e 1 2/e 1 3/e 2 3/e 3 4 | states 8 edges, and the file lists 4",
        "My graph/p edge 4 4/e 1 2/e 1 3/e 2 3/e 3 4 | line 1 is skipped as a title",
        "source,target/1,2/1,3/2,3/3,4 | line 1 is skipped as a title",
        "Paw/1 2/1 3/2 3/3 4 | line 1 is skipped as a title",
        "0 1/0 2/1 2/2 3 | the vertices count from 0",
        "4/0,1,1,0/1,0,1,0/1,1,0,1/0,0,1,0 | line 1 is the size line",
        "4 4/1 2/1 3/2 3/3 4 | line 1 is read as the numbers of vertices and edges",
        "1 2 0.5/1 3 2/2 3 -1/3 4 1e-3 | all after the second end is ignored",
        "4/1 2/1 3/2 3/3 4 | line 1 is read as the number of vertices",
        "1 1 1 0/1 1 1 0/1 1 0 1/0 0 1 0 | a loop and 1 more are ignored"
      })
  void saysWhatItIgnoresOrAssumes(String text, String warning) {
    var read = onlyGraph(text, null);
    assertEquals(PAW, edges(read.graph()));
    assertEquals(1, read.warnings().size(), read.warnings().toString());
    assertTrue(read.warnings().get(0).contains(warning), read.warnings().get(0));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "# nothing/ | there is no graph in it",
        "p edge 4 4/e 1 2/e 1 3/e 2 3 | line 1, column 10: the problem line states 4 edges",
        "p edge 4 1/e 1 5 | line 2, column 5: '5' is no vertex",
        "p edge 4 1/e 0 1 | line 2, column 3: '0' is no vertex",
        "p edge 4 1/e 1 | line 2, column 1: an edge is 'e U V'",
        "p edge 4 1/a 1 2 | line 2, column 1: 'a' starts no DIMACS line",
        "p edge 4 0/p edge 4 0 | line 2, column 1: a second problem line",
        "p cnf 4 1/1 2 0 | line 1, column 3: expected 'p edge",
        "p edge 0 0 | line 1, column 8: the graph has no vertex",
        "p edge 99999999999 0 | more than the limit of 10000",
        "c no problem line/e 1 2 | line 2, column 1: a DIMACS edge, with no line",
        "1 2/2 3/3 | line 3, column 1: an edge needs two vertices",
        "NaN,2/2,3 | line 1, column 1: this is no edge of two numbers",
        "My graph/source target/a b | line 2, column 1: this may be a heading or an edge",
        "a b/b c/1 2 | line 2, column 1: this may be a heading or an edge",
        "p,q/a,b/b,c | line 1, column 1: no other edge has these names, so this may be a header",
        "Node 1,Node 2/Node 2,Node 3 | line 1, column 1: this may be a header or an edge",
        "1 2 4/2 1 3/3 2 4/4 3 1 | line 1, column 1: each row may be an adjacency list",
        "[[1, 4], [0, 2], [1, 3], [2, 4], [0, 3]] | each row may be an adjacency list",
        "[[1, 2, 3], [0, 2, 3], [0, 1, 3], [0, 1, 2]] | each row may be an adjacency list",
        "0,1,2/1,1,3/2,2,3/3,3,4/4,4,5 | line 1, column 1: the first column rises",
        "0 1 2/1 2 3/2 3 4/3 4 1 | line 1, column 1: the first column rises",
        "u,v | this may be a header",
        "man,woman/Al,Bea/Cy,Di | this may be a header",
        "key,a,b/1,1,2/2,1,3/3,2,3/4,3,4 | line 2, column 1: the first column rises",
        ",a,b,c/0,x,y,z/1,x,z,z | name them source and target",
        "source target/San Jose Lima/San Juan Lima | line 2, column 10: an edge is two vertices",
        "u v weight/Troy (NY) a 5/Troy (NY) b 5 | this row has 2 entries",
        "\tfrom\tto/0\t#a\t#b | line 2",
        "a b,5/b c,3 | this may be one name or two",
        "1: 2 4/2: 1 3/3: 2 4/4: 1 3 | line 1, column 1: this looks like an adjacency list",
        "a: b, c/b: a, c | adjacency list",
        "{0: [1], 1: [0]} | adjacency list",
        "1 -- 2 -- 3/1 -- 4 -- 5 | an edge is two vertices",
        "e = [(1, 2), (2, 3)]/v = [5, 6] | line 2",
        "[((0, 0), (0, 1)), ((0, 0), (1, 0))] | the vertices look like tuples",
        "from,to/#a,b/b,c | line 2, column 1: this may be a comment or an edge",
        "0 2 0/0 0 3/1 0 0 | entry (2, 1) is 0, and an edge is a 1",
        "1,2/#REF!,3 | line 2, column 1: '#REF!' is not a vertex",
        "from,to,weight/1,2,5/,3,1 | line 3, column 1: an edge needs two vertices",
        "1 2/2 3 4/4 5 | this row has 2 entries, and another has 3",
        "1 2/2 x | line 2, column 3: 'x' is not a vertex",
        "1 2/2 -3 | line 2, column 3: '-3' is not a vertex",
        "1 2/2 2.5 | line 2, column 3: '2.5' is not a vertex",
        "1 2/2 123456 | line 2, column 3: 123456 vertices are more than the limit",
        "3/1 2/2 4 | line 3, column 3: vertex 4 is beyond the 3 vertices",
        "4 3/1 2/2 3/1 3 | either an edge or the numbers of vertices and edges",
        "0 2 0/0 0 1/0 0 0 | read as an adjacency matrix",
        "0 1 2/1 0 1/2 1 0 | row 1 and column 3 is 2, not 0 or 1",
        "Cxx | line 1, column 3: a graph6 line for 4 vertices has 2 characters, not 3",
        "Bx | line 1, column 2: the last character sets bits",
        "~? | ends inside the number of vertices",
        "&Bw? | digraph6"
      })
  void refusesWithThePlaceAndTheCause(String text, String cause) {
    var refused = assertInstanceOf(GraphReading.Refused.class, readAll(text, null).get(0));
    assertTrue(refused.message().startsWith("g"), refused.message());
    assertTrue(refused.message().contains(cause), refused.message());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "0 0/0 0 | 2:",
        "0 1/1 0 | 2: 1-2",
        "0 1 | 2: 1-2",
        "0 1/1 2 | 3: 1-2 2-3",
        "0 | 1:",
        "1 4 | 4: 1-4",
        "0 1 0/1 0 1/0 1 0 | 3: 1-2 2-3",
        "1 2 5/2 3 1/3 4 7/4 1 2 | 4: 1-2 1-4 2-3 3-4",
        "1,2,5/3,4,1 | 4: 1-2 3-4",
        "a b/c d/e f | 6: 1-2 3-4 5-6",
        "a1,b1/a2,b2 | 4: 1-2 3-4",
        "10 11 | 11: 10-11",
        "p edge 3 0 | 3:",
        "@ | 1:",
        ":@ | 1:",
        ":~??~ | 63:"
      })
  void readsTinyGraphs(String text, String expected) {
    assertEquals(expected, edges(onlyGraph(text, null).graph()));
  }

  @Test
  void aFirstEdgeThatMayBePandasHeaderGetsAWarning() {
    assertTrue(onlyGraph("0,1/1,2/2,3", null).warnings().get(0).contains("pandas' header"));
  }

  @Test
  void aGivenFormSettlesWhatIsAmbiguous() {
    assertEquals(PAW, edges(onlyGraph("4 3/1 2/2 3/1 3", GraphForm.EDGES).graph()));
    assertEquals("3: 1-2 1-3 2-3", edges(onlyGraph("1 2 7/2 3 7/3 1 7", GraphForm.EDGES).graph()));
    assertInstanceOf(GraphReading.Refused.class, readAll("1 2/2 3", GraphForm.DIMACS).get(0));
  }

  @Test
  void namedVerticesCountInTheOrderOfTheirFirstEdge() {
    var read = onlyGraph("from,to/c,p/c,\"New York\"/p,\"New York\"/\"New York\",x-ray", null);
    assertEquals(PAW, edges(read.graph()));
    assertEquals(List.of("c", "p", "New York", "x-ray"), read.labels());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        ",from,to/0,1,2/1,1,3/2,2,3/3,3,4",
        "0,1/a,b/a,c/b,c/c,d",
        ",0,1/0,1,2/1,1,3/2,2,3/3,3,4",
        "\ta\tb\tweight/0\t1\t2\t9/1\t1\t3\t9/2\t2\t3\t9/3\t3\t4\t9",
        "\"\",\"V1\",\"V2\"/\"1\",1,2/\"2\",1,3/\"3\",2,3/\"4\",3,4",
        "\"V1\" \"V2\"/\"1\" 1 2/\"2\" 1 3/\"3\" 2 3/\"4\" 3 4",
        "   a  b/0  1  2/1  1  3/2  2  3/3  3  4",
        "year;Source;Target/7;1;2/5;1;3/7;2;3/6;3;4",
        "San Jose,San Juan/San Jose,La Paz/San Juan,La Paz/La Paz,Lima",
        "\u00e9,b/e\u0301,c/b,c/c,d",
        "p,q,weight/a,b,1/a,c,1/b,c,2/c,d,1",
        "| from | to |/|---|---|/| a a | b |/| a a | c |/| b | c |/| c | #d |"
      })
  void findsTheEndsInATable(String text) {
    assertEquals(PAW, edges(onlyGraph(text, null).graph()));
  }

  @Test
  void aHeadingAllowsFurtherColumns() {
    var text = "Source,Target,Type,Id,Weight/1,2,Undirected,0,1/1,3,,1,1/2,3,a b,2,1/3,4";
    assertEquals(PAW, edges(onlyGraph(text, null).graph()));
  }

  @Test
  void aBadLineAmongGraph6LinesIsOneRefusal() {
    List<GraphReading> readings = readAll("C/Cx//C x/:CcM", null);
    assertEquals(4, readings.size());
    assertInstanceOf(GraphReading.Refused.class, readings.get(0));
    assertEquals("g:2", ((GraphReading.Read) readings.get(1)).source());
    assertTrue(
        ((GraphReading.Refused) readings.get(2)).message().startsWith("g: line 4, column 2"));
    assertEquals("g:5", ((GraphReading.Read) readings.get(3)).source());
  }

  @Test
  void readsWindowsText() {
    var in = new ByteArrayInputStream("1\t2\r\n1\t3\r\n2\t3\r\n3\t4\r\n".getBytes(UTF_16));
    assertEquals(
        PAW,
        edges(
            ((GraphReading.Read)
                    new GraphReader(in, "g", new GraphOptions(null, null, false)).next())
                .graph()));
  }

  static GraphReading.Read onlyGraph(String text, GraphForm form) {
    List<GraphReading> readings = readAll(text, form);
    assertEquals(1, readings.size(), readings.toString());
    return assertInstanceOf(GraphReading.Read.class, readings.get(0), readings.toString());
  }

  static List<GraphReading> readAll(String text, GraphForm form) {
    var in = new ByteArrayInputStream(text.replace('/', '\n').getBytes(UTF_8));
    var reader = new GraphReader(in, "g", new GraphOptions(form, null, false));
    List<GraphReading> readings = new ArrayList<>();
    for (GraphReading reading = reader.next(); reading != null; reading = reader.next()) {
      readings.add(reading);
    }
    return readings;
  }

  private static String edges(BitGraph graph) {
    var text = new StringBuilder().append(graph.order()).append(':');
    for (int u = 0; u < graph.order(); u++) {
      for (int v = u; v < graph.order(); v++) {
        text.append(graph.adjacent(v, u) ? " " + (u + 1) + "-" + (v + 1) : "");
      }
    }
    return text.toString();
  }
}
