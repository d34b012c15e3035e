package org.copzero.input;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The literals of one gathered statement, each with what stands before and after it. */
final class Assignments {
  private final Span statement;
  private final Drafts pending;
  private final Notes notes;
  private int countedTo;
  private int line;
  private int lineStart;

  Assignments(Span statement, Drafts pending, Notes notes) {
    this.statement = statement;
    this.pending = pending;
    this.notes = notes;
    this.line = statement.line();
    this.lineStart = 1 - statement.column();
  }

  /** Reads the literal at an offset and those after it, and returns the text that is left. */
  Span read(int firstOpener, @Nullable Row sizeLine) {
    int from = 0;
    for (int opener = firstOpener; opener >= 0; opener = Statement.opener(statement, from)) {
      Span prefix = part(from, opener);
      try {
        from = readOne(prefix, opener, from == 0 ? sizeLine : null);
      } catch (InputException error) {
        if (Surroundings.changesVariable(prefix)) {
          pending.watch(prefix.with(prefix.text() + "..."));
        }
        pending.refuse(prefix.line(), error);
        return statement.with("");
      }
    }
    return part(from, statement.length());
  }

  private int readOne(Span prefix, int opener, @Nullable Row sizeLine) throws InputException {
    Surroundings.Before before = Surroundings.before(prefix);
    Literal literal = new Literal(statement);
    Surroundings.After after = Surroundings.after(statement, literal.read(opener), before);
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
      } catch (InputException error) {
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
      Factor factor,
      List<String> remarks)
      throws InputException {
    Block block = Rows.block(grid.rows(), grid.order(), grid.form().equals("LaTeX"));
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
