package org.copzero.cli;

import static org.copzero.Samples.HORN;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.util.List;
import org.copzero.Progress;
import org.copzero.Samples;
import org.copzero.cli.io.Terminal;
import org.copzero.cli.io.Watchdog;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class QueryCommandTest {
  static void assertHolds(String text, String part) {
    assertTrue(text.contains(part), () -> "no " + part + " in " + text);
  }

  @Test
  void eachCommandGoesAsFarAsItsName() {
    String check = Run.of("check", "5#1,-1,1", "--format", "json").out();
    assertEquals(
        "{\"schema\":1,\"source\":\"inline\",\"order\":5,"
            + "\"verdict\":\"boundary\",\"complete\":true}\n",
        check);
    String zeros = Run.of("zeros", HORN, "--format", "json").out();
    assertTrue(zeros.contains("minimalZeros") && !zeros.contains("polytopes"));
    assertHolds(Run.of("analyze", HORN, "--format", "json").out(), "\"edgeCount\":5");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          check [[1,-2],[-2,1]]                           | "verdict":"not-copositive"
          check 2#1,0,1                                   | "source":"inline"
          analyze 5#1,-1,1 --face                         | "extremal":true
          analyze 5#1,-1,1 --edges                        | "edges":[[1,2],[1,3]
          analyze 5#1,-1,1 --algorithm paper --threads 1  | "edgeCount":5
          zeros 2#4,-2,1 --digits 4                       | 0.3333
          check [1,-3;1,1] --symmetrize                   | "verdict":"boundary"
          check [1,-0.333;-0.333,0.111] --rationalize 1e-3 | "verdict":"boundary"
          locate 5#1,-1,1 --point 1,2,1,0,0               | "isZero":true
          locate 5#1,-1,1 --point 1,0,0,0,0               | "isZero":false
          check 1#1 --time-limit 1e300 -o -               | "complete":true
          """)
  void optionsReachTheAnswer(String arguments, String expected) {
    Run run = Run.of((Object[]) (arguments + " --format json").split(" "));
    assertEquals(0, run.exitCode(), run.err());
    assertHolds(run.out(), expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          analyse x                                    | perhaps analyze
          check                                        | FILE
          check 1#1 --formt json                       | perhaps --format
          check 1#1 --format xml                       | --format
          check 1#1 --format dot                       | only analyze
          check 1#1 --threads 0                        | --threads
          check 1#1 --digits 100001                    | --digits
          check 1#1 --time-limit 0                     | --time-limit
          check 1#1 --time-limit NaN                   | --time-limit
          check 1#1 --rationalize -1                   | --rationalize
          check 1#1 --certificate -                    | needs a file
          check 1#1 --certificate c --algorithm paper  | --algorithm paper
          check 1#1 1#1 --checkpoint c                 | one matrix
          check - -                                    | only once
          check 7                                      | 7: cannot be read: no such file
          check missing[1].txt                         | no such file
          check src                                    | folder
          check [1,2;3,1]                              | --symmetrize
          check 21#1,0,0,0,0,0,0,0,0,0,0 --algorithm paper | order 21
          locate 1#1                                   | --point
          locate 1#1 --point x                         | --point
          locate 1#1 --point 1,1                       | 2 entries
          locate 2#1,0,1 --point -1,1                  | entry 1 of the point is negative
          """)
  void badInputOrUsageGetsOneLineAndExitCode2(String arguments, String expected) {
    Run run = Run.of((Object[]) arguments.split(" "));
    assertEquals(2, run.exitCode());
    assertEquals("", run.out());
    assertEquals(1, run.err().lines().count(), run.err());
    assertHolds(run.err(), expected);
  }

  @Test
  void aRefusalNamesThePlace() {
    assertHolds(Run.reading("1 2 3\n2 1 4\n3 5 1\n", "check", "-").err(), "line 3");
    assertHolds(Run.reading("1 2 3\n2 1 4\n3 4\n", "check", "-").err(), "line 3");
  }

  @Test
  void aBatchGoesOnAfterABadMatrix() {
    Run run = Run.reading("1#1\n2#1,x,1\n1#-1\n", "check", "-", "missing", HORN, "--format=json");
    assertEquals(2, run.exitCode());
    assertEquals(2, run.err().lines().count());
    List<String> expected = List.of("strictly", "\"error\"", "not-cop", "\"error\"", "boundary");
    assertEquals(expected.size(), run.lines().size());
    for (int at = 0; at < expected.size(); at++) {
      assertHolds(run.lines().get(at), expected.get(at));
    }
  }

  @Test
  void aLimitForEachMatrixLetsTheNextBeAnswered() {
    String hard = Samples.endless().toString();
    Run run = Run.reading(hard, "check", "-", HORN, "--time-limit-each", "0.5", "--format=json");
    assertEquals(3, run.exitCode());
    assertHolds(run.lines().get(0), "\"verdict\":\"undecided\",\"complete\":false");
    assertHolds(run.lines().get(1), "\"complete\":true");
  }

  @Test
  void textKeepsToAsciiOutsideUtf8() {
    Terminal ascii = new Terminal(false, false, false);
    Run run = Run.on(ascii, InputStream.nullInputStream(), "analyze", HORN, "[é]");
    assertTrue((run.out() + run.err()).chars().allMatch(c -> c < 128 && c != '?'));
    assertHolds(Run.of("analyze", HORN).out(), "∪");
  }

  @Test
  void theProgressBarIsErasedBeforeAMessage() {
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Invocation invocation =
        new Invocation(System.in, System.out, err, Run.PIPES, new Watchdog(null));
    invocation.progressBar().draw(new Progress(1_234_567, 8, 0.25));
    invocation.tell("a\u001b[2J");
    String bar = "[###---------] 25.0% (estimate), 1,234,567 nodes, 8 zeros so far";
    assertEquals(
        List.of("", bar, " ".repeat(bar.length()), "copzero: a\\u001B[2J"),
        err.toString().lines().toList());
  }

  @Test
  void helpVersionAndCompletion() {
    assertTrue(Run.of("--version").out().matches("copzero \\d\\S*\n"));
    assertHolds(Run.of("--help").out(), "locate");
    assertHolds(Run.of("analyze", "--help").out(), "Examples:");
    assertEquals(Run.of("locate", "-h"), Run.of("help", "locate"));
    assertHolds(Run.of("completion").out(), "--time-limit");
    assertEquals(2, Run.of().exitCode());
  }

  @Test
  void aFileNameCanNeitherBreakNorReverseAMessage() {
    String name = "a\nb" + (char) 0x202E + "c" + (char) 0x2028 + ".txt";
    assertHolds(Run.of("check", name).err(), "copzero: a\\u000Ab\\u202Ec\\u2028.txt: ");
  }
}
