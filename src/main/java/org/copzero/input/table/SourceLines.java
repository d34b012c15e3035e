package org.copzero.input.table;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.copzero.input.entry.Names;
import org.copzero.input.text.Brackets;
import org.copzero.input.text.Characters;
import org.copzero.input.text.Declarations;
import org.copzero.input.text.Limits;
import org.copzero.input.text.Lines;
import org.copzero.input.text.Notes;
import org.copzero.input.text.Span;
import org.copzero.input.text.SyntaxException;
import org.jspecify.annotations.Nullable;

/** Lines with typographic characters made plain and comments blanked, each column left in place. */
public final class SourceLines {
  private static final int LABEL_LINES = 10;
  private static final String[][] BLOCK_COMMENTS = {
    {"(*", "*)"}, {"/*", "*/"}, {"#=", "=#"}, {"%{", "%}"}, {"\"\"\"", "\"\"\""}
  };

  private final Lines lines;
  private final Notes notes;
  private final Deque<Span> returned = new ArrayDeque<>();

  /** Lines that were read in search of a closing quote, and not yet looked at. */
  private final Deque<String> ahead = new ArrayDeque<>();

  /** The labels with a leading # that a header has shown. */
  private final Set<String> hashLabels = new HashSet<>();

  private String commentEnd = "";
  private int commentLine;

  public SourceLines(Lines lines, Notes notes) {
    this.lines = lines;
    this.notes = notes;
  }

  /** The next line, or null at the end. Comments that declare a format are left as they are. */
  public @Nullable Span next() throws IOException {
    if (!returned.isEmpty()) {
      return returned.pop();
    }
    for (String line = raw(); line != null; line = raw()) {
      int number = lines.number() - ahead.size();
      if (commentEnd.isEmpty() && isBareNumbers(line)) {
        return new Span(line, number, 1);
      }
      Span span = new Span(Characters.plain(withQuotedBreaks(line)), number, 1);
      if (commentEnd.isEmpty() && isDeclaration(span.text())) {
        return span;
      }
      String code = withoutComments(span);
      // A line of comment alone is no blank line, which would part two matrices.
      if (!code.isBlank() || span.text().isBlank()) {
        return span.with(code);
      }
    }
    if (!commentEnd.isEmpty()) {
      String missing = commentEnd;
      commentEnd = "";
      throw new SyntaxException(commentLine, 1, "the comment is never closed by " + missing);
    }
    return null;
  }

  private @Nullable String raw() throws IOException {
    return ahead.isEmpty() ? lines.next() : ahead.remove();
  }

  /** The line and those that a quoted cell of it runs over, with a space for each break. */
  private String withQuotedBreaks(String line) throws IOException {
    List<String> taken = new ArrayList<>();
    String joined = line;
    for (int quote = line.indexOf('"'); quote >= 0 && commentEnd.isEmpty(); ) {
      Span span = new Span(joined, 0, 0);
      int close = Brackets.endOfQuotation(span, quote, joined.length());
      if (close >= 0 && (taken.isEmpty() || isCellEdge(span.at(close + 1)))) {
        quote = joined.indexOf('"', close + 1);
        continue;
      }
      boolean open =
          close < 0 && isCellEdge(span.at(quote - 1)) && !line.matches("\\s*+(?:[#%]|\"\"\").*");
      String next = open && taken.size() < LABEL_LINES ? raw() : null;
      if (next == null) {
        for (int at = taken.size() - 1; at >= 0; at--) {
          ahead.addFirst(taken.get(at));
        }
        return line;
      }
      taken.add(next);
      joined += " " + next;
    }
    return joined;
  }

  private static boolean isCellEdge(char c) {
    return c == 0 || c == ',' || c == ';' || c == '\t';
  }

  /** Skips the comments under a Matrix Market banner, which may say anything. */
  public void skipPercentLines() throws IOException {
    for (String line = raw(); line != null; line = raw()) {
      if (line.stripLeading().startsWith("%")) {
        notes.comment(lines.number() - ahead.size());
      } else if (!line.isBlank()) {
        ahead.addFirst(line);
        return;
      }
    }
  }

