package org.copzero.input.graph;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.copzero.input.table.Cells;
import org.copzero.input.table.Delimiter;
import org.copzero.input.table.Labels;
import org.copzero.input.table.SourceLines;
import org.copzero.input.text.Brackets;
import org.copzero.input.text.Lines;
import org.copzero.input.text.Notes;
import org.copzero.input.text.Span;
import org.copzero.input.text.SyntaxException;

/**
 * The rows of an edge list. A table with a delimiter is split as a matrix's is, so that a name may
 * hold spaces. Any other text is split into words.
 */
final class EdgeRows {
  private static final List<Delimiter> DELIMITERS =
      List.of(Delimiter.TAB, Delimiter.SEMICOLON, Delimiter.BAR, Delimiter.COMMA);

  private final SourceLines lines;
  private final Delimiter delimiter;
  private WordScanner words;
  private boolean headed;

  EdgeRows(String text, Delimiter delimiter) {
    this.delimiter = delimiter;
    this.lines = new SourceLines(Lines.of(delimiter == Delimiter.SPACE ? "" : text), new Notes());
    this.words = new WordScanner(delimiter == Delimiter.SPACE ? text : "", 1);
  }

  /** The delimiter of the last row, as titles and counts stand at the top. */
  static Delimiter delimiter(String text) throws SyntaxException {
    String last = "";
    int start = text.length();
    while (start > 0
        && (WordScanner.isIdle(last) || SourceLines.isRule(last) || last.matches("[,;\\s]*+"))) {
      int end = start - 1;
      start = text.lastIndexOf('\n', end - 1) + 1;
      last = text.substring(start, end);
    }
    Span line = new Span(last.replaceFirst("\\s[#%]\\s.*", "").strip(), 0, 0);
    if (text.contains("[((")
        || (start > 0
            && text.indexOf('[') < 0
            && line.text().matches("\\([^()]*+\\)[,\\s]*+\\([^()]*+\\)[^()]*+"))) {
      throw new SyntaxException("the vertices look like tuples; give each a number or a name");
    }
    if (Brackets.opens(line.at(0))
        || line.text().matches("[^(\\[{]*+(?<=[\\]})].{0,9})|[^\"]*(?:--|->|[→↔]).*")) {
      return Delimiter.SPACE;
    }
    for (Delimiter candidate : DELIMITERS) {
      int at = Brackets.find(line, 0, line.length(), String.valueOf(candidate.mark));
      if (at < line.length() - 1
          && (candidate != Delimiter.TAB || ",;|".indexOf(line.at(at - 1)) < 0)) {
        return candidate;
      }
    }
    return Delimiter.SPACE;
  }

  /** The next row, without empty cells at its end; or an empty one at the end of the text. */
  List<Word> next() throws IOException {
    List<Word> row = words.next();
    while (!row.isEmpty() && row.get(0).text().startsWith("==")) {
      row = words.next(); // a rule
    }
    while (row.isEmpty()) {
      Span line = lines.next();
      if (line == null) {
        break;
      }
      if (!SourceLines.isRule(line.text())
          && !line.text().startsWith("```")
          && !line.text().startsWith("sep=")) {
        row = cells(line);
        if (!headed && delimiter == Delimiter.TAB && !row.isEmpty() && !row.get(0).isNumber()) {
          headed = true;
          List<Word> whole = cells(line);
          headed = EdgeColumns.isHeader(whole);
          row = headed ? whole : row;
        }
      }
    }
    return row;
  }

  private List<Word> cells(Span line) throws SyntaxException {
    int first = line.skipSpace(0);
    int from = delimiter == Delimiter.BAR && line.at(first) == '|' ? first + 1 : 0;
    List<Word> row = new ArrayList<>(4);
    int filled = 0;
    for (Cells cells = new Cells(line, from, line.length(), delimiter); cells.next(); ) {
      String text = Labels.clean(cells.text(), delimiter);
      Word word = new Word(text, line.line(), cells.start() + 1, cells.isQuoted());
      // Numbers may be parted in any way, as those of a count above the edges often are.
      if (row.size() < 2
          && !word.isNumber()
          && SourceLines.isBareNumbers(line.text())
          && text.matches("\\S*\\d[-,;\\s]++\\S.*")) {
        words = new WordScanner(line.text(), line.line());
        return words.next();
      }
      if (!cells.isQuoted() && text.startsWith("\"")) {
        throw word.error("this quote is never closed");
      }
      // Where no header names the columns, further tabs only align them.
      if (!text.isEmpty() || delimiter != Delimiter.TAB || headed) {
        row.add(word);
      }
      filled = text.isEmpty() ? filled : row.size();
    }
    return row.subList(0, filled);
  }
}
