package org.copzero.spark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.copzero.BatchListener;
import org.copzero.Copzero;
import org.copzero.Format;
import org.copzero.GraphFormat;
import org.copzero.GraphMatrices;
import org.copzero.InputException;
import org.copzero.MatrixSource;
import org.copzero.Options;
import org.copzero.Question;
import org.copzero.ReadOptions;
import org.copzero.Report;
import org.copzero.ReportStyle;
import org.copzero.Result;
import org.copzero.runtime.StopSignal;
import org.junit.jupiter.api.Test;

class CensusTest {
  private static final ReportStyle JSON = ReportStyle.of(Format.JSON);
  private static final String MATRICES =
      "2#1,-1,1\n2#1,oops,1\n# a comment\n2#2,-sqrt(2),1\n[1 -2;\n-2 1]\n".repeat(40);

  private final ByteArrayOutputStream out = new ByteArrayOutputStream();
  private final List<Census.Notice> notices = new ArrayList<>();
  private final UnreliableCluster cluster = new UnreliableCluster(new Random(5));

  @Test
  void matricesAndBadLinesAreWrittenAsOneMachineWritesThem() throws IOException {
    assertEquals(List.of(), take(matrices(), false));
    assertEquals(alone(matrices()), out.toString(UTF_8));
    assertEquals(40, notices.stream().filter(Census.BadInput.class::isInstance).count());
    assertTrue(cluster.results.size() > 2);
  }

  @Test
  void aMatrixMayBeLargerThanAnyTask() throws IOException {
    String text = "1#1\n1200#1" + ",0".repeat(600) + "\n1#0\n";
    assertEquals(List.of(), take(MatrixSource.parse(text, ReadOptions.exact()), false));
    assertEquals(alone(MatrixSource.parse(text, ReadOptions.exact())), out.toString(UTF_8));
  }

  @Test
  void executorsMakeTheMatricesOfGraphs() throws IOException {
    assertEquals(List.of(), take(graphs(GraphMatrices.y()), true));
    assertEquals(alone(graphs(GraphMatrices.clique())), out.toString(UTF_8));
    assertEquals(1, notices.stream().filter(Census.BadInput.class::isInstance).count());
  }

  @Test
  void aStopLeavesWholeLinesAndNamesWhatIsUnanswered() throws IOException {
    List<String> unanswered =
        new StopSignal(() -> out.size() > 0).govern(() -> take(matrices(), false));
    assertEquals(List.of("the input"), unanswered);
    String written = out.toString(UTF_8);
    assertTrue(written.endsWith("\n") && alone(matrices()).startsWith(written));
    assertFalse(cluster.isBusy());
  }

  private List<String> take(MatrixSource source, boolean graphs) {
    CensusQuery.Factory factory =
        () ->
            new CensusQuery(
                Question.ANALYZE, Options.defaults(), JSON, graphs ? GraphMatrices.clique() : null);
    try {
      return new Census(cluster, factory, out, notices::add)
          .run(source, () -> List.of("the input"));
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  private static MatrixSource matrices() {
    return MatrixSource.parse(MATRICES, ReadOptions.exact());
  }

  private static MatrixSource graphs(GraphMatrices construction) {
    var in = new ByteArrayInputStream("Dhc\nIheA@GUAo\nD!\nC~\nA?\n".getBytes(UTF_8));
    return construction.open(in, "graphs", GraphFormat.AUTO, warning -> {});
  }

  private static String alone(MatrixSource source) throws IOException {
    BatchListener tolerant =
        new BatchListener() {
          @Override
          public void answered(Result<?> result) {}

          @Override
          public void refused(InputException refusal) {}
        };
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (Report report = Report.open(bytes, JSON)) {
      Copzero.answerAll(Question.ANALYZE, source, Options.defaults(), tolerant, report);
    }
    return bytes.toString(UTF_8);
  }
}
