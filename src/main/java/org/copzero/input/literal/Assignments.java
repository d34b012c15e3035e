package org.copzero.input.literal;

import java.util.ArrayList;
import java.util.List;
import org.copzero.input.build.PendingMatrices;
import org.copzero.input.entry.ScalarFactor;
import org.copzero.input.table.Block;
import org.copzero.input.table.LiteralRows;
import org.copzero.input.table.Row;
import org.copzero.input.text.Notes;
import org.copzero.input.text.Span;
import org.copzero.input.text.SyntaxException;
import org.jspecify.annotations.Nullable;

/** The literals of one gathered statement, each with what stands before and after it. */
public final class Assignments {
  private final Span statement;
  private final PendingMatrices pending;
  private final Notes notes;
  private int countedTo;
  private int line;
  private int lineStart;

  public Assignments(Span statement, PendingMatrices pending, Notes notes) {
    this.statement = statement;
    this.pending = pending;
    this.notes = notes;
    this.line = statement.line();
    this.lineStart = 1 - statement.column();
  }

  /** Reads the literal at an offset and those after it, and returns the text that is left. */
  public Span read(int firstOpener, @Nullable Row sizeLine) {
    int from = 0;
    for (int opener = firstOpener; opener >= 0; opener = Statement.opener(statement, from)) {
      Span prefix = part(from, opener);
      try {
        from = readOne(prefix, opener, from == 0 ? sizeLine : null);
      } catch (SyntaxException error) {
        if (StatementContext.changesVariable(prefix)) {
          pending.watch(prefix.with(prefix.text() + "..."));
        }
        pending.refuse(prefix.line(), error);
        return statement.with("");
      }
    }
    return part(from, statement.length());
  }

  private int readOne(Span prefix, int opener, @Nullable Row sizeLine) throws SyntaxException {
    StatementContext.Before before = StatementContext.before(prefix);
    Literal literal = new Literal(statement);
    StatementContext.After after = StatementContext.after(statement, literal.read(opener), before);
    if (literal.grids().isEmpty()) {
      throw statement.error(opener, "no member of this object is a list of rows");
    }
    String lead = prefix.text().substring(0, before.skipped());
    pending.watch(prefix.with(lead.substring(0, lead.lastIndexOf(';') + 1)));
    if (lead.replace(before.variable(), "").chars().anyMatch(Character::isDigit)) {
      notes.skip(prefix.line(), lead);
    }
    for (Literal.Grid grid : literal.grids()) {
      int start = literal.grids().size() == 1 ? opener : grid.rows().get(0).start;
      int number = part(start, start).line();
      try {
        add(
            number,
            grid,
            sizeLine,
            before.variable(),
            after.factor(),
            new ArrayList<>(literal.notes()));
      } catch (SyntaxException error) {
        pending.refuse(number, error);
      }
    }
    return after.end();
  }

  private void add(
      int number,
      Literal.Grid grid,
      @Nullable Row sizeLine,
      String variable,
      ScalarFactor factor,
      List<String> remarks)
      throws SyntaxException {
    Block block = LiteralRows.block(grid.rows(), grid.order(), grid.form().equals("LaTeX"));
    if (sizeLine != null) {
      if (sizeLine.statedOrder() != block.order()) {
        throw sizeLine.error(
            "this is not the order of the matrix below, which is "
                + block.order()
                + "; for a factor, write * after it");
      }
      remarks.add("line " + sizeLine.line() + " is the size line");
    }
    if (grid.labels().size() == block.order()) {
      block = block.withLabels(grid.labels());
    } else if (!grid.labels().isEmpty()) {
      remarks.add(
          "skipped " + grid.labels().size() + " labels, since the order is " + block.order());
    }
    block.addTo(
        pending,
        number,
        variable,
        factor,
        grid.form() + " " + block.shape().description.replace("all ", ""),
        remarks);
  }

  /** As Span.part, but counting lines on from the last call: a statement may hold many literals. */
  private Span part(int start, int end) {
    for (; countedTo < start; countedTo++) {
      if (statement.at(countedTo) == '\n') {
        line++;
        lineStart = countedTo + 1;
      }
    }
    return new Span(statement.text().substring(start, end), line, start - lineStart + 1);
  }
}
