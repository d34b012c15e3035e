package org.copzero.input.table;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import org.copzero.input.entry.EntryParser;
import org.copzero.input.entry.Names;
import org.copzero.input.text.Characters;
import org.copzero.input.text.Span;
import org.copzero.input.text.SyntaxException;

/** The names of rows and columns. */
public final class Labels {
  private Labels() {}

  /** A cell as a name: without CSV's doubled quotes, Markdown's bold and LaTeX's dollars. */
  static String clean(String cell, Delimiter delimiter) {
    String name =
        delimiter == Delimiter.AMPERSAND
            ? cell.replace("\\&", "&").replace("$", "").strip()
            : cell.replace("\"\"", "\"").strip();
    if (delimiter == Delimiter.BAR
        && name.length() > 4
        && name.startsWith("**")
        && name.endsWith("**")) {
      name = name.substring(2, name.length() - 2);
    }
    StringBuilder printable = new StringBuilder(name);
    for (int at = 0; at < name.length(); at++) {
      if (Character.isISOControl(name.charAt(at))) {
        printable.setCharAt(at, ' ');
      }
    }
    return printable.toString();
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
