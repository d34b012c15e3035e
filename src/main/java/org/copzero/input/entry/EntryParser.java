package org.copzero.input.entry;

import java.text.Normalizer;
import org.copzero.input.text.Brackets;
import org.copzero.input.text.Characters;
import org.copzero.input.text.Limits;
import org.copzero.input.text.Messages;
import org.copzero.input.text.Span;
import org.copzero.input.text.SyntaxException;
import org.copzero.runtime.StopSignal;
import org.hipparchus.fraction.BigFraction;

/**
 * The grammar of one entry, by recursive descent: the union of the plain, Python, MATLAB, Julia,
 * Mathematica and LaTeX notations. Where those systems disagree on a text's value, it is refused.
 */
public final class EntryParser {
  private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻";
  private static final String VULGAR_FRACTIONS = "¼½¾⅓⅔⅕⅖⅗⅘⅙⅚⅛⅜⅝⅞";

  private final Span span;
  private int at;
  private int depth;
  private int operations;
  private boolean looksRounded;

  public EntryParser(Span span) {
    this.span = span;
  }

  /** The value of the whole text. Throws an ArithmeticException, with the cause, if it has none. */
  public Term parse() throws SyntaxException {
    return whole(quotient());
  }

  /** As {@link #parse}, for a text that must be no sum. */
  Term parseProduct() throws SyntaxException {
    return whole(product());
  }

  private Term whole(Term value) throws SyntaxException {
    if (peek() != 0 || at < span.length()) {
      throw unexpected();
    }
    return value;
  }

  boolean looksRounded() {
    return looksRounded;
  }

  private Term quotient() throws SyntaxException {
    Term value = sum();
    return take("\\over") ? value.over(sum()) : value;
  }

  private Term sum() throws SyntaxException {
    Term value = product();
    while (peek() == '+' || peek() == '-') {
      if (depth == 0 && span.text().matches("[-+]?\\d*+\\.\\d*+[-+](?:\\d{3}|0\\d)")) {
        throw error("this may be a sum, or Fortran's exponent without its letter; write the E");
      }
      boolean minus = span.at(at++) == '-';
      Term next = product();
      value = value.plus(minus ? next.negated() : next);
    }
    return value;
  }

  private Term product() throws SyntaxException {
    int start = at;
    Term value = signed();
    boolean divided = false;
    while (peek() != 0) {
      if (take("*") || take("×") || take("·") || take("⋅") || take("\\cdot") || take("\\times")) {
        if ("×·⋅".indexOf(span.at(at - 1)) >= 0) {
          requireRaisedExponent(span, at);
        }
        value = value.times(signed());
        divided = false;
      } else if (take("//") || take("/") || take("÷")) {
        value = value.over(signed());
        divided = true;
      } else if (startsFactor()) {
        requirePlainProduct(start, divided);
        value = value.times(power());
      } else {
        break;
      }
    }
    return value;
  }

  /** Refuses the 103 or 10-3 that copying makes of a power of ten next to a times sign. */
  public static void requireRaisedExponent(Span span, int from) throws SyntaxException {
    String rest = span.text().substring(from, Math.min(span.length(), from + 20));
    if (rest.matches("\\s*+10-?[1-9]\\d?\\s*+")) {
      throw span.error(
          from, Span.quote(rest) + " may be a power of ten whose exponent was raised; write the ^");
    }
  }

  /** Whether a factor follows with no operator. A numeral never does: "1 000" is no product. */
  private boolean startsFactor() {
    char c = peek();
    return "({√π".indexOf(c) >= 0
        || (Names.end(span, at) > at && !span.text().startsWith("\\over", at));
  }

  private void requirePlainProduct(int start, boolean divided) throws SyntaxException {
    String name = Names.plain(span.text().substring(at, Names.end(span, at)));
    boolean known = name.isEmpty() || name.equals("pi") || Names.isFunction(name);
    boolean mathematica = Character.isUpperCase(peek()) && span.at(at - 1) == ' ';
    if (divided && known && !mathematica) {
      throw error("a/b c may mean (a/b)*c or a/(b*c); write the * or the parentheses");
    }
    String before = span.text().substring(start, at);
    if (Names.isFraction(name) && before.matches("[-+ ]*\\d+\\s*") && isNumericFraction()) {
      throw error("a whole number before a fraction may be added or multiplied; write + or \\cdot");
    }
    if (peek() == '(' && Characters.isDigit(span.at(at - 1)) && isDigitsInParentheses()) {
      throw error(
          "digits in parentheses may be a period, an error bar or a factor; write a fraction");
    }
  }

  private boolean isNumericFraction() {
    return span.text().substring(at).matches("(?s)\\\\[a-z]+[{\\s]*\\d[\\d{}\\s]*(?:[-+].*)?");
  }

  private boolean isDigitsInParentheses() {
    return span.text().substring(at).matches("(?s)\\(\\d+\\).*");
  }

  private Term signed() throws SyntaxException {
    if (take("-")) {
      return power().negated();
    }
    take("+");
    return power();
  }

  private Term power() throws SyntaxException {
    Term base = atom();
    if (at == span.length()) {
      return base;
    }
    if (take("°") || take("^\\circ") || take("^{\\circ}")) {
      return base.times(Term.DEGREE);
    }
    if (SUPERSCRIPTS.indexOf(peek()) >= 0) {
      return base.toThe(superscript());
    }
    if (!take("^") && !take("**")) {
      return base;
    }
    boolean negative = take("-");
    if (!negative) {
      take("+");
    }
    Term value = base.toThe(negative ? atom().negated() : atom());
    if (peek() == '^' || span.text().startsWith("**", at)) {
      throw error("a^b^c may mean (a^b)^c or a^(b^c); write the parentheses");
    }
    return value;
  }

