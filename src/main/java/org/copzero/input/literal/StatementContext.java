package org.copzero.input.literal;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.copzero.input.entry.EntryParser;
import org.copzero.input.entry.Latex;
import org.copzero.input.entry.Names;
import org.copzero.input.entry.Numeral;
import org.copzero.input.entry.ScalarFactor;
import org.copzero.input.format.CompactLine;
import org.copzero.input.table.Row;
import org.copzero.input.table.SourceLines;
import org.copzero.input.text.Brackets;
import org.copzero.input.text.Characters;
import org.copzero.input.text.Limits;
import org.copzero.input.text.Span;
import org.copzero.input.text.SyntaxException;
import org.jspecify.annotations.Nullable;

/**
 * What stands around a matrix. An assignment, a prompt and a transpose change nothing, a scalar
 * factor is applied, and anything else is refused: dropping it would give another matrix.
 */
public final class StatementContext {
  private static final String OPERATORS = "+-*/^@×·⊗⊕";
  private static final String TIMES = "(?:\\.?\\*|×|·|\\\\cdot|\\\\times)";

  /**
   * What precedes a literal.
   *
   * @param variable the name that it is assigned to, or empty
   * @param skipped the length of the text before the factor
   * @param parentheses how many were opened around the literal
   */
  record Before(String variable, ScalarFactor factor, int skipped, int parentheses) {}

  /** The whole factor, and the offset after the statement's end. */
  record After(ScalarFactor factor, int end) {}

  /** Compiled on first use, which a file of plain rows never makes. */
  private static final class Patterns {
    static final Pattern LEAD =
        Pattern.compile(
            "=|<-|:(?!=)|^"
                + Prompts.ANY
                + "|^\\s*+return\\b|(?<!\\\\)\\$|(?<!\\\\)\\\\[\\[(]|\\\\coloneqq"
                + "|\\\\begin\\{\\w++\\*?\\}(?:\\[\\w*+\\])?|\\\\label\\{[^}]*+\\}|&|\\\\\\\\");
    static final Pattern VARIABLE =
        Pattern.compile(
            "(?<![\\p{L}\\p{N}_.])(?!ans\\b|sage:)("
                + WatchedVariables.NAME
                + ")(?:(?:\\[\\d*+\\]){2}|::\\S++|: [\\w.]*rray)?\\s*+(?::?=|<-|:)$");
    static final Pattern PART_ASSIGNED =
        Pattern.compile("(?:[-+*/^]|\\w[(\\[][^=]*?[,:][^=]*?[)\\]]\\s*+)(?:=|<-)$");
    static final Pattern FENCE = Pattern.compile("(?:\\\\left\\s*+(?:[(\\[.]|\\\\l\\w++)|[(\\[])$");
    static final Pattern TIMES_AT_END = Pattern.compile(TIMES + "$");
    static final Pattern HARMLESS =
        Pattern.compile(
            "\\.?'|\\.T\\b|\\^\\{?(?:T|\\\\top|\\\\intercal)(?![a-z])\\}?|\\.transpose\\(\\)"
                + "|//\\s*+(?:MatrixForm|InputForm)|\\\\r(?:brack|paren)|\\.astype\\((?:float|object)\\)");
    static final Pattern END =
        Pattern.compile(
            "[;:]++|,|\\.(?= *+(?:$|[\\s$\\\\&})\"]|\\p{Lu}\\p{Ll}*+,? [\\p{Ll}$]))|\\$++|\\\\[\\])]|\\\\end\\{[^}]*+\\}|\\\\\\\\"
                + "|\\\\(?:q?quad|label|tag|in|text|caption|nonumber)(?![a-zA-Z])");
    static final Pattern SCALE =
        Pattern.compile(
            "(?:.*=)?\\s*+([^=]*?[^=*\\s.])\\s*+" + TIMES + "|Common scale factor is (\\S++)");
    static final Pattern OPERATOR_COMMAND =
        Pattern.compile("\\\\(?:cdot|times|otimes|oplus|odot|circ|pm|right|big[rR]?)(?![a-zA-Z])");
    static final Pattern CHAINED = Pattern.compile("\\.[a-z]\\w*+\\(|\\|>|[xX] ?10[-^⁰¹²³⁴⁵⁶⁷⁸⁹⁻]");
    static final Pattern BULLET = Pattern.compile("[-*+]++ ?\\p{L}{3,}+[ :,.].*|\\*\\*.*");
  }

  private StatementContext() {}

