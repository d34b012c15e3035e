package org.copzero.report.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import org.copzero.report.common.IndexListFormat;
import org.copzero.report.common.ReportSize;
import org.copzero.report.common.Symbols;
import org.copzero.report.common.Wording;

/** The lines of one matrix's text report, on their way to a stream. Cuts lists on a terminal. */
final class TextLines {
  /** Where running text is folded. */
  static final int WIDTH = 100;

  private static final int LONGEST_ON_TERMINAL = 200;
  private static final int SHOWN_ON_TERMINAL = 50;
  private static final int CHARACTERS_HELD = 1 << 14;

  private final StringBuilder text = new StringBuilder();
  private final OutputStream out;
  private final boolean terminal;
  private final Symbols symbols;
  private final ReportSize reportSize;
  private final IndexListFormat indices;
  private final IndexListFormat zeros;
  private int lineStart;
  private boolean cut;

  TextLines(OutputStream out, boolean terminal, Symbols symbols, ReportSize reportSize) {
    this.out = out;
    this.terminal = terminal;
    this.symbols = symbols;
    this.reportSize = reportSize;
    int terms = terminal ? LONGEST_ON_TERMINAL : Integer.MAX_VALUE;
    this.indices = new IndexListFormat("", "", symbols.ellipsis(), terms);
    this.zeros = new IndexListFormat(symbols.tau() + "(", ")", symbols.ellipsis(), terms);
  }

  Symbols symbols() {
    return symbols;
  }

  /** Called before each item of a list, which a stop may end there. */
  void step() {
    reportSize.step();
  }

  TextLines add(String part) {
    text.append(part);
    return this;
  }

  TextLines add(long number) {
    text.append(number);
    return this;
  }

  TextLines addIndices(int[] set) {
    cut |= !indices.appendSet(text, set);
    return this;
  }

  TextLines addZeros(int[] set) {
    cut |= !zeros.appendSet(text, set);
    return this;
  }

  int widthOfIndices(int[] set) {
    return indices.set(set).length();
  }

  int widthOfZeros(int[] set) {
    return zeros.set(set).length();
  }

  /** Adds an item of running text, after the gap or on a new indented line. */
  void addFolding(String gap, String item) {
    if (column() > 0 && column() + gap.length() + item.length() > WIDTH) {
      add(gap.stripTrailing()).end();
    }
    add(column() == 0 ? "  " : gap).add(item);
  }

  int column() {
    return text.length() - lineStart;
  }

  TextLines spaces(int count) {
    for (int left = count; left > 0; left--) {
      text.append(' ');
    }
    return this;
  }

  TextLines padTo(int column) {
    return spaces(column - column());
  }

  void end() {
    text.append('\n');
    lineStart = text.length();
    if (lineStart > CHARACTERS_HELD) {
      emit(false);
    }
  }

  void line(String line) {
    add(line).end();
  }

  /** Ends the line, if one is open. */
  void endOpenLine() {
    if (column() > 0) {
      end();
    }
  }

  /** Starts a section. */
  void heading(String heading) {
    end();
    line(heading);
  }

  /** How many items of a list are shown. */
  long shown(long count) {
    return terminal && count > LONGEST_ON_TERMINAL ? SHOWN_ON_TERMINAL : count;
  }

  /** Ends a list of so many items, and says how many of them were not shown. */
  void endList(long count) {
    endOpenLine();
    if (shown(count) < count) {
      cut = true;
      line("  " + symbols.ellipsis() + " and " + Wording.number(count - shown(count)) + " more");
    }
  }

  /** Ends the report. */
  void finish() {
    if (cut) {
      heading("Long lists are cut on a terminal. To get all, add -o FILE or pipe the output.");
    }
    emit(false);
  }

  /** Lets the reader see the lines so far, before a step that may take long. */
  void show() {
    emit(true);
  }

  private void emit(boolean flush) {
    try {
      out.write(text.toString().getBytes(UTF_8));
      if (flush) {
        out.flush();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    text.setLength(0);
    lineStart = 0;
  }
}