  private Term superscript() throws SyntaxException {
    int start = at;
    while (SUPERSCRIPTS.indexOf(span.at(at)) >= 0) {
      at++;
    }
    Span raised = span.part(start, at);
    String lowered = Normalizer.normalize(raised.text(), Normalizer.Form.NFKC).replace('−', '-');
    return new EntryParser(raised.with(lowered)).parse();
  }

  private Term atom() throws SyntaxException {
    if (++depth > Limits.NESTING) {
      throw error("the nesting is past the limit of " + Limits.NESTING);
    }
    if (++operations > Limits.OPERATIONS) {
      throw error("the entry is past the limit of " + Limits.OPERATIONS + " operations");
    }
    if (operations > 2) {
      StopSignal.poll();
    }
    Term value = uncountedAtom();
    depth--;
    return value;
  }

  private Term uncountedAtom() throws SyntaxException {
    char c = peek();
    if (Numeral.startsAt(span, at)) {
      Numeral numeral = Numeral.read(span, at);
      at = numeral.end();
      looksRounded |= numeral.looksRounded();
      return Term.of(numeral.value());
    }
    if (c == '(' || c == '{' || c == '"' || c == '\'') {
      at++;
      return closed(quotient(), c);
    }
    if (take("√")) {
      return atom().squareRoot();
    }
    if (take("π") || take("%pi")) {
      return Term.PI;
    }
    if (VULGAR_FRACTIONS.indexOf(c) >= 0) {
      String digits = Normalizer.normalize(String.valueOf(span.at(at++)), Normalizer.Form.NFKC);
      return Term.of(new BigFraction(digits.charAt(0) - '0', digits.charAt(2) - '0'));
    }
    return named();
  }

  private Term named() throws SyntaxException {
    int end = Names.end(span, at);
    if (end == at) {
      throw unexpected();
    }
    boolean command = span.at(at) == '\\';
    String name = Names.plain(span.text().substring(at, end));
    boolean constant = name.equals("pi") || name.equals("degree");
    if (!constant && !Names.isFunction(name) && !(command && Names.isFraction(name))) {
      throw error(Names.whyRefused(name));
    }
    at = end;
    if (constant) {
      take("()");
      return name.equals("pi") ? Term.PI : Term.DEGREE;
    }
    if (Names.isFraction(name)) {
      Term numerator = latexArgument();
      return numerator.over(latexArgument());
    }
    return command ? latexCall(name) : call(name);
  }

  private Term call(String name) throws SyntaxException {
    char opener = peek();
    if (opener != '(' && opener != '[') {
      throw error(name + " needs its argument in parentheses");
    }
    at++;
    Term argument = quotient();
    if ((name.equals("rational") || name.equals("fraction") || name.equals("qq")) && take(",")) {
      argument = argument.over(quotient());
    }
    return Names.apply(name, closed(argument, opener));
  }

  private Term latexCall(String name) throws SyntaxException {
    if (name.equals("sqrt")) {
      if (peek() == '[') {
        throw error("only square roots are read");
      }
      return latexArgument().squareRoot();
    }
    Term exponent = take("^") ? latexArgument() : Term.of(BigFraction.ONE);
    BigFraction times = exponent.rational();
    if (times == null || times.signum() < 0) {
      throw error("an inverse of cos or sin is transcendental");
    }
    boolean enclosed = peek() == '(' || peek() == '{';
    Term angle = enclosed ? atom() : power();
    if (!enclosed && take("\\pi")) {
      angle = angle.times(Term.PI);
    }
    if (!enclosed && peek() == '/') {
      throw error("the division may be inside or outside the angle; write the parentheses");
    }
    return Names.apply(name, angle).toThe(exponent);
  }

  /** A group, a command or a single digit, as in \frac12. */
  private Term latexArgument() throws SyntaxException {
    return Characters.isDigit(peek()) ? Term.of(new BigFraction(span.at(at++) - '0')) : atom();
  }

  private Term closed(Term value, char opener) throws SyntaxException {
    char closer = Brackets.closer(opener);
    if (peek() != closer) {
      throw peek() == 0 ? error("a " + closer + " is missing") : unexpected();
    }
    at++;
    return value;
  }

  /** The next character that has a meaning, or 0 at the end. */
  private char peek() {
    at = Latex.skipLayout(span, at);
    return span.at(at);
  }

  private boolean take(String token) {
    if (peek() != token.charAt(0) || !span.text().startsWith(token, at)) {
      return false;
    }
    int end = at + token.length();
    if (Characters.isLetter(span.at(end - 1)) && Characters.isLetter(span.at(end))) {
      return false;
    }
    at = end;
    return true;
  }

  private SyntaxException unexpected() {
    char c = peek();
    if (span.text().contains("...") || "…⋯⋮⋱".indexOf(c) >= 0) {
      return error(Messages.ELIDED);
    }
    if (Characters.isDigit(c) && span.at(at - 1) <= ' ') {
      return error("a separator or an operator is missing between two numbers");
    }
    return error(c == 0 ? "it ends too soon" : "unexpected " + Span.quote(String.valueOf(c)));
  }

  private SyntaxException error(String cause) {
    return span.error(at, Span.quote(span.text()) + " is not a number: " + cause);
  }
}
