package org.copzero.spark;

import static org.copzero.spark.Timeline.CORE_NANOS_PER_TASK;
import static org.copzero.spark.Timeline.DRIVER_NANOS_PER_TASK;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.copzero.spark.Timeline.Step;
import org.junit.jupiter.api.Test;

class TimelineTest {
  private static final long SECOND = 1_000_000_000;
  private static final long TASK = SECOND + CORE_NANOS_PER_TASK;

  private final Timeline timeline = new Timeline(true);

  @Test
  void independentTasksShareTheCores() {
    for (int task = 0; task < 6; task++) {
      timeline.onExecutor(SECOND, List.of());
    }
    assertEquals(6 * TASK + DRIVER_NANOS_PER_TASK, timeline.replay(1));
    assertEquals(2 * TASK + 3 * DRIVER_NANOS_PER_TASK, timeline.replay(3));
    assertEquals(TASK + 6 * DRIVER_NANOS_PER_TASK, timeline.replay(1000));
  }

  @Test
  void noNumberOfCoresShortensAChain() {
    Step first = timeline.onExecutor(SECOND, List.of());
    Step second = timeline.onExecutor(SECOND, List.of(first));
    timeline.onExecutor(SECOND, List.of(first, second));
    assertEquals(3 * (TASK + DRIVER_NANOS_PER_TASK), timeline.replay(1000));
  }

  @Test
  void theDriverDoesOneThingAtATime() {
    timeline.onDriver(SECOND, List.of());
    timeline.onDriver(SECOND, List.of());
    assertEquals(2 * SECOND, timeline.replay(1000));
  }
}
