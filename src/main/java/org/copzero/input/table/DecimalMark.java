package org.copzero.input.table;

import java.util.List;
import java.util.regex.Pattern;
import org.copzero.input.text.Span;
import org.copzero.input.text.SyntaxException;
import org.jspecify.annotations.Nullable;

/** What the commas inside a table's numbers mean. One table has one convention. */
enum DecimalMark {
  /** No number holds a comma. */
  POINT(null),
  POINT_WITH_THOUSANDS("commas in numbers were read as thousands marks"),
  COMMA("commas in numbers were read as decimal marks"),
  COMMA_WITH_THOUSANDS("commas in numbers were read as decimal marks, points as thousands marks"),

  /** Every comma has three digits after it, and only the semicolons between cells decide. */
  COMMA_BY_DELIMITER(
      "commas in numbers were read as decimal marks, as is usual between semicolons; if they mark"
          + " thousands, remove them");

  final @Nullable String note;

  DecimalMark(@Nullable String note) {
    this.note = note;
  }

  static DecimalMark of(List<Row> rows, boolean labelled) throws SyntaxException {
    for (Row row : rows) {
      if (mayHoldComma(row)) {
        Evidence evidence = new Evidence();
        for (Row each : rows) {
          evidence.gather(each, labelled);
        }
        return evidence.decide(row.delimiter);
      }
    }
    return POINT;
  }

  /** A cell in the notation with a decimal point and no thousands marks. */
  String plain(String cell) {
    if (!Evidence.MARKED.matcher(cell).matches()) {
      return cell;
    }
    String bare = cell.replace("{,}", ",");
    return switch (this) {
      case POINT -> cell;
      case POINT_WITH_THOUSANDS -> bare.replace(",", "");
      default -> bare.replace(".", "").replace(',', '.');
    };
  }

  private static boolean mayHoldComma(Row row) {
    char sign = row.delimiter == Delimiter.COMMA ? '"' : ',';
    String text = row.span.text();
    for (int at = row.start; at < row.end; at++) {
      if (text.charAt(at) == sign) {
        return true;
      }
    }
    return false;
  }

  /** The first number of each kind. Its patterns load only for a table that needs them. */
  private static final class Evidence {
    static final Pattern MARKED =
        Pattern.compile("[-+]?\\d*+(?:(?:[.,]|\\{,\\})\\d*+){1,40}(?:[eE][-+]?\\d++)?");
    private static final Pattern UNDECIDED = Pattern.compile("[-+]?[1-9]\\d{0,2}[.,]\\d{3}");
    private static final Pattern COMMA_GROUPS =
        Pattern.compile("[-+]?[1-9]\\d{0,2}(?:,\\d{3})++(?:\\.\\d*+)?");
    private static final Pattern POINT_GROUPS =
        Pattern.compile("[-+]?[1-9]\\d{0,2}(?:\\.\\d{3})++(?:,\\d*+)?");

    private @Nullable Sample undecidedComma;
    private @Nullable Sample undecidedPoint;
    private @Nullable Sample comma;
    private @Nullable Sample point;
    private boolean grouped;

    private record Sample(Span span, int offset, String text) {}

    void gather(Row row, boolean labelled) throws SyntaxException {
      Cells cells = row.cells();
      for (boolean label = labelled; cells.next(); label &= cells.isEmpty()) {
        if (!label && MARKED.matcher(cells.text()).matches()) {
          weigh(new Sample(row.span, cells.start(), cells.text().replace("{,}", ",")));
        }
      }
    }

    private void weigh(Sample sample) throws SyntaxException {
      String text = sample.text;
      boolean hasComma = text.indexOf(',') >= 0;
      if (UNDECIDED.matcher(text).matches()) {
        undecidedComma = hasComma && undecidedComma == null ? sample : undecidedComma;
        undecidedPoint = !hasComma && undecidedPoint == null ? sample : undecidedPoint;
        return;
      }
      boolean decimalComma = hasComma;
      if (text.replace(",", "").replace(".", "").length() < text.length() - 1) {
        decimalComma = POINT_GROUPS.matcher(text).matches();
        if (!decimalComma && !COMMA_GROUPS.matcher(text).matches()) {
          throw sample.span.error(sample.offset, Span.quote(text) + " is not a number");
        }
        grouped = true;
      }
      comma = decimalComma && comma == null ? sample : comma;
      point = !decimalComma && point == null ? sample : point;
    }

    DecimalMark decide(Delimiter delimiter) throws SyntaxException {
      Sample anyComma = comma != null ? comma : grouped ? null : undecidedComma;
      Sample anyPoint = point != null ? point : grouped ? null : undecidedPoint;
      if (anyComma != null && anyPoint != null) {
        throw anyComma.span.error(
            anyComma.offset,
            Span.quote(anyComma.text)
                + " has a comma and "
                + Span.quote(anyPoint.text)
                + " a point, so one may mark thousands or both decimals; use one decimal mark and"
                + " no thousands marks");
      }
      if (grouped) {
        return comma != null ? COMMA_WITH_THOUSANDS : POINT_WITH_THOUSANDS;
      }
      if (comma != null || undecidedComma == null) {
        return comma != null ? COMMA : POINT;
      }
      if (delimiter == Delimiter.SEMICOLON) {
        return COMMA_BY_DELIMITER;
      }
      String text = undecidedComma.text;
      throw undecidedComma.span.error(
          undecidedComma.offset,
          Span.quote(text)
              + " may mean "
              + text.replace(',', '.')
              + " or "
              + text.replace(",", "")
              + "; write it as one of these");
    }
  }
}