  /** Reads the text between the start of a statement and its literal. */
  static Before before(Span prefix) throws SyntaxException {
    if (prefix.text().isBlank()) {
      return new Before("", ScalarFactor.NONE, 0, 0);
    }
    if (prefix.length() > Limits.PREFIX) {
      throw prefix.error(0, Span.quote(prefix.text()) + " is too long to stand before a matrix");
    }
    int from = 0;
    for (Matcher lead = Patterns.LEAD.matcher(prefix.text()); lead.find(); ) {
      from = lead.end();
    }
    String left = prefix.text().substring(0, from);
    if (!left.contains("\\")
        && !left.contains("$")
        && Patterns.PART_ASSIGNED.matcher(left).find()) {
      throw prefix.error(0, Span.quote(left) + " changes another matrix, and programs are not run");
    }
    if (left.matches("(?s).*(?:(?<!=)&|\\\\\\\\)")
        && prefix.at(Latex.skipLayout(prefix, from)) == '-') {
      throw prefix.error(
          from, "the matrix is subtracted from what stands before it; give the result");
    }
    String factor = withoutLayout(prefix.text().substring(from));
    int parentheses = 0;
    for (Matcher fence = Patterns.FENCE.matcher(factor);
        fence.reset(factor).find();
        parentheses++) {
      factor = withoutLayout(factor.substring(0, fence.start()));
    }
    if (factor.endsWith("×") || factor.endsWith("·")) {
      EntryParser.requireRaisedExponent(prefix.part(from, from + factor.length() - 1), 0);
    }
    factor = withoutLayout(Patterns.TIMES_AT_END.matcher(factor).replaceFirst(""));
    // Macaulay2 calls its constructor without parentheses.
    factor = factor.strip().equals("matrix") ? "" : factor;
    Matcher variable = Patterns.VARIABLE.matcher(left);
    String name = variable.find() ? variable.group(1) : "";
    return new Before(name, factor(prefix.part(from, from).with(factor)), from, parentheses);
  }

  private static ScalarFactor factor(Span text) throws SyntaxException {
    if (text.text().isBlank()) {
      return ScalarFactor.NONE;
    }
    try {
      return ScalarFactor.NONE.and(text.text().strip().equals("-") ? text.with("-1") : text);
    } catch (SyntaxException notAFactor) {
      throw text.error(
          text.skipSpace(0),
          Span.quote(text.text())
              + " stands before the matrix and is no number to multiply it by; give the matrix"
              + " alone, or after =");
    }
  }

  /** The text without the white space and LaTeX spacing at its end. */
  private static String withoutLayout(String text) {
    Span span = new Span(text, 1, 1);
    int end = 0;
    for (int at = Latex.skipLayout(span, 0); at < text.length(); at = Latex.skipLayout(span, end)) {
      end = Math.max(at + 1, Names.end(span, at));
    }
    return text.substring(0, end);
  }

  /** Reads from the end of a literal to the end of its statement. */
  static After after(Span span, int from, Before before) throws SyntaxException {
    int at = span.skipSpace(from);
    int open = before.parentheses;
    ScalarFactor factor = before.factor;
    while (at < span.length()) {
      int end = matchEnd(Patterns.END, span, at);
      if (end > at && open == 0 && !isBreakInFormula(span, at, end)) {
        return new After(factor, end);
      }
      int next = Math.max(matchEnd(Patterns.HARMLESS, span, at), afterSpacing(span, at));
      if (next == at && open > 0 && ")].".indexOf(span.at(at)) >= 0) {
        next = at + 1;
        open--;
      } else if (next == at && startsScaling(span, at)) {
        next = endOfScaling(span, at);
        String scaling = span.text().substring(span.at(at) == '.' ? at + 1 : at, next);
        factor = factor.and(span.part(at, at).with("1" + scaling));
      } else if (next == at) {
        throw span.error(
            at, termAfter(span.text().substring(at, Math.min(span.length(), at + 100))));
      }
      at = span.skipSpace(next);
    }
    return new After(factor, at);
  }

  /** Whether LaTeX's space or line break from start up to end has an operator after it. */
  private static boolean isBreakInFormula(Span span, int start, int end) {
    boolean isBreak = span.text().startsWith("\\q", start) || span.text().startsWith("\\\\", start);
    String rest = span.text().substring(end, Math.min(span.length(), end + 100));
    return isBreak && continuesExpression(span.with(rest), true);
  }

  private static int afterSpacing(Span span, int at) {
    if (span.text().startsWith("\\right", at)) {
      return at + "\\right".length();
    }
    return span.at(at) == '~'
        ? at + 1
        : span.at(at) == '\\' && ",;:! ".indexOf(span.at(at + 1)) >= 0 ? at + 2 : at;
  }

  private static boolean startsScaling(Span span, int at) {
    int operator = span.at(at) == '.' ? at + 1 : at;
    return ("*/×·".indexOf(span.at(operator)) >= 0 && span.at(operator + 1) != '*')
        || span.text().startsWith("\\cdot", at)
        || span.text().startsWith("\\times", at);
  }

  private static int endOfScaling(Span span, int from) {
    int at = Brackets.find(span, from + 1, span.length(), ";:,$.\\");
    while (at < span.length() && matchEnd(Patterns.END, span, at) == at) {
      at = Brackets.find(span, at + 1, span.length(), ";:,$.\\");
    }
    return at;
  }

  private static int matchEnd(Pattern pattern, Span span, int at) {
    Matcher matcher = pattern.matcher(span.text()).region(at, span.length());
    return matcher.lookingAt() ? matcher.end() : at;
  }

  public static String termAfter(String text) {
    return Span.quote(text)
        + " follows the matrix and may change it; only a number to multiply or divide by is read"
        + " there, so give the resulting matrix";
  }

