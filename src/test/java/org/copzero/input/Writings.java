package org.copzero.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.copzero.matrix.ExactMatrix;
import org.copzero.number.Rationals;
import org.hipparchus.fraction.BigFraction;

/** One matrix of order 2 or more, with terminating decimals, written in every form. */
final class Writings {
  private static final Function<BigFraction, String> FRACTION = Rationals.DOMAIN::format;
  private static final Function<BigFraction, String> DECIMAL = x -> decimal(x).toPlainString();
  private static final Function<BigFraction, String> COMMA =
      x -> DECIMAL.apply(x).replace('.', ',');

  private final ExactMatrix<BigFraction> x;
  private final int n;
  private final Map<String, String> texts = new LinkedHashMap<>();

  Writings(ExactMatrix<BigFraction> x) {
    this.x = x;
    this.n = x.order();
  }

  /** Each form's name and text. */
  Map<String, String> all() {
    tables();
    labelledTables();
    literals();
    lists();
    return texts;
  }

  private void tables() {
    texts.put("spaces", join("\n", i -> row(i, FRACTION, " ")));
    texts.put("tabs", "A title\n\n" + join("\n\n", i -> row(i, DECIMAL, "\t")));
    texts.put("commas", n + " " + n + "\n" + join("\n", i -> row(i, FRACTION, ",")));
    texts.put("semicolons", "sep=;\n" + join("\n", i -> row(i, COMMA, ";") + ";;"));
    texts.put(
        "savetxt",
        join("\n", i -> row(i, v -> String.format(Locale.ROOT, "%.40e", decimal(v)), " ")));
    texts.put("typeset", join("\n", i -> row(i, FRACTION, "\u00A0").replace('-', '−')));
    texts.put("upper", n + "\n" + join("\n", i -> cells(i, (a, b) -> a <= b, FRACTION, " ")));
    texts.put("lower", join("\n", i -> cells(i, (a, b) -> a >= b, DECIMAL, ",")));
    texts.put("stepped", join("\n", i -> ";".repeat(i) + cells(i, (a, b) -> a <= b, COMMA, ";")));
    texts.put(
        "Octave", "# name: X\n# type: matrix\n" + join("\n", i -> " " + row(i, DECIMAL, " ")));
    texts.put("Sage", join("\n", i -> "[" + row(i, FRACTION, "  ") + "]"));
    Function<BigFraction, String> julia = v -> v.getNumerator() + "//" + v.getDenominator();
    texts.put(
        "Julia", n + "×" + n + " Matrix{Rational{Int64}}:\n" + join("\n", i -> row(i, julia, " ")));
    Function<BigFraction, String> scaled = v -> DECIMAL.apply(v.divide(1000));
    texts.put(
        "MATLAB printed",
        "X =\n\n 1.0e+03 *\n\n Columns 1 through "
            + (n - 1)
            + "\n\n"
            + join("\n", i -> cells(i, (a, b) -> b < n - 1, scaled, "  "))
            + "\n\n Column "
            + n
            + "\n\n"
            + join("\n", i -> scaled.apply(x.get(i, n - 1))));
  }

  private void labelledTables() {
    texts.put(
        "pandas",
        "," + join(",", i -> "" + i) + "\n" + join("\n", i -> i + "," + row(i, DECIMAL, ",")));
    texts.put(
        "pandas printed",
        "  " + join(" ", i -> "" + i) + "\n" + join("\n", i -> i + " " + row(i, DECIMAL, " ")));
    texts.put(
        "R printed",
        join(" ", i -> "[," + (i + 1) + "]")
            + "\n"
            + join("\n", i -> "[" + (i + 1) + ",] " + row(i, DECIMAL, " ")));
    texts.put(
        "R csv2",
        "\"\";"
            + join(";", i -> "\"é " + i + "\"")
            + "\n"
            + join("\n", i -> "\"é " + i + "\";" + row(i, COMMA, ";")));
    texts.put(
        "Markdown",
        "| "
            + join(" | ", i -> "x" + i)
            + " |\n"
            + "|---".repeat(n)
            + "|\n"
            + join("\n", i -> "| " + row(i, FRACTION, " | ") + " |"));
  }

