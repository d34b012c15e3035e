package org.copzero.cli.io;

import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;

class WatchdogTest {
  private volatile boolean formatted;

  @Test
  void waitsForAReportThatIsSlowToFormat() throws InterruptedException {
    AtomicBoolean forced = new AtomicBoolean();
    Watchdog watchdog = new Watchdog(() -> forced.set(true));
    Thread reporter =
        new Thread(
            () -> {
              while (!formatted) {
                Thread.onSpinWait();
              }
              watchdog.release();
            });
    reporter.start();
    watchdog.reportsOn(reporter);
    Thread stopper = new Thread(() -> watchdog.stop("stopped"));
    stopper.start();
    // Longer than a silent run is otherwise given.
    stopper.join(1_300);
    formatted = true;
    stopper.join();
    assertFalse(forced.get());
  }
}
