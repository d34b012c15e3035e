package org.copzero.input.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.copzero.input.text.Limits;
import org.copzero.input.text.Span;
import org.copzero.input.text.SyntaxException;
import org.jspecify.annotations.Nullable;

/** The shape layer: rows of numbers with no text between them, as one matrix or as several. */
public final class RowGroup {
  /** A block, or the error of rows that are none. */
  public record Piece(
      Row first, @Nullable Block block, @Nullable SyntaxException error, String note) {}

  private final List<Row> rows;
  private final boolean labelled;

  public RowGroup(List<Row> rows) {
    this.rows = rows;
    this.labelled = rows.get(rows.size() - 1).isLabelled();
  }

  /** One piece if the rows fit one matrix across their blank lines, else those between them. */
  public List<Piece> pieces() {
    Piece whole = fit(rows);
    return whole != null ? List.of(whole) : parts();
  }

  /** The matrices below a first line that counts them, or none if it does not. */
  public List<Piece> counted() {
    int count = rows.get(0).count == 1 ? rows.get(0).statedOrder() : 0;
    if (count == 0 || rows.size() <= 2 * count || fit(rows) != null) {
      return List.of();
    }
    List<Piece> pieces = new RowGroup(rows.subList(1, rows.size())).pieces();
    // One matrix without a size line may as well stand under a wrong one.
    boolean sure = count > 1 || !pieces.get(0).note().isEmpty();
    return sure
            && pieces.size() == count
            && pieces.stream().allMatch(piece -> piece.block() != null)
        ? pieces
        : List.of();
  }

  private List<Piece> parts() {
    List<Piece> pieces = new ArrayList<>();
    boolean sure = true;
    boolean wrong = false;
    for (int from = 0; from < rows.size(); ) {
      int to = endOfPiece(from);
      List<Row> part = rows.subList(from, to);
      Piece piece = part.size() == 1 && part.get(0).count == 1 ? null : fit(part);
      if (piece == null && (part.size() == 1 || part.size() == rows.size())) {
        return List.of(refusal(rows));
      }
      wrong |= piece == null;
      sure &= piece == null || piece.block() == null || !piece.block().shape().isTriangle();
      pieces.add(piece == null ? refusal(part) : piece);
      from = to;
    }
    // Beside mistyped rows, a triangle may be the lower part of a larger one.
    return wrong && !sure ? List.of(refusal(rows)) : pieces;
  }

  /** The next gap, unless a size line announces rows that end elsewhere. */
  private int endOfPiece(int from) {
    int order = rows.get(from).statedOrder();
    if (order > 0 && order < rows.size() - from) {
      int end = from + 1 + order;
      boolean lone = endsAt(from + 1) || order > 2 || !endsAt(from + 2);
      boolean ends = endsAt(end) || rows.get(end).statedOrder() > 0;
      if (lone && ends && Shape.of(rows.subList(from + 1, end), labelled) != null) {
        return end;
      }
    }
    int blank = from + 1;
    while (!endsAt(blank)) {
      blank++;
    }
    return blank;
  }

  /** Whether the rows end before an index, or a blank line, a comment or a rule stands there. */
  private boolean endsAt(int index) {
    return index >= rows.size()
        || rows.get(index).span.line() > rows.get(index - 1).span.line() + 1;
  }

  private @Nullable Piece fit(List<Row> given) {
    Row first = given.get(0);
    try {
      if (given.size() == 1 && first.delimiter == Delimiter.SEMICOLON && first.count > 1) {
        return piece(
            first,
            LiteralRows.block(
                LiteralRows.split(first.span, first.start, first.end, false), 0, false),
            "");
      }
      List<Row> all = withDecimalCommas(given);
      List<Row> rest = withDecimalCommas(given.subList(1, given.size()));
      Shape shape = first.isLabelled() == labelled ? Shape.of(all, labelled) : null;
      Block sized = rest.isEmpty() ? null : afterSizeLine(first.statedOrder(), rest, shape == null);
      if (shape != null && sized != null && rest.get(0).emptyBefore == first.emptyBefore) {
        throw first.error(
            "this may be the size line of a matrix of order "
                + sized.order()
                + " or the first row of a triangle of order "
                + all.size()
                + "; write the size once, or the matrix in full");
      }
      if (shape != null) {
        requireOneDelimiter(given, all);
        requireOneWordLabels(all, shape);
        return piece(first, new Block(all, shape, all.size(), labelled, List.of()), "");
      }
      return sized != null ? piece(first, sized, "is the size line") : numbered(all);
    } catch (SyntaxException error) {
      return new Piece(first, null, error, "");
    }
  }

  private static Piece piece(Row first, Block block, String role) {
    return new Piece(first, block, null, role.isEmpty() ? "" : "line " + first.line() + " " + role);
  }