  /** As {@link Lines#takeIntegers}. */
  public int takeIntegers(int[] target, int most) {
    return returned.isEmpty() && ahead.isEmpty() && commentEnd.isEmpty()
        ? lines.takeIntegers(target, most)
        : 0;
  }

  /** An empty text at the last line that was read. */
  public Span here() {
    return new Span("", lines.number(), 1);
  }

  /** Hands lines back, to be read again before all others. */
  public void giveBack(List<Span> spans) {
    for (int at = spans.size() - 1; at >= 0; at--) {
      returned.push(spans.get(at));
    }
  }

  private static boolean isDeclaration(String line) {
    return Declarations.isMatrixMarket(line) || Declarations.isOctave(line);
  }

  /** Whether the line holds only what plain numbers and delimiters are made of. */
  public static boolean isBareNumbers(String line) {
    for (int at = 0; at < line.length(); at++) {
      char c = line.charAt(at);
      if (c == '/' ? at == 0 || line.charAt(at - 1) == '/' : !isBare(c)) {
        return false;
      }
    }
    return true;
  }

  /** Whether the line is only drawn, as under the header of a Markdown table. */
  public static boolean isRule(String line) {
    int strokes = 0;
    boolean barred = line.indexOf('|') >= 0;
    for (int at = 0; at < line.length(); at++) {
      if ("-=_*─═".indexOf(line.charAt(at)) >= 0) {
        strokes += (at > 0 && line.charAt(at - 1) > ' ') || barred ? 1 : 0;
      } else if ("|:+ \t┼├┤┬┴╒╤╕╞╪╡╘╧╛".indexOf(line.charAt(at)) < 0
          && line.charAt(at) != Characters.FRAME) {
        return false;
      }
    }
    return strokes >= 2;
  }

  private static boolean isBare(char c) {
    return (c >= '+' && c <= '9') || c == ' ' || c == '\t' || c == ';' || c == 'e' || c == 'E';
  }

  private String withoutComments(Span span) {
    String text = span.text();
    StringBuilder code = null;
    for (int at = 0; at < text.length(); at++) {
      char c = text.charAt(at);
      int end = commentEnd.isEmpty() && isBare(c) && c != '/' ? at : endOfComment(span, at);
      if (end > at) {
        if (code == null) {
          code = new StringBuilder(text);
          notes.comment(span.line());
        }
        for (; at < end; at++) {
          code.setCharAt(at, ' ');
        }
        at--;
      } else if (c == '"') {
        at = Math.max(at, Brackets.endOfQuotation(span, at, text.length()));
      }
    }
    return code == null ? text : code.toString();
  }

  /** The end of the comment that starts or goes on at an offset; the offset, if there is none. */
  private int endOfComment(Span span, int at) {
    int from = at;
    for (int kind = 0; commentEnd.isEmpty() && kind < BLOCK_COMMENTS.length; kind++) {
      if (opensBlock(span, at, BLOCK_COMMENTS[kind][0])) {
        commentEnd = BLOCK_COMMENTS[kind][1];
        commentLine = span.line();
        from += BLOCK_COMMENTS[kind][0].length();
      }
    }
    if (commentEnd.isEmpty()) {
      return opensLineComment(span, at) ? span.length() : at;
    }
    int close = span.text().indexOf(commentEnd, from);
    if (close < 0) {
      return span.length();
    }
    close += commentEnd.length();
    commentEnd = "";
    return close;
  }

  private static boolean opensBlock(Span span, int at, String opener) {
    if (span.at(at) != opener.charAt(0) || !span.text().startsWith(opener, at)) {
      return false;
    }
    char after = span.at(at + opener.length());
    return switch (opener) {
      case "%{" -> span.text().strip().equals(opener);
      case "\"\"\"" -> at == 0 && !span.text().contains("\",") && !span.text().contains("\";");
      case "(*" -> after != ')';
      default -> after != '=';
    };
  }

