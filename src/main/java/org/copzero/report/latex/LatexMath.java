package org.copzero.report.latex;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import org.copzero.matrix.ExactMatrix;
import org.copzero.matrix.SparseVector;
import org.copzero.number.Domain;
import org.copzero.report.common.IndexListFormat;
import org.copzero.report.common.Scalars;
import org.copzero.report.common.Scalars.Value;
import org.copzero.report.common.Wording;
import org.copzero.report.page.Excerpt;
import org.copzero.report.page.Template;

/**
 * Vectors, matrices and lists of equations in LaTeX. A display cannot break across lines, so each
 * falls back on paragraphs, which can, when it would be too wide. Widths are counted in characters.
 */
final class LatexMath<T> {
  /** A vector and the formula that names it. */
  record Named<T>(String name, SparseVector<T> vector) {}

  private static final int LINE = 78;
  private static final int LONGEST_FORMULA = 56;
  private static final int LARGEST_MATRIX = 30;
  private static final int WIDEST_SHRUNK = 190;
  private static final int ROWS_IN_A_DISPLAY = 100;
  private static final int LISTED_CHARACTERS = 250_000;
  private static final int MATRIX_CHARACTERS = 40_000;
  private static final int MOST_TERMS = 300;

  private final Template template;
  private final Domain<T> domain;
  private final Scalars<T> scalars;
  private final int order;

  LatexMath(Template template, Excerpt<T> excerpt) {
    this.template = template;
    this.domain = excerpt.findings().matrix().domain();
    this.scalars = excerpt.scalars();
    this.order = excerpt.findings().matrix().order();
  }

  /** A note on what is left out, unless the sentence is empty. */
  String omission(String sentence) {
    return sentence.isEmpty() ? "" : "\n" + template.fill("omission", sentence);
  }

  /** A set of indices, each between the two strings, that can break after every comma. */
  static String set(int[] indices, String before, String after) {
    String list = new IndexListFormat(before, after, "\\dots", MOST_TERMS).list(indices);
    String tied = list.length() <= LINE / 2 ? "," : ",\\allowbreak ";
    return "\\{" + list.replace(", ", tied).replaceFirst(" and .*", "\\\\text{$0}") + "\\}";
  }

  /**
   * Equations, aligned if the widest is narrow enough. Each is made with the given mark at its
   * points of alignment.
   */
  String equations(int count, int widest, BiFunction<Integer, String, String> row) {
    boolean aligned = widest <= LINE;
    List<String> rows = new ArrayList<>();
    for (int at = 0; at < count; at++) {
      rows.add(
          aligned ? row.apply(at, "&") : template.fill("line", row.apply(at, "\\allowbreak ")));
    }
    return aligned ? aligned(rows) : String.join("", rows);
  }

  private String aligned(List<String> rows) {
    StringBuilder latex = new StringBuilder();
    for (int start = 0; start < rows.size(); start += ROWS_IN_A_DISPLAY) {
      List<String> some = rows.subList(start, Math.min(rows.size(), start + ROWS_IN_A_DISPLAY));
      latex.append(template.fill("aligned", String.join(" \\\\\n", some)));
    }
    return latex.toString();
  }

  /** The vectors in full if they are short, as sums of unit vectors, or else entry by entry. */
  String vectors(List<Named<T>> vectors) {
    int widestRow = 0;
    int widestEntry = 0;
    for (Named<T> named : vectors) {
      int row = 12 + 3 * (order - named.vector().size());
      for (T value : named.vector().values()) {
        int width = Math.max(width(value), scalars.decimalWidth());
        widestEntry = Math.max(widestEntry, width);
        row += width + 2;
      }
      widestRow = Math.max(widestRow, row);
    }
    if (widestRow <= LINE) {
      return inFull(vectors);
    }
    StringBuilder latex = new StringBuilder();
    boolean sums = widestEntry <= LONGEST_FORMULA / 2 && !scalars.hasDecimals();
    for (Named<T> named : vectors) {
      latex.append(sums ? template.fill("line", asSum(named)) : entryByEntry(named));
    }
    return latex.toString();
  }

  private String inFull(List<Named<T>> vectors) {
    List<String> rows = new ArrayList<>();
    for (Named<T> named : vectors) {
      List<T> values = named.vector().values();
      rows.add(named.name() + " &= " + tuple(named.vector(), at -> formula(values.get(at))));
      if (scalars.hasDecimals()) {
        rows.add(
            "&\\approx " + tuple(named.vector(), at -> decimal(scalars.format(values.get(at)))));
      }
    }
    return aligned(rows);
  }

  private String tuple(SparseVector<T> vector, IntFunction<String> entry) {
    StringJoiner tuple = new StringJoiner(",\\ ", "\\bigl(", "\\bigr)^\\top");
    for (int k = 0; k < order; k++) {
      int at = Arrays.binarySearch(vector.support(), k);
      tuple.add(at < 0 ? "0" : entry.apply(at));
    }
    return tuple.toString();
  }

