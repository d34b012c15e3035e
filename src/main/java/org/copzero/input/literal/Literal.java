package org.copzero.input.literal;

import java.util.ArrayList;
import java.util.List;
import org.copzero.input.entry.Latex;
import org.copzero.input.entry.Names;
import org.copzero.input.table.Cells;
import org.copzero.input.table.Delimiter;
import org.copzero.input.table.LiteralRows;
import org.copzero.input.table.Row;
import org.copzero.input.table.Shape;
import org.copzero.input.text.Brackets;
import org.copzero.input.text.Limits;
import org.copzero.input.text.Messages;
import org.copzero.input.text.Span;
import org.copzero.input.text.SyntaxException;

/** Takes a literal apart into rows: nested lists, MATLAB's rows, constructors, JSON and LaTeX. */
final class Literal {
  private final Span span;
  private final List<Grid> grids = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();
  private Shape half = Shape.FULL;

  /** The rows of one matrix, with the order (or 0) and the labels that stand beside them. */
  record Grid(List<Row> rows, String form, int order, List<String> labels) {}

  Literal(Span span) {
    this.span = span;
  }

  List<Grid> grids() {
    return grids;
  }

  /** The shape of a square of entries, of which Julia's Symmetric takes one triangle. */
  Shape square() {
    return half;
  }

  List<String> notes() {
    return notes;
  }

  /** Reads the literal that starts at an offset, and returns the offset after it. */
  int read(int start) throws SyntaxException {
    if (LatexEnvironment.startsAt(span, start)) {
      List<Row> rows = new ArrayList<>();
      int end = LatexEnvironment.read(span, start, rows);
      grids.add(new Grid(rows, "LaTeX", 0, List.of()));
      return end;
    }
    int end = value(start, 0);
    if (span.text().startsWith(".reshape(", end)) {
      int open = end + ".reshape".length();
      end = close(open) + 1;
      describe(0, new Arguments(span, open + 1, end - 1));
    }
    return end;
  }

  private int value(int start, int depth) throws SyntaxException {
    if (depth > Limits.NESTING) {
      throw span.error(start, "the nesting is past the limit of " + Limits.NESTING);
    }
    int nameEnd = Names.end(span, start);
    String name = Names.plain(span.text().substring(start, nameEnd));
    int open = nameEnd == start ? start : Latex.skipGroup(span, nameEnd);
    int close = close(open);
    if (Constructors.isKnown(name)) {
      call(name, open + 1, close, depth);
    } else if (span.at(open) == '{' && isMember(span.skipSpace(open + 1), close)) {
      object(open + 1, close, depth);
    } else {
      list(open, close, depth);
    }
    return close + 1;
  }

  private int close(int open) throws SyntaxException {
    char opener = span.at(open);
    boolean quotation = opener == '"' || opener == '\'';
    int close =
        quotation
            ? Brackets.endOfQuotation(span, open, span.length())
            : Brackets.match(span, open, span.length());
    if (close < 0) {
      throw span.error(open, "this " + opener + " is never closed");
    }
    if (span.at(close) != Brackets.closer(opener)) {
      throw span.error(close, "this " + span.at(close) + " closes a " + opener);
    }
    return close;
  }

  private boolean isMember(int at, int end) {
    int quoteEnd = span.at(at) == '"' ? Brackets.endOfQuotation(span, at, end) : -1;
    return quoteEnd > 0 && span.at(span.skipSpace(quoteEnd + 1)) == ':';
  }

  private void list(int open, int close, int depth) throws SyntaxException {
    List<Integer> items = innerLists(open + 1, close);
    if (items.isEmpty()) {
      boolean lineEndsRow = span.at(open) == '[';
      add(LiteralRows.split(span, open + 1, close, lineEndsRow), open);
    } else {
      lists(items, depth);
    }
  }

  /** Reads lists as the rows of one matrix or, if they hold lists in turn, as a matrix each. */
  private void lists(List<Integer> items, int depth) throws SyntaxException {
    List<Row> rows = new ArrayList<>();
    for (int item : items) {
      int open = Names.end(span, item);
      int close = close(open);
      boolean nested =
          Brackets.find(span, open + 1, close, ";") < close
              || isMember(span.skipSpace(open + 1), close)
              || startsList(span.skipSpace(open + 1), close);
      if (nested
          && rows.isEmpty()
          && span.at(open) != '<'
          && Brackets.find(span, open + 1, close, ";") == close) {
        value(item, depth + 1);
      } else if (nested || (item != items.get(0) && rows.isEmpty())) {
        throw span.error(item, "a matrix made of blocks is not read; give its rows");
      } else {
        rows.add(
            new Row(
                span,
                open + 1,
                close,
                span.at(open) == '<' && Brackets.find(span, open + 1, close, "|") < close
                    ? Delimiter.BAR
                    : Delimiter.inList(span, open + 1, close)));
      }
    }
    if (!rows.isEmpty()) {
      add(rows, items.get(0));
    }
  }

