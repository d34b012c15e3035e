package org.copzero.input.literal;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.copzero.input.entry.Names;
import org.copzero.input.format.CompactLine;
import org.copzero.input.table.SourceLines;
import org.copzero.input.text.Brackets;
import org.copzero.input.text.Characters;
import org.copzero.input.text.Limits;
import org.copzero.input.text.Span;
import org.copzero.input.text.SyntaxException;

/** Finds where a matrix literal starts, and gathers the lines of the statement around it. */
public final class Statement {

  private final List<String> parts = new ArrayList<>();
  private final Span first;
  private int lastLine;
  private long length;
  private int depth;
  private int environments;

  private Statement(Span first) {
    this.first = first;

    this.lastLine = first.line() - 1;
  }

  /** The offset, from the given one, at which a literal or a call that wraps one starts; or -1. */
  public static int opener(Span span, int from) {
    // Each test of a bracket may scan the rest of the line.
    int brackets = 0;
    int end = Math.min(span.length(), from + Limits.PREFIX);
    for (int at = from; at < end && brackets < Limits.NESTING; at++) {
      char c = span.at(at);
      brackets += Brackets.opens(c) || c == '<' ? 1 : 0;
      int nameEnd = Names.end(span, at);
      if (nameEnd > at) {
        if (LatexEnvironment.startsAt(span, at) || Constructors.startsAt(span, at, nameEnd)) {
          return at;
        }
        at = nameEnd - 1;
      } else if ((Brackets.opens(c) || c == '<') && opensLiteral(span, at)) {
        return at;
      } else if (c == '"') {
        at = Math.max(at, Brackets.endOfQuotation(span, at, span.length()));
      }
    }
    return -1;
  }

  private static boolean opensLiteral(Span span, int at) {
    char c = span.at(at);
    if (span.at(at - 1) == '\\') {
      return false;
    }
    int before = at - 1;
    while (before >= 0 && span.at(before) <= ' ') {
      before--;
    }
    boolean assigned = span.at(before) == '=' || span.text().startsWith("<-", before - 1);
    boolean expected = before < 0 || assigned;
    int inner = span.skipSpace(at + 1);
    char next = span.at(inner);
    if (c == '<') {
      return expected
          && (next == '<' || Characters.isDigit(next) || next == '-')
          && span.text().indexOf('>', at) > 0
          && (next == '<' || span.text().indexOf(';', at) > 0);
    }
    if (c == '{' && next != '{') {
      return expected && (next == 0 || next == '"');
    }
    if (c == '(' && !expected) {
      return false;
    }
    if (c == '[' && (next == 0 || next == '[' || span.text().startsWith("{\"", inner))) {
      return expected || next == 0 || !Characters.isLetter(span.at(at - 1));
    }
    int close = Brackets.match(span, at, span.length());
    int end = close < 0 ? span.length() : close;
    if (next == c) {
      int innerClose = Brackets.match(span, inner, end);
      boolean list = innerClose < 0 || Brackets.find(span, inner + 1, innerClose, ",") < innerClose;
      return list || (c == '{' && expected && close == innerClose + 1);
    }
    boolean numeric = Names.startsNumber(span, inner);
    if (Brackets.find(span, inner, end, ";") < end) {
      return numeric || expected;
    }
    return c == '[' && numeric && (close < 0 || assigned);
  }

  /** The line with all that its literals and their operators run over. */
  public static Span gather(Span line, int opener, SourceLines lines) throws IOException {
    Statement statement = new Statement(line);
    boolean latex = line.at(opener) == '\\';
    Span last = line;
    statement.append(line, opener);
    String prompt = Prompts.continuation(line.text());
    for (Span given = lines.next(); given != null; given = lines.next()) {
      boolean open = statement.depth > 0 || statement.environments > 0;
      Span next = open && !prompt.isEmpty() ? withoutPrompt(given, prompt) : given;
      if (open ? statement.isInterruptedBy(next) : !StatementContext.joins(last, next, latex)) {
        lines.giveBack(List.of(given));
        break;
      }
      statement.append(next, 0);
      last = next;
    }
    return line.with(
        statement.parts.size() == 1 ? statement.parts.get(0) : String.join("", statement.parts));
  }

  private static Span withoutPrompt(Span line, String prompt) {
    Matcher mark = Pattern.compile("\\s*+" + prompt + "(?!\\S)").matcher(line.text());
    return mark.lookingAt()
        ? line.with(" ".repeat(mark.end()) + line.text().substring(mark.end()))
        : line;
  }

  /** In a stream of one matrix a line, an unclosed one must not swallow those after it. */
  private boolean isInterruptedBy(Span next) {
    return CompactLine.matches(next) || (isWholeListLine(first) && isWholeListLine(next));
  }

  private static boolean isWholeListLine(Span line) {
    char c = line.at(0);
    return (c == '[' || c == '{') && line.at(1) == c && !Brackets.opens(line.at(2));
  }

  private void append(Span line, int from) throws SyntaxException {
    length += line.length() + line.line() - lastLine;
    if (length > Limits.LINE_BYTES || parts.size() > 2 * Limits.TABLE_LINES) {
      throw first.error(
          0,
          "the literal is longer than the limit of "
              + (Limits.LINE_BYTES >> 20)
              + " MiB or "
              + Limits.TABLE_LINES
              + " lines");
    }
    count(line, from);
    if (!parts.isEmpty()) {
      String previous = parts.remove(parts.size() - 1);
      int end = previous.length();
      // GAP and Mathematica break a long number with a backslash.
      if (previous.endsWith("\\")
          && end > 1
          && isInNumber(previous.charAt(end - 2))
          && isInNumber(line.at(0))) {
        parts.add(previous.substring(0, end - 1));
      } else {
        parts.add(previous);
        parts.add("\n".repeat(Math.max(1, line.line() - lastLine)));
      }
    }
    String text = line.text().stripTrailing();
    boolean continued = text.endsWith("...") && !text.strip().equals("...");
    int mark = continued ? 3 : text.endsWith(", \\") ? 1 : 0;
    parts.add(mark > 0 ? text.substring(0, text.length() - mark) + Characters.CONTINUED : text);
    lastLine = line.line();
  }

  private static boolean isInNumber(char c) {
    return Characters.isDigit(c) || c == '/';
  }

  private void count(Span line, int from) {
    String text = line.text();
    for (int at = from; at < text.length(); at++) {
      char c = text.charAt(at);
      if (c == '\\') {
        if (LatexEnvironment.startsAt(line, at)) {
          environments++;
        } else if (text.startsWith("\\end{", at) && environments > 0) {
          environments--;
        }
        at += Characters.isLetter(line.at(at + 1)) ? 0 : 1;
      } else if (c == '"') {
        at = Math.max(at, Brackets.endOfQuotation(line, at, text.length()));
      } else if (Brackets.opens(c)) {
        depth++;
      } else if (Brackets.closes(c) && depth > 0) {
        depth--;
      }
    }
  }
}
