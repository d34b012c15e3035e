package org.copzero.input;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.copzero.input.build.PendingMatrices;
import org.copzero.input.format.CompactLine;
import org.copzero.input.format.MatrixMarket;
import org.copzero.input.format.OctaveHeader;
import org.copzero.input.literal.Assignments;
import org.copzero.input.literal.Statement;
import org.copzero.input.literal.StatementContext;
import org.copzero.input.literal.WatchedVariables;
import org.copzero.input.table.AssignedRows;
import org.copzero.input.table.Delimiter;
import org.copzero.input.table.Row;
import org.copzero.input.table.Shape;
import org.copzero.input.table.SourceLines;
import org.copzero.input.table.StackedDisplay;
import org.copzero.input.text.Brackets;
import org.copzero.input.text.Characters;
import org.copzero.input.text.Declarations;
import org.copzero.input.text.Limits;
import org.copzero.input.text.Lines;
import org.copzero.input.text.Notes;
import org.copzero.input.text.Span;
import org.copzero.input.text.SyntaxException;
import org.jspecify.annotations.Nullable;

/** Walks through a text, and gives each line to the form that its content shows. */
final class FormatDispatcher {
  private static final int LONG_RUN = 20_000;

  private final SourceLines lines;
  private final PendingMatrices pending;
  private final Notes notes;
  private final SkippedText skipped;
  private final WatchedVariables variables = new WatchedVariables();
  private List<Row> run = new ArrayList<>();

  /** The lines of the run as they were drawn, with its rules and empty frames. */
  private final List<Span> drawn = new ArrayList<>();

  private int sinceBlankLine;
  private int lastParagraph;
  private boolean afterCompactLine;

  FormatDispatcher(Lines decoded, Notes notes, PendingMatrices pending) {
    this.lines = new SourceLines(decoded, notes);
    this.notes = notes;
    this.pending = pending;
    this.skipped = new SkippedText(notes, pending);
  }

  /** Whether the last thing read was an n# line, which no later line can change. */
  boolean isAfterCompactLine() {
    return afterCompactLine && run.isEmpty();
  }

  /** Reads one line, or one literal, and tells whether there was any. */
  boolean step() throws IOException {
    Span line = lines.next();
    if (line == null) {
      endRun();
      skipped.close();
      return false;
    }
    if (SourceLines.isBareNumbers(line.text())) {
      addToRun(line);
    } else if (CompactLine.matches(line)) {
      compactLine(line);
    } else if (Declarations.isMatrixMarket(line.text())) {
      endRun();
      afterCompactLine = false;
      new MatrixMarket(line, lines).read(pending);
    } else if (Declarations.isOctave(line.text())) {
      endRun();
      skipped.declaration(line);
      OctaveHeader.requireDense(line);
    } else {
      Span unnamed = withoutName(line);
      int opener = Statement.opener(unnamed, 0);
      if (opener < 0) {
        addRows(unnamed);
      } else {
        literal(unnamed, opener);
      }
    }
    return true;
  }

  private void compactLine(Span line) {
    endRun();
    variables.clear();
    afterCompactLine = true;
    try {
      CompactLine.read(line, pending);
    } catch (SyntaxException error) {
      pending.refuse(line.line(), error);
    }
  }

  /** The line without the name that Maple or Maxima puts beside the middle of a framed display. */
  private Span withoutName(Span line) {
    Span above = drawn.isEmpty() ? line.with("") : drawn.get(drawn.size() - 1);
    int frame = above.text().indexOf(Characters.FRAME);
    boolean named =
        frame > 0
            && above.line() == line.line() - 1
            && (line.at(frame) == Characters.FRAME
                || (line.at(frame) == '[' && line.at(above.length()) == ']'))
            && line.text().substring(0, frame).matches("\\s*+(?:\\w++\\s*+:?=|\\(%o\\d++\\))\\s*+");
    return named ? line.with(" ".repeat(frame) + line.text().substring(frame)) : line;
  }

  /** The line without the brackets or bars that frame each row in Sage, Maple and Markdown. */
  private static Span unframed(Span line) {
    String text = line.text().stripTrailing();
    int first = line.skipSpace(0);
    int last = text.length() - (text.endsWith(",") || text.endsWith(";") ? 2 : 1);
    char opener = line.at(first);
    boolean framed =
        opener == '|'
            ? last > first && line.at(last) == '|'
            : Brackets.opens(opener)
                && Brackets.match(line, first, text.length()) == last
                && (opener == '[' || Brackets.find(line, first + 1, last, ", ") < last);
    if (!framed || text.startsWith("[,", first) || text.endsWith("columns]")) {
      return line;
    }
    return line.with(text.substring(0, first) + Characters.FRAME + text.substring(first + 1, last));
  }

  /** Refuses a DIMACS graph, and a sparse display, which does not state the order. */
  private static void requireDense(Span line) throws SyntaxException {
    int first = line.skipSpace(0);
    if (line.at(first) == 'p'
        && line.text().matches("\\s*+p\\s++[a-z]{2,}+\\s++\\d++\\s++\\d++\\s*+")) {
      throw line.error(first, "this is a DIMACS graph; from-graph makes its matrix");
    }
    if (first > 0
        && line.at(first) == '('
        && line.text().matches(" +\\(\\d+, ?\\d+\\)\\s+-?\\d\\S*\\s*")) {
      throw line.error(
          first,
          "this is the display of a sparse matrix; print full(X) or X.toarray(), or write Matrix"
              + " Market");
    }
  }