  private void add(List<Row> rows, int at) throws SyntaxException {
    if (rows.isEmpty()) {
      throw span.error(at, "the matrix is empty");
    }
    grids.add(new Grid(rows, "bracketed", 0, List.of()));
  }

  /** Whether a list starts here. A parenthesis opens one only if it holds a comma. */
  private boolean startsList(int at, int end) {
    int open = Names.end(span, at);
    char c = span.at(open);
    if (open > at) {
      String name = Names.plain(span.text().substring(at, open));
      return (c == '(' && name.equals("c")) || Constructors.startsAt(span, at, open);
    }
    if (c == '(') {
      int close = Brackets.match(span, at, end);
      return close > 0 && Brackets.find(span, at + 1, close, ",") < close;
    }
    return at < end && (c == '[' || c == '{' || c == '<');
  }

  /** The starts of the lists that make up a range, or none if it starts with a number. */
  private List<Integer> innerLists(int from, int to) throws SyntaxException {
    List<Integer> items = new ArrayList<>();
    int at = span.skipSpace(from);
    while (at < to && startsList(at, to)) {
      items.add(at);
      at = span.skipSpace(close(Names.end(span, at)) + 1);
      at = at < to && ",;|".indexOf(span.at(at)) >= 0 ? span.skipSpace(at + 1) : at;
    }
    if (at < to && !items.isEmpty()) {
      String rest = span.text().substring(at, Math.min(to, at + 100));
      throw span.error(
          at,
          rest.startsWith("...")
              ? Messages.ELIDED
              : Span.quote(rest) + " stands where a row in brackets should");
    }
    return items;
  }

  private void call(String name, int from, int to, int depth) throws SyntaxException {
    Arguments arguments = new Arguments(span, from, to);
    List<Integer> data = arguments.data();
    int first = grids.size();
    if (data.isEmpty()) {
      throw span.error(from, "no list of entries is given here");
    }
    if ((name.equals("sparse") || name.equals("csr_matrix"))
        && (data.size() > 1 || span.at(data.get(0)) == '(')) {
      throw span.error(from, "these lists hold indices and values; give the rows");
    }
    if (data.size() > 1) {
      lists(data, depth);
    } else {
      value(data.get(0), depth + 1);
    }
    describe(first, arguments);
    if (name.equals("symmetric") || name.equals("hermitian")) {
      if (!span.text()
          .substring(from, to)
          .matches("(?s)\\s*+(?:[A-Z][\\w{}]*+\\(?)?\\[(?!\\s*+\\[).*")) {
        throw span.error(from, "one triangle counts here; give the rows as [a b; c d]");
      }
      half = arguments.namesLowerHalf() ? Shape.LOWER_HALF : Shape.UPPER_HALF;
    }
  }

  private void describe(int first, Arguments arguments) throws SyntaxException {
    for (int at = first; at < grids.size(); at++) {
      Grid grid = grids.get(at);
      arguments.requireNoRounding(grid.rows);
      int order = arguments.order() > 0 ? arguments.order() : grid.order;
      List<String> labels = arguments.labels().isEmpty() ? grid.labels : arguments.labels();
      grids.set(at, new Grid(grid.rows, grid.form, order, labels));
    }
  }

  /** Reads each member of a JSON object that is a list of lists, and notes the others. */
  private void object(int from, int to, int depth) throws SyntaxException {
    int first = grids.size();
    Arguments described = new Arguments(span, to, to);
    for (Cells members = new Cells(span, from, to, Delimiter.COMMA); members.next(); ) {
      int colon = Brackets.find(span, members.start(), members.end(), ":");
      int value = span.skipSpace(colon + 1);
      int inner = span.skipSpace(value + 1);
      String key = span.text().substring(members.start(), colon).replace("\"", "").strip();
      if (value < members.end()
          && ((span.at(value) == '[' && Brackets.opens(span.at(inner)))
              || (span.at(value) == '{' && isMember(inner, to)))) {
        if (value(value, depth + 1) != members.end()) {
          throw span.error(value, "a comma is missing after this value");
        }
      } else if (!members.isEmpty()
          && !described.takeLabels(key, value, members.end())
          && notes.size() < 8) {
        notes.add("skipped the member " + Span.quote(members.text()));
      }
    }
    describe(first, described);
  }
}
