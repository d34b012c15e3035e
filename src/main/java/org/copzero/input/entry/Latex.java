package org.copzero.input.entry;

import org.copzero.input.text.Span;

/** LaTeX's commands for space, rules and type, which change no value. */
public final class Latex {
  private Latex() {}

  /** The first offset from the given one that holds neither white space nor such LaTeX. */
  public static int skipLayout(Span span, int from) {
    int at = span.skipSpace(from);
    for (int next = afterLayout(span, at); next > at; next = afterLayout(span, at)) {
      at = span.skipSpace(next);
    }
    return at;
  }

  /** The offset after a group in braces that starts at or after white space; else the offset. */
  public static int skipGroup(Span span, int from) {
    int at = span.skipSpace(from);
    if (span.at(at) != '{') {
      return from;
    }
    for (int depth = 0; at < span.length(); at++) {
      depth += span.at(at) == '{' ? 1 : span.at(at) == '}' ? -1 : 0;
      if (depth == 0) {
        return at + 1;
      }
    }
    return from;
  }

  /** The offset after an option in square brackets that starts right there; else the offset. */
  public static int skipOption(Span span, int at) {
    return span.at(at) == '[' ? Math.max(at, span.text().indexOf(']', at) + 1) : at;
  }

  private static int afterLayout(Span span, int at) {
    if (span.at(at) == '$' || span.at(at) == '~') {
      return at + 1;
    }
    if (span.at(at) != '\\') {
      return at;
    }
    if (",;:! \n".indexOf(span.at(at + 1)) >= 0) {
      return at + 2;
    }
    int end = Names.end(span, at);
    return switch (span.text().substring(at, end)) {
      case "\\left", "\\right", "\\big", "\\Big", "\\bigl", "\\bigr", "\\Bigl", "\\Bigr" -> end;
      case "\\quad", "\\qquad", "\\hfill", "\\displaystyle", "\\textstyle", "\\small" -> end;
      case "\\hline", "\\toprule", "\\midrule", "\\bottomrule", "\\hdashline", "\\nonumber" -> end;
      case "\\mathbf", "\\boldsymbol", "\\bm", "\\bf", "\\mathrm", "\\textbf", "\\text" -> end;
      case "\\phantom", "\\hphantom", "\\vphantom", "\\hspace", "\\noalign" -> skipGroup(span, end);
      case "\\color", "\\textcolor", "\\cellcolor", "\\cline", "\\label" -> skipGroup(span, end);
      default -> at;
    };
  }
}