  private boolean opensLineComment(Span span, int at) {
    char before = span.at(at - 1);
    boolean apart = before <= ' ' || ";,[]{})".indexOf(before) >= 0;
    if (before == ' ' && Character.isLetter(span.at(at - 2)) && isInLabel(span, at)) {
      return false;
    }
    return switch (span.at(at)) {
      case '#' -> apart && !Characters.isSpreadsheetError(span, at) && !startsLabel(span, at);
      // After a digit it may be a percent sign, which is refused.
      case '%' ->
          (apart || before == '$' || (before == '\\' && span.at(at - 2) == '\\'))
              && !isCode(span, at);
      case '/' -> span.at(at + 1) == '/' && apart && isProse(span, at) && !isCode(span, at);
      default -> false;
    };
  }

  /**
   * Whether a comment's mark is PARI's output label, Maxima's pi, or an operator: R's %*%, or
   * Python's remainder or floor division of an array.
   */
  private static boolean isCode(Span span, int mark) {
    String rest = span.text().substring(mark, Math.min(span.length(), mark + 40));
    if (span.skipSpace(0) == mark) {
      return rest.matches("%\\d++ = \\[.*");
    }
    String before = span.text().substring(Math.max(0, mark - 40), mark).stripTrailing();
    return rest.matches("%(?:[*/ox>]%|<>%|=(?!=)|pi\\b).*|// ?\\w\\W*+|% ?(?:\\d++|\\w)[,\\]]++")
        || ((before.endsWith(")") || before.endsWith("]]"))
            && rest.matches("(?:%%?|//) ?(?:[\\d.]++|\\w)\\W*"));
  }

  /** Whether a # starts a cell of a header, or the label of a row that the header has shown. */
  private boolean startsLabel(Span span, int mark) {
    String before = span.text().substring(Math.max(0, mark - Limits.PREFIX), mark).stripTrailing();
    int end = Brackets.find(span, mark, Math.min(span.length(), mark + Limits.PREFIX), ",;\t|");
    String label = span.text().substring(mark, end).strip();
    if (span.at(0) == ' ' && span.text().endsWith("  \\")) {
      return true; // the header of a panel that pandas has wrapped
    }
    if (span.at(mark + 1) == '#'
        || (span.at(mark + 1) <= ' ' && end == span.length() && !before.startsWith(","))) {
      return false;
    }
    boolean header =
        before.isEmpty()
            ? (span.at(mark - 1) == '\t' && span.at(end) == '\t')
                || (span.at(end + 1) == '#' && span.at(end + 2) > ' ')
            : (isCellEdge(span.at(mark - 1)) || before.endsWith("|"))
                && !before.matches(".*[=(\\[{].*|(?:.*[,;\t| ])?[-+./\\d]*\\d[\\s,;|]*+");
    if (header && hashLabels.size() <= Limits.ORDER) {
      hashLabels.add(label);
    }
    return header || (end < span.length() && hashLabels.contains(label));
  }

  /** Whether a comment's mark after a word ends a cell such as "item #1" or "share %". */
  private static boolean isInLabel(Span span, int mark) {
    int end = mark + 1;
    while (span.at(mark) == '#' && Characters.isDigit(span.at(end))) {
      end++;
    }
    boolean cellEnds = ",;\t".indexOf(span.at(end)) >= 0;
    return cellEnds || (end == span.length() && Brackets.find(span, 0, mark, ",;\t") < mark);
  }

  /** Tells a comment after // from Julia's 1 // 2. */
  private static boolean isProse(Span span, int slashes) {
    int after = span.skipSpace(slashes + 2);
    if (span.skipSpace(0) == slashes || after == span.length()) {
      return true;
    }
    return span.text().substring(after, Names.end(span, after)).matches("[a-z]+|[A-Z][a-z]*")
        && span.at(slashes - 1) <= ' '
        && span.at(slashes - 2) != '}'
        && !Names.startsNumber(span, after);
  }
}
