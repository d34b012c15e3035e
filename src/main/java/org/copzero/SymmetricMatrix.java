package org.copzero;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.copzero.linalg.Elimination;
import org.copzero.linalg.Kernels;
import org.copzero.matrix.ExactMatrix;
import org.copzero.matrix.Origin;
import org.copzero.matrix.RingMatrix;
import org.copzero.number.Rationals;
import org.copzero.number.Subring;
import org.copzero.number.algebraic.AlgebraicNumber;
import org.hipparchus.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * An immutable symmetric matrix with exact entries, the paper's X. Indices count from 0.
 *
 * @param <T> the entries
 */
public final class SymmetricMatrix<T> {
  private final ExactMatrix<T> exact;
  private final Origin origin;

  /** Wraps a matrix that has no name and no labels. */
  SymmetricMatrix(ExactMatrix<T> exact) {
    this(exact, Origin.named("matrix"));
  }

  SymmetricMatrix(ExactMatrix<T> exact, Origin origin) {
    this.exact = exact;
    this.origin = origin;
  }

  /**
   * {@return the one matrix of a file, exactly as it is written} {@link MatrixSource} reads
   * several, and takes options.
   *
   * @param file in any form that is recognised by its content
   * @throws IOException if the file is refused, with the place and the cause
   */
  public static SymmetricMatrix<?> read(Path file) throws IOException {
    return ReadMatrices.only(MatrixSource.open(file, ReadOptions.exact()));
  }

  /**
   * {@return the one matrix of a text, exactly as it is written}
   *
   * @param text such as {@code [1 -1/2; -0.5 sqrt(2)]}
   * @throws IllegalArgumentException if the text is refused, with the place and the cause
   */
  public static SymmetricMatrix<?> parse(String text) {
    try {
      return ReadMatrices.only(MatrixSource.parse(text, ReadOptions.exact()));
    } catch (IOException refusal) {
      throw new IllegalArgumentException(refusal.getMessage(), refusal);
    }
  }

  /**
   * {@return the matrix with these integer entries}
   *
   * @param rows the rows, which are copied
   * @throws IllegalArgumentException if they are none, not square or not symmetric
   */
  public static SymmetricMatrix<BigFraction> of(long[][] rows) {
    BigFraction[][] fractions = new BigFraction[rows.length][];
    for (int i = 0; i < rows.length; i++) {
      fractions[i] = new BigFraction[rows[i].length];
      for (int j = 0; j < rows[i].length; j++) {
        fractions[i][j] = new BigFraction(rows[i][j]);
      }
    }
    return of(fractions);
  }

  /**
   * {@return the matrix with these rational entries} Beware that {@code new BigFraction(0.1)} is
   * 3602879701896397/36028797018963968, and not 1/10.
   *
   * @param rows the rows, which are copied
   * @throws IllegalArgumentException if they are none, not square or not symmetric
   */
  public static SymmetricMatrix<BigFraction> of(BigFraction[][] rows) {
    if (rows.length == 0) {
      throw new IllegalArgumentException("a matrix needs at least one row");
    }
    for (int i = 0; i < rows.length; i++) {
      if (rows[i].length != rows.length) {
        throw new IllegalArgumentException(
            "not square: rows[%d] has %d entries, and there are %d rows"
                .formatted(i, rows[i].length, rows.length));
      }
    }
    return new SymmetricMatrix<>(
        ExactMatrix.of(Rationals.DOMAIN, rows.length, (i, j) -> symmetricEntry(rows, i, j)));
  }

  private static BigFraction symmetricEntry(BigFraction[][] rows, int i, int j) {
    BigFraction upper = canonical(rows[i][j]);
    BigFraction lower = canonical(rows[j][i]);
    if (!upper.equals(lower)) {
      throw new IllegalArgumentException(
          "not symmetric: rows[%d][%d] is %s, and rows[%d][%d] is %s"
              .formatted(
                  i, j, Rationals.DOMAIN.format(upper), j, i, Rationals.DOMAIN.format(lower)));
    }
    return upper;
  }

  /** Hipparchus gives {@code new BigFraction(0.0)} a denominator that is not 1. */
  static BigFraction canonical(BigFraction value) {
    return value.signum() == 0 ? BigFraction.ZERO : value;
  }

  /** {@return the number of rows, the paper's p} */
  public int order() {
    return exact.order();
  }

