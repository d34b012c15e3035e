package org.copzero.input.table;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.copzero.input.entry.EntryParser;
import org.copzero.input.entry.Names;
import org.copzero.input.text.Characters;
import org.copzero.input.text.Span;
import org.copzero.input.text.SyntaxException;

/** The names of rows and columns. */
public final class Labels {
  private static final String EDGE_ENDS =
      "source target from to src dst tail head origin destination node1 node2 vertex1 vertex2";

  private Labels() {}

  /** A cell as a name: without escaped quotes, Markdown's bold and LaTeX's dollars. */
  public static String clean(String cell, Delimiter delimiter) {
    String name =
        delimiter == Delimiter.AMPERSAND
            ? cell.replace("\\&", "&").replace("$", "").strip()
            : cell.replace("\\\"", "\"\"").replace("\"\"", "\"").strip();
    return printable(
        delimiter == Delimiter.BAR ? name.replaceFirst("^(\\*\\*|\\$)([^$]+)\\1$", "$2") : name);
  }

  /** A string of JSON, Python or R as a name. */
  public static String unescaped(String string) {
    Matcher escapes = Pattern.compile("\\\\(u\\p{XDigit}{4}|[\"'/\\\\nt])").matcher(string);
    return printable(
        escapes.replaceAll(escape -> Matcher.quoteReplacement(meaning(escape.group(1)))));
  }

  private static String meaning(String escape) {
    return switch (escape.charAt(0)) {
      case 'u' -> Character.toString(Integer.parseInt(escape.substring(1), 16));
      case 'n', 't' -> " ";
      default -> escape;
    };
  }

  private static String printable(String name) {
    StringBuilder printable = new StringBuilder(name);
    for (int at = 0; at < name.length(); at++) {
      if (Character.isISOControl(name.charAt(at))) {
        printable.setCharAt(at, ' ');
      }
    }
    return printable.toString();
  }

  /** The positions of the two names that head the ends in an edge list, or none. */
  public static List<Integer> edgeEnds(List<String> header) {
    return pair(header, EDGE_ENDS);
  }

  /** The positions of the first of some pairs of words that are both among the names, or none. */
  public static List<Integer> pair(List<String> header, String pairs) {
    List<String> names = new ArrayList<>();
    for (String name : header) {
      names.add(name.toLowerCase(Locale.ROOT).replace("_", "").replace(" ", ""));
    }
    String[] words = pairs.split(" ", -1);
    for (int at = 0; at < words.length; at += 2) {
      int first = names.indexOf(words[at]);
      int second = names.indexOf(words[at + 1]);
      if (first >= 0 && second >= 0) {
        return List.of(Math.min(first, second), Math.max(first, second));
      }
    }
    return List.of();
  }

  /** Whether the names are first, first + 1, and so on. */
  static boolean countFrom(int first, List<String> names) {
    for (int at = 0; at < names.size(); at++) {
      if (Characters.wholeNumber(names.get(at)) != first + at) {
        return false;
      }
    }
    return true;
  }

  /** Whether names that may be numbers can pass for labels: words, or rising whole numbers. */
  static boolean areNoEntries(List<String> names) {
    int last = -1;
    boolean rising = true;
    for (String name : names) {
      if (!isNumber(name)) {
        return true;
      }
      rising &= Characters.wholeNumber(name) > last;
      last = Characters.wholeNumber(name);
    }
    return rising;
  }

  private static boolean isNumber(String name) {
    try {
      new EntryParser(new Span(name.replace(',', '.'), 1, 1)).parse();
      return true;
    } catch (SyntaxException | ArithmeticException notANumber) {
      return Names.isMissingValue(Names.plain(name));
    }
  }

  /** Whether words between spaces read as a title rather than as one name for each column. */
  static boolean areProse(List<String> words) {
    String line = String.join(" ", words);
    String lower = line.toLowerCase(Locale.ROOT);
    return lower.contains("matri")
        || lower.contains("example")
        || line.contains("=")
        || line.matches("(?:\\w*>+|\\w+:) .*|.*:")
        || line.matches("\\p{Lu}\\p{Ll}+ \\p{Ll}{2,}\\b.*");
  }

  /**
   * The labels to show, of the two lists that a table gives.
   *
   * @throws SyntaxException if the columns are the rows in another order
   */
  public static List<String> choose(List<String> rows, List<String> columns, Span header)
      throws SyntaxException {
    if (!rows.equals(columns) && new HashSet<>(rows).equals(new HashSet<>(columns))) {
      throw header.error(0, "the columns have the rows' labels in another order; sort both alike");
    }
    boolean numbered = countFrom(0, rows) || countFrom(1, rows) || rows.get(0).equals("[1,]");
    List<String> chosen = numbered ? columns : rows;
    return chosen.get(0).equals("[,1]") ? List.of() : chosen;
  }
}