  /** Adds the line, which in LaTeX without an environment may hold several rows. */
  private void addRows(Span line) throws SyntaxException {
    requireDense(line);
    int start = 0;
    int end = line.text().indexOf('&') < 0 ? -1 : line.text().indexOf("\\\\");
    for (;
        end >= 0 && line.text().indexOf('&', end) > 0;
        end = line.text().indexOf("\\\\", start)) {
      addToRun(new Span(line.text().substring(start, end), line.line(), line.column() + start));
      start = end + 2;
    }
    addToRun(start == 0 ? unframed(line) : line.part(start, line.length()));
  }

  private void addToRun(Span line) throws SyntaxException {
    if (drawn.size() == Limits.TABLE_LINES) {
      throw line.error(0, "the table is past the limit of " + Limits.TABLE_LINES + " lines");
    }
    boolean blank = line.skipSpace(0) == line.length();
    if (!blank && sinceBlankLine == 0 && run.size() > LONG_RUN && endsInSquare()) {
      endRun();
    }
    if (!blank || line.text().indexOf(Characters.FRAME) >= 0) {
      drawn.add(line);
    }
    if (blank) {
      sinceBlankLine = 0;
      return;
    }
    if (SourceLines.isRule(line.text())) {
      return;
    }
    Row row = Row.of(line);
    if (row.count == 0) {
      sinceBlankLine = 0;
      return;
    }
    if (row.numbers > Limits.ORDER + 1
        && (run.isEmpty() || run.get(run.size() - 1).statedOrder() == 0)
        && row.delimiter != Delimiter.SEMICOLON) {
      throw row.error(Limits.PAST_ORDER);
    }

    row.afterBlankLine = sinceBlankLine == 0;

    lastParagraph = ++sinceBlankLine;
    run.add(row);
  }

  /** A run longer than any one matrix is cut after a whole one, so that it is not held in full. */
  private boolean endsInSquare() {
    List<Row> last = run.subList(Math.max(0, run.size() - lastParagraph), run.size());
    int order = last.get(last.size() - 1).numbers;
    return order > 1
        && last.size() >= order
        && Shape.of(
                last.subList(last.size() - order, last.size()),
                last.get(last.size() - 1).isLabelled())
            == Shape.FULL;
  }

  private void endRun() {
    if (drawn.isEmpty()) {
      return;
    }
    List<Row> ended = run;
    run = new ArrayList<>();
    sinceBlankLine = 0;
    for (Row row : ended) {
      variables.watch(row.span);
    }
    try {
      StackedDisplay.requireNone(drawn);
    } catch (SyntaxException error) {
      pending.refuse(drawn.get(0).line(), error);
      return;
    } finally {
      drawn.clear();
    }
    if (afterCompactLine && ended.stream().filter(Row::isData).count() < 2) {
      for (Row row : ended) {
        pending.refuse(
            row.line(), row.error(Span.quote(row.text()) + " is not of the form n#a,b,..."));
      }
    } else {
      afterCompactLine = false;
      AssignedRows.removeNames(ended);
      new TableReader(ended, pending, skipped).read();
    }
  }

  private void literal(Span line, int opener) throws IOException {
    Span statement = Statement.gather(line, opener, lines);
    int leading = Math.min(StatementContext.leadingLines(run, line, opener), run.size());
    int start = opener;
    for (; leading > 0; leading--) {
      Span above = run.remove(run.size() - 1).span;
      String joint =
          above.text().replaceFirst("(\\.\\.\\.| \\\\)\\s*$", "")
              + "\n".repeat(Math.max(1, statement.line() - above.line()));
      statement = above.with(joint + statement.text());
      start += joint.length();
    }
    if (isUnderExponents(line, opener)) {
      Row lifted = run.remove(run.size() - 1);
      drawn.remove(drawn.size() - 1);
      endRun();
      pending.refuse(lifted.line(), lifted.error(StackedDisplay.REFUSAL));
      return;
    }
    Row sizeLine = sizeLine();
    endRun();
    afterCompactLine = false;
    Span rest = new Assignments(statement, pending, notes, variables).read(start, sizeLine);
    List<Span> restLines = new ArrayList<>();
    int number = rest.line();
    for (String text : rest.text().split("\n", -1)) {
      if (!text.isBlank()) {
        restLines.add(new Span(text, number, number == rest.line() ? rest.column() : 1));
      }
      number++;
    }
    lines.giveBack(restLines);
  }

  /** Mathematica prints the numerators and exponents of a list in the line above it. */
  private boolean isUnderExponents(Span line, int opener) {
    Row above = run.isEmpty() ? null : run.get(run.size() - 1);
    return above != null
        && line.at(opener) == '{'
        && above.line() == line.line() - 1
        && above.numbers == above.count
        && (above.afterBlankLine || run.size() == 1 || !run.get(run.size() - 2).isData())
        && (above.statedOrder() == 0 || above.span.skipSpace(0) > opener + 1);
  }

  /** Takes a lone "n" or "n n" off the end of the run. */
  private @Nullable Row sizeLine() {
    int size = run.size();
    boolean lone = size == 1 || (size > 1 && !run.get(size - 2).isData());
    return lone && run.get(size - 1).statedOrder() > 0 ? run.remove(size - 1) : null;
  }
}