  /**
   * {@return one entry}
   *
   * @param row from 0
   * @param column from 0
   */
  public T get(int row, int column) {
    return exact.get(Objects.checkIndex(row, order()), Objects.checkIndex(column, order()));
  }

  /** {@return what reports give as the source: the file's name, if the matrix was read} */
  public String name() {
    return origin.source();
  }

  /**
   * {@return this matrix under another name}
   *
   * @param name what reports give as the source
   */
  public SymmetricMatrix<T> withName(String name) {
    return relabelled(Objects.requireNonNull(name), origin.labels());
  }

  /** {@return one label for each index, or none} */
  public List<String> labels() {
    return List.copyOf(origin.labels());
  }

  /**
   * {@return this matrix with other labels}
   *
   * @param labels one for each index, or none
   */
  public SymmetricMatrix<T> withLabels(List<String> labels) {
    if (!labels.isEmpty() && labels.size() != order()) {
      throw new IllegalArgumentException(labels.size() + " labels for order " + order());
    }
    return relabelled(name(), List.copyOf(labels));
  }

  private SymmetricMatrix<T> relabelled(String name, List<String> labels) {
    return new SymmetricMatrix<>(
        exact, new Origin(name, labels, origin.form(), origin.notes(), origin.changes()));
  }

  /** {@return what reading skipped, assumed or noticed, such as entries that look rounded} */
  public List<String> notes() {
    return List.copyOf(origin.notes());
  }

  /** {@return this matrix with its scalar type known, if all entries are rational} */
  @SuppressWarnings("unchecked") // The domain is the witness of T.
  public Optional<SymmetricMatrix<BigFraction>> asRational() {
    return exact.domain() instanceof Rationals
        ? Optional.of((SymmetricMatrix<BigFraction>) this)
        : Optional.empty();
  }

  /** {@return this matrix with its scalar type known, if any entry is irrational} */
  @SuppressWarnings("unchecked") // The rationals and the number fields are all the domains.
  public Optional<SymmetricMatrix<AlgebraicNumber>> asAlgebraic() {
    return exact.domain() instanceof Rationals
        ? Optional.empty()
        : Optional.of((SymmetricMatrix<AlgebraicNumber>) this);
  }

  /** {@return the exact rank} */
  public int rank() {
    return order() - kernel().size();
  }

  /** {@return the exact determinant, by fraction-free elimination} */
  public T determinant() {
    return determinant(exact.domain().subring());
  }

  private <E> T determinant(Subring<T, E> ring) {
    // Clearing a 1 along with the entries reveals the common factor.
    List<T> entries = new ArrayList<>(exact.upperTriangle());
    entries.add(exact.domain().one());
    List<E> cleared = ring.clear(entries);
    int last = cleared.size() - 1;
    E scale = ring.one();
    for (int i = 0; i < order(); i++) {
      scale = ring.multiply(scale, cleared.get(last));
    }
    var scaled = new RingMatrix<>(ring, order(), cleared.subList(0, last));
    return ring.quotient(Elimination.determinant(ring, scaled.rows(allIndices())), scale);
  }

  /** {@return a basis of the kernel; a rational matrix's vectors have coprime integer entries} */
  public List<List<T>> kernel() {
    return kernel(exact.domain().subring());
  }

  private <E> List<List<T>> kernel(Subring<T, E> ring) {
    return Kernels.kernel(ring, exact.cleared(ring).rows(allIndices())).stream()
        .map(vector -> vector.stream().map(entry -> ring.quotient(entry, ring.one())).toList())
        .toList();
  }

  private int[] allIndices() {
    return IntStream.range(0, order()).toArray();
  }

  Origin origin() {
    return origin;
  }

  ExactMatrix<T> exact() {
    return exact;
  }

  /** Matrices are equal when their entries are. Names and labels do not count. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof SymmetricMatrix<?> that
        && exact.upperTriangle().equals(that.exact.upperTriangle());
  }

  @Override
  public int hashCode() {
    return exact.upperTriangle().hashCode();
  }

  /** The rows, one on a line, with commas between the exact entries. */
  @Override
  public String toString() {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < order(); i++) {
      for (int j = 0; j < order(); j++) {
        text.append(j > 0 ? ", " : i > 0 ? "\n" : "");
        text.append(exact.domain().format(exact.get(i, j)));
      }
    }
    return text.toString();
  }
}
