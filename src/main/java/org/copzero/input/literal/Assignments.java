package org.copzero.input.literal;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.copzero.input.build.PendingMatrices;
import org.copzero.input.entry.Names;
import org.copzero.input.table.Block;
import org.copzero.input.table.Delimiter;
import org.copzero.input.table.LiteralRows;
import org.copzero.input.table.Row;
import org.copzero.input.table.Shape;
import org.copzero.input.text.Notes;
import org.copzero.input.text.Span;
import org.copzero.input.text.SyntaxException;
import org.jspecify.annotations.Nullable;

/** The literals of one gathered statement, each with what stands before and after it. */
public final class Assignments {
  private final Span statement;
  private final PendingMatrices pending;
  private final Notes notes;
  private final WatchedVariables variables;
  private int countedTo;
  private int line;
  private int lineStart;

  public Assignments(
      Span statement, PendingMatrices pending, Notes notes, WatchedVariables variables) {
    this.statement = withMathematicaProducts(statement);
    this.variables = variables;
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
        watchRefused(part(from, statement.length()));
        pending.refuse(prefix.line(), error);
        return statement.with("");
      }
    }
    return part(from, statement.length());
  }

  /** A refused statement may use or update a matrix, beyond giving its name to another. */
  private void watchRefused(Span refused) {
    String text = refused.text();
    boolean reassigns = text.matches("(?s)\\s*+(\\w++)\\s*+=(?!.*\\b\\1\\b).*");
    variables.watch(reassigns ? refused.with(text.substring(text.indexOf('=') + 1)) : refused);
  }

  private int readOne(Span prefix, int opener, @Nullable Row sizeLine) throws SyntaxException {
    StatementContext.Before before = StatementContext.before(prefix);
    Literal literal = new Literal(statement);
    StatementContext.After after = StatementContext.after(statement, literal.read(opener), before);
    if (literal.grids().isEmpty()) {
      throw statement.error(opener, "no member of this object is a list of rows");
    }
    String lead = prefix.text().substring(0, before.skipped());
    String name = before.variable();
    variables.watch(
        prefix.with(name.isEmpty() ? lead + "..." : lead.substring(0, lead.lastIndexOf(name))));
    String text =
        statement.text().substring(opener - prefix.length() + before.skipped(), after.end());
    requireOneMeaning(text, opener - prefix.length() + before.skipped(), literal);
    List<PendingMatrices.Draft> matrices = new ArrayList<>();
    if (lead.replace(before.variable(), "").chars().anyMatch(Character::isDigit)) {
      notes.skip(prefix.line(), lead);
    }
    for (Literal.Grid grid : literal.grids()) {
      int start = literal.grids().size() == 1 ? opener : grid.rows().get(0).start;
      int number = part(start, start).line();
      try {
        Block block = block(grid, literal, Names.end(statement, opener) > opener);
        List<String> remarks = new ArrayList<>(literal.notes());
        block = described(block, grid, sizeLine, remarks);
        String form = grid.form() + " " + block.shape().description.replace("all ", "");
        matrices.add(block.addTo(pending, number, after.factor(), form, remarks));
      } catch (SyntaxException error) {
        pending.refuse(number, error);
      }
    }
    if (matrices.isEmpty() || !matrices.get(0).isSymmetric()) {
      watchRefused(prefix.with(name.isEmpty() ? text : name + " = " + text));
      if (!matrices.isEmpty() && text.matches("(?s).*shape\\s*+=\\s*+symmetric.*")) {
        matrices
            .get(0)
            .refuse(
                statement.error(
                    opener, "the entries do not fit this shape; give both halves alike"));
      }
    }
    // Only Maxima assigns by a colon, and LaTeX is no program.
    boolean titled = lead.endsWith(":") && !statement.text().startsWith("matrix(", opener);
    if (!name.isEmpty() && !matrices.isEmpty() && !titled && statement.at(opener) != '\\') {
      Row row = literal.grids().get(0).rows().get(0);
      boolean copied = text.contains("(c(") || !(isList(row) || text.contains("np."));
      variables.assign(name, matrices, !copied);
    }
    return after.end();
  }

  /**
   * Whether a row stands in brackets of its own, and not between MATLAB's or Julia's semicolons.
   */
  private boolean isList(Row row) {
    return statement.at(row.end) != ';'
        && statement.at(row.end) != '\n'
        && (row.delimiter == Delimiter.COMMA || row.count == 1);
  }

  /** Refuses the operators to which Python gives another meaning than other systems do. */
  private void requireOneMeaning(String text, int offset, Literal literal) throws SyntaxException {
    if (!text.contains("//") && !text.contains("^")) {
      return;
    }
    Matcher floor = Pattern.compile("//(?!\\s*+\\w+Form)").matcher(text);
    boolean python = text.contains("array(") || text.contains("np.") || text.contains("tensor(");
    if (floor.find()
        && !text.contains("Rational{")
        && (python || isList(literal.grids().get(0).rows().get(0)))) {
      throw statement.error(
          offset + floor.start(), "// is a fraction in Julia and rounds down in Python; write /");
    }
    if (python && text.contains("^")) {
      throw statement.error(offset + text.indexOf('^'), "^ is no power in Python; write **");
    }
  }

  /** Only Mathematica has double braces and such products, and takes 1/4 (a + b) as (a + b)/4. */
  private static Span withMathematicaProducts(Span statement) {
    String text = statement.text();
    return text.contains("{{") && text.indexOf('\\') < 0
        ? statement.with(text.replaceAll(" (?=[(√π])(?<=\\d/\\d{1,20} )", "*"))
        : statement;
  }

  private static Block block(Literal.Grid grid, Literal literal, boolean called)
      throws SyntaxException {
    Block block = LiteralRows.block(grid.rows(), grid.order(), grid.form().equals("LaTeX"));
    if (block.shape().isTriangle() && called && !grid.form().equals("LaTeX")) {
      throw grid.rows()
          .get(0)
          .error("a constructor may fill short rows with zeros; give all entries");
    }
    return block.shape() == Shape.FULL
        ? new Block(block.rows(), literal.square(), block.order(), block.labelled(), block.labels())
        : block;
  }

  /** The block with its labels, checked against a number above it. */
  private Block described(
      Block block, Literal.Grid grid, @Nullable Row sizeLine, List<String> remarks)
      throws SyntaxException {
    if (sizeLine != null && sizeLine.statedOrder() == block.order()) {
      remarks.add("line " + sizeLine.line() + " is the size line");
    } else if (sizeLine != null) {
      SyntaxException error =
          sizeLine.error(
              "this is not the order of the matrix below, which is "
                  + block.order()
                  + "; for a factor, write * after it");
      if (pending.count() > 0 || sizeLine.count > 1 || sizeLine.statedOrder() == 1) {
        throw error;
      }
      pending.announce(sizeLine.statedOrder(), error);
    }
    if (grid.labels().size() == block.order()) {
      return block.withLabels(grid.labels());
    }
    if (!grid.labels().isEmpty()) {
      remarks.add(
          "skipped " + grid.labels().size() + " labels, since the order is " + block.order());
    }
    return block;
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
