package org.copzero.input.literal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.copzero.input.entry.Names;
import org.copzero.input.table.Cells;
import org.copzero.input.table.Delimiter;
import org.copzero.input.table.Labels;
import org.copzero.input.table.Row;
import org.copzero.input.text.Brackets;
import org.copzero.input.text.Characters;
import org.copzero.input.text.Limits;
import org.copzero.input.text.Span;
import org.copzero.input.text.SyntaxException;

/** The arguments of a constructor. One that might change the entries, such as GF(2), is refused. */
final class Arguments {
  private static final Set<String> SIZES =
      Set.of("", "nrow", "ncol", "nrows", "ncols", "dim", ".Dim", "shape", "newshape");
  private static final Set<String> LABELS =
      Set.of("dimnames", ".Dimnames", "columns", "index", "labels", "names");

  /** These at most transpose the matrix, or choose its storage. */
  private static final Set<String> HARMLESS = Set.of("byrow", "order", "sparse", "copy", "ndmin");

  private static final Set<String> RINGS =
      Set.of(
          "QQ",
          "ZZ",
          "RR",
          "RDF",
          "AA",
          "SR",
          "QQbar",
          "Rationals",
          "Rationals()",
          "Integers()",
          "RationalField()",
          "IntegerRing()",
          "RealField()",
          "-1",
          "[]",
          ":U",
          ":L",
          "TRUE",
          "FALSE",
          "T",
          "F");

  private final Span span;
  private final List<Integer> data = new ArrayList<>();
  private List<String> labels = List.of();
  private int order;
  private int integerType = -1;
  private boolean lowerHalf;

  Arguments(Span span, int from, int to) throws SyntaxException {
    this.span = span;
    for (Cells cells = new Cells(span, from, to, Delimiter.COMMA); cells.next(); ) {
      if (cells.isQuoted() && cells.text().contains(";")) {
        int quote = cells.start() - 1;
        while (span.at(quote) <= ' ') {
          quote--;
        }
        data.add(quote);
      } else if (!cells.isEmpty()) {
        take(cells.start(), cells.end());
      }
    }
  }

  /** Where each list of entries starts. */
  List<Integer> data() {
    return data;
  }

  /** The stated order, or 0. */
  int order() {
    return order;
  }

  boolean namesLowerHalf() {
    return lowerHalf;
  }

  List<String> labels() {
    return labels;
  }

  private void take(int start, int end) throws SyntaxException {
    int keyEnd = Names.end(span, span.at(start) == '.' ? start + 1 : start);
    int equals = span.skipSpace(keyEnd);
    boolean named = equals < end && span.at(equals) == '=';
    String key = named ? span.text().substring(start, keyEnd) : "";
    int value = named ? span.skipSpace(equals + 1) : start;
    String text = span.text().substring(Math.min(value, end), Math.min(end, value + 100));
    boolean size =
        text.matches(
            named || (!data.isEmpty() && span.at(value) == '(')
                ? "c?\\(?[\\dL,\\s]+\\)?"
                : "\\d+L?");
    lowerHalf |= text.equals(":L");
    if (size && SIZES.contains(key)) {
      takeSize(text, value);
    } else if (key.matches("dtype|datatype|")
        && text.matches("[\\w.'\"]*(?i:int|float|double|object)[\\w'\"]*")) {
      integerType = text.toLowerCase(Locale.ROOT).contains("int") ? value : -1;
    } else if (!HARMLESS.contains(key)
        && !(key.equals("shape") && text.equals("symmetric"))
        && !RINGS.contains(text)
        && !takeLabels(key, value, end)) {
      takeData(key, value, end);
    }
  }

  private void takeData(String key, int value, int end) throws SyntaxException {
    int open = Names.end(span, value);
    boolean list =
        open == value
            ? Brackets.opens(span.at(value))
            : span.text().startsWith("c(", value) || Constructors.startsAt(span, value, open);
    if (!list
        || !(key.isEmpty() || key.equals("data"))
        || Brackets.match(span, open, end) != end - 1) {
      String text = span.text().substring(Math.min(value, end), Math.min(end, value + 100));
      throw span.error(
          value,
          "the argument " + Span.quote(text) + " may change the matrix; give the entries alone");
    }
    data.add(value);
  }

  private void takeSize(String text, int at) throws SyntaxException {
    for (String part : text.split("\\D+", -1)) {
      int size = Characters.wholeNumber(part);
      if (size == 0 || (size > 0 && order > 0 && size != order)) {
        throw span.error(at, "the matrix is not square: it is " + order + " by " + size);
      }
      order = Math.max(order, size);
    }
  }

  /** Takes the names in the innermost lists of a value, if the key announces labels. */
  boolean takeLabels(String key, int value, int end) throws SyntaxException {
    if (!LABELS.contains(key)) {
      return false;
    }
    for (int at = value; at < end; at++) {
      boolean innermost = Brackets.opens(span.at(at)) && !span.text().startsWith("list(", at - 4);
      int close = innermost ? Brackets.match(span, at, end) : -1;
      if (close > at) {
        Row row = new Row(span, at + 1, close, Delimiter.COMMA);
        List<String> names = new ArrayList<>();
        for (Cells cells = row.cells(); cells.next() && names.size() <= Limits.ORDER; ) {
          if (!cells.isEmpty()) {
            names.add(Labels.unescaped(cells.text()));
          }
        }
        labels =
            labels.isEmpty() || names.isEmpty() ? names : Labels.choose(labels, names, row.place());
        at = close;
      }
    }
    return true;
  }

  /** NumPy cuts the fractional part off an entry of an integer type. */
  void requireNoRounding(List<Row> rows) throws SyntaxException {
    boolean unsigned =
        integerType >= 0
            && span.text().startsWith("uint", span.text().indexOf("nt", integerType) - 2);
    for (int at = 0; integerType >= 0 && at < rows.size(); at++) {
      if (!rows.get(at).text().matches(unsigned ? "[+\\d\\s,]*+" : "[-+\\d\\s,]*+")) {
        throw span.error(integerType, "an integer type would round the entries; leave it out");
      }
    }
  }
}