  private String asSum(Named<T> named) {
    SparseVector<T> vector = named.vector();
    boolean uniform = vector.size() > 1 && vector.values().stream().distinct().count() == 1;
    StringJoiner sum = new StringJoiner("\n+ ");
    for (int at = 0; at < vector.size(); at++) {
      String unit = "e_{" + (vector.support()[at] + 1) + "}";
      sum.add(uniform ? unit : coefficient(vector.values().get(at)) + unit);
    }
    String right = uniform ? coefficient(vector.values().get(0)) + "(" + sum + ")" : sum.toString();
    return named.name() + " = " + right;
  }

  private String coefficient(T value) {
    String exact = domain.format(value);
    if (exact.equals("1")) {
      return "";
    }
    return exact.matches("[0-9/]+") ? formula(value) + " " : "\\bigl(" + formula(value) + "\\bigr)";
  }

  private String entryByEntry(Named<T> named) {
    String support = set(named.vector().support(), "", "");
    return template.fill("onSupport", named.name(), support) + entries(named);
  }

  /** A line for each nonzero entry. The index goes after the first word of the name. */
  String entries(Named<T> named) {
    int bracket = named.name().contains("(") ? named.name().indexOf('(') : named.name().length();
    SparseVector<T> vector = named.vector();
    StringBuilder latex = new StringBuilder();
    int at = 0;
    for (; at < vector.size() && latex.length() < LISTED_CHARACTERS; at++) {
      String index = "_{" + (vector.support()[at] + 1) + "}";
      String name = new StringBuilder(named.name()).insert(bracket, index).toString();
      latex.append(equation(name, vector.values().get(at)));
    }
    return latex + omission(Wording.omitted(at, vector.size(), "value"));
  }

  /** A line that gives a number its name, with its decimal if that was asked for. */
  String equation(String name, T value) {
    Value formatted = scalars.format(value);
    if (formatted.exact().length() > LISTED_CHARACTERS) {
      String size = Wording.count(formatted.exact().length(), "character");
      return omission("Left out: $" + name + "$, which has " + size + ".");
    }
    // A long fraction is easier to read with a slash than stacked in small type.
    int widest = isRational(formatted.exact()) ? LONGEST_FORMULA / 3 : LONGEST_FORMULA;
    if (width(value) <= widest && formatted.decimal().length() <= LONGEST_FORMULA) {
      String decimal = scalars.hasDecimals() ? " \\approx " + decimal(formatted) : "";
      return template.fill("line", name + " = " + formula(value) + decimal);
    }
    String decimal =
        scalars.hasDecimals() ? " $\\approx$ " + LatexText.breakable(formatted.decimal()) : "";
    return template.fill("longLine", name, LatexText.breakable(formatted.exact()) + decimal);
  }

  /** The principal submatrix on the indices as an array, by its entries, or not at all. */
  String matrix(String name, ExactMatrix<T> matrix, int[] indices) {
    if (indices.length > LARGEST_MATRIX) {
      return omission("Left out: the entries of $" + name + "$, of order " + indices.length + ".");
    }
    int width = 8;
    for (int j : indices) {
      width += 2 + Arrays.stream(indices).map(i -> width(matrix.get(i, j))).max().orElse(0);
    }
    if (width > WIDEST_SHRUNK) {
      return byEntries(name, matrix, indices);
    }
    StringJoiner rows = new StringJoiner(" \\\\[2pt]\n");
    for (int i : indices) {
      StringJoiner row = new StringJoiner(" & ");
      Arrays.stream(indices).forEach(j -> row.add(formula(matrix.get(i, j))));
      rows.add(row.toString());
    }
    String array = template.fill("matrix", name, indices.length, rows);
    return template.fill(width <= LINE ? "display" : "shrunk", array);
  }

  private String byEntries(String name, ExactMatrix<T> matrix, int[] indices) {
    StringBuilder latex = new StringBuilder(template.fill("byEntries", name));
    for (int i : indices) {
      for (int j : indices) {
        if (i <= j && !domain.isZero(matrix.get(i, j))) {
          String place = name.charAt(0) + "_{" + (i + 1) + "," + (j + 1) + "}";
          latex.append(equation(place, matrix.get(i, j)));
        }
        if (latex.length() > MATRIX_CHARACTERS) {
          return omission("Left out: the entries of $" + name + "$, which would fill many pages.");
        }
      }
    }
    return latex.toString();
  }

  private String formula(T value) {
    return domain.latex(value).replace("\\frac", "\\tfrac");
  }

  private static String decimal(Value value) {
    return value.decimal().replaceFirst("e(.*)", "\\\\cdot 10^{$1}");
  }

  /** A rational number is as wide as the longer of its numerator and denominator. */
  private int width(T value) {
    String exact = domain.format(value);
    int slash = exact.indexOf('/');
    return slash >= 0 && isRational(exact)
        ? Math.max(slash, exact.length() - slash)
        : exact.length();
  }

  private static boolean isRational(String exact) {
    return exact.chars().noneMatch(Character::isLetter);
  }
}