  private @Nullable Block afterSizeLine(int order, List<Row> body, boolean flatToo) {
    Shape shape = body.size() == order ? Shape.of(body, labelled) : null;
    if (shape != null) {
      return new Block(body, shape, order, labelled, List.of());
    }
    boolean even = Shape.FULL.fitting(body, false, body.get(0).count) >= body.size() - 1;
    return flatToo && !labelled && order > 1 && even && Row.total(body) == (long) order * order
        ? Block.unlabelled(body, Shape.FLAT, order)
        : null;
  }

  /** What pandas writes without its index or without its header: the other still counts from 0. */
  private @Nullable Piece numbered(List<Row> all) {
    Row first = all.get(0);
    List<Row> rest = all.subList(1, all.size());
    if (labelled || first.delimiter == Delimiter.SPACE) {
      return null;
    }
    if (first.count > 1
        && rest.size() == first.count
        && Shape.of(rest, false) == Shape.FULL
        && Labels.countFrom(0, first.names())) {
      Block block = new Block(rest, Shape.FULL, rest.size(), false, first.names());
      return piece(first, block, "counts from 0, and was read as the columns' labels");
    }
    if (all.size() > 1
        && Shape.of(all, true) == Shape.FULL
        && Labels.countFrom(0, Row.labels(all))) {
      Block block = new Block(all, Shape.FULL, all.size(), true, List.of());
      return new Piece(
          first, block, null, "the first column counts from 0, and was read as labels");
    }
    return null;
  }

  /** A line "1,5" is one number where the other lines have another delimiter. */
  private static List<Row> withDecimalCommas(List<Row> given) {
    Delimiter other = Delimiter.COMMA;
    for (Row row : given) {
      other = row.count > 1 && row.delimiter != Delimiter.COMMA ? row.delimiter : other;
    }
    if (other == Delimiter.COMMA) {
      return given;
    }
    List<Row> rows = new ArrayList<>(given.size());
    for (Row row : given) {
      boolean pair = row.delimiter == Delimiter.COMMA && row.count == 2;
      rows.add(pair && row.text().matches(".*\\d,\\d.*") ? row.splitBy(other) : row);
    }
    return rows;
  }

  /** A mistyped first entry joins the label before it, and can leave a triangle. */
  private static void requireOneWordLabels(List<Row> rows, Shape shape) throws SyntaxException {
    Row first = rows.get(0);
    if (first.isLabelled()
        && first.delimiter == Delimiter.SPACE
        && rows.size() > 1
        && !first.firstQuoted
        && Set.copyOf(Row.labels(rows)).size() == 1) {
      throw first.error(
          "all rows have this label, so the number after it may belong to it; quote the labels");
    }
    for (Row row : rows) {
      if (shape.isTriangle() && (row.labelCells > 1 || row.label().contains("="))) {
        throw row.error(
            Span.quote(row.label())
                + " may be a label, or a label and a mistyped entry; quote a label of several words");
      }
    }
  }

  private static void requireOneDelimiter(List<Row> given, List<Row> all) throws SyntaxException {
    for (int at = 0; all.size() == 2 && at < 2; at++) {
      Row other = all.get(1 - at);
      if (all.get(at).count != given.get(at).count
          && other.delimiter == Delimiter.SPACE
          && other.text().indexOf(',') < 0) {
        throw given
            .get(at)
            .error(
                Span.quote(given.get(at).text())
                    + " may be one number or two; write a decimal point, or a space between the two");
      }
    }
  }

  private Piece refusal(List<Row> wrong) {
    Row first = wrong.get(0);
    int order = first.statedOrder();
    List<Row> body = wrong.subList(1, wrong.size());
    boolean sized = order > 0 && !body.isEmpty() && body.get(0).count != first.count;
    if (sized && first.count == 1 && Shape.LOWER.fitting(wrong, false, 0) > 2) {
      sized = false;
    }
    SyntaxException error;
    if (!sized && first.count == 1 && body.size() > 1 && Shape.of(body, labelled) == Shape.FULL) {
      error =
          first.error(
              Span.quote(first.text())
                  + " is not the order of the matrix below; for a factor, write * after it");
    } else if (order > 1
        && body.size() == order + 1
        && Shape.FULL.fitting(body, labelled, order) > order) {
      error =
          body.get(0)
              .error(
                  "the size line says "
                      + order
                      + ", and "
                      + (order + 1)
                      + " rows start here; if this one is a linear term, as in BoxQP, remove it");
    } else if (!sized) {
      error = ShapeErrors.of(withDecimalCommas(wrong), labelled);
    } else if (order > Limits.ORDER) {
      error = first.error(Limits.PAST_ORDER);
    } else if (Shape.of(body, labelled) != null) {
      error =
          first.error(
              "the size line says " + order + ", but the matrix below has order " + body.size());
    } else if (Row.total(body) == (long) order * (order + 1) / 2 && body.size() != order) {
      error =
          first.error(
              "the entries below may be the upper or the lower triangle; write each row on a line of"
                  + " its own, or the upper triangle as "
                  + order
                  + "#a,b,...");
    } else {
      error = ShapeErrors.of(withDecimalCommas(body), labelled);
    }
    return new Piece(first, null, error, "");
  }
}
