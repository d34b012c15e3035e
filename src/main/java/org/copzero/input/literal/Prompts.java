package org.copzero.input.literal;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The prompts and output labels in front of the lines of a pasted session. */
public final class Prompts {
  static final String ANY =
      "\\s*+(?:\\w*+>++|\\?|sage:|\\.{3,4}+:?+|(?:In ?|Out)\\[\\d*+\\][:=]++|\\(%[io]\\d++\\)|\\(\\w++\\)\t)";

  private static final Pattern FIRST = Pattern.compile(ANY);

  private Prompts() {}

  /** The line without its prompt. */
  public static String after(String line) {
    Matcher prompt = FIRST.matcher(line);
    return prompt.lookingAt() ? line.substring(prompt.end()) : line;
  }

  /** The mark that starts the further lines of a statement with this first line, or "". */
  static String continuation(String first) {
    String start = first.stripLeading();
    if (start.startsWith(">>> ")) {
      return "\\.{3}";
    }
    if (start.startsWith("sage: ") || start.startsWith("In [")) {
      return "\\.{3,}+:";
    }
    if (start.startsWith("gap> ") || start.startsWith("Out[")) {
      return ">";
    }
    return start.startsWith("> ") ? "[>+]" : "";
  }
}