  /** The factor of a line such as MATLAB's "1.0e+03 *" above a table, or null. */
  public static @Nullable Span scaleLine(Span line) {
    if (line.length() > Limits.PREFIX) {
      return null;
    }
    String text = line.text().strip();
    if ((text.endsWith("x") || text.endsWith("X"))
        && text.matches("(?:.*=)?\\s*+1[0.eE][-+\\d.eE^{}⁰¹²³⁴⁵⁶⁷⁸⁹⁻]*+\\s*+[xX]")) {
      text = text.substring(0, text.length() - 1) + "×";
    }
    boolean times =
        (text.endsWith("*") && !text.endsWith("import *"))
            || text.endsWith("×")
            || text.endsWith("\\times");
    if (!times && !text.startsWith("Common scale")) {
      return null;
    }
    Matcher scale = Patterns.SCALE.matcher(text);
    if (!scale.matches()) {
      return null;
    }
    Span factor = line.with(scale.group(scale.group(1) == null ? 2 : 1));
    // A star may also close a title's emphasis. Any other word before it is refused as a factor.
    boolean emphasis = text.startsWith("*") || !text.endsWith(" *");
    return Names.startsNumber(factor, 0) || !emphasis ? factor : null;
  }

  /** Whether the line starts with an operator, and so carries on what stands above it. */
  public static boolean continuesExpression(Span line, boolean latex) {
    int at = line.skipSpace(0);
    if (latex && line.at(at) == '&') {
      at = line.skipSpace(at + 1);
    }
    char c = line.at(at);
    if (c == '\\') {
      return matchEnd(Patterns.OPERATOR_COMMAND, line, at) > at;
    }
    if (".|xX".indexOf(c) >= 0 && matchEnd(Patterns.CHAINED, line, at) > at) {
      return true;
    }
    boolean sign = (c == '-' || c == '+') && Numeral.startsAt(line, at + 1);
    return OPERATORS.indexOf(c) >= 0
        && (latex || !sign)
        && !SourceLines.isRule(line.text())
        && !Patterns.BULLET.matcher(line.text().strip()).matches();
  }

  /** Whether a line belongs to the statement whose brackets closed on the line before. */
  static boolean joins(Span last, Span next, boolean latex) {
    String text = last.text().stripTrailing();
    if (text.isEmpty() || next.text().isBlank() || CompactLine.matches(next)) {
      return false;
    }
    char end = text.charAt(text.length() - 1);
    if (end == ';' || end == '$' || text.endsWith("\\]")) {
      return false;
    }
    int first = next.skipSpace(0);
    boolean factorFollows =
        latex
            && end != ','
            && end != '.'
            && end != '\\'
            && text.contains("matrix}")
            && (LatexEnvironment.startsAt(next, first) || Names.startsNumber(next, first));
    return isUnfinished(text)
        || factorFollows
        || continuesExpression(next, latex)
        || next.at(first) == ')';
  }

  private static boolean isUnfinished(String text) {
    return !text.isEmpty()
        && ((OPERATORS + "(").indexOf(text.charAt(text.length() - 1)) >= 0
            || text.endsWith("...")
            || text.endsWith(" \\")
            || text.endsWith("\\cdot")
            || text.endsWith("\\times"));
  }

  /** How many of the lines right above a literal's own belong to the start of its statement. */
  public static int leadingLines(List<Row> above, Span line, int opener) {
    boolean latex = line.at(opener) == '\\';
    String start = line.text().substring(0, opener);
    int taken = 0;
    while (taken < Math.min(above.size(), 8)
        && !isStart(start)
        && !line.text().startsWith("\\begin{tabular", opener)) {
      Row row = above.get(above.size() - 1 - taken);
      start = row.text();
      boolean formula = start.endsWith("=") || (latex && isFormula(row));
      if (!formula
          && (!isUnfinished(start)
              || start.endsWith("**")
              || start.endsWith("import *")
              || (start.endsWith("...") && !start.contains("=")))) {
        break;
      }
      taken++;
    }
    return taken;
  }

  private static boolean isStart(String text) {
    return text.contains("=")
        || text.contains("$")
        || text.contains("\\[")
        || text.contains("\\begin");
  }

  /**
   * Whether a line of LaTeX ends inside a formula, as "X = 2" and "\frac12" do and prose does not.
   */
  private static boolean isFormula(Row row) {
    String text = row.text();
    if (text.length() > Limits.PREFIX) {
      return false;
    }
    int from = 0;
    for (Matcher lead = Patterns.LEAD.matcher(text); lead.find(); ) {
      from = lead.end();
    }
    Span tail = new Span(text.substring(from), 1, 1);
    int first = Latex.skipLayout(tail, 0);
    boolean word = Characters.isLetter(tail.at(first)) && Characters.isLetter(tail.at(first + 1));
    return from > 0
        ? !word && ".,".indexOf(tail.at(first)) < 0
        : first == tail.length() || Names.startsNumber(tail, first) || tail.at(first) == '[';
  }
}
