package org.copzero.input.table;

import java.util.List;
import org.copzero.input.entry.Names;
import org.copzero.input.entry.Numeral;
import org.copzero.input.text.Characters;
import org.copzero.input.text.Span;
import org.copzero.input.text.SyntaxException;

/**
 * Finds the displays of SymPy, Maple, Maxima and Mathematica in which an entry takes several lines.
 * Cut into rows, their numerators and exponents can pass for matrices.
 */
public final class StackedDisplay {
  public static final String REFUSAL =
      "this is a two-dimensional display, whose entries take several lines; print it on"
          + " one, with print(X) in SymPy, lprint(X) in Maple, grind(X) in Maxima or"
          + " InputForm[X] in Mathematica";

  private final List<Span> lines;

  private StackedDisplay(List<Span> lines) {
    this.lines = lines;
  }

  /** Refuses lines that hold such a display. They come with their rules and empty frames. */
  public static void requireNone(List<Span> lines) throws SyntaxException {
    StackedDisplay display = new StackedDisplay(lines);
    for (int at = 0; at < lines.size(); at++) {
      if (display.isBesideTallRow(at) || display.isLifted(at)) {
        throw lines.get(at).error(lines.get(at).skipSpace(0), REFUSAL);
      }
    }
  }

  /** The line so many lines from that at an index, or an empty one if a gap comes first. */
  private Span near(int index, int step) {
    int at = index + step;
    return at >= 0 && at < lines.size() && lines.get(at).line() == lines.get(index).line() + step
        ? lines.get(at)
        : new Span("", 0, 0);
  }

  /** An empty frame parts the rows of a display, so two lines between such are one row. */
  private boolean isBesideTallRow(int at) {
    return lines.get(at).text().isBlank()
        && isFramedRow(near(at, -1))
        && isFramedRow(near(at, 1))
        && (isFramedRow(near(at, -2)) || isFramedRow(near(at, 2)));
  }

  private static boolean isFramedRow(Span line) {
    return line.text().indexOf(Characters.FRAME) >= 0 && !line.text().isBlank();
  }

  /** Whether each word of the line stands on a fraction bar, or as an exponent of the next line. */
  private boolean isLifted(int at) {
    Span line = lines.get(at);
    Span base = near(at, 1);
    if (startsNumber(near(at, -1)) || !startsNumber(line)) {
      return false;
    }
    boolean fraction = false;
    for (int start = line.skipSpace(0), end = 0;
        start < line.length();
        start = line.skipSpace(end)) {
      boolean secondOnBar =
          Characters.isDigit(line.at(end - 1))
              && isBar(base, end)
              && isBar(base, start - 1)
              && Numeral.startsAt(line, line.at(start) == '-' ? start + 1 : start);
      end = start;
      while (line.at(end) > ' ') {
        end++;
      }
      if (isBar(base, start) && isBar(base, end - 1) && !secondOnBar) {
        fraction = true;
      } else if (base.skipSpace(start) < Math.min(end, base.length())
          || !isBase(base.at(start - 1))) {
        return false;
      }
    }
    if (fraction) {
      return !SourceLines.isRule(base.text())
          || (startsNumber(near(at, 2)) && !startsNumber(near(at, 3)));
    }
    return !startsNumber(near(at, 2))
        && Row.of(line).names().size() < base.text().strip().split("\\s++", -1).length;
  }

  private static boolean startsNumber(Span line) {
    return Names.startsNumber(line, line.skipSpace(0));
  }

  /** Whether a bar passes through a column. A minus sign before a number is none. */
  private static boolean isBar(Span line, int column) {
    int end = column;
    while (line.at(end) == '-' || line.at(end) == '─') {
      end++;
    }
    return end > column && (line.at(end) <= ' ' || ",)]}".indexOf(line.at(end)) >= 0);
  }

  private static boolean isBase(char c) {
    return Character.isLetterOrDigit(c) || c == ')' || c == ']' || c == Characters.FRAME;
  }
}
