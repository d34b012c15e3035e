package org.copzero.cli.io;

import java.io.PrintStream;
import java.util.Locale;
import org.copzero.Progress;

/** One line on a terminal that is drawn over itself. It fits 80 columns. */
public final class ProgressBar {
  private static final int CELLS = 12;
  private static final int COLUMNS = 79;

  private final PrintStream terminal;
  private int shown;
  private double best = Double.NaN;

  public ProgressBar(PrintStream terminal) {
    this.terminal = terminal;
  }

  /** The best value of a minimization takes the place of the zeros in the next line. */
  public synchronized void showBest(double value) {
    best = value;
  }

  public synchronized void draw(Progress progress) {
    double share = progress.estimatedShare();
    // The search is still running, so it never shows 100 %.
    double bounded = share > 0 ? Math.min(share, 0.999) : 0;
    int filled = (int) (bounded * CELLS);
    String line =
        String.format(
            Locale.ROOT,
            "[%s%s] %.1f%% (estimate), %,d nodes, %s so far",
            "#".repeat(filled),
            "-".repeat(CELLS - filled),
            100 * bounded,
            progress.nodes(),
            Double.isNaN(best)
                ? String.format(Locale.ROOT, "%,d zeros", progress.zeros())
                : String.format(Locale.ROOT, "best %.7g", best));
    line = line.substring(0, Math.min(line.length(), COLUMNS));
    terminal.print("\r" + line + " ".repeat(Math.max(0, shown - line.length())));
    terminal.flush();
    shown = Math.max(shown, line.length());
  }

  public synchronized void erase() {
    if (shown > 0) {
      terminal.print("\r" + " ".repeat(shown) + "\r");
      terminal.flush();
      shown = 0;
    }
  }
}
