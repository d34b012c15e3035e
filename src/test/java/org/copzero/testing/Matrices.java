package org.copzero.testing;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntBinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.copzero.matrix.ExactMatrix;
import org.copzero.number.Rationals;
import org.hipparchus.fraction.BigFraction;

/** Builds and transforms the rational matrices of tests. */
public final class Matrices {
  private Matrices() {}

  /** From rows of integers and fractions, such as {@code "1 -1/2; -1/2 1"}. */
  public static ExactMatrix<BigFraction> parse(String rows) {
    List<String[]> cells =
        Arrays.stream(rows.strip().split("\\s*[;\n]\\s*")).map(row -> row.split("\\s+")).toList();
    return of(
        cells.size(),
        (i, j) -> {
          if (!cells.get(i)[j].equals(cells.get(j)[i])) {
            throw new IllegalArgumentException("not symmetric at " + i + ", " + j);
          }
          return Rationals.DOMAIN.parse(cells.get(i)[j]);
        });
  }

  /** From the entries of the upper triangle. */
  public static ExactMatrix<BigFraction> of(int order, ExactMatrix.Entries<BigFraction> entries) {
    return ExactMatrix.of(Rationals.DOMAIN, order, entries);
  }

  /** From the integer entries of the upper triangle. */
  public static ExactMatrix<BigFraction> ofIntegers(int order, IntBinaryOperator entries) {
    return of(order, (i, j) -> new BigFraction(entries.applyAsInt(i, j)));
  }

  /** The Horn matrix of an odd order. */
  public static ExactMatrix<BigFraction> horn(int order) {
    return ofIntegers(order, (i, j) -> j - i == 1 || j - i == order - 1 ? -1 : 1);
  }

  /** D X D for the diagonal D. */
  public static <T> ExactMatrix<T> scaled(ExactMatrix<T> x, List<T> diagonal) {
    var field = x.domain();
    return ExactMatrix.of(
        field,
        x.order(),
        (i, j) -> field.multiply(x.get(i, j), field.multiply(diagonal.get(i), diagonal.get(j))));
  }

  /** The block diagonal matrix. */
  public static ExactMatrix<BigFraction> directSum(
      ExactMatrix<BigFraction> a, ExactMatrix<BigFraction> b) {
    int split = a.order();
    return of(
        split + b.order(),
        (i, j) ->
            j < split ? a.get(i, j) : i >= split ? b.get(i - split, j - split) : BigFraction.ZERO);
  }

  /** Plain rows, one a line, which {@link #parse} and the commands read. */
  public static <T> String text(ExactMatrix<T> x) {
    return x.rows(IntStream.range(0, x.order()).toArray()).stream()
        .map(row -> row.stream().map(x.domain()::format).collect(Collectors.joining(" ")))
        .collect(Collectors.joining("\n", "", "\n"));
  }
}
