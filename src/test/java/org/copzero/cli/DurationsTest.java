package org.copzero.cli;

import static org.copzero.cli.QueryCommandTest.assertHolds;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.time.Duration;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DurationsTest {
  @ParameterizedTest
  @CsvSource({
    "90,PT90S",
    ".5,PT0.5S",
    "1e3,PT1000S",
    "90s,PT90S",
    "500ms,PT0.5S",
    "10m,PT10M",
    "10 min,PT10M",
    "1.5h,PT90M",
    "1h30m,PT90M",
    "2d,PT48H",
    "2D,PT48H",
    "1 day 2 hours,PT26H"
  })
  void aTimeIsReadAsPeopleMeanIt(String text, Duration meant) {
    assertEquals(meant, Durations.parse("--time-limit", text));
    assertEquals(0, Run.of("check", "1#1", "--time-limit-each", text).exitCode());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"", "0", "0m", "-1", "NaN", "2f", "h", "1h30", "1m1h", "1 2", "1:30", "1,5"})
  void anythingElseIsRefused(String text) {
    Run run = Run.of("check", "1#1", "--time-limit=" + text);
    assertEquals(2, run.exitCode());
    assertHolds(run.err(), "--time-limit must be a positive time");
  }
}