  private void literals() {
    texts.put("MATLAB", "X = [" + join(";\n", i -> row(i, FRACTION, " ")) + "];");
    texts.put(
        "factor",
        "X = 1/3 * [" + join("; ", i -> row(i, v -> FRACTION.apply(v.multiply(3)), ", ")) + "]");
    texts.put(
        "NumPy", "X = np.array([" + join(",\n", i -> "[" + row(i, DECIMAL, ", ") + "]") + "])");
    texts.put("NumPy printed", "[" + join("\n ", i -> "[" + row(i, DECIMAL, " ") + "]") + "]");
    texts.put("Mathematica", "{" + join(", ", i -> "{" + row(i, FRACTION, ", ") + "}") + "}");
    texts.put("GAP", "X := [ " + join(",\n", i -> "[ " + row(i, FRACTION, ", ") + " ]") + " ];;");
    texts.put(
        "JSON", "{\"rows\": [" + join(",", i -> "[\"" + row(i, FRACTION, "\",\"") + "\"]") + "]}");
    texts.put(
        "R", "X <- matrix(c(" + join(",\n", i -> row(i, FRACTION, ", ")) + "), nrow = " + n + ")");
    Function<BigFraction, String> latex =
        v -> "\\frac{" + v.getNumerator() + "}{" + v.getDenominator() + "}";
    texts.put(
        "LaTeX",
        "$$\\begin{pmatrix}\n" + join(" \\\\\n", i -> row(i, latex, " & ")) + "\n\\end{pmatrix}$$");
  }

  private void lists() {
    String banner = "%%MatrixMarket matrix ";
    String size = "\n" + n + " " + n;
    texts.put("n#", Readings.text(x));
    texts.put(
        "array general",
        banner + "array real general" + size + "\n" + join("\n", i -> row(i, DECIMAL, "\n")));
    texts.put(
        "array symmetric",
        banner
            + "array real symmetric"
            + size
            + "\n"
            + join("\n", i -> cells(i, (a, b) -> a <= b, DECIMAL, "\n")));
    for (String symmetry : List.of("general", "symmetric")) {
      List<String> entries = new ArrayList<>();
      for (int i = 0; i < n; i++) {
        for (int j = 0; j < (symmetry.equals("general") ? n : i + 1); j++) {
          if (x.get(i, j).signum() != 0) {
            entries.add((i + 1) + " " + (j + 1) + " " + DECIMAL.apply(x.get(i, j)));
          }
        }
      }
      texts.put(
          "coordinate " + symmetry,
          banner
              + "coordinate real "
              + symmetry
              + size
              + " "
              + entries.size()
              + "\n"
              + String.join("\n", entries));
    }
  }

  /** A .npy file of version 1 that holds doubles. */
  static byte[] npy(String shape, ByteOrder order, double... values) {
    String type = order == ByteOrder.BIG_ENDIAN ? ">f8" : "<f8";
    String header = "{'descr': '" + type + "', 'fortran_order': False, 'shape': " + shape + ", }\n";
    ByteBuffer file = ByteBuffer.allocate(10 + header.length() + 8 * values.length);
    file.put("\223NUMPY\1\0".getBytes(ISO_8859_1)).order(ByteOrder.LITTLE_ENDIAN);
    file.putShort((short) header.length()).put(header.getBytes(ISO_8859_1));
    file.order(order).asDoubleBuffer().put(values);
    return file.array();
  }

  private static BigDecimal decimal(BigFraction value) {
    int places = 0;
    BigInteger scaled = value.getNumerator();
    for (; scaled.mod(value.getDenominator()).signum() != 0; places++) {
      scaled = scaled.multiply(BigInteger.TEN);
    }
    return new BigDecimal(scaled.divide(value.getDenominator()), places);
  }

  private String join(String between, IntFunction<String> part) {
    return IntStream.range(0, n).mapToObj(part).collect(Collectors.joining(between));
  }

  private String row(int i, Function<BigFraction, String> spelling, String between) {
    return cells(i, (a, b) -> true, spelling, between);
  }

  private String cells(
      int i,
      BiPredicate<Integer, Integer> shown,
      Function<BigFraction, String> spelling,
      String between) {
    return IntStream.range(0, n)
        .filter(j -> shown.test(i, j))
        .mapToObj(j -> spelling.apply(x.get(i, j)))
        .collect(Collectors.joining(between));
  }
}
