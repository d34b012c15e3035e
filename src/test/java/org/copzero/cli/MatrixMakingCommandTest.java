package org.copzero.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.copzero.cli.io.Watchdog;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The commands from-graph and generate. Bg is the path 1-2-3, and Bw the triangle. */
class MatrixMakingCommandTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "y | 3#0,0,1,0,0,0",
        "stable | 3#1,1,-1,1,1,1",
        "clique | 3#1,-1,1,1,-1,1",
        "stable --k 5/2 | 3#3/2,3/2,-1,3/2,3/2,3/2"
      })
  void printsAConstructionOnOneLine(String options, String line) {
    assertEquals(new Run(0, line + "\n", ""), run("Bg", "from-graph - --construction " + options));
  }

  @Test
  void aBadLineIsToldAndTheOthersArePrinted() {
    Run run = run("Bg\nB\nBw\n", "from-graph - --construction stable");
    assertEquals(2, run.exitCode());
    assertEquals(List.of("3#1,1,-1,1,1,1", "3#0,0,0,0,0,0"), run.lines());
    assertTrue(run.err().contains("line 2, column 2"), run.err());
  }

  @Test
  void warningsAndNamesGoToStandardError() {
    Run run = run("a b\nb b\n", "from-graph - --construction y --format rows");
    assertEquals(
        new Run(
            0,
            "0 0\n0 0\n",
            "copzero: -: line 2: a loop is ignored\ncopzero: -: the indices from 1 stand for a, b\n"),
        run);
  }

  @ParameterizedTest
  @CsvSource({"line", "rows"})
  void analyzeAnswersEachGraphOfAStream(String format) {
    String matrices =
        run("Bg\nBw\n", "from-graph - --construction clique --format " + format).out();
    List<String> answers = run(matrices, "analyze - --format json").lines();
    assertEquals(List.of(2, 1), answers.stream().map(MatrixMakingCommandTest::zeros).toList());
  }

  @Test
  void eachMatrixIsPassedOnBeforeTheNextGraphIsWaitedFor() {
    var out = new ByteArrayOutputStream();
    List<Long> linesAtEachRead = new ArrayList<>();
    InputStream slow =
        new ByteArrayInputStream("Bg\nBw\nBg\n".getBytes(UTF_8)) {
          @Override
          public synchronized int read(byte[] bytes, int from, int length) {
            linesAtEachRead.add(out.toString(UTF_8).lines().count());
            return super.read(bytes, from, Math.min(length, 3));
          }
        };
    Commands.run(
        new String[] {"from-graph", "-", "--construction", "y"},
        new Invocation(
            slow, out, OutputStream.nullOutputStream(), Run.PIPES, new Watchdog(() -> {})));
    assertEquals(List.of(0L, 1L, 2L, 3L), linesAtEachRead);
  }

  @Test
  void aFailedRunLeavesItsOutputFileAsItWas(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("kept.txt"), "1 2\n");
    assertEquals(
        2, Run.reading("1 x y z", "from-graph", "-", "--construction", "y", "-o", file).exitCode());
    assertEquals(2, Run.of("from-graph", file, "--construction", "y", "-o", file).exitCode());
    assertEquals(2, Run.of("generate", "horn", 4, "-o", file).exitCode());
    assertEquals("1 2\n", Files.readString(file));
    assertEquals(0, Run.of("generate", "horn", "--format", "line", "-o", file).exitCode());
    assertEquals("5#1,-1,1,1,-1,1,-1,1,1,1,-1,1,1,-1,1\n", Files.readString(file));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "horn 21 | 21",
        "hoffman-pereira | 7",
        "hildebrand --tangents 1/4,1/5,1/6,1/7,1/8 | 5",
        "hildebrand --angles pi/7 --format line | 5",
        "circulant 15 --tangents 3/14,1/9 | 15",
        "circulant 7 --angles 3*pi/5,3*pi/10 | 7",
        "circulant 12 | 12",
        "gram 4 --rank 4 --seed 7 | 0",
        "planted 30 --zeros 6 --support 4 | 6"
      })
  void aGeneratedMatrixIsCopositiveWithItsZeros(String arguments, int zeros) {
    Run made = run("", "generate " + arguments);
    assertEquals("", made.err());
    String answer = run(made.out(), "zeros - --format json").out();
    assertTrue(answer.contains(zeros == 0 ? "strictly-copositive" : "boundary"), answer);
    assertEquals(zeros, zeros(answer));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "generate horn 6 | horn: a Horn matrix has an odd order",
        "generate horn --seed 3 | horn takes no --seed",
        "generate hoffman-pereira 9 | has the order 7, not 9",
        "generate hildebrand | needs --tangents or --angles",
        "generate hildebrand --angles pi/5 | a sum below pi",
        "generate hildebrand --angles 0.3 | --angles: ",
        "generate hildebrand --angles pi/6 --tangents 1/4 | give one of them",
        "generate circulant 9 --tangents 1/2 | two values",
        "generate gram --rank 2 | needs an order",
        "generate gram 5 | needs --rank",
        "generate planted 5 --zeros 4 | at most the order",
        "generate hilbert | no family is called",
        "from-graph - --construction y --k 3 | the construction y has no k",
        "from-graph - --construction stable --k 0 | k must be positive",
        "from-graph - --construction stable --k two | --k: ",
        "from-graph no-such-file --construction y | no-such-file"
      })
  void refusesWithTheCondition(String command, String condition) {
    Run run = run("Bg", command);
    assertEquals(2, run.exitCode());
    assertEquals("", run.out());
    assertTrue(run.err().contains(condition), run.err());
  }

  private static Run run(String input, String command) {
    return Run.reading(input, (Object[]) command.split(" "));
  }

  private static int zeros(String json) {
    return json.split("extendedSupport", -1).length - 1;
  }
}
